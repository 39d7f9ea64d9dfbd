import { proxy, wrap } from "comlink";
import type { Engine } from "../../compiler-worker/api";
import type { EngineWorker } from "./client";

export function spawnEngineWorker(): EngineWorker {
  const worker = new Worker(new URL("../../compiler-worker/worker.ts", import.meta.url), { type: "module" });
  const engine = wrap<Engine & { readonly loaded: undefined }>(worker);
  const broken = new Promise<never>((_, reject) => {
    worker.addEventListener("error", (event) =>
      reject(new Error(event.message || "The compiler could not be loaded.")),
    );
  });
  // Comlink answers a read of any property once the worker is listening.
  const ready = Promise.race([engine.loaded, broken]);
  // A spare's failure matters only when a run comes to wait for it.
  ready.catch(() => {});
  return {
    ready,
    run: (request, listener) => Promise.race([engine.run(request, proxy(listener)), broken]),
    terminate: () => worker.terminate(),
  };
}
