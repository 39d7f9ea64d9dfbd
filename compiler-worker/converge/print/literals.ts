// Literals as the tokenizer reads them back.

const ESCAPES: Readonly<Record<string, string>> = { "\n": "n", "\t": "t", "\r": "r", "\0": "0" };

/** There is no exponent, so the only way to write infinity is a number too big for a Float. */
const INFINITY = `1${"0".repeat(309)}.0`;

export function stringLiteral(text: string): string {
  return `"${text.replace(/["\\\n\t\r\0]/g, (char) => `\\${ESCAPES[char] ?? char}`)}"`;
}

/** The fewest digits that give this Float again. The two values that have no literal are sums in brackets. */
export function floatLiteral(value: number): string {
  if (Number.isNaN(value)) return `(${INFINITY} - ${INFINITY})`;
  if (Object.is(value, -0)) return "(-1.0 * 0.0)";
  if (value < 0) return `-${floatLiteral(-value)}`;
  if (value === Infinity) return INFINITY;
  const [mantissa, exponent] = value.toExponential().split("e");
  const digits = mantissa.replace(".", "");
  const point = Number(exponent) + 1;
  if (point <= 0) return `0.${"0".repeat(-point)}${digits}`;
  return `${digits.slice(0, point).padEnd(point, "0")}.${digits.slice(point) || "0"}`;
}
