import { intFromBigInt } from "./arithmetic";
import type { Int } from "./values";

const DECIMAL = /^ *(?:([+-]) *)?(\d+) *$/;
const HEXADECIMAL = /^0x *(?:([+-]) *)?([\da-f]+) *$/i;

/** In both bases, any earlier digit stands for a multiple of 2^64 and is lost to wrapping. */
const SIGNIFICANT_DIGITS = 64;

/** Undefined if `Int.new` does not accept the text. */
export function parseIntText(text: string): Int | undefined {
  const decimal = DECIMAL.exec(text);
  const match = decimal ?? HEXADECIMAL.exec(text);
  if (!match) return undefined;
  const [, sign, digits] = match;
  const magnitude = BigInt((decimal ? "" : "0x") + digits.slice(-SIGNIFICANT_DIGITS));
  return intFromBigInt(sign === "-" ? -magnitude : magnitude);
}
