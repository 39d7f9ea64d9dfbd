// What to tell someone whose text does not match a grammar.

import type { Runtime } from "../../runtime/runtime";
import type { Value } from "../../runtime/values";
import { KEYWORDS, SYMBOLS } from "../../syntax/tokens";
import { parsingErrorMessage } from "./earley/notation";
import type { Mismatch } from "./earley/parse";
import { plainText, tokenName } from "./token";

const DESCRIPTIONS: ReadonlyMap<string, string> = new Map([
  ["ID", "a name"],
  ["INT", "an integer"],
  ["FLOAT", "a float"],
  ["STRING", "a string"],
  ["NEWLINE", "a new line"],
  ["INDENT", "an indented line"],
  ["DEDENT", "the end of the indented lines"],
  ["DSL_BLOCK", "the text of a DSL"],
]);

const END_OF_TEXT = "the end of the text";
const MOST_LISTED = 24;

/** The last token that fitted, or else the first. */
export function blamedIndex({ fitted }: Mismatch): number {
  return Math.max(0, fitted - 1);
}

export function mismatchMessage(runtime: Runtime, mismatch: Mismatch, tokens: readonly Value[]): string {
  if (tokens.length === 0) return "Parsing error: the text has no tokens.";
  return parsingErrorMessage(tokenName(runtime, tokens[blamedIndex(mismatch)]));
}

/** `extras` are the spellings of the DSL's own keywords and symbols, if they are known. */
export function mismatchHints(
  runtime: Runtime,
  { fitted, expected, couldEnd }: Mismatch,
  tokens: readonly Value[],
  extras: readonly string[] = [],
): string[] {
  const spellings = [...KEYWORDS, ...SYMBOLS, ...extras];
  const spelling = (type: string): string | undefined => spellings.find((text) => text.toUpperCase() === type);
  const describe = (type: string): string => DESCRIPTIONS.get(type) ?? `'${spelling(type) ?? type}'`;
  const choices = [...expected.map(describe), ...(couldEnd ? [END_OF_TEXT] : [])];
  if (choices.length === 0) return ["No text can match here: a rule of the grammar needs itself in every alternative."];

  const wanted = `Expected ${listed(choices)} ${fitted === 0 ? "first" : "next"}`;
  if (fitted === tokens.length) return [`${wanted}, but found ${END_OF_TEXT}.`];
  const type = plainText(runtime, runtime.getSlot(tokens[fitted], "type"));
  const name = tokenName(runtime, tokens[fitted]);
  const found = name === type || type === "STRING" || type === "DSL_BLOCK" ? describe(type) : `'${name}'`;
  const hints = [`${wanted}, but found ${found}.`];
  if (expected.includes("ID") && spelling(type) === name && /^\w+$/.test(name)) {
    hints.push(`'${name}' is a keyword${KEYWORDS.includes(name) ? " in every DSL" : ""}, so it cannot be a name.`);
  }
  return hints;
}

function listed(choices: readonly string[]): string {
  if (choices.length === 1) return choices[0];
  const rest = choices.length > MOST_LISTED ? `one of ${choices.length - MOST_LISTED + 1} others` : choices.at(-1);
  return `${choices.slice(0, Math.min(choices.length, MOST_LISTED) - 1).join(", ")} or ${rest}`;
}
