import type { Diagnostic, Fix, LanguageOptions, Outcome, Traceback } from "../api";
import { LANGUAGES, type LanguageChoice, languageOfFile } from "../languages";
import { usageError } from "./command-error";

/** The option that `word` names, if it is one of a language's. Takes its value from `rest`, unless `=` gives it. */
export function parseLanguageOption(word: string, rest: string[]): LanguageOptions | null {
  const [, flag, value] = /^--(dialect|typed)(?:=(.*))?$/s.exec(word) ?? [];
  if (flag === "dialect") {
    const dialect = value ?? rest.shift();
    if (dialect === "2005") return { dialect };
    throw usageError(dialect ? `unknown dialect '${dialect}'; the only one is 2005` : "--dialect needs a name: 2005");
  }
  if (flag !== "typed") return null;
  if (value === undefined || value === "true") return { typed: true };
  if (value === "false") return { typed: undefined };
  throw usageError(`--typed takes no value but 'true' or 'false', not '${value}'`);
}

/** The language that a file's extension names, with options that it must take. What is at its default is left out. */
export function chooseLanguage(file: string, given: LanguageOptions): LanguageChoice {
  const language = languageOfFile(file);
  const names = Object.keys(given) as (keyof LanguageOptions)[];
  const stray = names.find((name) => !LANGUAGES[language].options.includes(name));
  if (stray) {
    const takers = Object.values(LANGUAGES).filter(({ options }) => options.includes(stray));
    const extensions = takers.map(({ extension }) => extension).join(" or ");
    throw usageError(`--${stray} goes with a ${extensions} file, but '${file}' is ${LANGUAGES[language].title}`);
  }
  const set = Object.entries(given).filter(([, value]) => value !== undefined);
  return { ...(language !== "converge" && { language }), ...(set.length > 0 && { options: Object.fromEntries(set) }) };
}

/** A terminal has no button to press, so a fix that changes the options becomes a hint that gives their flags. */
export function withFixesAsHints(outcome: Outcome): Outcome {
  if (outcome.kind === "exit") return outcome;
  return outcome.kind === "error"
    ? { ...outcome, diagnostic: withFixHints(outcome.diagnostic) }
    : { ...outcome, traceback: withFixHints(outcome.traceback) };
}

function withFixHints<Report extends Diagnostic | Traceback>(report: Report): Report {
  return { ...report, hints: [...report.hints, ...(report.fixes ?? []).flatMap(hintFor)] };
}

function hintFor(fix: Fix): string[] {
  if (fix.kind !== "options") return [];
  const flags = Object.entries(fix.options).map(([name, value]) =>
    value === true ? `--${name}` : `--${name} ${value}`,
  );
  const how = flags.length > 0 ? `put '${flags.join(" ")}' before the file's name` : "leave out the language's options";
  return [`${fix.title}: ${how}.`];
}
