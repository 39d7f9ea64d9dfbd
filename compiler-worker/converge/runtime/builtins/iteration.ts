import { ListChoice, SnapshotChoice } from "../choices";
import { gen, hasNativeMethod } from "../native";
import { rangeEnd, rangeStart } from "../positions";
import type { Runtime } from "../runtime";
import { type Choice, List, type Value } from "../values";

export const LIST_ITER = gen(
  "iter(self: List, [lo: Int?], [hi: Int?])",
  "Generates the elements, or those from lo up to but excluding hi.",
  (runtime, self, low, high) => {
    const start = rangeStart(runtime, low, self.items.length);
    return new ListChoice(self, start, rangeEnd(runtime, high, self.items.length, start));
  },
);

/** Visits every value of `iterable.iter()`, each before the next is made. */
export function forEachValue(runtime: Runtime, iterable: Value, visit: (value: Value) => void): void {
  const choice = isOrdinaryList(runtime, iterable)
    ? new ListChoice(iterable, 0, iterable.items.length)
    : runtime.start(runtime.getSlot(iterable, "iter"), []);
  for (let value = choice.resume(); value !== undefined; value = choice.resume()) visit(value);
}

/** Whether this is a list whose `iter` gives just its elements. */
export function isOrdinaryList(runtime: Runtime, value: Value): value is List {
  return value instanceof List && hasNativeMethod(runtime, value, LIST_ITER);
}

/** Generates each pair as a List. */
export function pairsOf(runtime: Runtime, pairs: readonly [Value, Value][]): Choice {
  return new SnapshotChoice(pairs.map((pair) => runtime.list(pair)));
}
