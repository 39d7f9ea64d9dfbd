// When a node of a code pattern and a node of code count as the same form.

import { Char, Data, Real } from "../run/values";
import { CORE_CONSTRUCTORS } from "../syntax/core";
import type { Expression, Literal, Node, NodeOf } from "../syntax/tree";

/** The two nodes, rewritten where they are different ways to write one thing, so that their children line up. */
export function alike(pattern: Node, code: Node): [Node, Node] {
  const [wanted, found] = [bare(pattern), bare(code)];
  if (wanted.kind === "hole") return [wanted, code];
  if (wanted.kind === "list" && found.kind === "list") return [wanted, found];
  return [plain(wanted), plain(found)];
}

/** Whether two nodes are the same but for their children. */
export function agree(one: Node, other: Node): boolean {
  if (one.kind === "persistent") return stands(one.value, other);
  if (other.kind === "persistent") return stands(other.value, one);
  if (one.kind !== other.kind) return false;
  const same = other as never;
  switch (one.kind) {
    case "literal":
    case "literalPattern":
      return isSameLiteral(one.literal, (same as typeof one).literal);
    case "variable":
      return one.variable === (same as typeof one).variable;
    case "constructor":
    case "constructorPattern":
      return one.con === (same as typeof one).con;
    case "selector":
    case "field":
    case "fieldPattern":
      return one.label === (same as typeof one).label;
    case "logical":
      return one.operator === (same as typeof one).operator;
    case "recordPattern":
      return one.flexible === (same as typeof one).flexible;
    case "local":
      return one.hidden.length === (same as typeof one).hidden.length;
    // Each of these makes something new, or has holes of its own.
    case "datatype":
    case "exception":
    case "codePattern":
      return false;
    default:
      return true;
  }
}

/** Without what says nothing about the value. */
function bare(node: Node): Node {
  let inner = node;
  for (;;) {
    if (inner.kind === "typed") inner = inner.expression;
    else if (inner.kind === "typedPattern") inner = inner.pattern;
    else return inner;
  }
}

/** An operator is applied to a pair, a list is built by `::`, and a `let` or a `Do` binds one thing at a time. */
function plain(node: Node): Node {
  const { span } = node;
  const applied = (callee: Expression, left: Expression, right: Expression): Expression => ({
    kind: "apply",
    span,
    callee,
    argument: { kind: "tuple", span, items: [left, right] },
  });
  switch (node.kind) {
    case "infix":
      return applied(node.operator, node.left, node.right);
    case "list": {
      const { nil, cons } = CORE_CONSTRUCTORS;
      if (node.items.length === 0) return { kind: "constructor", span, con: nil };
      return applied({ kind: "constructor", span, con: cons }, node.items[0], { ...node, items: node.items.slice(1) });
    }
    case "record":
      return { ...node, fields: [...node.fields].sort(byLabel) };
    case "let": {
      const { declarations } = node;
      if (declarations.length <= 1) return node;
      return { ...node, declarations: [declarations[0]], body: { ...node, declarations: declarations.slice(1) } };
    }
    case "do": {
      const { statements } = node;
      if (statements.length <= 1) return node;
      return { ...node, statements: [statements[0]], result: { ...node, statements: statements.slice(1) } };
    }
    default:
      return node;
  }
}

function byLabel(one: NodeOf<"field">, other: NodeOf<"field">): number {
  return one.label < other.label ? -1 : 1;
}

/** A persistent value is a constant (§3.5), so it is the same as any other way to write that constant. */
function stands(value: unknown, node: Node): boolean {
  const literal = literalOf(value);
  if (node.kind === "literal") return literal !== null && isSameLiteral(literal, node.literal);
  if (node.kind === "constructor") return value instanceof Data && value.tag === node.con && node.con.arity === 0;
  if (node.kind !== "persistent") return false;
  const other = literalOf(node.value);
  return literal && other ? isSameLiteral(literal, other) : value === node.value;
}

function literalOf(value: unknown): Literal | null {
  if (typeof value === "number" || typeof value === "bigint") return { type: "int", value };
  if (typeof value === "string") return { type: "string", value };
  if (value instanceof Real) return { type: "real", value: value.value };
  return value instanceof Char ? { type: "char", value: String.fromCodePoint(value.code) } : null;
}

function isSameLiteral(one: Literal, other: Literal): boolean {
  return one.type === other.type && one.value === other.value;
}
