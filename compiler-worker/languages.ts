// The one list of languages. Each one's code is loaded only when it is opened.

import type { LanguageName, LanguageOptions, Project } from "./api";
import type { Language, OpenLanguage } from "./source/language";

export interface LanguageEntry {
  readonly title: string;
  /** In lower case, with its dot. */
  readonly extension: string;
  readonly options: readonly (keyof LanguageOptions)[];
  readonly hasBytecode: boolean;
  /** What a step of its expansion runs. */
  readonly step: string;
  load(): Promise<{ readonly open: OpenLanguage }>;
}

export const LANGUAGES: Readonly<Record<LanguageName, LanguageEntry>> = {
  converge: {
    title: "Converge",
    extension: ".cv",
    options: ["dialect"],
    hasBytecode: true,
    step: "splice",
    load: () => import("./converge/language"),
  },
  hgmp: {
    title: "HGMP",
    extension: ".hgmp",
    options: ["typed"],
    hasBytecode: false,
    step: "downML",
    load: () => import("./hgmp/language"),
  },
  metaml: {
    title: "MetaML",
    extension: ".mml",
    options: [],
    hasBytecode: false,
    step: "staging step",
    load: () => import("./metaml/language"),
  },
};

export type LanguageChoice = Pick<Project, "language" | "options">;

export async function openLanguage({ language = "converge", options = {} }: LanguageChoice): Promise<Language> {
  return (await LANGUAGES[language].load()).open(options);
}

/** A file with any other extension, or none, is Converge. */
export function languageOfFile(path: string): LanguageName {
  const names = Object.keys(LANGUAGES) as LanguageName[];
  return names.find((name) => path.toLowerCase().endsWith(LANGUAGES[name].extension)) ?? "converge";
}
