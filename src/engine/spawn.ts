import { proxy, type Remote, wrap } from "comlink";
import type { RunEvent, WorkerApi } from "../../compiler-worker/api";
import { Assembly } from "./assembly";
import type { EngineWorker } from "./client";

/** Waits for a worker's answer, but rejects if the worker cannot load, or breaks. */
type UnlessBroken = <Answer>(answer: Promise<Answer>) => Promise<Answer>;

export interface InspectorWorker {
  readonly inspector: Remote<WorkerApi>;
  readonly unlessBroken: UnlessBroken;
  terminate(): void;
}

export function spawnEngineWorker(): EngineWorker {
  const { worker, unlessBroken } = spawn();
  const engine = wrap<WorkerApi & { readonly loaded: undefined }>(worker);
  // Comlink answers a read of any property once the worker is listening.
  const ready = unlessBroken(Promise.resolve(engine.loaded));
  // A spare's failure matters only when a run comes to wait for it.
  ready.catch(() => {});
  return {
    ready,
    prepare: (request) => unlessBroken(engine.prepare(request)),
    run: (request, listener) => unlessBroken(engine.run(request, proxy(assembling(listener)))),
    terminate: () => worker.terminate(),
  };
}

export function spawnInspectorWorker(): InspectorWorker {
  const { worker, unlessBroken } = spawn();
  const terminate = (): void => {
    worker.terminate();
    worker.dispatchEvent(new ErrorEvent("error", { message: "The compiler was restarted." }));
  };
  return { inspector: wrap<WorkerApi>(worker), unlessBroken, terminate };
}

function assembling(listener: (event: RunEvent) => void): Parameters<WorkerApi["run"]>[1] {
  const assembly = new Assembly();
  return (message) => {
    if (message.type === "instalment") assembly.take(message);
    else listener("unfilled" in message ? assembly.complete<RunEvent>(message) : message);
  };
}

function spawn(): { worker: Worker; unlessBroken: UnlessBroken } {
  const worker = new Worker(new URL("../../compiler-worker/worker.ts", import.meta.url), { type: "module" });
  const waiting = new Set<(fault: Error) => void>();
  let fault: Error | null = null;
  worker.addEventListener("error", (event) => {
    fault ??= new Error(event.message || "The compiler could not be loaded.");
    for (const reject of waiting) reject(fault);
  });
  // A race with a promise that never settles would keep every answer in memory for as long as the worker lives.
  const unlessBroken: UnlessBroken = (answer) =>
    new Promise((resolve, reject) => {
      if (fault) reject(fault);
      waiting.add(reject);
      void answer.then(resolve, reject).then(() => waiting.delete(reject));
    });
  return { worker, unlessBroken };
}
