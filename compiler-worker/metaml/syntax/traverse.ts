// Walks over any tree, driven by one table. None of them uses the JavaScript stack.

import type { Binder, Declaration, Node, NodeOf, Pattern } from "./tree";

type Slot = Node | readonly Node[] | null;
type SlotName<N> = { [F in keyof N]-?: N[F] extends Slot ? F : never }[keyof N];

/** The fields that hold a node's children, in the order in which they are written. */
export const CHILD_FIELDS: { readonly [K in Node["kind"]]: readonly SlotName<NodeOf<K>>[] } = {
  literal: [],
  variable: [],
  persistent: [],
  constructor: [],
  selector: [],
  tuple: ["items"],
  list: ["items"],
  record: ["fields"],
  field: ["value"],
  apply: ["callee", "argument"],
  infix: ["left", "operator", "right"],
  logical: ["left", "right"],
  fn: ["rules"],
  case: ["subject", "rules"],
  rule: ["pattern", "body"],
  if: ["condition", "consequent", "alternative"],
  while: ["condition", "body"],
  sequence: ["items"],
  let: ["declarations", "body"],
  typed: ["expression"],
  raise: ["exception"],
  handle: ["body", "rules"],
  bracket: ["body"],
  escape: ["body"],
  run: ["body"],
  lift: ["body"],
  do: ["monad", "statements", "result"],
  statement: ["pattern", "expression"],
  return: ["monad", "body"],
  hole: ["pattern", "parameters"],
  variablePattern: [],
  wildcardPattern: [],
  literalPattern: [],
  constructorPattern: ["argument"],
  tuplePattern: ["items"],
  listPattern: ["items"],
  recordPattern: ["fields"],
  fieldPattern: ["pattern"],
  asPattern: ["binder", "pattern"],
  typedPattern: ["pattern"],
  codePattern: ["body"],
  val: ["bindings"],
  valueBinding: ["pattern", "expression"],
  fun: ["functions"],
  functionBinding: ["binder", "clauses"],
  clause: ["parameters", "body"],
  local: ["hidden", "declarations"],
  datatype: [],
  type: [],
  exception: [],
  fixity: [],
};

export function slotOf(node: Node, field: string): Slot {
  return (node as unknown as Record<string, Slot>)[field];
}

export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (const field of CHILD_FIELDS[node.kind]) {
    const slot = slotOf(node, field);
    if (slot === null) continue;
    if ("kind" in slot) children.push(slot);
    else for (const child of slot) children.push(child);
  }
  return children;
}

/** `children` take the places of `childrenOf(node)`. If they are the same, so is the node. */
export function withChildren<N extends Node>(node: N, children: readonly Node[]): N {
  let changed: Record<string, Slot> | null = null;
  let next = 0;
  for (const field of CHILD_FIELDS[node.kind]) {
    const slot = slotOf(node, field);
    if (slot === null) continue;
    const first = next;
    const single = "kind" in slot;
    next += single ? 1 : slot.length;
    if (single ? slot === children[first] : slot.every((child, index) => child === children[first + index])) continue;
    changed ??= {};
    changed[field] = single ? children[first] : children.slice(first, next);
  }
  return changed ? { ...node, ...changed } : node;
}

/** In pre-order. A visitor that returns false keeps the walk out of that node's children. */
export function visit(root: Node, visitor: (node: Node) => unknown): void {
  const waiting = [root];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (visitor(node) === false) continue;
    const children = childrenOf(node);
    for (let index = children.length - 1; index >= 0; index--) waiting.push(children[index]);
  }
}

export interface Rewriter {
  /** On the way down. A node that it returns stands in this one's place, and is neither entered nor left. */
  enter?(node: Node): Node | undefined;
  /** On the way up, given the node with its new children. */
  leave?(rebuilt: Node, original: Node): Node;
}

/** Rebuilds a tree from left to right, sharing all that is unchanged. A rewriter must put like in the place of like. */
export function rewrite<N extends Node>(root: N, { enter, leave }: Rewriter): N {
  const open: { node: Node; children: Node[]; next: number }[] = [];
  let node: Node = root;
  for (;;) {
    let done = enter?.(node);
    if (!done) open.push({ node, children: childrenOf(node), next: 0 });
    for (;;) {
      const parent = open.at(-1);
      if (!parent) return done as N;
      if (done) parent.children[parent.next++] = done;
      if (parent.next < parent.children.length) {
        node = parent.children[parent.next];
        break;
      }
      open.pop();
      const rebuilt = withChildren(parent.node, parent.children);
      done = leave ? leave(rebuilt, parent.node) : rebuilt;
    }
  }
}

/** What a pattern or a declaration binds for the code that follows it, from left to right. */
export function bindersOf(root: Pattern | Declaration): Binder[] {
  switch (root.kind) {
    case "variablePattern":
      return [root];
    case "val":
      return root.bindings.flatMap(({ pattern }) => bindersOf(pattern));
    case "fun":
      return root.functions.map(({ binder }) => binder);
    case "local":
      return root.declarations.flatMap(bindersOf);
  }
  const binders: Binder[] = [];
  visit(root, (node) => {
    if (node.kind === "variablePattern") binders.push(node);
    if (node.kind !== "codePattern") return true;
    visit(node.body, (inner) => {
      if (inner.kind === "hole") for (const binder of bindersOf(inner.pattern)) binders.push(binder);
      return inner.kind !== "hole" && inner.kind !== "codePattern";
    });
    return false;
  });
  return binders;
}
