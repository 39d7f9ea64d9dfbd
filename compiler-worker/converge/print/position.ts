// Where a node stands in printed source, and so whether it needs brackets and whether it may end in a block.

import { BINARY_OPERATORS, BINARY_SUB, COMPARISON_OPERATORS, type Node, type NodeOf } from "../itree/nodes";
import {
  ASSIGNMENT_LEVEL,
  CHAIN_LEVEL,
  COMPARISON_LEVEL,
  type Context,
  INFIX_LEVELS,
  KEYWORD_LEVEL,
  NEGATION_LEVEL,
  NOT_LEVEL,
  POSTFIX_LEVEL,
  PRODUCT_LEVEL,
  QUOTIENT_LEVEL,
} from "../syntax/precedence";

/** What a node is to its parent, where that changes how it is written. */
export type Role =
  | "operand"
  | "statement"
  /** At the top level or in a class body, where `:=` takes a whole expression. */
  | "definition"
  /** The name of a function, class or field. */
  | "defined name"
  /** Before a `::`. */
  | "module"
  /** An import after the first of `import A, B`. */
  | "later import"
  /** The `0` of `-a`. */
  | "sign";

export interface Position {
  readonly role: Role;
  readonly context: Context;
  /** The parser takes in only the operators that are tighter than this. */
  readonly minimum: number;
  /** The level of the operator that comes straight after, or 0. */
  readonly following: number;
  /** What may open a `:` block here. Nothing can unless it ends its line, and a loop before it would take a loop's. */
  readonly blocks: "any" | "no loops" | "none";
  /** Whether a plain `func` is bound. */
  readonly inClass: boolean;
}

export function statementPosition(role: Role, inClass: boolean): Position {
  return { role, context: "statement", minimum: 0, following: 0, blocks: "any", inClass };
}

/** For a whole expression that has more text after it. */
export function enclosed(context: Context, { inClass }: Position, role: Role = "operand"): Position {
  return { role, context, minimum: 0, following: 0, blocks: "none", inClass };
}

export function before(level: number, outer: Position): Position {
  return { ...outer, role: "operand", minimum: 0, following: level, blocks: "none" };
}

export function after(level: number, outer: Position): Position {
  return { ...outer, role: "operand", minimum: Math.max(level, outer.minimum) };
}

export function needsBrackets(node: Node, position: Position): boolean {
  const { context, minimum, following } = position;
  if (isImportList(node)) {
    return position.role === "statement" || following > 0 || (context === "list" && node.exprs.length > 1);
  }
  if (node.kind === "IAssignment" && context === "list" && node.targets.length > 1) return true;
  if (node.kind === "IComparison" && context === "chevrons" && COMPARISON_OPERATORS[node.type] === ">") return true;
  // `>>` and a `:` at the end of a line would open a DSL block.
  if (node.kind === "ISplice") return node.condition !== null && context === "header";

  const prefix = prefixLevel(node);
  if (prefix > 0) {
    const misleads = minimum >= COMPARISON_LEVEL && minimum > prefix;
    return following > prefix || (misleads && !endsInBlock(node, position));
  }
  const level = operatorLevel(node);
  if (level === 0) return false;
  if (level <= minimum || level < following || (level === CHAIN_LEVEL && following === CHAIN_LEVEL)) return true;
  // `a / b * c` does mean `a / (b * c)`, but nobody would read it so.
  return level === PRODUCT_LEVEL && minimum === QUOTIENT_LEVEL && !endsInBlock(node, position);
}

/** Whether the node can only be written with a `:` block, and none can stand here. */
export function isStranded(node: Node, { blocks }: Position): boolean {
  if (node.kind === "IFor" || node.kind === "IWhile") return hasBlock(node) && blocks !== "any";
  return blocks === "none" && needsBlock(node);
}

export function hasBlock(loop: NodeOf<"IFor" | "IWhile">): boolean {
  return loop.body !== null || loop.exhausted_body !== null || loop.broken_body !== null;
}

/** The tree of `import A, B` where it is not a statement. */
export function isImportList(node: Node): node is NodeOf<"IConjunction"> & { exprs: readonly NodeOf<"IImport">[] } {
  return node.kind === "IConjunction" && node.exprs.length > 0 && node.exprs.every(({ kind }) => kind === "IImport");
}

/** `-a` and `0 - a` are the same tree, but the `0` of the first has the span of the whole. */
export function isNegation({ type, lhs, src }: NodeOf<"IBinary">): boolean {
  if (type !== BINARY_SUB || lhs.kind !== "IInt" || lhs.val !== 0) return false;
  let [whole, zero] = [src, lhs.src];
  for (; whole && zero; whole = whole.previous, zero = zero.previous) {
    if (whole.offset !== zero.offset || whole.length !== zero.length) return false;
  }
  return src !== null && whole === zero;
}

/** The level of an infix or postfix operator, or 0. */
export function operatorLevel(node: Node): number {
  switch (node.kind) {
    case "IConjunction":
    case "IAlternation":
      return node.exprs.length > 1 ? CHAIN_LEVEL : 0;
    case "IComparison":
      return COMPARISON_LEVEL;
    case "IBinary":
      return INFIX_LEVELS.get(BINARY_OPERATORS[node.type]) ?? 0;
    case "ISlot_Lookup":
    case "IApplication":
    case "IGet":
    case "ISlice":
      return POSTFIX_LEVEL;
    default:
      return 0;
  }
}

/** The level of a prefix operator, or 0. */
export function prefixLevel(node: Node): number {
  switch (node.kind) {
    case "IReturn":
    case "IYield":
    case "IRaise":
    case "IAssert":
    case "IImport":
      return KEYWORD_LEVEL;
    case "IFor":
    case "IWhile":
      return hasBlock(node) ? 0 : KEYWORD_LEVEL;
    case "IAssignment":
      return ASSIGNMENT_LEVEL;
    case "INot":
      return NOT_LEVEL;
    case "IBinary":
      return isNegation(node) ? NEGATION_LEVEL : 0;
    case "IInt":
    case "IFloat":
      return node.val < 0 ? NEGATION_LEVEL : 0;
    default:
      return 0;
  }
}

function needsBlock(node: Node): boolean {
  if (node.kind === "IFor" || node.kind === "IWhile") return hasBlock(node);
  return node.kind === "ITry" || node.kind === "IClass_Defn" || (node.kind === "ISplice" && node.dsl?.form === "block");
}

/** Brackets that only help the reader must not go round a block, which cannot stand in them. */
function endsInBlock(node: Node, { blocks }: Position): boolean {
  if (blocks === "none") return false;
  for (let last: Node | null = node; last; last = lastOperand(last)) if (needsBlock(last)) return true;
  return false;
}

function lastOperand(node: Node): Node | null {
  if (node.kind === "ISplice" || node.kind === "IInsert") return null;
  if ("rhs" in node) return node.rhs;
  if ("exprs" in node) return node.exprs.at(-1) ?? null;
  if ("condition" in node) return node.condition;
  return "expr" in node ? node.expr : null;
}
