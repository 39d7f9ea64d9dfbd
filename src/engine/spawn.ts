import { proxy, type Remote, wrap } from "comlink";
import type { Engine, Inspector, RunRequest } from "../../compiler-worker/api";
import type { EngineWorker } from "./client";

export interface InspectorWorker {
  readonly inspector: Remote<Inspector>;
  /** Rejects if the worker cannot load, or breaks. */
  readonly broken: Promise<never>;
  terminate(): void;
}

export function spawnEngineWorker(): EngineWorker {
  const { worker, broken } = spawn();
  const engine = wrap<Engine & { readonly loaded: undefined; prepare(request: RunRequest): void }>(worker);
  // Comlink answers a read of any property once the worker is listening.
  const ready = Promise.race([engine.loaded, broken]);
  // A spare's failure matters only when a run comes to wait for it.
  ready.catch(() => {});
  return {
    ready,
    prepare: (request) => Promise.race([engine.prepare(request), broken]),
    run: (request, listener) => Promise.race([engine.run(request, proxy(listener)), broken]),
    terminate: () => worker.terminate(),
  };
}

export function spawnInspectorWorker(): InspectorWorker {
  const { worker, broken } = spawn();
  const terminate = (): void => {
    worker.terminate();
    worker.dispatchEvent(new ErrorEvent("error", { message: "The compiler was restarted." }));
  };
  return { inspector: wrap<Inspector>(worker), broken, terminate };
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
