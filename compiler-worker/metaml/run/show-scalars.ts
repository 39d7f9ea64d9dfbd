import { printLiteral } from "../print/literals";
import type { Int } from "./values";

/** A real nearer to zero than ten to this power is written with an exponent. */
const SMALLEST_PLAIN_EXPONENT = -6;

export function showInt(value: Int): string {
  return String(value).replace("-", "~");
}

/** Rounded to so many significant figures: `0.5`, `~3.0`, `6.02E23`. */
export function showReal(value: number, figures: number): string {
  if (Number.isNaN(value)) return "nan";
  if (value < 0 || Object.is(value, -0)) return `~${showReal(-value, figures)}`;
  if (!Number.isFinite(value)) return "inf";
  const rounded = Number(value.toPrecision(figures));
  const [mantissa, power] = rounded.toExponential().split("e");
  const exponent = Number(power);
  if (exponent >= figures || exponent < SMALLEST_PLAIN_EXPONENT) return `${mantissa}E${showInt(exponent)}`;
  return Number.isInteger(rounded) ? `${rounded}.0` : String(rounded);
}

/** A string as it is written between quotes. */
export function escaped(value: string): string {
  return printLiteral({ type: "string", value }).slice(1, -1);
}
