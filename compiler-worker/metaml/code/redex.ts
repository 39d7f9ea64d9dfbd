// What the safe reductions have in common.

import type { Expression, Node, Pattern, Variable } from "../syntax/tree";
import { freeIn } from "./free-variables";
import { renameApart } from "./substitute";
import { has, union, type VariableSet } from "./variable-set";

export type RuleName = "Safe beta" | "Safe eta" | "Let-hoisting" | "Left identity" | "Right identity" | "Associativity";

export interface Reduction {
  readonly rule: RuleName;
  readonly result: Expression;
}

/**
 * A reduction that would copy more nodes, declarations or statements than this is left undone. A generator that
 * reduces all it has built at each step would otherwise take quadratic time.
 */
export const MAX_REDUCTION_SIZE = 1000;

/** A constant or a variable (§6.1): evaluating it does nothing, and copying it copies no code. */
export function isAtom(node: Expression): boolean {
  if (node.kind === "tuple" || node.kind === "list") return node.items.length === 0;
  return ["literal", "variable", "persistent", "constructor"].includes(node.kind);
}

export function variableOf(pattern: Pattern | null): Variable | null {
  let bare = pattern;
  while (bare?.kind === "typedPattern") bare = bare.pattern;
  return bare?.kind === "variablePattern" ? bare.variable : null;
}

export function isMentionOf(variable: Variable | null, node: Expression): boolean {
  return node.kind === "variable" && node.variable === variable;
}

/** Readies a `let` or a `Do`, which binds `bound`, for its scope to grow over `followers`. */
export function apartFrom<E extends Expression>(
  inner: E,
  bound: readonly Variable[],
  followers: readonly Node[],
): E | null {
  const free = followers.reduce<VariableSet>((set, node) => union(set, freeIn(node)), null);
  return bound.some((variable) => has(free, variable)) ? renameApart(inner, free, MAX_REDUCTION_SIZE) : inner;
}
