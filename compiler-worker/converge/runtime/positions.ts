// Positions in a sequence. A negative one has the length added, once; nothing is ever clamped.

import { addInts } from "./arithmetic";
import { boundsError, exception, MESSAGES } from "./errors";
import type { Runtime } from "./runtime";
import type { Int } from "./values";

/** The position of an element: from 0 to `length - 1`. */
export function checkIndex(runtime: Runtime, position: Int, length: number): number {
  const index = position < 0 ? addInts(position, length) : position;
  if (typeof index === "number" && index >= 0 && index < length) return index;
  throw boundsError(runtime, index, length);
}

/** A position between elements: from 0 to `length`. */
export function checkBound(runtime: Runtime, position: Int, length: number): number {
  const bound = position < 0 ? addInts(position, length) : position;
  if (typeof bound === "number" && bound >= 0 && bound <= length) return bound;
  throw boundsError(runtime, bound, length);
}

export function rangeStart(runtime: Runtime, low: Int | undefined, length: number): number {
  return low === undefined ? 0 : checkBound(runtime, low, length);
}

export function rangeEnd(runtime: Runtime, high: Int | undefined, length: number, start: number): number {
  const end = high === undefined ? length : checkBound(runtime, high, length);
  if (start > end) throw exception(runtime, "Indices_Exception", MESSAGES.indices(start, end));
  return end;
}
