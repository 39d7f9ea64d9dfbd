import type { Inspector, LanguageServices } from "../api";
import type { LanguageChoice } from "../languages";
import type { Language, Replay } from "../source/language";
import { readLabel } from "./labelled-record";

const NO_RENAMING = { refusal: "Names can not be renamed in this language." };

const SILENT_SERVICES: LanguageServices = {
  complete: () => [],
  hover: () => null,
  definition: () => null,
  placesToRename: () => NO_RENAMING,
  rename: () => NO_RENAMING,
  traps: () => [],
};

export function createInspector(open: (choice: LanguageChoice) => Language | Promise<Language>): Inspector {
  let replay: Replay | null = null;
  const loaded = (): Replay => {
    if (!replay) throw new Error("no record has been loaded");
    return replay;
  };
  return {
    async loadRecord(labelled) {
      const { choice, record } = readLabel(labelled);
      replay = await (await open(choice)).replay(record);
    },
    viewStep: (step) => loaded().viewStep(step),
    viewInnerStep: (step, inner) => loaded().viewInnerStep(step, inner),
    async consult(service, question) {
      const language = await open(question[0]);
      // The services describe the whole library, except the one that every visit asks for.
      const [services] = await Promise.all([language.services(), service === "traps" || language.lateParts?.fetch()]);
      return Reflect.apply(services[service] ?? SILENT_SERVICES[service], services, question);
    },
  };
}
