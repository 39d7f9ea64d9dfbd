import { boolOf, NONE, someOf } from "../run/data";
import { DOMAIN, OVERFLOW, raise } from "../run/exceptions";
import * as ints from "../run/integers";
import { showInt, showReal } from "../run/show-scalars";
import { type Int, Real, type Value } from "../run/values";
import { alsoNamed, type BasisEntry, binary, constant, unary } from "./entry";

type Num = Int | Real;

/** An overloaded operation, and its two halves under `Int.` and `Real.`. */
function overloaded(make: (name: string, type: string) => BasisEntry, name: string): BasisEntry[] {
  return [make(name, "'num"), make(`Int.${name}`, "int"), make(`Real.${name}`, "real")];
}

function arithmetic(symbol: string, summary: string, combine: (a: Num, b: Num) => Value): BasisEntry[] {
  return overloaded((name, type) => binary(name, `${type} * ${type} -> ${type}`, summary, combine), symbol);
}

function signed(symbol: string, summary: string, apply: (a: Num) => Value): BasisEntry[] {
  return overloaded((name, type) => unary(name, `${type} -> ${type}`, summary, apply), symbol);
}

function rounding(name: string, summary: string, round: (x: number) => number): BasisEntry[] {
  const entry = unary(name, "real -> int", summary, ({ value }: Real) => {
    if (!Number.isFinite(value)) raise(Number.isNaN(value) ? DOMAIN : OVERFLOW);
    return ints.intOf(BigInt(round(value)));
  });
  return alsoNamed(`Real.${name}`, entry);
}

function roundToEven(x: number): number {
  const up = Math.round(x);
  return up - x === 0.5 && up % 2 !== 0 ? up - 1 : up;
}

function onReal(name: string, summary: string, apply: (x: number) => number): BasisEntry {
  return unary(name, "real -> real", summary, (x: Real) => new Real(apply(x.value)));
}

function onReals(name: string, summary: string, apply: (x: number, y: number) => number): BasisEntry {
  return binary(name, "real * real -> real", summary, (x: Real, y: Real) => new Real(apply(x.value, y.value)));
}

function onInts(name: string, summary: string, apply: (a: Int, b: Int) => Int): BasisEntry {
  return binary(name, "int * int -> int", summary, apply);
}

function ascending(a: Int, b: Int): [Int, Int] {
  return a < b ? [a, b] : [b, a];
}

const REAL_FIGURES = 12;

/** More digits than any int has. */
const LONGEST_INT = 20;

function readInt(text: string): Value {
  const found = /^\s*([-~+]?)(?=\d)0*(\d*)/.exec(text);
  if (!found) return NONE;
  const size = BigInt(found[2].slice(0, LONGEST_INT));
  return someOf(ints.intOf(found[1] === "-" || found[1] === "~" ? -size : size));
}

function readReal(text: string): Value {
  const found = /^\s*[-~+]?(\d+(\.\d+)?|\.\d+)([eE][-~+]?\d+)?/.exec(text);
  return found ? someOf(new Real(Number(found[0].replaceAll("~", "-")))) : NONE;
}

