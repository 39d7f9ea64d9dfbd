import type { Declaration, FunctionBinding, NodeOf } from "../syntax/tree";
import { readAnnotation, typeVariablesOf } from "./annotations";
import type { Context, Inference } from "./context";
import { declareAbbreviations, declareDatatypes, declareExceptions } from "./datatypes";
import { computesInEscape, isValue } from "./effects";
import { settleKind, unknownKind } from "./kinds";
import { quoted, typeError } from "./messages";
import { checkPattern, checkRule, generalisePatterns, MATCHED } from "./patterns";
import { functionType, monomorphic, RISK, type Type, UNIT } from "./types";

export function* checkDeclaration(context: Context, node: Declaration): Inference {
  context.place = node.span;
  switch (node.kind) {
    case "val":
    case "fun":
      yield* checkBindings(context, node);
      break;
    case "local":
      for (const inner of [...node.hidden, ...node.declarations]) yield checkDeclaration(context, inner);
      break;
    case "datatype":
      declareDatatypes(context, node.datatypes);
      break;
    case "type":
      declareAbbreviations(context, node.abbreviations);
      break;
    case "exception":
      declareExceptions(context, node.exceptions);
      break;
    case "fixity":
      break;
  }
  return UNIT;
}

function* checkBindings(context: Context, node: NodeOf<"val" | "fun">): Inference {
  const { unifier, written, level } = context;
  // In a code pattern nothing is generalised: a hole has one type.
  const generalising = context.holes === null;
  if (generalising) unifier.rank++;
  const names = [...typeVariablesOf(node)].filter((name) => !written.has(name));
  const variables = names.map((name) => {
    const variable = unifier.fresh({ rigid: { name }, kind: unknownKind(), equality: name.startsWith("''") });
    written.set(name, variable);
    return variable;
  });
  yield* node.kind === "val" ? checkValues(context, node) : checkFunctions(context, node.functions);
  for (const name of names) written.delete(name);
  for (const { kind } of variables) settleKind(kind);
  if (!generalising) return UNIT;

  unifier.rank--;
  context.place = node.span;
  if (node.kind === "fun") {
    const binders = node.functions.map(({ binder }) => binder);
    generalisePatterns(context, binders, level > 0 && computesInEscape(node) ? RISK.none : RISK.imperative);
  } else {
    // A top-level declaration is evaluated at once, so it can meet only the polymorphic components made so far.
    const otherwise = unifier.rank === 0 && !context.environment.imperativeComponents ? RISK.unknown : RISK.none;
    for (const { pattern, expression } of node.bindings) {
      generalisePatterns(context, [pattern], isValue(context, expression) ? RISK.imperative : otherwise);
    }
  }
  const held = variables.findIndex(({ rank }) => rank <= unifier.rank);
  if (held < 0) return UNIT;
  throw typeError(
    `this declaration cannot be polymorphic in ${names[held]}, though its annotation says so.`,
    node.span,
    variables[held].risk > RISK.none
      ? "It may make a reference, which holds values of one type only. Name that type, or make this a function."
      : "It is part of a record whose fields are not all known. Annotate the record with its type.",
  );
}

function* checkValues(context: Context, { bindings }: NodeOf<"val">): Inference {
  for (const { pattern, expression } of bindings) {
    // With an annotation, a mismatch is the fault of the expression.
    const annotated = pattern.kind === "typedPattern" ? readAnnotation(context, pattern.type) : null;
    const type = yield context.infer(
      expression,
      annotated ? { type: annotated, because: "the annotation says" } : undefined,
    );
    yield checkPattern(context, pattern, { type, because: MATCHED });
  }
  return UNIT;
}

function* checkFunctions(context: Context, functions: readonly FunctionBinding[]): Inference {
  const { unifier } = context;
  const signatures = functions.map(({ binder, clauses, type: annotation }) => {
    const parameters = clauses[0].parameters.map(() => unifier.fresh());
    const result = unifier.fresh();
    const type = parameters.reduceRight<Type>((to, from) => functionType(from, to), result);
    if (annotation) {
      const expected = { type: readAnnotation(context, annotation), because: "the annotation says" };
      context.expect(type, expected, binder.span, "function");
    }
    context.bind(binder.variable, monomorphic(type));
    context.environment.arities.set(binder.variable, parameters.length);
    context.note(binder.span, type, binder.variable);
    return { parameters, result };
  });
  for (const [index, { binder, clauses }] of functions.entries()) {
    const name = quoted(binder.variable.name);
    const subjects = signatures[index].parameters.map((type) => ({ type, because: `elsewhere ${name} takes` }));
    const result = {
      type: signatures[index].result,
      because: `elsewhere ${name} returns`,
      ifCode: `If ${name} is called inside brackets, that call needs an escape: ~(${binder.variable.name} …). Every clause must give code, or none.`,
    };
    for (const { parameters, body } of clauses) yield* checkRule(context, parameters, subjects, body, result);
  }
  return UNIT;
}
