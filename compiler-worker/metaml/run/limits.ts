// See docs/limits.md. The machine's frames are on the heap, so these only bound time and memory.

import { inFigures } from "../../source/limits";
import { RunError } from "./fault";

/** Calls and `run`s in progress. A tail call does not count. */
export const MAX_CALL_DEPTH = 1_200_000;

/** The variables and waiting operands of all those calls. */
export const MAX_STACK_VALUES = 2 ** 24;

export const MAX_STRING_LENGTH = 2 ** 25;

/** Elements that one call of the basis may copy into a list. */
export const MAX_LIST_LENGTH = 2 ** 22;

/** Nodes in a piece of code, counted as a tree. */
export const MAX_CODE_SIZE = 1_000_000;

/** `what` has a `#` where the figure goes. */
export function limitReached(what: string, limit: number, hints: readonly string[] = []): RunError {
  return new RunError(`Limit reached: ${what.replace("#", inFigures(limit))}.`, hints);
}

export function checkStringLength(length: number): void {
  if (length > MAX_STRING_LENGTH) throw limitReached("a string may have at most # characters", MAX_STRING_LENGTH);
}

export function checkListLength(length: number): void {
  if (length > MAX_LIST_LENGTH) {
    throw limitReached("a built-in function may make a list of at most # elements", MAX_LIST_LENGTH);
  }
}

export function checkCodeSize(size: number): void {
  if (size > MAX_CODE_SIZE) throw limitReached("a piece of code may have at most # nodes", MAX_CODE_SIZE);
}
