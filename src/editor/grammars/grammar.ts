// What an editor needs to know of a language's text. It owes nothing to Monaco, since the plain editor colours code too.

import type { TokenStyle } from "../../../compiler-worker/api";

export const SOURCE_STYLES = [
  "keyword",
  "number",
  "string",
  "definition",
  "slot",
  "module",
  "meta",
  "comment",
  "dsl",
] as const satisfies readonly (TokenStyle | "comment" | "dsl")[];

export type SourceStyle = (typeof SOURCE_STYLES)[number] | "plain";

/** It ends where the next one starts. */
export interface SourceToken {
  readonly start: number;
  readonly style: SourceStyle;
}

/** `State` is what one line leaves open for the next, as plain data. */
export interface Grammar<State = unknown> {
  readonly firstLine: State;
  /** Must accept any text at all. */
  tokenizeLine(line: string, state: State): { tokens: SourceToken[]; state: State };
  readonly comments: { readonly lineComment?: string; readonly blockComment?: [open: string, close: string] };
  /** These are matched, and closed as they are typed. So is a double quote. */
  readonly brackets: readonly [open: string, close: string][];
  /** Matches a line after which Enter indents. */
  readonly opensBlock?: RegExp;
  /** Enter between these two puts an indented line between them. */
  readonly encloses?: { readonly before: RegExp; readonly after: RegExp };
  /** The first and last line, counted from 1, of each block of text in some other language. */
  foreignBlocks?(lines: readonly string[]): { first: number; last: number }[];
}
