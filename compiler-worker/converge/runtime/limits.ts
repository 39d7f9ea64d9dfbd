// The largest values that a program may make. Each stays clear of the point at which JavaScript gives up.

import { inFigures } from "../../source/limits";
import { exception } from "./errors";
import type { Runtime } from "./runtime";
import type { Raised } from "./values";

/** In UTF-16 units. Converting case can triple a string, and the result must still be one that V8 can hold. */
export const MAX_STRING_LENGTH = 2 ** 27;

/** V8 ends the process, with no error to catch, when an array grows past about 2^27 elements. */
export const MAX_LIST_LENGTH = 2 ** 26;

/** A JavaScript Map holds 2^24 entries, and counts deleted ones until it is next rebuilt. */
export const MAX_TABLE_SIZE = 2 ** 23;

/** V8 slows to a crawl on an object with 2^23 properties. */
export const MAX_ADDED_SLOTS = 2 ** 20;

/** Each time a String that grows by short pieces passes a multiple of this, it is made one piece. */
export const FLATTENING_INTERVAL = 2 ** 22;

/** Each time a growing List passes a multiple of this, the host is asked whether there is memory for more. */
export const MEMORY_CHECK_INTERVAL = 2 ** 16;
/** A growing array is copied into one half as long again. */
const GROWTH_BYTES_PER_ELEMENT = 12;

export function checkListGrowth(runtime: Runtime, from: number, to: number): void {
  if (to <= MEMORY_CHECK_INTERVAL) return;
  checkListLength(runtime, to);
  if (Math.ceil(from / MEMORY_CHECK_INTERVAL) * MEMORY_CHECK_INTERVAL >= to) return;
  if (runtime.host.hasRoomFor?.(to * GROWTH_BYTES_PER_ELEMENT) === false) {
    throw exception(runtime, "VM_Exception", `List too large: there is no memory for ${inFigures(to)} elements.`);
  }
}

export function checkStringLength(runtime: Runtime, length: number): void {
  if (length > MAX_STRING_LENGTH) throw limitError(runtime, "String", MAX_STRING_LENGTH, "characters");
}

export function checkListLength(runtime: Runtime, length: number): void {
  if (length > MAX_LIST_LENGTH) throw limitError(runtime, "List", MAX_LIST_LENGTH, "elements");
}

export function checkTableSize(runtime: Runtime, size: number): void {
  if (size > MAX_TABLE_SIZE) throw limitError(runtime, "Dict or Set", MAX_TABLE_SIZE, "entries");
}

const ADDED_SLOTS = new WeakMap<object, number>();

/** Only `set_slot` can make names without end, so only its slots are counted. */
export function countAddedSlot(runtime: Runtime, owner: object): void {
  const count = (ADDED_SLOTS.get(owner) ?? 0) + 1;
  if (count > MAX_ADDED_SLOTS) throw limitError(runtime, "Object", MAX_ADDED_SLOTS, "slots");
  ADDED_SLOTS.set(owner, count);
}

export function limitError(runtime: Runtime, kind: string, limit: number, units: string): Raised {
  return exception(runtime, "VM_Exception", `${kind} too large: the limit is ${inFigures(limit)} ${units}.`);
}
