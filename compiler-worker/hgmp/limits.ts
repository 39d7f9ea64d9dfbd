// See docs/limits.md. No walk over a term uses the JavaScript stack, so these only bound time and memory.

import type { Span } from "../api";
import { inFigures } from "../source/limits";
import { HgmpError } from "./errors";
import type { Term } from "./terms";

/** Terms inside one another in a program's text. */
export const MAX_SOURCE_NESTING = 250_000;

/** Arrows and brackets in the type of one `eval[…]`. */
export const MAX_ANNOTATION_SIZE = 200;

/** Nodes in a program, an AST or a printed value, counted as a tree. */
export const MAX_TERM_SIZE = 2_000_000;

/** Terms that wait for the value of one of their parts. */
export const MAX_WAITING_TERMS = 1_000_000;

/** Calls and `eval`s in progress. A tail call takes no space, but counts, so that endless recursion ends. */
export const MAX_CALL_DEPTH = 2_000_000;

export const MAX_INTEGER_DIGITS = 20_000;

/** Characters in the text of one term. */
export const MAX_PRINTED_LENGTH = 2 ** 25;

/** `what` has a `#` where the figure goes. */
export function limitError(what: string, limit: number, span: Span, hints: readonly string[] = []): HgmpError {
  return new HgmpError("limit", `Limit reached: ${what.replace("#", inFigures(limit))}.`, span, { hints });
}

export function withinSizeLimit<T extends Term>(term: T, span: Span = term.span): T {
  if (term.size > MAX_TERM_SIZE) throw limitError("a term may have at most # nodes", MAX_TERM_SIZE, span);
  return term;
}

export function integerTooLong(span: Span): HgmpError {
  return limitError("an integer may have at most # digits", MAX_INTEGER_DIGITS, span);
}
