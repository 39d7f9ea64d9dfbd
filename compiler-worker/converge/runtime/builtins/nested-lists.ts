// The List methods that descend into inner lists. They keep their own stack, so depth costs no JavaScript stack.

import { MAX_CALL_DEPTH } from "../../limits";
import { equals } from "../comparison";
import { stackOverflowError, typeError } from "../errors";
import { checkListGrowth } from "../limits";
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

/** Where a List's elements went is kept if they took more steps, so that sharing cannot take exponential time. */
const WORTH_KEEPING = 1_000;

function flatten(runtime: Runtime, root: List): List {
  const flat: Value[] = [];
  const stack = [{ list: root, next: 0, start: 0, firstStep: 0 }];
  const open = new Set([root]);
  let kept: Map<List, readonly [start: number, end: number]> | null = null;
  let lastProgramCall = -1;
  for (let top = stack.at(-1), step = 0; top; top = stack.at(-1), step++) {
    if (top.next >= top.list.items.length) {
      if (step - top.firstStep > WORTH_KEEPING && lastProgramCall < top.firstStep) {
        kept ??= new Map();
        kept.set(top.list, [top.start, flat.length]);
      }
      open.delete(top.list);
      stack.pop();
      continue;
    }
    const element = top.list.items[top.next++];
    if (!(element instanceof List)) {
      appendElement(runtime, flat, element);
      continue;
    }
    const known = kept?.get(element);
    if (known) {
      const [start, end] = known;
      checkListGrowth(runtime, flat.length, flat.length + end - start);
      for (let index = start; index < end; index++) flat.push(flat[index]);
      step += WORTH_KEEPING;
    } else if (hasNativeMethod(runtime, element, LIST_FLATTENED)) {
      if (open.has(element) || stack.length > MAX_CALL_DEPTH) throw stackOverflowError(runtime, "collections");
      open.add(element);
      stack.push({ list: element, next: 0, start: flat.length, firstStep: step });
    } else {
      // The program's own `flattened` can change any List.
      kept = null;
      lastProgramCall = step;
      const inner = runtime.callSlotForValue(element, "flattened");
      if (!(inner instanceof List)) throw typeError(runtime, "List", inner);
      appendElements(runtime, flat, inner.items);
    }
  }
  return runtime.list(flat);
}