export const NUMBERS: readonly BasisEntry[] = [
  ...arithmetic("+", "The sum. Raises Overflow if an int cannot hold it.", (a, b) =>
    typeof a === "object" ? new Real(a.value + (b as Real).value) : ints.add(a, b as Int),
  ),
  ...arithmetic("-", "The difference. Raises Overflow if an int cannot hold it.", (a, b) =>
    typeof a === "object" ? new Real(a.value - (b as Real).value) : ints.subtract(a, b as Int),
  ),
  ...arithmetic("*", "The product. Raises Overflow if an int cannot hold it.", (a, b) =>
    typeof a === "object" ? new Real(a.value * (b as Real).value) : ints.multiply(a, b as Int),
  ),
  ...signed("~", "The negation.", (a) => (typeof a === "object" ? new Real(-a.value) : ints.subtract(0, a))),
  ...signed("abs", "The absolute value.", (a) =>
    typeof a === "object" ? new Real(Math.abs(a.value)) : a < 0 ? ints.subtract(0, a) : a,
  ),
  ...alsoNamed("Int.div", onInts("div", "The quotient, rounded down. Raises Div for 0.", ints.divide)),
  ...alsoNamed("Int.mod", onInts("mod", "The remainder, with the divisor's sign. Raises Div for 0.", ints.modulo)),
  onInts("Int.quot", "The quotient, rounded towards zero. Raises Div for 0.", ints.quotient),
  onInts("Int.rem", "The remainder, with the dividend's sign. Raises Div for 0.", ints.remainder),
  onInts("Int.min", "The smaller of two ints.", (a, b) => ascending(a, b)[0]),
  onInts("Int.max", "The larger of two ints.", (a, b) => ascending(a, b)[1]),
  unary("Int.sign", "int -> int", "~1, 0 or 1.", (a: Int) => Math.sign(Number(a))),
  constant("Int.maxInt", "int option", "The largest int.", someOf(ints.LARGEST_INT)),
  constant("Int.minInt", "int option", "The smallest int.", someOf(ints.SMALLEST_INT)),
  ...alsoNamed("toString", unary("Int.toString", "int -> string", "An int in figures, with ~ for minus.", showInt)),
  unary("Int.fromString", "string -> int option", "The int with which a string starts, if any.", readInt),

  ...alsoNamed(
    "Real./",
    onReals("/", "The quotient of two reals.", (x, y) => x / y),
  ),
  ...alsoNamed(
    "Real.fromInt",
    unary("real", "int -> real", "An int as a real.", (a: Int) => new Real(Number(a))),
  ),
  ...rounding("floor", "Rounds down.", Math.floor),
  ...rounding("ceil", "Rounds up.", Math.ceil),
  ...rounding("trunc", "Rounds towards zero.", Math.trunc),
  ...rounding("round", "Rounds to the nearest int, and a half to the even one.", roundToEven),
  onReals("Real.min", "The smaller of two reals.", (x, y) => (x < y || Number.isNaN(y) ? x : y)),
  onReals("Real.max", "The larger of two reals.", (x, y) => (x > y || Number.isNaN(y) ? x : y)),
  onReals("Real.rem", "The remainder, with the dividend's sign.", (x, y) => x % y),
  binary("Real.==", "real * real -> bool", "Whether two reals are equal.", (x: Real, y: Real) =>
    boolOf(x.value === y.value),
  ),
  binary("Real.!=", "real * real -> bool", "Whether two reals differ.", (x: Real, y: Real) =>
    boolOf(x.value !== y.value),
  ),
  unary("Real.isNan", "real -> bool", "Whether it is not a number.", (x: Real) => boolOf(Number.isNaN(x.value))),
  unary("Real.isFinite", "real -> bool", "Whether it is finite.", (x: Real) => boolOf(Number.isFinite(x.value))),
  constant("Real.posInf", "real", "Positive infinity.", new Real(Number.POSITIVE_INFINITY)),
  constant("Real.negInf", "real", "Negative infinity.", new Real(Number.NEGATIVE_INFINITY)),
  unary("Real.toString", "real -> string", "A real, to 12 significant figures.", (x: Real) =>
    showReal(x.value, REAL_FIGURES),
  ),
  unary("Real.fromString", "string -> real option", "The real with which a string starts, if any.", readReal),

  constant("Math.pi", "real", "The circumference of a circle, in diameters.", new Real(Math.PI)),
  constant("Math.e", "real", "The base of the natural logarithm.", new Real(Math.E)),
  onReal("Math.sqrt", "The square root.", Math.sqrt),
  onReal("Math.sin", "The sine of an angle in radians.", Math.sin),
  onReal("Math.cos", "The cosine of an angle in radians.", Math.cos),
  onReal("Math.tan", "The tangent of an angle in radians.", Math.tan),
  onReal("Math.asin", "The arc sine, in radians.", Math.asin),
  onReal("Math.acos", "The arc cosine, in radians.", Math.acos),
  onReal("Math.atan", "The arc tangent, in radians.", Math.atan),
  onReal("Math.sinh", "The hyperbolic sine.", Math.sinh),
  onReal("Math.cosh", "The hyperbolic cosine.", Math.cosh),
  onReal("Math.tanh", "The hyperbolic tangent.", Math.tanh),
  onReal("Math.exp", "e to a power.", Math.exp),
  onReal("Math.ln", "The natural logarithm.", Math.log),
  onReal("Math.log10", "The logarithm to base 10.", Math.log10),
  onReals("Math.atan2", "`Math.atan2 (y, x)` is the angle of the point (x, y), in radians.", Math.atan2),
  onReals("Math.pow", "The first to the power of the second.", Math.pow),
];
