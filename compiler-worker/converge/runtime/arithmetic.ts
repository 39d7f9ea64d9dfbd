// Ints wrap at 64 bits. Each operation first tries doubles, which are exact while the result is a safe integer.

import { exception, numberError, typeError } from "./errors";
import type { Runtime } from "./runtime";
import { Float, type Int, isInt, type Raised, type Value } from "./values";

const MAX_SAFE = Number.MAX_SAFE_INTEGER;
const INT_RANGE = 2 ** 63;

export function intFromBigInt(value: bigint): Int {
  const wrapped = BigInt.asIntN(64, value);
  const approximate = Number(wrapped);
  return Math.abs(approximate) <= MAX_SAFE ? approximate : wrapped;
}

/** Truncates towards zero. Raises if no Int is that large. */
export function intFromFloat(runtime: Runtime, float: Float): Int {
  // Adding 0 turns -0 into 0.
  const whole = Math.trunc(float.value) + 0;
  if (Math.abs(whole) <= MAX_SAFE) return whole;
  if (whole >= -INT_RANGE && whole < INT_RANGE) return BigInt(whole);
  throw numberError(runtime, float);
}

/** Raises unless the value is an Int or a Float. */
export function toDouble(runtime: Runtime, value: Value): number {
  if (typeof value === "number") return value;
  if (value instanceof Float) return value.value;
  if (typeof value === "bigint") return Number(value);
  throw typeError(runtime, "Number", value);
}

export function add(runtime: Runtime, left: Int | Float, right: Value): Int | Float {
  if (isInt(left) && isInt(right)) return roundedAsRecorded(addInts(left, right), left, right);
  return new Float(toDouble(runtime, left) + toDouble(runtime, right));
}

export function subtract(runtime: Runtime, left: Int | Float, right: Value): Int | Float {
  if (isInt(left) && isInt(right)) return roundedAsRecorded(subtractInts(left, right), left, right);
  return new Float(toDouble(runtime, left) - toDouble(runtime, right));
}

export function multiply(runtime: Runtime, left: Int | Float, right: Value): Int | Float {
  if (isInt(left) && isInt(right)) return roundedAsRecorded(multiplyInts(left, right), left, right);
  return new Float(toDouble(runtime, left) * toDouble(runtime, right));
}

/** Two Ints give an Int if they divide exactly. */
export function divide(runtime: Runtime, left: Int | Float, right: Value): Int | Float {
  if (isInt(left) && isInt(right) && modulo(runtime, left, right) === 0) return floorDivide(runtime, left, right);
  return new Float(toDouble(runtime, left) / toDouble(runtime, right));
}

/** The result has the divisor's sign. Float has no `%`. */
export function modulo(runtime: Runtime, left: Int, right: Value): Int {
  const divisor = toDivisor(runtime, right);
  if (typeof left === "number" && typeof divisor === "number") {
    const remainder = left % divisor;
    if (remainder === 0) return 0;
    return remainder < 0 === divisor < 0 ? remainder : remainder + divisor;
  }
  return intFromBigInt(bigModulo(BigInt(left), BigInt(divisor)));
}

export function floorDivide(runtime: Runtime, left: Int, right: Value): Int {
  const divisor = toDivisor(runtime, right);
  if (typeof left === "number" && typeof divisor === "number") return Math.floor(left / divisor) + 0;
  return intFromBigInt((BigInt(left) - bigModulo(BigInt(left), BigInt(divisor))) / BigInt(divisor));
}

export function power(base: Int, exponent: Int): Int {
  let result: Int = 1;
  if (exponent <= 0) return result;
  for (const bit of exponent.toString(2)) {
    result = multiplyInts(result, result);
    if (bit === "1") result = multiplyInts(result, base);
  }
  return result;
}

export function addInts(left: Int, right: Int): Int {
  if (typeof left === "number" && typeof right === "number") {
    const sum = left + right;
    if (Math.abs(sum) <= MAX_SAFE) return sum;
  }
  return intFromBigInt(BigInt(left) + BigInt(right));
}

export function subtractInts(left: Int, right: Int): Int {
  if (typeof left === "number" && typeof right === "number") {
    const difference = left - right;
    if (Math.abs(difference) <= MAX_SAFE) return difference;
  }
  return intFromBigInt(BigInt(left) - BigInt(right));
}

function multiplyInts(left: Int, right: Int): Int {
  if (typeof left === "number" && typeof right === "number") {
    const product = left * right;
    if (Math.abs(product) <= MAX_SAFE) return product + 0;
  }
  return intFromBigInt(BigInt(left) * BigInt(right));
}

/**
 * Converge 2.1 holds an Int as the nearest double, and its programs depend on that: a linear congruential
 * generator gives other numbers if its products are exact. So `+`, `-` and `*` give 2.1's result for any
 * operands that 2.1 can hold. Literals, `pow`, the bit operations and all other operands are exact.
 */
function roundedAsRecorded(exact: Int, left: Int, right: Int): Int {
  if (typeof exact === "number" || !fitsDouble(left) || !fitsDouble(right)) return exact;
  return intFromBigInt(BigInt(Number(exact)));
}

function fitsDouble(value: Int): boolean {
  return typeof value === "number" || BigInt(Number(value)) === value;
}

function toDivisor(runtime: Runtime, value: Value): Int {
  const divisor = value instanceof Float ? intFromFloat(runtime, value) : value;
  if (!isInt(divisor)) throw typeError(runtime, "Number", value);
  if (divisor === 0) throw divisionByZeroError(runtime);
  return divisor;
}

function bigModulo(left: bigint, divisor: bigint): bigint {
  const remainder = left % divisor;
  return remainder === 0n || remainder < 0n === divisor < 0n ? remainder : remainder + divisor;
}

function divisionByZeroError(runtime: Runtime): Raised {
  return exception(runtime, "Number_Exception", "Division by zero.");
}
