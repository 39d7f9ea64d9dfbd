// Code carries no types, so `<~x = ~y>` matches a comparison of any type, whatever its rule takes `x` to be. This is
// the one way in which a well-typed program can hand the machine a value of the wrong type.

import type { Span } from "../../api";
import { MetamlError } from "../errors";
import { visit } from "../syntax/traverse";
import type { Declaration, Node } from "../syntax/tree";

/** Whether it has a code pattern that the type checker warned of, or one with an annotation, which matching ignores. */
export function assumesTypes(declaration: Declaration, warnings: readonly { readonly span: Span }[]): boolean {
  const isAnnotation = ({ kind }: Node): boolean => kind === "typed" || kind === "typedPattern";
  return holds(
    declaration,
    (node) =>
      node.kind === "codePattern" && (warnings.some(({ span }) => span === node.span) || holds(node, isAnnotation)),
  );
}

/** The error to report in the place of one that JavaScript throws when it is given the wrong kind of value. */
export function wronglyAssumed(thrown: unknown, span: Span): MetamlError | null {
  if (![TypeError, SyntaxError, RangeError].some((kind) => thrown instanceof kind)) return null;
  return new MetamlError("type", "Type error: running this met a value of the wrong type.", span, {
    hints: [
      "Matching does not look at types, and a code pattern has taken a part of some code to have a type that it does not have.",
    ],
  });
}

function holds(root: Node, isWanted: (node: Node) => boolean): boolean {
  let found = false;
  visit(root, (node) => {
    found ||= isWanted(node);
    return !found;
  });
  return found;
}
