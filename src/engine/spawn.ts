import { proxy, type Remote, releaseProxy, wrap } from "comlink";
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

interface Spawned extends Omit<InspectorWorker, "inspector"> {
  readonly remote: Remote<WorkerApi>;
  readonly loaded: Promise<unknown>;
}

export function spawnEngineWorker(): EngineWorker {
  const { remote, unlessBroken, terminate, loaded } = spawn();
  return {
    ready: () => unlessBroken(loaded),
    prepare: (request) => unlessBroken(remote.prepare(request)),
    run: (request, listener) => unlessBroken(remote.run(request, proxy(assembling(listener)))),
    terminate,
  };
}

export function spawnInspectorWorker(): InspectorWorker {
  const { remote, unlessBroken, terminate } = spawn();
  return { inspector: remote, unlessBroken, terminate };
}

function assembling(listener: (event: RunEvent) => void): Parameters<WorkerApi["run"]>[1] {
  const assembly = new Assembly();
  return (message) => {
    if (message.type === "instalment") assembly.take(message);
    else listener("unfilled" in message ? assembly.complete<RunEvent>(message) : message);
  };
}

function spawn(): Spawned {
  const worker = new Worker(new URL("../../compiler-worker/worker.ts", import.meta.url), { type: "module" });
  const remote = wrap<WorkerApi>(worker);
  const waiting = new Set<(fault: Error) => void>();
  let fault: Error | null = null;
  const fail = (message: string): void => {
    fault ??= new Error(message);
    for (const reject of waiting) reject(fault);
    waiting.clear();
  };
  worker.addEventListener("error", (event) => fail(event.message || "The compiler could not be loaded."));
  const loaded = watchLife(remote, () => fail("The compiler stopped unexpectedly, perhaps for want of memory."));
  // A race with a promise that never settles would keep every answer in memory for as long as the worker lives.
  const unlessBroken: UnlessBroken = (answer) =>
    new Promise((resolve, reject) => {
      if (fault) return reject(fault);
      waiting.add(reject);
      void answer.then(resolve, reject).then(() => waiting.delete(reject));
    });
  let terminated = false;
  const terminate = (): void => {
    if (terminated) return;
    terminated = true;
    // Comlink holds a worker until its proxy is collected, and a call that is never answered keeps the proxy alive.
    remote[releaseProxy]();
    worker.terminate();
    fail("The compiler was restarted.");
  };
  return { remote, loaded, unlessBroken, terminate };
}

/** No event tells of a worker that the browser has ended, but its locks are freed. Resolves once the watch is set. */
async function watchLife(remote: Remote<WorkerApi>, onGone: () => void): Promise<void> {
  const name = `converge worker ${crypto.getRandomValues(new Uint32Array(2)).join("-")}`;
  if (await remote.holdLock(name)) navigator.locks.request(name, onGone).catch(() => {});
}
