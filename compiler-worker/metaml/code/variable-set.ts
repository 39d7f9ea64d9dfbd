// Immutable sets that share their structure, so that every node of a large piece of code can keep its own.
// A set is a Patricia tree (Okasaki and Gill, "Fast Mergeable Integer Maps") on the variables' serial numbers.

import type { Variable } from "../syntax/tree";

export type VariableSet = Leaf | Branch | null;

interface Leaf {
  readonly key: number;
  readonly bit: 0;
  readonly variable: Variable;
}

/** The keys under it agree with `key` above `bit`, and those on the right have that bit. */
interface Branch {
  readonly key: number;
  readonly bit: number;
  readonly left: Leaf | Branch;
  readonly right: Leaf | Branch;
}

const leaves = new WeakMap<Variable, Leaf>();
let serial = 0;

export function singleton(variable: Variable): Leaf {
  const known = leaves.get(variable);
  if (known) return known;
  const leaf: Leaf = { key: serial++, bit: 0, variable };
  leaves.set(variable, leaf);
  return leaf;
}

export function has(set: VariableSet, variable: Variable): boolean {
  const leaf = leaves.get(variable);
  if (!leaf) return false;
  let part = set;
  while (part && "left" in part) part = leaf.key & part.bit ? part.right : part.left;
  return part === leaf;
}

export function union(one: VariableSet, other: VariableSet): VariableSet {
  return one && other ? merge(one, other) : (one ?? other);
}

export function without(set: VariableSet, variable: Variable): VariableSet {
  return set && has(set, variable) ? remove(set, singleton(variable).key) : set;
}

export function overlap(one: VariableSet, other: VariableSet): boolean {
  if (!one || !other) return false;
  if (one === other) return true;
  if (one.bit < other.bit) return overlap(other, one);
  if (!("left" in one) || !covers(one, other.key)) return false;
  if (one.bit > other.bit || !("left" in other)) return overlap(other.key & one.bit ? one.right : one.left, other);
  return overlap(one.left, other.left) || overlap(one.right, other.right);
}

export function membersOf(set: VariableSet): Variable[] {
  if (!set) return [];
  return "left" in set ? membersOf(set.left).concat(membersOf(set.right)) : [set.variable];
}

function merge(one: Leaf | Branch, other: Leaf | Branch): Leaf | Branch {
  if (one === other) return one;
  if (one.bit < other.bit) return merge(other, one);
  if (!("left" in one) || !covers(one, other.key)) {
    const bit = 1 << (31 - Math.clz32(one.key ^ other.key));
    const [left, right] = one.key & bit ? [other, one] : [one, other];
    return { key: one.key, bit, left, right };
  }
  if (one.bit === other.bit && "left" in other) {
    return withSides(one, merge(one.left, other.left), merge(one.right, other.right));
  }
  return other.key & one.bit
    ? withSides(one, one.left, merge(one.right, other))
    : withSides(one, merge(one.left, other), one.right);
}

function remove(set: Leaf | Branch, key: number): VariableSet {
  if (!("left" in set)) return null;
  const left = key & set.bit ? set.left : remove(set.left, key);
  const right = key & set.bit ? remove(set.right, key) : set.right;
  return left && right ? withSides(set, left, right) : (left ?? right);
}

function covers(branch: Branch, key: number): boolean {
  return (branch.key ^ key) < 2 * branch.bit;
}

function withSides(branch: Branch, left: Leaf | Branch, right: Leaf | Branch): Branch {
  return left === branch.left && right === branch.right ? branch : { key: branch.key, bit: branch.bit, left, right };
}
