// A project as links and drafts store it. What this accepts it must accept for ever: docs/links.md.

import * as v from "valibot";
import type { LanguageName, LanguageOptions, Project } from "../../../compiler-worker/api";

export const MAX_FILES = 1000;
/** The longest name that common file systems take. */
export const MAX_PATH_LENGTH = 255;

/** The values that each language's options may have. */
const OPTIONS: Readonly<Record<LanguageName, Readonly<Record<string, readonly unknown[]>>>> = {
  converge: { dialect: ["2005"] },
  hgmp: { typed: [true, false] },
  metaml: {},
};

const LanguageSchema = v.picklist(Object.keys(OPTIONS) as LanguageName[]);

/** Which options go with which language is checked once both are known. A switch that is off is left out. */
const OptionsSchema = v.pipe(
  v.custom<object>(isRecord),
  v.transform(
    (options): LanguageOptions => Object.fromEntries(Object.entries(options).filter(([, value]) => value !== false)),
  ),
);

const PathSchema = v.pipe(
  v.string(),
  v.maxLength(MAX_PATH_LENGTH, `a file's path is longer than ${MAX_PATH_LENGTH} characters`),
  v.check(isProjectPath, ({ input }) => `${JSON.stringify(input)} is not a path inside the project`),
);

const TextSchema = v.pipe(
  v.string(),
  v.transform((text) => text.replace(/\r\n?/g, "\n")),
);

/** Fields that it does not know are dropped. */
export const ProjectSchema: v.GenericSchema<unknown, Project> = v.pipe(
  v.object({
    language: v.optional(LanguageSchema),
    options: v.optional(OptionsSchema),
    files: v.pipe(
      v.array(v.object({ path: PathSchema, text: TextSchema })),
      v.maxLength(MAX_FILES, `there are more than ${MAX_FILES} files`),
    ),
    main: v.string(),
    input: v.optional(v.string()),
  }),
  v.check((project) => newerFeatureOf(project) === null, "an option is not one that its language has"),
  v.check(({ files, main }) => files.some(({ path }) => path === main), "the main file is not among the files"),
  v.check(({ files }) => new Set(files.map(({ path }) => path)).size === files.length, "two files have the same path"),
);

/** Relative, with no way up or out on any system, and not like the `<library>/…` of a library module. */
export function isProjectPath(path: string): boolean {
  return path.split("/").every((name) => !/^\.{0,2}$|[\\:<>\p{Cc}]/u.test(name));
}

/** Names the language or option in stored data that only a later version can have written, if there is one. */
export function newerFeatureOf(data: unknown): string | null {
  const head = v.safeParse(v.object({ language: v.optional(v.string()), options: v.optional(v.unknown()) }), data);
  if (!head.success) return null;
  const { language = "converge", options } = head.output;
  if (!v.is(LanguageSchema, language)) return `the language “${language}”`;
  if (!isRecord(options)) return null;
  const known = OPTIONS[language];
  const unknown = Object.entries(options).find(
    ([name, value]) => !Object.hasOwn(known, name) || !known[name].includes(value),
  );
  return unknown ? `the option “${unknown[0]}”` : null;
}

function isRecord(value: unknown): value is object {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
