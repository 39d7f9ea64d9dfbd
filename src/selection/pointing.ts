import type { Project, Span } from "../../compiler-worker/api";
import type { Grammar } from "../editor/grammars/grammar";
import { grammarOf } from "../editor/grammars/loading";
import { profileOf } from "../languages";
import { textOf } from "../state/files";

/**
 * The code that a cursor or selection points at: one character for a cursor, and a selection without the
 * space around it. Null in white space and comments, which would otherwise light the whole enclosing function.
 */
export function pointedAt(range: Span, project: Project): Span | null {
  const { file } = range;
  const text = textOf(project, file) ?? "";
  const grammar = grammarOf(profileOf(project));
  let { start, end } = range;
  if (start < end) {
    while (start < end && isBlank(text[start])) start++;
    while (start < end && isBlank(text[end - 1])) end--;
    return start < end ? { file, start, end } : null;
  }
  // A cursor at the end of a word or of a line means what it follows.
  if (isBlank(text[start]) || (isWord(text[start - 1]) && !isWord(text[start]))) start--;
  return isBlank(text[start]) || isInComment(text, start, grammar) ? null : { file, start, end: start + 1 };
}

function isBlank(character: string | undefined): boolean {
  return character === undefined || /\s/.test(character);
}

function isWord(character: string | undefined): boolean {
  return character !== undefined && /\w/.test(character);
}

function isInComment(text: string, offset: number, grammar: Grammar): boolean {
  const lineStart = text.lastIndexOf("\n", offset) + 1;
  // One character more, in case the offset is at the first slash.
  const { tokens } = grammar.tokenizeLine(text.slice(lineStart, offset + 2), grammar.firstLine);
  return tokens.some((token) => token.style === "comment" && lineStart + token.start <= offset);
}
