import { childrenOf } from "../syntax/traverse";
import type { Node, Variable } from "../syntax/tree";
import { measure } from "./measure";
import { boundAfter, boundThroughout } from "./scoping";
import { has, membersOf, singleton, union, type VariableSet, without } from "./variable-set";

export const freeIn = measure<VariableSet>((node, of) => {
  if (node.kind === "variable") return singleton(node.variable);
  const free = childrenOf(node).reduceRight<VariableSet>(
    (later, child) => union(of(child), later && boundAfter(child, node).reduce(without, later)),
    null,
  );
  return boundThroughout(node).reduce(without, free);
});

export function freeVariablesOf(node: Node): Variable[] {
  return membersOf(freeIn(node));
}

export function occursFree(variable: Variable, node: Node): boolean {
  return has(freeIn(node), variable);
}

/** In nodes, as printed: a shared part counts each time. */
export const sizeOf = measure<number>((node, of) => childrenOf(node).reduce((sum, child) => sum + of(child), 1));
