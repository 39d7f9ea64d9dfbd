import { proxy, type Remote, wrap } from "comlink";
import type { RunEvent, WorkerApi } from "../../compiler-worker/api";
import { Assembly } from "./assembly";
import type { EngineWorker } from "./client";

export interface InspectorWorker {
  readonly inspector: Remote<WorkerApi>;
  /** Rejects if the worker cannot load, or breaks. */
  readonly broken: Promise<never>;
  terminate(): void;
}

export function spawnEngineWorker(): EngineWorker {
  const { worker, broken } = spawn();
  const engine = wrap<WorkerApi & { readonly loaded: undefined }>(worker);
  // Comlink answers a read of any property once the worker is listening.
  const ready = Promise.race([engine.loaded, broken]);
  // A spare's failure matters only when a run comes to wait for it.
  ready.catch(() => {});
  return {
    ready,
    prepare: (request) => Promise.race([engine.prepare(request), broken]),
    run: (request, listener) => Promise.race([engine.run(request, proxy(assembling(listener))), broken]),
    terminate: () => worker.terminate(),
  };
}

export function spawnInspectorWorker(): InspectorWorker {
  const { worker, broken } = spawn();
  const terminate = (): void => {
    worker.terminate();
    worker.dispatchEvent(new ErrorEvent("error", { message: "The compiler was restarted." }));
  };
  return { inspector: wrap<WorkerApi>(worker), broken, terminate };
}

function assembling(listener: (event: RunEvent) => void): Parameters<WorkerApi["run"]>[1] {
  const assembly = new Assembly();
  return (message) => {
    if (message.type === "instalment") assembly.take(message);
    else listener("unfilled" in message ? assembly.complete<RunEvent>(message) : message);
  };
}

function spawn(): { worker: Worker; broken: Promise<never> } {
  const worker = new Worker(new URL("../../compiler-worker/worker.ts", import.meta.url), { type: "module" });
  const broken = new Promise<never>((_, reject) => {
    worker.addEventListener("error", (event) =>
      reject(new Error(event.message || "The compiler could not be loaded.")),
    );
  });
  return { worker, broken };
}
