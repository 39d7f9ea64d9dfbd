import type { Listing } from "../../../api";
import { type SrcInfos, srcToArray } from "../../../source/src-info";
import type { Sources } from "../../modules/sources";

const MAX_SUMMARY_LENGTH = 60;

/** The text where a node was written. */
export function sourceOf(src: SrcInfos, sources: Sources): string {
  const [first] = srcToArray(src);
  return (first && sources.fileOf(first.moduleId)?.excerpt(first.offset, first.length)) ?? "";
}

export function firstLine(text: string): string {
  const [line] = text.split("\n", 1);
  const shown = [...line.slice(0, 2 * MAX_SUMMARY_LENGTH)].slice(0, MAX_SUMMARY_LENGTH).join("");
  return shown.length < text.trimEnd().length ? `${shown.trimEnd()} …` : shown;
}

/** Several lines run together, for code whose first line says little. */
export function oneLine(text: string): string {
  return firstLine(text.slice(0, 8 * MAX_SUMMARY_LENGTH).replace(/\s*\n\s*/g, " "));
}

/** A listing's text with its fresh names as the compiler spells them. */
export function rawTextOf({ text, tokens, variables }: Listing): string {
  let raw = "";
  let copied = 0;
  for (const { start, end, variable } of tokens) {
    if (variable === undefined || variables[variable].fresh < 0) continue;
    raw += text.slice(copied, start) + variables[variable].raw;
    copied = end;
  }
  return raw + text.slice(copied);
}
