// Both traversals keep their own stack, so a 5,000-term sum is no deeper for them than a short one.

import { extendSrc, type SrcInfo } from "../../source/src-info";
import { copyNode, FIELDS_IN_SOURCE_ORDER, type Field, fieldValue, type Node } from "./nodes";

/** Where a node stands in the tree being traversed. The root has none. */
export interface Place {
  readonly parent: Node;
  readonly field: Field;
  /** In a field that holds a list; otherwise 0. */
  readonly index: number;
  readonly outer: Place | null;
}

/** Visits nodes in source order, parents first. A node's children are skipped if `visit` returns false. */
export function walk(root: Node, visit: (node: Node, place: Place | null) => boolean): void {
  const nodes = [root];
  const places: (Place | null)[] = [null];
  for (let parent = nodes.pop(); parent; parent = nodes.pop()) {
    const outer = places.pop() ?? null;
    if (!visit(parent, outer)) continue;
    const fields = FIELDS_IN_SOURCE_ORDER[parent.kind];
    for (let f = fields.length - 1; f >= 0; f--) {
      const field = fields[f];
      const children = childrenIn(parent, field);
      for (let index = children.length - 1; index >= 0; index--) {
        nodes.push(children[index]);
        places.push({ parent, field, index, outer });
      }
    }
  }
}

const NO_CHILDREN: readonly Node[] = [];

function childrenIn(parent: Node, field: Field): readonly Node[] {
  const held = fieldValue(parent, field);
  if (field.many) return held as readonly Node[];
  return held === null || typeof held === "string" ? NO_CHILDREN : [held as Node];
}

/** A list is spread into a field that holds a list, and a string fills a slot name. */
export type Replacement = Node | readonly Node[] | string;

export interface Rewriter {
  /** Called in source order. Gives what replaces the node, whose children are then not visited, or undefined. */
  enter?(node: Node, place: Place | null): Replacement | undefined;
  /** Called on each node that `enter` did not replace, once its children are done. */
  leave?(node: Node, original: Node): Node;
}

interface Rebuilding {
  readonly node: Node;
  readonly place: Place | null;
  readonly fields: readonly Field[];
  fieldIndex: number;
  children: readonly Node[];
  childIndex: number;
  /** What the children so far have become, once one of them differs. */
  changedChildren: (Node | string)[] | null;
  copy: Record<string, unknown> | null;
}

/** Makes a changed tree that shares what did not change. The root is replaced by one node only. */
export function rewrite<T extends Node>(root: T, rewriter: Rewriter, rootPlace: Place | null = null): T {
  const replaced = rewriter.enter?.(root, rootPlace);
  if (replaced !== undefined) return replaced as T;
  const stack = [startRebuilding(root, rootPlace)];
  for (;;) {
    const top = stack[stack.length - 1];
    if (top.childIndex < top.children.length) {
      const child = top.children[top.childIndex];
      const place = { parent: top.node, field: top.fields[top.fieldIndex], index: top.childIndex, outer: top.place };
      const replacement = rewriter.enter?.(child, place);
      if (replacement !== undefined) finishChild(top, replacement);
      else if (isLeaf(child)) finishChild(top, rewriter.leave ? rewriter.leave(child, child) : child);
      else stack.push(startRebuilding(child, place));
    } else if (!advanceField(top)) {
      const rebuilt = (top.copy as Node | null) ?? top.node;
      const result = rewriter.leave ? rewriter.leave(rebuilt, top.node) : rebuilt;
      stack.pop();
      if (stack.length === 0) return result as T;
      finishChild(stack[stack.length - 1], result);
    }
  }
}

export function isLeaf(node: Node): boolean {
  return FIELDS_IN_SOURCE_ORDER[node.kind].length === 0;
}

function startRebuilding(node: Node, place: Place | null): Rebuilding {
  const fields = FIELDS_IN_SOURCE_ORDER[node.kind];
  return {
    node,
    place,
    fields,
    fieldIndex: -1,
    children: NO_CHILDREN,
    childIndex: 0,
    changedChildren: null,
    copy: null,
  };
}

function finishChild(state: Rebuilding, replacement: Replacement): void {
  const index = state.childIndex++;
  if (state.changedChildren === null) {
    if (replacement === state.children[index]) return;
    if (state.children.length === 1) {
      state.changedChildren = isNodeList(replacement) ? replacement.slice() : [replacement];
      return;
    }
    state.changedChildren = state.children.slice(0, index);
  }
  if (isNodeList(replacement)) for (const node of replacement) state.changedChildren.push(node);
  else state.changedChildren.push(replacement);
}

/** Stores the field just finished, and says whether there is another. */
function advanceField(state: Rebuilding): boolean {
  if (state.changedChildren) {
    const field = state.fields[state.fieldIndex];
    state.copy ??= copyNode(state.node, state.node.src);
    state.copy[field.name] = field.many ? state.changedChildren : state.changedChildren[0];
    state.changedChildren = null;
  }
  if (++state.fieldIndex >= state.fields.length) return false;
  state.children = childrenIn(state.node, state.fields[state.fieldIndex]);
  state.childIndex = 0;
  return true;
}

export function isNodeList(replacement: Replacement): replacement is readonly Node[] {
  return Array.isArray(replacement);
}

/** A copy in which every node's src infos end with `extra`. */
export function withExtraSrc<T extends Node>(root: T, extra: readonly SrcInfo[]): T {
  return rewrite(root, { leave: (node) => copyNode(node, extendSrc(node.src, extra)) });
}

/** Whether an `IVar` here is a variable. The parts after `::` and the names of a class's fields are not. */
export function holdsVariable(place: Place | null): boolean {
  if (place === null) return true;
  if (place.field.holds === "lookupPart") return place.index === 0;
  const namesItsParent = place.field.name === "name" || place.field.holds === "target";
  return !(namesItsParent && place.outer?.field.holds === "field");
}
