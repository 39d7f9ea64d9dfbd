import { expose, type Remote, releaseProxy } from "comlink";
import type { Engine, Inspector } from "./api";
import { createEngine } from "./browser/engine";
import { createInspector } from "./browser/inspector";

const engine = createEngine(() => performance.now());

expose({
  ...createInspector(),
  run(request, listener): void {
    try {
      engine.run(request, listener);
    } finally {
      // The listener is a proxy with a message channel of its own, which stays open until it is released.
      (listener as Remote<typeof listener>)[releaseProxy]();
    }
  },
} satisfies Engine & Inspector);
