import { CORE_CONSTRUCTORS } from "../syntax/core";
import type { Expression, NodeOf, Rule } from "../syntax/tree";
import { readAnnotation } from "./annotations";
import { inferApplication } from "./applications";
import type { Context, Expectation, Inference } from "./context";
import { checkDeclaration } from "./declarations";
import { constructorKind, STAR } from "./kinds";
import { cannotLift, escapeAtLevelZero, quoted, showing, typeError } from "./messages";
import { constructorTypeOf, instantiateConstructor, LITERAL_TYPES, typeOfVariable } from "./names";
import { checkPattern, checkRule, inferHole, MATCHED } from "./patterns";
import {
  applied,
  BOOL,
  codeType,
  EXN,
  functionType,
  LIST,
  RISK,
  recordType,
  resolve,
  spineOf,
  type Type,
  UNIT,
} from "./types";
import { isFlexible } from "./unifier";

const CONDITION: Expectation = { type: BOOL, because: "a condition must be" };

/** What is expected is handed on to branches and components, so that a mismatch is reported at the part that has it. */
export function* inferExpression(context: Context, node: Expression, expected?: Expectation): Inference {
  context.place = node.span;
  const type = yield* inferParts(context, node, expected);
  if (expected && type !== expected.type) context.expect(type, expected, node.span);
  context.note(node.span, type);
  return type;
}

function* inferParts(context: Context, node: Expression, expected?: Expectation): Inference {
  const { unifier } = context;
  switch (node.kind) {
    case "literal":
      return LITERAL_TYPES[node.literal.type];
    case "variable":
    case "persistent":
      return typeOfVariable(context, node.variable, node.span);
    case "constructor":
      return inferConstructor(context, node);
    case "selector": {
      const field = unifier.fresh();
      return functionType(context.partialRecord(new Map([[node.label, field]]), node.span), field);
    }
    case "tuple": {
      const items = node.items.map((value, index) => ({ label: String(index + 1), value }));
      return yield* inferFields(context, items, expected);
    }
    case "record":
      return yield* inferFields(context, node.fields, expected);
    case "list": {
      const element = { type: unifier.fresh(), because: "the elements before it have type" };
      for (const item of node.items) yield context.infer(item, element);
      return applied(LIST, element.type);
    }
    case "apply":
    case "infix":
      return yield* inferApplication(context, node);
    case "logical": {
      const operand = { type: BOOL, because: `'${node.operator}' needs` };
      yield context.infer(node.left, operand);
      yield context.infer(node.right, operand);
      return BOOL;
    }
    case "fn": {
      const parameter = { type: unifier.fresh(), because: "the rules before it take" };
      return functionType(parameter.type, yield* checkRules(context, node.rules, parameter));
    }
    case "case": {
      const subject = { type: yield context.infer(node.subject), because: MATCHED };
      return yield* checkRules(context, node.rules, subject, expected);
    }
    case "if": {
      const [first, later] = branches(context, expected);
      yield context.infer(node.condition, CONDITION);
      yield context.infer(node.consequent, first);
      yield context.infer(node.alternative, later);
      return first.type;
    }
    case "while":
      yield context.infer(node.condition, CONDITION);
      yield context.infer(node.body);
      return UNIT;
    case "sequence":
      for (const item of node.items.slice(0, -1)) yield context.infer(item);
      return yield context.infer(node.items[node.items.length - 1], expected);
    case "let":
      for (const declaration of node.declarations) yield checkDeclaration(context, declaration);
      return yield context.infer(node.body, expected);
    case "typed": {
      const type = readAnnotation(context, node.type);
      yield context.infer(node.expression, { type, because: "the annotation says" });
      return type;
    }
    case "raise":
      yield context.infer(node.exception, { type: EXN, because: "'raise' needs" });
      return unifier.fresh();
    case "handle": {
      const result = {
        type: yield context.infer(node.body, expected),
        because: "the expression that it handles has type",
      };
      return yield* checkRules(context, node.rules, { type: EXN, because: "a handler matches" }, result);
    }
    case "bracket":
    case "escape":
    case "run":
    case "lift":
      return yield* inferStaging(context, node);
    case "do":
      return yield* inferDo(context, node);
    case "return": {
      const monad = yield* inferMonad(context, node.monad, "Return");
      const type = yield context.infer(node.body);
      unifier.raiseRisk(type, RISK.unknown);
      return applied(monad, type);
    }
    case "hole":
      return yield* inferHole(context, node);
  }
}

