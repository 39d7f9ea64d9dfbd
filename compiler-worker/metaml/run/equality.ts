import { Cons, Data, RecordValue, type Value } from "./values";

/** For two values of one equality type. A reference equals only itself, so no cycle is followed. */
export function equal(left: Value, right: Value): boolean {
  if (left === right) return true;
  if (typeof left !== "object") return false;
  const waiting = [left, right];
  while (waiting.length > 0) {
    const b = waiting.pop() as Value;
    const a = waiting.pop() as Value;
    if (a === b) continue;
    if (a instanceof Cons && b instanceof Cons) {
      waiting.push(a.tail, b.tail, a.head, b.head);
    } else if (a instanceof Data && b instanceof Data && a.tag === b.tag) {
      if (a.argument !== undefined) waiting.push(a.argument, b.argument as Value);
    } else if (Array.isArray(a)) {
      for (let index = a.length - 1; index >= 0; index--) waiting.push(a[index], (b as Value[])[index]);
    } else if (a instanceof RecordValue) {
      waiting.push(a.values, (b as RecordValue).values);
    } else {
      return false;
    }
  }
  return true;
}
