import { expose, type Remote, releaseProxy } from "comlink";
import type { Expansion, Hollow, Inspector, Instalment, RunEvent, RunRequest, WorkerApi } from "./api";
import { sendInstalments } from "./browser/instalments";
import { type LanguageChoice, openLanguage } from "./languages";
import type { Language } from "./source/language";

type Take = (instalment: Instalment) => void;

function downloadFailed(): never {
  throw new Error("The compiler could not be loaded. Check the connection, and run again.");
}

const open = (choice: LanguageChoice): Promise<Language> => openLanguage(choice).catch(downloadFailed);

/** The engine is no static import, so that it and the language are downloaded side by side. */
function loadFor({ project }: RunRequest): Promise<[typeof import("./browser/engine"), Language]> {
  return Promise.all([import("./browser/engine").catch(downloadFailed), open(project)]);
}

let inspector: Promise<Inspector> | undefined;

function loadInspector(): Promise<Inspector> {
  inspector ??= import("./browser/inspector").then(({ createInspector }) => createInspector(open));
  return inspector;
}

/** An event without the bulk that would hold up the page. */
function lightened(event: RunEvent, take: Take): RunEvent | Hollow<RunEvent> {
  if (event.type === "compiled" || event.type === "viewed") return sendInstalments(event, take);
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
  consult: async (...question: Parameters<Inspector["consult"]>): Promise<unknown> =>
    (await loadInspector()).consult(...question),
  holdLock: (name: string) =>
    new Promise<boolean>((resolve) => {
      if (!navigator.locks) return resolve(false);
      navigator.locks.request(name, () => new Promise(() => resolve(true))).catch(() => resolve(false));
    }),
  async prepare(request: RunRequest): Promise<void> {
    const [, { lateParts }] = await loadFor(request);
    if (lateParts?.seemNeeded(request)) await lateParts.fetch();
  },
  async run(...[request, listener]: Parameters<WorkerApi["run"]>): Promise<void> {
    const send = (event: RunEvent): void => listener(lightened(event, listener));
    try {
      const [{ prepareRun }, language] = await loadFor(request);
      const attempt = prepareRun(language, request, send, () => performance.now());
      while (!attempt()) await language.lateParts?.fetch();
    } finally {
      // The listener is a proxy with a message channel of its own, which stays open until it is released.
      (listener as Remote<typeof listener>)[releaseProxy]();
    }
  },
} satisfies Record<keyof WorkerApi, unknown>);
