// How tightly each form binds, and so where parentheses go.

import type { Fixity, Node } from "../syntax/tree";

/** A form that reaches as far to the right as it can. */
export const OPEN = 0;
export const ORELSE = 1;
export const ANDALSO = 2;
export const TYPED = 3;
/** Plus the operator's own precedence. */
export const INFIX = 4;
export const APPLICATION = 14;
export const ATOM = 15;
/** The tutorial puts these in parentheses wherever they stand. */
const NEVER_BARE = -1;

/** What a parent asks of a child. */
export interface Place {
  /** The loosest form that can stand here bare. */
  readonly least: number;
  /** A `|` of the parent's comes next, which a `fn` or `handle` at the child's end would take for its own. */
  readonly beforeBar?: boolean;
  /** The child goes on with its parent's lines, as in `else if`, and is not indented from them. */
  readonly continues?: boolean;
}

export function needsParentheses(node: Node, fixity: Fixity | null, { least, beforeBar }: Place): boolean {
  if (beforeBar && (node.kind === "fn" || node.kind === "handle")) return true;
  // Likewise a cons pattern, unless it is the tail of another.
  if (node.kind === "constructorPattern" && fixity && least === OPEN) return true;
  return (fixity ? INFIX + fixity.precedence : precedenceOf(node)) < least;
}

function precedenceOf(node: Node): number {
  switch (node.kind) {
    case "case":
    case "typedPattern":
      return NEVER_BARE;
    case "fn":
      return node.rules.length > 1 ? NEVER_BARE : OPEN;
    case "if":
    case "while":
    case "raise":
    case "handle":
    case "return":
    case "asPattern":
      return OPEN;
    case "logical":
      return node.operator === "orelse" ? ORELSE : ANDALSO;
    case "typed":
      return TYPED;
    case "apply":
    case "infix":
    case "run":
    case "lift":
    case "do":
      return APPLICATION;
    case "constructorPattern":
      return node.argument ? APPLICATION : ATOM;
    default:
      return ATOM;
  }
}

/** What an operand must bind as tightly as. Operators of one precedence chain only if they associate alike. */
export function operandPrecedence(parent: Fixity, side: Fixity["associates"], operand: Fixity | null): number {
  const chains = parent.associates === side && operand?.associates === side;
  return INFIX + parent.precedence + (chains ? 0 : 1);
}
