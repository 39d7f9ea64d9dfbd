import type { Choice, Func, Result } from "./values";

/** The most arguments that translated code passes directly. Two masks of that many bits fit in a small integer. */
const MOST_DIRECT_ARGUMENTS = 14;

/**
 * How translated code calls a function without making a list of arguments. The masks have a bit for each way of
 * calling that the entry point can take; any other call goes the interpreter's way. `depth` is the callee's.
 */
export class Linkage {
  declare calls: number;
  /** As `calls`, if the function has no more than one value. */
  declare singles: number;
  /** For a generator. */
  declare starts: number;
  /** For the first value. */
  declare call: (func: Func, depth: number, ...args: Result[]) => Result;
  /** For every value. */
  declare start: (func: Func, depth: number, ...args: Result[]) => Choice;

  constructor() {
    this.calls = 0;
    this.singles = 0;
    this.starts = 0;
    this.call = unlinked;
    this.start = unlinked;
  }
}

/** The bit for a call with this many arguments, after the receiver if it is a method's. 0 if there are too many. */
export function callBit(count: number, asMethod: boolean): number {
  if (count > MOST_DIRECT_ARGUMENTS) return 0;
  return 1 << (asMethod ? count + MOST_DIRECT_ARGUMENTS + 1 : count);
}

export function callMask(fewest: number, most: number, bound: boolean): number {
  let mask = 0;
  for (let count = fewest; count <= Math.min(most, MOST_DIRECT_ARGUMENTS); count++) {
    mask |= callBit(count, false) | (bound && count > 0 ? callBit(count - 1, true) : 0);
  }
  return mask;
}

function unlinked(): never {
  throw new Error("a function was called before it was linked");
}
