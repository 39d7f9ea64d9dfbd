// The safe reductions of §6 and §7.6, which tidy code as it is built.

import type { Expression, NodeOf } from "../syntax/tree";
import { occursFree } from "./free-variables";
import { applyMonadLaw } from "./monad-laws";
import { apartFrom, isAtom, isMentionOf, MAX_REDUCTION_SIZE, type Reduction, type RuleName, variableOf } from "./redex";
import { variablesOf } from "./scoping";
import { substituteWithin } from "./substitute";

export interface Features {
  readonly beta: boolean;
  readonly eta: boolean;
  readonly hoisting: boolean;
  readonly monadLaws: boolean;
}

export type OnReduction = (rule: RuleName, before: Expression, after: Expression) => void;

/** Reduces at the root alone: the node's children are reduced already. */
export function reduce(node: Expression, features: Features, onReduction?: OnReduction): Expression {
  let reduced = node;
  for (let step = stepFrom(reduced, features); step; step = stepFrom(reduced, features)) {
    onReduction?.(step.rule, reduced, step.result);
    reduced = step.result;
  }
  return reduced;
}

function stepFrom(node: Expression, features: Features): Reduction | null {
  switch (node.kind) {
    case "apply":
      return features.beta ? named("Safe beta", beta(node)) : null;
    case "fn":
      return features.eta ? named("Safe eta", eta(node)) : null;
    case "let":
      return features.hoisting ? named("Let-hoisting", hoistFromValue(node) ?? hoistFromBody(node)) : null;
    case "do":
      return features.monadLaws ? applyMonadLaw(node) : null;
    default:
      return null;
  }
}

function named(rule: RuleName, result: Expression | null): Reduction | null {
  return result && { rule, result };
}

function beta({ callee, argument, span }: NodeOf<"apply">): Expression | null {
  if (callee.kind !== "fn" || !isAtom(argument)) return null;
  // As in the code of `show' (list int)`, §9.
  if (callee.rules.length > 1) return { kind: "case", span, subject: argument, rules: callee.rules };
  const [{ pattern, body }] = callee.rules;
  if (pattern.kind === "wildcardPattern") return body;
  const parameter = variableOf(pattern);
  return parameter && substituteWithin(body, new Map([[parameter, argument]]), MAX_REDUCTION_SIZE);
}

function eta({ rules }: NodeOf<"fn">): Expression | null {
  const [{ pattern, body }] = rules;
  const parameter = variableOf(pattern);
  if (rules.length > 1 || !parameter || body.kind !== "apply" || !isMentionOf(parameter, body.argument)) return null;
  const { callee } = body;
  const isValue = callee.kind === "fn" || callee.kind === "variable" || callee.kind === "persistent";
  return isValue && !occursFree(parameter, callee) ? callee : null;
}

/** `let val x = let D in e end in b end` is `let D val x = e in b end`. */
function hoistFromValue(node: NodeOf<"let">): Expression | null {
  const { declarations, body } = node;
  for (const [index, declaration] of declarations.entries()) {
    if (declaration.kind !== "val" || declaration.bindings.length > 1) continue;
    const [binding] = declaration.bindings;
    const nested = binding.expression;
    if (nested.kind !== "let" || !fitTogether(node, nested)) continue;
    // Only variables can be renamed, so a constructor or a fixity keeps the scope that it has.
    if (!nested.declarations.every(({ kind }) => kind === "val" || kind === "fun")) continue;
    const later = declarations.slice(index + 1);
    const inner = apartFrom(nested, nested.declarations.flatMap(variablesOf), [binding.pattern, ...later, body]);
    if (!inner) continue;
    const rebound = { ...declaration, bindings: [{ ...binding, expression: inner.body }] };
    return { ...node, declarations: declarations.slice(0, index).concat(inner.declarations, rebound, later) };
  }
  return null;
}

/** `let D in let E in b end end` is `let D E in b end`. */
function hoistFromBody(node: NodeOf<"let">): Expression | null {
  const { declarations, body } = node;
  if (body.kind !== "let" || !fitTogether(node, body)) return null;
  return { ...node, declarations: declarations.concat(body.declarations), body: body.body };
}

function fitTogether(outer: NodeOf<"let">, inner: NodeOf<"let">): boolean {
  return outer.declarations.length + inner.declarations.length <= MAX_REDUCTION_SIZE;
}
