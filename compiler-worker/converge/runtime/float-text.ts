const FLOAT_TEXT = /^ *[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)? *$/;

/** From here on `toFixed` would write an exponent. */
const FIXED_LIMIT = 1e21;

/** As C's `%f`: six decimals, no exponent, and ties to even. */
export function formatFloat(value: number): string {
  if (Number.isNaN(value)) return "nan";
  return (value < 0 || Object.is(value, -0) ? "-" : "") + formatMagnitude(Math.abs(value));
}

/** Undefined if `Float.new` does not accept the text. */
export function parseFloatText(text: string): number | undefined {
  return FLOAT_TEXT.test(text) ? Number(text) : undefined;
}

function formatMagnitude(magnitude: number): string {
  if (magnitude === Infinity) return "inf";
  if (magnitude >= FIXED_LIMIT) return `${BigInt(magnitude)}.000000`;
  // `toFixed` rounds a tie up. The only doubles that tie at six decimals are the odd multiples of 1/128.
  if ((magnitude * 128) % 2 === 1) {
    const truncated = magnitude.toFixed(7).slice(0, -1);
    if (Number(truncated.at(-1)) % 2 === 0) return truncated;
  }
  return magnitude.toFixed(6);
}
