import { expose, type Remote, releaseProxy } from "comlink";
import type { Engine, Inspector } from "./api";
import { prepareRun } from "./browser/engine";
import { fetchParts, fetchPartsLikelyNeeded, isMissingParts } from "./browser/fetched-parts";

let inspector: Promise<Inspector> | undefined;

function loadInspector(): Promise<Inspector> {
  inspector ??= import("./browser/inspector").then(({ createInspector }) => createInspector());
  return inspector;
}

expose({
  loadRecord: async (record: string) => (await loadInspector()).loadRecord(record),
  viewStep: async (step: number) => (await loadInspector()).viewStep(step),
  viewInnerStep: async (step: number, inner: number) => (await loadInspector()).viewInnerStep(step, inner),
  async consult(...question: Parameters<Inspector["consult"]>): Promise<unknown> {
    // The services describe the whole library, except the one that every visit asks for.
    const [loaded] = await Promise.all([loadInspector(), question[0] === "traps" || fetchParts()]);
    return loaded.consult(...question);
  },
  prepare: fetchPartsLikelyNeeded,
  async run(...[request, listener]: Parameters<Engine["run"]>): Promise<void> {
    try {
      const attempt = prepareRun(request, listener, () => performance.now(), isMissingParts);
      while (!attempt()) await fetchParts();
    } finally {
      // The listener is a proxy with a message channel of its own, which stays open until it is released.
      (listener as Remote<typeof listener>)[releaseProxy]();
    }
  },
} satisfies Record<keyof (Engine & Inspector) | "prepare", unknown>);
