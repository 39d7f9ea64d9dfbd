import { bindersOf } from "../syntax/traverse";
import type { Expression, NodeOf, Pattern } from "../syntax/tree";
import { readAnnotation } from "./annotations";
import type { Context, Expectation, Inference } from "./context";
import { quoted } from "./messages";
import { constructorTypeOf, instantiateConstructor, LITERAL_TYPES, typeOfVariable } from "./names";
import {
  applied,
  codeType,
  functionType,
  LIST,
  monomorphic,
  RISK,
  type Risk,
  recordType,
  resolve,
  type Type,
  type TypeVariable,
  tupleType,
  variablesOf,
} from "./types";

export const MATCHED = "the value that it matches has type";

/** Binds the pattern's variables, each at one type unless a constructor says that it is polymorphic. */
export function* checkPattern(context: Context, node: Pattern, expected: Expectation): Inference {
  const { unifier } = context;
  const { type } = expected;
  const is = (found: Type): void => context.expect(found, expected, node.span, "pattern");
  const part = (pattern: Pattern, wanted: Type): Inference =>
    checkPattern(context, pattern, { type: wanted, because: expected.because });
  context.place = node.span;
  switch (node.kind) {
    case "variablePattern":
      context.bind(node.variable, monomorphic(type));
      break;
    case "wildcardPattern":
      break;
    case "literalPattern":
      is(LITERAL_TYPES[node.literal.type]);
      break;
    case "constructorPattern":
      yield* checkConstructorPattern(context, node, expected);
      break;
    case "tuplePattern": {
      const items = node.items.map(() => unifier.fresh());
      is(tupleType(items));
      for (const [index, item] of node.items.entries()) yield part(item, items[index]);
      break;
    }
    case "listPattern": {
      const element = unifier.fresh();
      is(applied(LIST, element));
      for (const item of node.items) yield part(item, element);
      break;
    }
    case "recordPattern": {
      const fields = node.fields.map(({ label }) => [label, unifier.fresh()] as const);
      is(node.flexible ? context.partialRecord(new Map(fields), node.span) : recordType(fields));
      for (const [index, { pattern }] of node.fields.entries()) yield part(pattern, fields[index][1]);
      break;
    }
    case "asPattern":
      yield part(node.binder, type);
      yield part(node.pattern, type);
      break;
    case "typedPattern":
      is(readAnnotation(context, node.type));
      yield checkPattern(context, node.pattern, { type, because: "the annotation says" });
      break;
    case "codePattern":
      is(yield* inferCodePattern(context, node));
      break;
  }
  context.note(node.span, type, node.kind === "variablePattern" ? node.variable : null);
  return type;
}

function* checkConstructorPattern(
  context: Context,
  node: NodeOf<"constructorPattern">,
  expected: Expectation,
): Inference {
  const { unifier } = context;
  const { con, argument, span } = node;
  const { polymorphic } = constructorTypeOf(context, con);

  const open = (variable: TypeVariable): Type =>
    unifier.freshLike(variable, { rank: unifier.rank + 1, risk: RISK.unknown });
  const { from, to } = instantiateConstructor(context, con, span, open);
  context.expect(to, expected, span, "pattern");
  if (!argument) return to;
  if (polymorphic) unifier.rank++;
  yield checkPattern(context, argument, { type: from, because: `${quoted(con.name)} holds` });
  if (polymorphic) {
    unifier.rank--;
    generalisePatterns(context, [argument], RISK.imperative);
  }
  return to;
}

/** Makes the variables of patterns polymorphic in all that nothing outside them has a say in. */
export function generalisePatterns(context: Context, patterns: readonly Pattern[], tolerated: Risk): void {
  const { unifier } = context;
  const bound = patterns.flatMap(bindersOf).map(({ variable }) => ({ variable, ...context.bindingOf(variable) }));
  for (const { scheme } of bound) unifier.holdBack(scheme, tolerated);
  for (const { variable, scheme, level } of bound) context.bind(variable, unifier.generalise(scheme.body), level);
}

function* inferCodePattern(context: Context, node: NodeOf<"codePattern">): Inference {
  const outer = context.holes;
  const holes: Type[] = [];
  const first = context.unifier.fresh().serial;
  context.holes = holes;
  context.level++;
  const type = codeType(yield context.infer(node.body));
  context.level--;
  context.holes = outer;
  const revealed = variablesOf(type);
  for (const variable of variablesOf(tupleType(holes))) {
    if (variable.serial > first && !revealed.has(variable)) context.hiddenTypes.push({ variable, span: node.span });
  }
  return type;
}

/** `~x` binds code. `~(f <x> <y>)` binds a function from the code for `x` and `y` to code (§4). */
export function* inferHole(context: Context, { pattern, parameters }: NodeOf<"hole">): Inference {
  const type = context.unifier.fresh();
  const operands = parameters.map(({ variable, span }) => {
    const operand = typeOfVariable(context, variable, span);
    context.note(span, operand);
    return codeType(operand);
  });
  const bound = operands.reduceRight<Type>((to, from) => functionType(from, to), codeType(type));
  context.holes?.push(bound);
  context.level--;
  yield checkPattern(context, pattern, { type: bound, because: "an escape in a pattern matches code, of type" });
  context.level++;
  return type;
}

/** One rule of a `fn`, `case` or `handle`, or one clause of a `fun`. */
export function* checkRule(
  context: Context,
  patterns: readonly Pattern[],
  subjects: readonly Expectation[],
  body: Expression,
  result: Expectation,
): Inference {
  const firstHidden = context.hiddenTypes.length;
  // A rank of its own shows whether a hidden type has left the rule.
  context.unifier.rank++;
  for (const [index, pattern] of patterns.entries()) yield checkPattern(context, pattern, subjects[index]);
  yield context.infer(body, result);
  context.unifier.rank--;
  warnOfAssumedTypes(context, firstHidden, context.unifier.rank);
  return result.type;
}

/**
 * `<~f ~x>` matches a call whatever the type of its argument. The tutorial's typing lets a rule assume any type for
 * it, and so does this, but with a warning, since the assumption can turn out wrong when the program runs.
 */
export function warnOfAssumedTypes(context: Context, first: number, outerRank: number): void {
  const seen = new Set<Type>();
  for (const { variable, span } of context.hiddenTypes.splice(first)) {
    const type = resolve(variable);
    const stillHidden = type.form === "variable" && type.rank > outerRank && !seen.has(type);
    seen.add(type);
    if (stillHidden || context.warnings.at(-1)?.span === span) continue;
    context.warnings.push({
      message: "This pattern matches code whose parts may have any type, but they are used as if it were known.",
      span,
      hints: ["Matching does not look at types, so code that is built from these parts can fail when it is run."],
    });
  }
}
