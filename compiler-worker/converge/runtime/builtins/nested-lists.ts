// The List methods that descend into inner lists. They keep their own stack, so depth costs no JavaScript stack.

import { MAX_CALL_DEPTH } from "../../limits";
import { equals } from "../comparison";
import { stackOverflowError, typeError } from "../errors";
import { appendElement, appendElements } from "../lists";
import { fn, hasNativeMethod, type NativeSpec } from "../native";
import type { Runtime } from "../runtime";
import { List, type Value } from "../values";

export const LIST_EQUALS: NativeSpec = fn(
  "==(self: List, o)",
  "Succeeds if o is a List of equal elements.",
  (runtime, self, other) => runtime.test(listEquals(runtime, self, other)),
);

export const LIST_FLATTENED: NativeSpec = fn(
  "flattened(self: List)",
  "A new List in which each inner List, at any depth, is replaced by its elements.",
  flatten,
);

export function listEquals(runtime: Runtime, list: List, other: Value): boolean {
  if (!hasSameLength(list, other)) return false;
  const outer: [List, List, number][] = [];
  let left = list;
  let right = other;
  let next = 0;
  for (;;) {
    // An element's `==` can change either list, so both lengths are read afresh.
    if (next >= left.items.length || next >= right.items.length) {
      const resumed = outer.pop();
      if (!resumed) return true;
      [left, right, next] = resumed;
      continue;
    }
    const mine = left.items[next];
    const theirs = right.items[next++];
    if (mine instanceof List && hasNativeMethod(runtime, mine, LIST_EQUALS)) {
      if (!hasSameLength(mine, theirs)) return false;
      if (outer.push([left, right, next]) > MAX_CALL_DEPTH) throw stackOverflowError(runtime, "collections");
      left = mine;
      right = theirs;
      next = 0;
    } else if (!equals(runtime, mine, theirs)) return false;
  }
}

function hasSameLength(list: List, other: Value): other is List {
  return other instanceof List && other.items.length === list.items.length;
}

function flatten(runtime: Runtime, root: List): List {
  const flat: Value[] = [];
  const stack = [{ list: root, next: 0 }];
  const open = new Set([root]);
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    if (top.next >= top.list.items.length) {
      open.delete(top.list);
      stack.pop();
      continue;
    }
    const element = top.list.items[top.next++];
    if (!(element instanceof List)) appendElement(runtime, flat, element);
    else if (hasNativeMethod(runtime, element, LIST_FLATTENED)) {
      if (open.has(element) || stack.length > MAX_CALL_DEPTH) throw stackOverflowError(runtime, "collections");
      open.add(element);
      stack.push({ list: element, next: 0 });
    } else {
      const inner = runtime.callSlotForValue(element, "flattened");
      if (!(inner instanceof List)) throw typeError(runtime, "List", inner);
      appendElements(runtime, flat, inner.items);
    }
  }
  return runtime.list(flat);
}
