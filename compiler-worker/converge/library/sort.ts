// The sort is not stable, and programs show the order that it gives to ties, so it must be this very heapsort.

import { LIST_GET, LIST_LEN, LIST_SET } from "../runtime/builtins/list-methods";
import { compare } from "../runtime/comparison";
import { typeError } from "../runtime/errors";
import { elementAt, setElement } from "../runtime/lists";
import { fn, hasNativeMethod } from "../runtime/native";
import type { NativeModuleSpec } from "../runtime/native-module";
import type { Runtime } from "../runtime/runtime";
import { isInt, List, type Value } from "../runtime/values";

export const SORT: NativeModuleSpec = {
  summary: "Sorting in place.",
  definitions: [
    fn("heapsort(list, [less])", "The same as sort.", sort),
    fn("sort(list, [less])", "Sorts in place. less(a, b) succeeds when a belongs before b; by default a < b.", sort),
  ],
};

interface Sequence {
  readonly length: number;
  get(index: number): Value;
  set(index: number, value: Value): void;
}

type Less = (left: Value, right: Value) => boolean;

function sort(runtime: Runtime, list: Value, less: Value | undefined): Value {
  heapsort(
    sequenceOf(runtime, list),
    less === undefined
      ? (left, right) => compare(runtime, "<", left, right)
      : (left, right) => runtime.call(less, [left, right]) !== undefined,
  );
  return runtime.null;
}

function heapsort(sequence: Sequence, less: Less): void {
  const { length } = sequence;
  for (let root = Math.floor(length / 2) - 1; root >= 0; root--) sink(sequence, less, root, length);
  for (let last = length - 1; last > 0; last--) {
    exchange(sequence, 0, last);
    sink(sequence, less, 0, last);
  }
}

function sink(sequence: Sequence, less: Less, start: number, heapSize: number): void {
  for (let parent = start, child = 2 * parent + 1; child < heapSize; parent = child, child = 2 * parent + 1) {
    if (child + 1 < heapSize && less(sequence.get(child), sequence.get(child + 1))) child++;
    if (!less(sequence.get(parent), sequence.get(child))) return;
    exchange(sequence, parent, child);
  }
}

function exchange(sequence: Sequence, first: number, second: number): void {
  const held = sequence.get(first);
  sequence.set(first, sequence.get(second));
  sequence.set(second, held);
}

function sequenceOf(runtime: Runtime, list: Value): Sequence {
  if (
    list instanceof List &&
    [LIST_LEN, LIST_GET, LIST_SET].every((method) => hasNativeMethod(runtime, list, method))
  ) {
    // The indices are still checked, since `less` can shrink the list.
    return {
      length: list.items.length,
      get: (index) => elementAt(runtime, list, index),
      set: (index, value) => setElement(runtime, list, index, value),
    };
  }
  const length = runtime.callSlotForValue(list, "len");
  if (!isInt(length)) throw typeError(runtime, "Int", length);
  return {
    length: Number(length),
    get: (index) => runtime.callSlotForValue(list, "get", [index]),
    set: (index, value) => runtime.callSlot(list, "set", [index, value]),
  };
}
