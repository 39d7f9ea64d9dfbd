// How tightly each operator binds, loosest first. The parser and the printer both go by this.

import { COMPARISON_OPERATORS } from "../itree/nodes";

export const KEYWORD_LEVEL = 1;
export const CHAIN_LEVEL = 2;
export const ASSIGNMENT_LEVEL = 3;
export const NOT_LEVEL = 4;
export const COMPARISON_LEVEL = 5;
const SUM_LEVEL = 6;
export const QUOTIENT_LEVEL = 7;
export const PRODUCT_LEVEL = 8;
export const NEGATION_LEVEL = 9;
export const POSTFIX_LEVEL = 10;

/** By token type. */
export const INFIX_LEVELS: ReadonlyMap<string, number> = new Map([
  ["&", CHAIN_LEVEL],
  ["|", CHAIN_LEVEL],
  ...COMPARISON_OPERATORS.map((operator) => [operator.toUpperCase(), COMPARISON_LEVEL] as const),
  ["+", SUM_LEVEL],
  ["-", SUM_LEVEL],
  ["/", QUOTIENT_LEVEL],
  ["%", QUOTIENT_LEVEL],
  ["*", PRODUCT_LEVEL],
]);

/**
 * What an expression stands directly in. In a `list` a comma separates and never unpacks; in `chevrons`
 * a `>` may close; only in a `statement` is a `:` after a loop's header the start of that loop's block.
 */
export type Context = "statement" | "header" | "brackets" | "list" | "chevrons";
