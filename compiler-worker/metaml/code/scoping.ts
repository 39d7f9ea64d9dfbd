// Where a bound variable can be seen. Free variables, substitution and matching all follow these two rules.

import { bindersOf } from "../syntax/traverse";
import type { Declaration, Node, Pattern, Variable } from "../syntax/tree";

/** The variables that all the children of a node see: the names of recursive functions. */
export function boundThroughout(node: Node): Variable[] {
  return node.kind === "fun" ? variablesOf(node) : [];
}

/** The variables that a child of `parent` binds for the children after it. */
export function boundAfter(child: Node, parent: Node): Variable[] {
  switch (parent.kind) {
    case "rule":
    case "clause":
    case "let":
      return child === parent.body ? [] : variablesOf(child as Pattern | Declaration);
    case "local":
      return variablesOf(child as Declaration);
    case "do":
      return child.kind === "statement" && child.pattern ? variablesOf(child.pattern) : [];
    default:
      return [];
  }
}

export function variablesOf(node: Pattern | Declaration): Variable[] {
  return bindersOf(node).map(({ variable }) => variable);
}
