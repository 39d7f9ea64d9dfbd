import { expose, type Remote, releaseProxy } from "comlink";
import type { Expansion, Hollow, Inspector, Instalment, RunEvent, WorkerApi } from "./api";
import { prepareRun } from "./browser/engine";
import { fetchParts, fetchPartsLikelyNeeded, isMissingParts } from "./browser/fetched-parts";
import { sendInstalments } from "./browser/instalments";

type Take = (instalment: Instalment) => void;

let inspector: Promise<Inspector> | undefined;

function loadInspector(): Promise<Inspector> {
  inspector ??= import("./browser/inspector").then(({ createInspector }) => createInspector());
  return inspector;
}

/** An event without the bulk that would hold up the page. */
function lightened(event: RunEvent, take: Take): RunEvent | Hollow<RunEvent> {
  if (event.type === "compiled") return sendInstalments(event, take);
  if (event.type !== "expanded" || typeof event.expansion.record !== "string") return event;
  return { ...event, expansion: { ...event.expansion, record: new Blob([event.expansion.record]) } };
}

/** The answer travels by another channel than its instalments, so it waits until they have all been taken. */
async function answerWith<View extends object>(view: View, take: Take): Promise<Hollow<View>> {
  const taken: unknown[] = [];
  const hollow = sendInstalments(view, (instalment) => taken.push(take(instalment)));
  await Promise.all(taken);
  (take as Remote<Take>)[releaseProxy]();
  return hollow;
}

expose({
  loadRecord: async (record: Expansion["record"]) =>
    (await loadInspector()).loadRecord(typeof record === "string" ? record : await record.text()),
  viewStep: async (step: number, take: Take) => answerWith((await loadInspector()).viewStep(step), take),
  viewInnerStep: async (step: number, inner: number, take: Take) =>
    answerWith({ parts: (await loadInspector()).viewInnerStep(step, inner) }, take),
  async consult(...question: Parameters<Inspector["consult"]>): Promise<unknown> {
    // The services describe the whole library, except the one that every visit asks for.
    const [loaded] = await Promise.all([loadInspector(), question[0] === "traps" || fetchParts()]);
    return loaded.consult(...question);
  },
  holdLock: (name: string) =>
    new Promise<boolean>((resolve) => {
      if (!navigator.locks) return resolve(false);
      navigator.locks.request(name, () => new Promise(() => resolve(true))).catch(() => resolve(false));
    }),
  prepare: fetchPartsLikelyNeeded,
  async run(...[request, listener]: Parameters<WorkerApi["run"]>): Promise<void> {
    const send = (event: RunEvent): void => listener(lightened(event, listener));
    try {
      const attempt = prepareRun(request, send, () => performance.now(), isMissingParts);
      while (!attempt()) await fetchParts();
    } finally {
      // The listener is a proxy with a message channel of its own, which stays open until it is released.
      (listener as Remote<typeof listener>)[releaseProxy]();
    }
  },
} satisfies Record<keyof WorkerApi, unknown>);
