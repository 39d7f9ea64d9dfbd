import { typeError } from "../runtime/errors";
import { fn, gen } from "../runtime/native";
import type { NativeModuleSpec } from "../runtime/native-module";
import type { Runtime } from "../runtime/runtime";
import { isInt, type Value } from "../runtime/values";

export const RANDOM: NativeModuleSpec = {
  summary: "Random numbers and choices, different on each run.",
  definitions: [
    fn("random()", "A random Int from 0 to 2147483647.", (runtime) => below(runtime, 2 ** 31)),
    gen("pluck(items)", "Generates randomly chosen items without end. Fails if there are none.", pluck),
    fn("shuffle(items)", "Puts the items in a random order, in place.", (runtime, items) => {
      for (let last = lengthOf(runtime, items) - 1; last > 0; last--) {
        const other = below(runtime, last + 1);
        const [a, b] = [last, other].map((index) => runtime.callSlotForValue(items, "get", [index]));
        runtime.callSlot(items, "set", [last, b]);
        runtime.callSlot(items, "set", [other, a]);
      }
      return runtime.null;
    }),
  ],
};

function* pluck(runtime: Runtime, items: Value): Generator<Value> {
  const length = lengthOf(runtime, items);
  while (length > 0) yield runtime.callSlotForValue(items, "get", [below(runtime, length)]);
}

function below(runtime: Runtime, bound: number): number {
  return Math.floor(runtime.host.random() * bound);
}

function lengthOf(runtime: Runtime, items: Value): number {
  const length = runtime.callSlotForValue(items, "len");
  if (!isInt(length)) throw typeError(runtime, "Int", length);
  return Math.min(Number(length), Number.MAX_SAFE_INTEGER);
}
