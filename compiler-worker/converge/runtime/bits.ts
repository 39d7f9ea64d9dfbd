// Bitwise operations on 64-bit two's complement. A safe integer is handled as two halves, to keep clear of bigint.

import { intFromBigInt } from "./arithmetic";
import type { Int } from "./values";

const HALF = 2 ** 32;

export function bitAnd(left: Int, right: Int): Int {
  if (typeof left !== "number" || typeof right !== "number") return intFromBigInt(BigInt(left) & BigInt(right));
  return joinHalves(highHalf(left) & highHalf(right), left & right);
}

export function bitOr(left: Int, right: Int): Int {
  if (typeof left !== "number" || typeof right !== "number") return intFromBigInt(BigInt(left) | BigInt(right));
  return joinHalves(highHalf(left) | highHalf(right), left | right);
}

export function bitXor(left: Int, right: Int): Int {
  if (typeof left !== "number" || typeof right !== "number") return intFromBigInt(BigInt(left) ^ BigInt(right));
  return joinHalves(highHalf(left) ^ highHalf(right), left ^ right);
}

export function shiftLeft(value: Int, count: Int): Int {
  const places = shiftPlaces(count);
  if (typeof value === "number") {
    const shifted = value * powerOfTwo(places);
    if (Number.isSafeInteger(shifted)) return shifted;
  }
  return intFromBigInt(BigInt(value) << BigInt(places));
}

/** Keeps the sign. */
export function shiftRight(value: Int, count: Int): Int {
  const places = shiftPlaces(count);
  return typeof value === "number" ? Math.floor(value / powerOfTwo(places)) : intFromBigInt(value >> BigInt(places));
}

function shiftPlaces(count: Int): number {
  return typeof count === "number" ? count & 63 : Number(count & 63n);
}

function powerOfTwo(places: number): number {
  return places < 32 ? (1 << places) >>> 0 : ((1 << (places - 32)) >>> 0) * HALF;
}

function highHalf(value: number): number {
  return Math.floor(value / HALF);
}

function joinHalves(high: number, low: number): Int {
  if (high === low >> 31) return low;
  const joined = high * HALF + (low >>> 0);
  return joined < Number.MIN_SAFE_INTEGER ? BigInt(joined) : joined;
}
