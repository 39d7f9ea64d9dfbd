// A splice can put a loop, `try` or class where no `:` block can stand. Only `if` and functions hold a block in braces.

import type { Node, NodeOf } from "../../itree/nodes";
import { variablesOf } from "../../itree/variables";
import { ALWAYS, assign, call, clause, functionReturning, named } from "./build";
import type { LegalNames } from "./legal-names";

/** An `if` gives null as `try` does, and with `not` it fails as a loop does. */
export function rehouse(node: Node, inClass: boolean, names: LegalNames): Node {
  if (node.kind === "IClass_Defn") return rehouseClass(node, inClass, names);
  return node.kind === "ITry" ? inBraces(node) : { kind: "INot", src: null, expr: inBraces(node) };
}

function rehouseClass(node: NodeOf<"IClass_Defn">, inClass: boolean, names: LegalNames): Node {
  // In a class body it assigns nothing.
  const name = inClass ? null : node.name;
  // A function would keep to itself what the header assigns.
  if (!inClass && variablesOf({ ...node, name: null }).bound.size > 0) {
    const made = named(names.claim("made"));
    return { kind: "IConjunction", src: null, exprs: [inBraces(assign(made, node)), made] };
  }
  const mentionsName = name?.kind === "IVar" && variablesOf(node).free.has(name.name);
  const made = call({ ...functionReturning(null, node), nonlocals: mentionsName ? [name] : [] });
  return name ? assign(name, made) : made;
}

function inBraces(statement: Node): Node {
  return { kind: "IIf", src: null, clauses: [clause(ALWAYS, statement)], else_body: null };
}
