// Which expressions surely make no reference when they are evaluated, and so may be polymorphic in every variable.

import { CORE_CONSTRUCTORS } from "../syntax/core";
import { visit } from "../syntax/traverse";
import type { Expression, Node } from "../syntax/tree";
import type { Context } from "./context";

export function isValue(context: Context, expression: Expression): boolean {
  const waiting = [expression];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    const parts = partsOfValue(context, node);
    if (!parts) return false;
    for (const part of parts) waiting.push(part);
  }
  return true;
}

/** What must be values for this to be one, or null if it cannot be. */
function partsOfValue(context: Context, node: Expression): readonly Expression[] | null {
  switch (node.kind) {
    case "literal":
    case "variable":
    case "persistent":
    case "constructor":
    case "selector":
      return [];
    case "fn":
      return context.level > 0 && computesInEscape(node) ? null : [];
    case "bracket":
      return computesInEscape(node) ? null : [];
    case "tuple":
    case "list":
      return node.items;
    case "record":
      return node.fields.map(({ value }) => value);
    case "typed":
      return [node.expression];
    case "apply":
      return buildsData(node.callee) ? [node.argument] : operandsOfPartialCall(context, node);
    case "infix":
      return buildsData(node.operator) ? [node.left, node.right] : null;
    default:
      return null;
  }
}

/** A curried function that still lacks an argument has not started. */
function operandsOfPartialCall({ environment }: Context, call: Expression): Expression[] | null {
  const operands: Expression[] = [];
  let head = call;
  for (; head.kind === "apply"; head = head.callee) operands.push(head.argument);
  return head.kind === "variable" && operands.length < (environment.arities.get(head.variable) ?? 0) ? operands : null;
}

function buildsData(callee: Expression): boolean {
  return callee.kind === "constructor" && callee.con !== CORE_CONSTRUCTORS.ref;
}

/** An escape runs once, even under a `fn`. A reference that it makes can persist in the code, shared by every call. */
export function computesInEscape(root: Node): boolean {
  let found = false;
  visit(root, (node) => {
    found ||= node.kind === "escape" && node.body.kind !== "variable";
    return !found;
  });
  return found;
}
