import type { Span } from "../../compiler-worker/api";
import { FIRST_LINE, tokenizeLine } from "../editor/grammars/converge";

/**
 * The code that a cursor or selection in `text` points at: one character for a cursor, and a selection without the
 * space around it. Null in white space and comments, which would otherwise light the whole enclosing function.
 */
export function pointedAt(range: Span, text: string): Span | null {
  const { file } = range;
  let { start, end } = range;
  if (start < end) {
    while (start < end && isBlank(text[start])) start++;
    while (start < end && isBlank(text[end - 1])) end--;
    return start < end ? { file, start, end } : null;
  }
  // A cursor at the end of a word or of a line means what it follows.
  if (isBlank(text[start]) || (isWord(text[start - 1]) && !isWord(text[start]))) start--;
  return isBlank(text[start]) || isInComment(text, start) ? null : { file, start, end: start + 1 };
}

function isBlank(character: string | undefined): boolean {
  return character === undefined || /\s/.test(character);
}

function isWord(character: string | undefined): boolean {
  return character !== undefined && /\w/.test(character);
}

function isInComment(text: string, offset: number): boolean {
  const lineStart = text.lastIndexOf("\n", offset) + 1;
  // One character more, in case the offset is at the first slash.
  const { tokens } = tokenizeLine(text.slice(lineStart, offset + 2), FIRST_LINE);
  return tokens.some((token) => token.style === "comment" && lineStart + token.start <= offset);
}
