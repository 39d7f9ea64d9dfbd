import { boolOf, constructorValue } from "../run/data";
import { Char, Real, type Value } from "../run/values";
import { CORE_TYPES } from "../syntax/core";
import { type BasisEntry, binary } from "./entry";

const [LESS, EQUAL, GREATER] = CORE_TYPES.order.constructors.map(constructorValue);

/** What JavaScript orders as Standard ML does. Any two that meet are of one type. */
function rank(value: Value): number {
  if (typeof value !== "object") return value as number;
  return value instanceof Char ? value.code : value instanceof Real ? value.value : Number.NaN;
}

const TESTS: readonly (readonly [string, string, (a: Value, b: Value) => Value])[] = [
  ["<", "less than", (a, b) => boolOf(rank(a) < rank(b))],
  [">", "greater than", (a, b) => boolOf(rank(a) > rank(b))],
  ["<=", "at most", (a, b) => boolOf(rank(a) <= rank(b))],
  [">=", "at least", (a, b) => boolOf(rank(a) >= rank(b))],
];

function tests(type: string, nameOf: (symbol: string) => string): BasisEntry[] {
  return TESTS.map(([symbol, words, test]) =>
    binary(nameOf(symbol), `${type} * ${type} -> bool`, `Whether the first is ${words} the second.`, test),
  );
}

function comparisonsOf(structure: string): BasisEntry[] {
  const type = structure.toLowerCase();
  return [
    ...tests(type, (symbol) => `${structure}.${symbol}`),
    binary(`${structure}.compare`, `${type} * ${type} -> order`, "LESS, EQUAL or GREATER.", (a, b) =>
      rank(a) < rank(b) ? LESS : rank(a) > rank(b) ? GREATER : EQUAL,
    ),
  ];
}

export const COMPARISONS: readonly BasisEntry[] = [
  ...tests("'ord", (symbol) => (symbol.length === 1 ? `'${symbol}'` : symbol)),
  ...["Int", "Real", "String", "Char"].flatMap(comparisonsOf),
];
