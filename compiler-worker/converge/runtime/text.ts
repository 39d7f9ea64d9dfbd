// Strings by character. Programs count in characters (an *offset*); JavaScript counts in UTF-16 units (an *index*).

import { checkStringLength, FLATTENING_INTERVAL } from "./limits";
import { checkIndex, rangeEnd, rangeStart } from "./positions";
import type { Runtime } from "./runtime";
import type { Int, Value } from "./values";

const SHORT_PIECE = 64;
const ANYTHING = /^/;

export function textLength(runtime: Runtime, text: string): number {
  const starts = characterStarts(runtime, text);
  return starts === null ? text.length : starts.length - 1;
}

/** `text[position]`. */
export function characterAt(runtime: Runtime, text: string, position: Int): string {
  const starts = characterStarts(runtime, text);
  if (starts === null) return text[checkIndex(runtime, position, text.length)];
  const offset = checkIndex(runtime, position, starts.length - 1);
  return text.slice(starts[offset], starts[offset + 1]);
}

/** `text[low : high]`. */
export function sliceText(runtime: Runtime, text: string, low: Int | undefined, high: Int | undefined): string {
  const starts = characterStarts(runtime, text);
  const length = starts === null ? text.length : starts.length - 1;
  const start = rangeStart(runtime, low, length);
  const end = rangeEnd(runtime, high, length, start);
  return starts === null ? text.slice(start, end) : text.slice(starts[start], starts[end]);
}

/** `left + right`. */
export function concatenate(runtime: Runtime, left: string, right: Value): string {
  const text = runtime.expectString(right);
  const length = left.length + text.length;
  if (length < FLATTENING_INTERVAL) return left + text;
  checkStringLength(runtime, length);
  const added = Math.min(left.length, text.length);
  return added < SHORT_PIECE && length % FLATTENING_INTERVAL < added ? inOnePiece(left + text) : left + text;
}

/** V8 keeps a sum of strings as a tree, at 32 bytes for each piece, until something searches it. */
function inOnePiece(text: string): string {
  ANYTHING.test(text);
  return text;
}

export function indexOfOffset(runtime: Runtime, text: string, offset: number): number {
  const starts = characterStarts(runtime, text);
  return starts === null ? offset : starts[offset];
}

export function offsetOfIndex(runtime: Runtime, text: string, index: number): number {
  const starts = characterStarts(runtime, text);
  if (starts === null) return index;
  let low = 0;
  let high = starts.length - 1;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (starts[middle] < index) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Negative, zero or positive, by character code. JavaScript's own order puts wide characters before U+E000. */
export function compareText(left: string, right: string): number {
  const shared = Math.min(left.length, right.length);
  for (let index = 0; index < shared; index++) {
    if (left.charCodeAt(index) !== right.charCodeAt(index)) {
      return (left.codePointAt(index) as number) - (right.codePointAt(index) as number);
    }
  }
  return left.length - right.length;
}

/** FNV-1a, cut down to a size that V8 does not box. */
export function hashText(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash >>> 2;
}

function characterStarts(runtime: Runtime, text: string): Uint32Array | null {
  return runtime.hasWideText ? runtime.wideTexts.characterStarts(text) : null;
}
