// The three laws of §7.3, read from left to right.

import type { Expression, NodeOf, Statement } from "../syntax/tree";
import { showsEffect } from "./effects";
import { apartFrom, isAtom, isMentionOf, MAX_REDUCTION_SIZE, type Reduction, variableOf } from "./redex";
import { variablesOf } from "./scoping";
import { substituteWithin } from "./substitute";

type Do = NodeOf<"do">;

export function applyMonadLaw(node: Do): Reduction | null {
  // A law evaluates the monad more or less often, or under other binders.
  if (!isAtom(node.monad) || node.statements.length > MAX_REDUCTION_SIZE) return null;
  if (node.statements.length === 0) return { rule: "Associativity", result: node.result };
  for (const index of node.statements.keys()) {
    const shorter = leftIdentity(node, index);
    if (shorter) return { rule: "Left identity", result: shorter };
    const flatter = flattenStatement(node, index);
    if (flatter) return { rule: "Associativity", result: flatter };
  }
  const flatter = flattenResult(node);
  if (flatter) return { rule: "Associativity", result: flatter };
  const shorter = rightIdentity(node);
  return shorter && { rule: "Right identity", result: shorter };
}

/** `x <- Return v; rest` is `rest` with `v` for `x`. As in §8.4.1, `v` must be an atom and the statement must name it. */
function leftIdentity(node: Do, index: number): Expression | null {
  const { statements } = node;
  const { pattern, expression } = statements[index];
  const variable = variableOf(pattern);
  if (!variable || !isIn(node, expression, "return") || !isAtom(expression.body)) return null;
  // The first statement is evaluated when the action is made, and the others when it is performed.
  if (index === 0 && showsEffect(statements[1]?.expression ?? node.result)) return null;
  const later = { ...node, statements: statements.slice(index + 1) };
  const rest = substituteWithin(later, new Map([[variable, expression.body]]), MAX_REDUCTION_SIZE) as Do | null;
  return rest && sequenced(node, statements.slice(0, index).concat(rest.statements), rest.result);
}

/** `x <- e; Return x` is `e`. */
function rightIdentity(node: Do): Expression | null {
  const { statements, result } = node;
  const { pattern, expression } = statements[statements.length - 1];
  if (!isIn(node, result, "return") || !isMentionOf(variableOf(pattern), result.body)) return null;
  return sequenced(node, statements.slice(0, -1), expression);
}

/** `x <- Do { S; e }; rest` is `S; x <- e; rest`. */
function flattenStatement(node: Do, index: number): Expression | null {
  const { statements, result } = node;
  const statement = statements[index];
  const nested = statement.expression;
  if (!isIn(node, nested, "do") || !fitTogether(node, nested)) return null;
  const later = statements.slice(index + 1);
  const followers = [...(statement.pattern ? [statement.pattern] : []), ...later, result];
  // In a monad such as that of lists, the two would take turns where one had finished first.
  if ([...nested.statements.slice(1), nested.result].some(showsEffect) && followers.some(showsEffect)) return null;
  const bound = nested.statements.flatMap(({ pattern }) => (pattern ? variablesOf(pattern) : []));
  const inner = apartFrom(nested, bound, followers);
  if (!inner) return null;
  const rebound = { ...statement, expression: inner.result };
  return sequenced(node, statements.slice(0, index).concat(inner.statements, rebound, later), result);
}

function flattenResult(node: Do): Expression | null {
  const { statements, result } = node;
  if (!isIn(node, result, "do") || !fitTogether(node, result)) return null;
  return sequenced(node, statements.concat(result.statements), result.result);
}

function sequenced(node: Do, statements: readonly Statement[], result: Expression): Expression {
  return statements.length === 0 ? result : { ...node, statements, result };
}

/** Whether `part` is a `Do` or a `Return` of the same monad. Two monads may well have the same type. */
function isIn<K extends "do" | "return">({ monad }: Do, part: Expression, kind: K): part is NodeOf<K> {
  if (part.kind !== kind || !("monad" in part)) return false;
  if (monad.kind === "persistent") return part.monad.kind === "persistent" && part.monad.value === monad.value;
  return monad.kind === "variable" && isMentionOf(monad.variable, part.monad);
}

function fitTogether(outer: Do, inner: Do): boolean {
  return outer.statements.length + inner.statements.length <= MAX_REDUCTION_SIZE;
}
