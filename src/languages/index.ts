import type { LanguageName, LanguageOptions, Project } from "../../compiler-worker/api";
import { CONVERGE } from "./converge";
import { HGMP } from "./hgmp";
import { METAML } from "./metaml";
import type { Dialect, Profile } from "./profile";

const BY_NAME: Readonly<Record<LanguageName, Profile>> = { converge: CONVERGE, hgmp: HGMP, metaml: METAML };

/** In the picker's order. */
export const PROFILES: readonly Profile[] = Object.values(BY_NAME);
export const DEFAULT_PROFILE = CONVERGE;
/** `.cv, .hgmp or .mml` */
export const ANY_EXTENSION = PROFILES.map(({ extension }) => extension)
  .join(", ")
  .replace(/, (?=[^,]*$)/, " or ");

/** A project's choice of language and options. */
export type Choice = Pick<Project, "language" | "options">;

export function profileOf({ language }: Choice): Profile {
  return language ? BY_NAME[language] : DEFAULT_PROFILE;
}

/** The language that a file's extension names, in any case. */
export function profileOfPath(path: string): Profile | undefined {
  return PROFILES.find(({ extension }) => path.toLowerCase().endsWith(extension));
}

export function dialectOf(choice: Choice): Dialect {
  const { dialects } = profileOf(choice);
  return dialects.find(({ options }) => options.dialect === choice.options?.dialect) ?? dialects[0];
}

/** `HGMP calculus, typed`. Null for the default language with no options, which goes without saying. */
export function describeChoice(choice: Choice): string | null {
  const dialect = dialectOf(choice);
  const switches = profileOf(choice).switches.filter(({ option }) => choice.options?.[option]);
  if (dialect === DEFAULT_PROFILE.dialects[0] && switches.length === 0) return null;
  return [dialect.title, ...switches.map(({ title }) => title.toLowerCase())].join(", ");
}

/** Whatever is at its default is left out. */
export function withChoice(
  { language: _, options: __, ...project }: Project,
  profile: Profile,
  options: LanguageOptions = {},
): Project {
  const set = Object.entries(options).filter(([, value]) => value !== undefined);
  return {
    ...project,
    ...(profile !== DEFAULT_PROFILE && { language: profile.name }),
    ...(set.length > 0 && { options: Object.fromEntries(set) }),
  };
}

export function starterOf(choice: Choice): Project {
  const profile = profileOf(choice);
  const main = `main${profile.extension}`;
  return withChoice({ files: [{ path: main, text: dialectOf(choice).starter }], main }, profile, choice.options);
}

/** A file with another language's extension takes the project into that language. */
export function withMain(project: Project, main: string): Project {
  const profile = profileOfPath(main) ?? profileOf(project);
  return profile === profileOf(project) ? { ...project, main } : withChoice({ ...project, main }, profile);
}
