import {
  add,
  divide,
  floorDivide,
  intFromBigInt,
  intFromFloat,
  modulo,
  multiply,
  power,
  subtract,
  subtractInts,
} from "../arithmetic";
import { bitAnd, bitOr, bitXor, shiftLeft, shiftRight } from "../bits";
import { CountingChoice } from "../choices";
import type { Layout } from "../class";
import { compare } from "../comparison";
import { numberError, tooFewArgumentsError, typeError } from "../errors";
import { formatFloat, parseFloatText } from "../float-text";
import { parseIntText } from "../int-text";
import { fn, gen, type NativeSpec } from "../native";
import type { Runtime } from "../runtime";
import { Float, type Int, isInt, type Value } from "../values";

const MAX_CODE_POINT = 0x10ffff;

export const INT_ITER_TO = gen(
  "iter_to(self: Int, to: Int, [step: Int])",
  "Generates the Ints from this one up to but excluding to. A negative step counts down.",
  (runtime, self, to, step = 1) => {
    if (step === 0) throw numberError(runtime, step);
    if (typeof self === "number" && typeof to === "number" && typeof step === "number") {
      return new CountingChoice(self, to, step);
    }
    return countWide(BigInt(self), BigInt(to), BigInt(step));
  },
);

export const INT_METHODS: readonly NativeSpec[] = [
  fn("+(self: Int, n: Number)", "The sum.", add),
  fn("-(self: Int, n: Number)", "The difference.", subtract),
  fn("*(self: Int, n: Number)", "The product.", multiply),
  fn("/(self: Int, n: Number)", "The quotient: an Int if two Ints divide exactly, otherwise a Float.", divide),
  fn("%(self: Int, n: Number)", "The remainder, with the sign of n.", modulo),
  fn("==(self: Int, o)", "Succeeds if o is a number of the same value.", (runtime, self, other) =>
    runtime.test(compare(runtime, "==", self, other)),
  ),
  ordering("<", "less than"),
  ordering("<=", "at most"),
  ordering(">", "greater than"),
  ordering(">=", "at least"),
  fn("idiv(self: Int, n: Number)", "The quotient, rounded towards minus infinity.", floorDivide),
  fn("pow(self: Int, n: Number)", "This Int to the power of the Int n; 1 if n is not positive.", (runtime, self, n) => {
    if (!isInt(n)) throw typeError(runtime, "Int", n);
    return power(self, n);
  }),
  fn("and(self: Int, n: Int)", "Bitwise and.", (_runtime, self, n) => bitAnd(self, n)),
  fn("or(self: Int, n: Int)", "Bitwise or.", (_runtime, self, n) => bitOr(self, n)),
  fn("xor(self: Int, n: Int)", "Bitwise exclusive or.", (_runtime, self, n) => bitXor(self, n)),
  fn("inv(self: Int)", "Every bit inverted.", (_runtime, self) => subtractInts(-1, self)),
  fn("lsl(self: Int, n: Int)", "Shifted left by n modulo 64.", (_runtime, self, n) => shiftLeft(self, n)),
  fn("lsr(self: Int, n: Int)", "Shifted right by n modulo 64, keeping the sign.", (_runtime, self, n) =>
    shiftRight(self, n),
  ),
  INT_ITER_TO,
  fn("str_val(self: Int)", "The String of the one character with this code.", (runtime, self) => {
    if (self < 0 || self > MAX_CODE_POINT) throw numberError(runtime, `'${self}' out of ASCII range.`);
    const character = String.fromCodePoint(Number(self));
    return self < 0xd800 ? character : runtime.admitText(character);
  }),
  fn("hash(self: Int)", "The Int itself.", (_runtime, self) => self),
  fn("to_str(self: Int)", "The Int in decimal.", (_runtime, self) => `${self}`),
];

export const FLOAT_METHODS: readonly NativeSpec[] = [
  fn("*(self: Float, n: Number)", "The product.", multiply),
  fn("/(self: Float, n: Number)", "The quotient.", divide),
  fn("to_str(self: Float)", "The Float with six decimals.", (_runtime, self) => formatFloat(self.value)),
];

export const INT_LAYOUT = conversionLayout(convertToInt);
export const FLOAT_LAYOUT = conversionLayout(convertToFloat);

/** `Int.new(value)`. */
export function convertToInt(runtime: Runtime, value: Value): Int {
  if (isInt(value)) return value;
  if (value instanceof Float) return intFromFloat(runtime, value);
  return parseWith(runtime, parseIntText, value);
}

function convertToFloat(runtime: Runtime, value: Value): Float {
  if (value instanceof Float) return value;
  return new Float(isInt(value) ? Number(value) : parseWith(runtime, parseFloatText, value));
}

function parseWith<Parsed>(runtime: Runtime, parse: (text: string) => Parsed | undefined, value: Value): Parsed {
  if (typeof value !== "string") throw typeError(runtime, "Number | String", value);
  const parsed = parse(value);
  if (parsed === undefined) throw numberError(runtime, value);
  return parsed;
}

/** `new(value, *ignored)`. */
function conversionLayout(convert: (runtime: Runtime, value: Value) => Value): Layout {
  return {
    create(runtime, _cls, args) {
      if (args.length === 0) throw tooFewArgumentsError(runtime, 1, 2, true);
      return convert(runtime, args[0]);
    },
    initArgs: () => null,
  };
}

function ordering(operator: "<" | "<=" | ">" | ">=", relation: string): NativeSpec {
  return fn(`${operator}(self: Int, n: Number)`, `Succeeds if this Int is ${relation} n.`, (runtime, self, n) =>
    runtime.test(compare(runtime, operator, self, n)),
  );
}

function* countWide(from: bigint, to: bigint, step: bigint): Generator<Value> {
  for (let next = from; step > 0n ? next < to : next > to; next += step) yield intFromBigInt(next);
}
