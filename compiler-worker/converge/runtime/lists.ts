// The list operations that the VM and the library share with List's own methods.

import { checkListGrowth } from "./limits";
import { checkIndex } from "./positions";
import type { Runtime } from "./runtime";
import type { Int, List, Value } from "./values";

/** `list[position]`. */
export function elementAt(runtime: Runtime, { items }: List, position: Int): Value {
  return items[checkIndex(runtime, position, items.length)];
}

/** `list[position] := value`. */
export function setElement(runtime: Runtime, { items }: List, position: Int, value: Value): void {
  items[checkIndex(runtime, position, items.length)] = value;
}

export function appendElement(runtime: Runtime, items: Value[], value: Value): void {
  checkListGrowth(runtime, items.length, items.length + 1);
  items.push(value);
}

/** `extra` may be `items` itself. */
export function appendElements(runtime: Runtime, items: Value[], extra: readonly Value[]): void {
  const count = extra.length;
  checkListGrowth(runtime, items.length, items.length + count);
  for (let index = 0; index < count; index++) items.push(extra[index]);
}
