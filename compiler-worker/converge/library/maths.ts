import { forEachValue } from "../runtime/builtins/iteration";
import { compare } from "../runtime/comparison";
import { exception } from "../runtime/errors";
import { appendElement } from "../runtime/lists";
import { fn, gen } from "../runtime/native";
import type { NativeModuleSpec } from "../runtime/native-module";
import type { Runtime } from "../runtime/runtime";
import { newSet } from "../runtime/tables";
import type { Value } from "../runtime/values";

export const MATHS: NativeModuleSpec = {
  summary: "Greatest, least and subsets.",
  definitions: [
    fn("max(*objs)", "The greatest argument; of equals, the first.", (runtime, objects) =>
      extreme(runtime, objects, ">", "Maximum"),
    ),
    fn("min(*objs)", "The least argument; of equals, the first.", (runtime, objects) =>
      extreme(runtime, objects, "<", "Minimum"),
    ),
    gen("powerset(items)", "Generates every subset of the items, each as a new Set.", powerset),
  ],
};

function extreme(runtime: Runtime, objects: readonly Value[], beats: "<" | ">", title: string): Value {
  if (objects.length === 0) {
    const message = `${title} value can only be computed when passed one or more objects`;
    throw exception(runtime, "Parameters_Exception", message);
  }
  let best = objects[0];
  for (let index = 1; index < objects.length; index++) {
    if (compare(runtime, beats, objects[index], best)) best = objects[index];
  }
  return best;
}

/** Counts in binary, with the last item as the lowest bit. */
function* powerset(runtime: Runtime, iterable: Value): Generator<Value> {
  const items: Value[] = [];
  forEachValue(runtime, iterable, (item) => appendElement(runtime, items, item));
  const chosen = items.map(() => false);
  for (;;) {
    const subset = newSet(runtime);
    for (const [index, item] of items.entries()) if (chosen[index]) subset.add(item);
    yield subset;
    const carry = chosen.lastIndexOf(false);
    if (carry < 0) return;
    chosen.fill(false, carry)[carry] = true;
  }
}