function inferConstructor(context: Context, { con, span }: NodeOf<"constructor">): Type {
  if (constructorTypeOf(context, con).polymorphic) {
    throw typeError(
      `${quoted(con.name)} takes a polymorphic argument, so it must be applied to that argument where it is named.`,
      span,
    );
  }
  const { from, to } = instantiateConstructor(context, con, span);
  if (con === CORE_CONSTRUCTORS.ref) context.unifier.raiseRisk(from, RISK.imperative);
  return con.arity === 0 ? to : functionType(from, to);
}

function* inferFields(
  context: Context,
  fields: readonly { readonly label: string; readonly value: Expression }[],
  expected?: Expectation,
): Inference {
  const wanted = expected && resolve(expected.type);
  const fits =
    wanted?.form === "record" &&
    wanted.fields.size === fields.length &&
    fields.every(({ label }) => wanted.fields.has(label));
  const types: [string, Type][] = [];
  for (const { label, value } of fields) {
    const type = fits ? wanted.fields.get(label) : undefined;
    types.push([label, yield context.infer(value, type && expected && { type, because: expected.because })]);
  }
  return recordType(types);
}

/** What the first branch must be, and what the others must. */
function branches(context: Context, expected?: Expectation): [first: Expectation, later: Expectation] {
  if (expected && !isFlexible(resolve(expected.type))) return [expected, expected];
  const later = { type: expected?.type ?? context.unifier.fresh(), because: "the branch before it has type" };
  return [expected ?? later, later];
}

function* checkRules(
  context: Context,
  rules: readonly Rule[],
  subject: Expectation,
  expected?: Expectation,
): Inference {
  const [first, later] = branches(context, expected);
  for (const rule of rules)
    yield* checkRule(context, [rule.pattern], [subject], rule.body, rule === rules[0] ? first : later);
  return first.type;
}

/** The rules of §10. `run` leaves the level as it is, so running open code is found only when it happens (§10.1). */
function* inferStaging(context: Context, node: NodeOf<"bracket" | "escape" | "run" | "lift">): Inference {
  const { kind, body } = node;
  if (kind === "escape" && context.level === 0) throw escapeAtLevelZero(node.span);
  const shift = kind === "bracket" ? 1 : kind === "escape" ? -1 : 0;
  context.level += shift;
  const type = yield context.infer(body);
  context.level -= shift;
  if (kind === "bracket") return codeType(type);
  if (kind === "lift") {
    const lacking = context.unifier.demand("liftable", type);
    if (lacking) throw cannotLift(type, lacking, body.span);
    return codeType(type);
  }
  const known = resolve(type);
  if (known.form === "code") return known.of;
  const inner = context.unifier.fresh();
  const because = `${kind === "run" ? "'run'" : "an escape"} needs code, of type`;
  if (isFlexible(known) && !known.choices && !known.fields) {
    context.expect(type, { type: codeType(inner), because }, body.span);
    return inner;
  }
  const show = showing(type);
  throw typeError(
    `this expression has type ${show(type)}, but ${because} ${show(codeType(inner))}.`,
    body.span,
    notCodeHint(kind, body, known),
  );
}

function notCodeHint(kind: "escape" | "run", body: Expression, type: Type): string {
  if (type.form === "function" && body.kind === "apply") return "This is a function. Is an argument missing?";
  if (type.form === "function" && kind === "run")
    return "To run the result of a call, put the call in parentheses: run (f x).";
  if (type.form === "function") return "To splice the result of a call, put the call in parentheses: ~(f x).";
  if (kind === "run") return "It is a value already, so there is nothing to run.";
  return "To put a value into code, write ~(lift x), or just x. Inside brackets ~ does not negate: write 0 - x.";
}

/** Gives the type constructor of the monad. */
function* inferMonad(context: Context, node: Expression, keyword: "Do" | "Return"): Inference {
  const { monads } = context.environment;
  const type = yield context.infer(node);
  const { head } = spineOf(type);
  const operator = context.unifier.fresh({ kind: constructorKind(STAR, STAR) });
  const monad = monads.find((named) => named === head) ?? monads[monads.length - 1];
  context.expect(type, { type: applied(monad, operator), because: `'${keyword}' needs a monad, of type` }, node.span);
  return operator;
}

function* inferDo(context: Context, { monad, statements, result }: NodeOf<"do">): Inference {
  const operator = yield* inferMonad(context, monad, "Do");
  const action = (value: Type): Expectation => ({
    type: applied(operator, value),
    because: "a statement of this 'Do' must be",
  });
  for (const { pattern, expression } of statements) {
    const type = context.unifier.fresh({ risk: RISK.unknown });
    yield context.infer(expression, action(type));
    if (pattern) yield checkPattern(context, pattern, { type, because: MATCHED });
  }
  return yield context.infer(result, action(context.unifier.fresh({ risk: RISK.unknown })));
}
