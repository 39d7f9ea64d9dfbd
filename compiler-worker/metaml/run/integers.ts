// An int has 63 bits, as in Poly/ML. It is a JavaScript number wherever that is exact, and only otherwise a bigint.

import { DIV, OVERFLOW, raise } from "./exceptions";
import type { Int } from "./values";

export const LARGEST_INT = 2n ** 62n - 1n;
export const SMALLEST_INT = -(2n ** 62n);

export function intOf(exact: bigint): Int {
  if (exact > LARGEST_INT || exact < SMALLEST_INT) raise(OVERFLOW);
  const small = Number(exact);
  return Number.isSafeInteger(small) ? small : exact;
}

export function add(a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number" && Number.isSafeInteger(a + b)) return a + b;
  return intOf(BigInt(a) + BigInt(b));
}

export function subtract(a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number" && Number.isSafeInteger(a - b)) return a - b;
  return intOf(BigInt(a) - BigInt(b));
}

// Here and below, adding 0 turns JavaScript's negative zero into the only zero that an int has.
export function multiply(a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number" && Number.isSafeInteger(a * b)) return a * b + 0;
  return intOf(BigInt(a) * BigInt(b));
}

/** Has the sign of `a`. */
export function remainder(a: Int, b: Int): Int {
  if (b === 0) raise(DIV);
  return typeof a === "number" && typeof b === "number" ? (a % b) + 0 : intOf(BigInt(a) % BigInt(b));
}

/** Rounds towards zero. */
export function quotient(a: Int, b: Int): Int {
  if (b === 0) raise(DIV);
  return typeof a === "number" && typeof b === "number" ? (a - (a % b)) / b + 0 : intOf(BigInt(a) / BigInt(b));
}

/** Has the sign of `b`. */
export function modulo(a: Int, b: Int): Int {
  const left = remainder(a, b);
  return left !== 0 && left < 0 !== b < 0 ? add(left, b) : left;
}

/** Rounds down. */
export function divide(a: Int, b: Int): Int {
  return a < 0 !== b < 0 && remainder(a, b) !== 0 ? subtract(quotient(a, b), 1) : quotient(a, b);
}
