// The rules of ⇓λ that evaluate all of a term's parts and then give a value.

import type { Context } from "../context";
import { integerTooLong, MAX_INTEGER_DIGITS, withinSizeLimit } from "../limits";
import { excerpt, printTerm } from "../syntax/print";
import { ast, constant, isConstant, type Term, withParts } from "../terms";
import { evaluateRule } from "./rule-names";
import { stuck } from "./stuck";
import { termOf, type Value } from "./values";

const TOO_LARGE = 10n ** BigInt(MAX_INTEGER_DIGITS);
const TOO_SMALL = -TOO_LARGE;

export function applyPrimitive(term: Term, values: readonly Value[], context: Context): Value {
  const [left, right] = values;
  switch (term.kind) {
    case "ast":
      return withinSizeLimit(withValues(term, values, context));
    case "gensym":
      return constant(context.gensym(), term.span);
    case "print":
      context.write(`${left.kind === "string" ? left.value : printTerm(termOf(left, context.tick))}\n`);
      return left;
    case "lift":
      if (isConstant(left)) return ast(left.kind, [left], term.span);
      throw refusal(term, values, context, "only an integer, a string or a boolean can be lifted");
    case "eq":
      if (isConstant(left) && isConstant(right) && left.kind === right.kind) {
        return constant(left.value === right.value, term.span);
      }
      throw refusal(term, values, context, "'=' compares two integers, two strings or two booleans");
  }
  if (left.kind !== "int" || right.kind !== "int") {
    const culprit = termOf(left.kind === "int" ? right : left, context.tick);
    throw refusal(term, values, context, `'${excerpt(culprit)}' is not an integer`);
  }
  if (term.kind === "lt") return constant(left.value < right.value, term.span);
  const [a, b] = [left.value, right.value];
  const result = term.kind === "add" ? a + b : term.kind === "sub" ? a - b : a * b;
  if (result >= TOO_LARGE || result <= TOO_SMALL) throw integerTooLong(term.span);
  return constant(result, term.span);
}

/** The error for a term whose first parts have these values. */
export function refusal(
  term: Term,
  values: readonly Value[],
  context: Context,
  reason: string,
  hints?: string[],
): Error {
  const shown = withValues(term, values, context);
  return stuck(context, { relation: "λ", rule: evaluateRule(term), term: shown, reason, hints });
}

function withValues(term: Term, values: readonly Value[], { tick }: Context): Term {
  return withParts(
    term,
    term.parts.map((part, index) => (index < values.length ? termOf(values[index], tick) : part)),
  );
}
