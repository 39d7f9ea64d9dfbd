import type { Layout } from "../class";
import { equals } from "../comparison";
import { boundsError } from "../errors";
import { checkListGrowth } from "../limits";
import { appendElement, appendElements, elementAt, setElement } from "../lists";
import { fn, gen, type NativeSpec } from "../native";
import { checkBound, checkIndex, rangeEnd, rangeStart } from "../positions";
import type { Runtime } from "../runtime";
import { type Choice, type Int, List, type Value } from "../values";
import { LIST_TO_STR } from "./container-text";
import { forEachValue, LIST_ITER } from "./iteration";
import { LIST_EQUALS, LIST_FLATTENED, listEquals } from "./nested-lists";

/** V8 keeps a longer array that is made at its full size as a hash table. */
const MAX_PRESIZED_LENGTH = 2 ** 25;

const MOST_COPIED_SINGLY = 16;

export const LIST_LAYOUT: Layout = { create: (_runtime, cls) => new List(cls, []), initArgs: (args) => args };

export const LIST_LEN = fn("len(self: List)", "The number of elements.", (_runtime, self) => self.items.length);
export const LIST_GET = fn("get(self: List, i: Int)", "The element at index i: l[i].", elementAt);
export const LIST_SET = fn(
  "set(self: List, i: Int, v)",
  "Replaces the element at index i: l[i] := v.",
  (runtime, self, i, value) => {
    setElement(runtime, self, i, value);
    return runtime.null;
  },
);

export const LIST_METHODS: readonly NativeSpec[] = [
  fn("init(self: List, [iterable])", "Starts the list with the iterable's values.", (runtime, self, iterable) =>
    iterable === undefined ? runtime.null : extend(runtime, self, iterable),
  ),
  LIST_LEN,
  LIST_GET,
  LIST_SET,
  fn(
    "get_slice(self: List, [lo: Int?], [hi: Int?])",
    "A new List of the elements from lo up to but excluding hi: l[lo : hi].",
    (runtime, { items }, low, high) => {
      const start = rangeStart(runtime, low, items.length);
      return runtime.list(items.slice(start, rangeEnd(runtime, high, items.length, start)));
    },
  ),
  fn(
    "set_slice(self: List, lo: Int?, hi: Int?, l: List)",
    "Replaces the range by the elements of l, however many.",
    (runtime, self, low, high, replacement) =>
      replaceRange(runtime, self, low, high, replacement === self ? self.items.slice() : replacement.items),
  ),
  fn("del(self: List, i: Int)", "Removes the element at index i.", (runtime, { items }, i) => {
    const index = checkIndex(runtime, i, items.length);
    if (index === 0) items.shift();
    else items.splice(index, 1);
    return runtime.null;
  }),
  fn("del_slice(self: List, [lo: Int?], [hi: Int?])", "Removes the range.", (runtime, self, low, high) =>
    replaceRange(runtime, self, low, high, []),
  ),
  fn("append(self: List, v)", "Adds v at the end.", (runtime, self, value) => {
    appendElement(runtime, self.items, value);
    return runtime.null;
  }),
  fn("extend(self: List, iterable)", "Appends each value of the iterable.", extend),
  fn(
    "insert(self: List, i: Int, v)",
    "Inserts v before position i, and then fails.",
    (runtime, { items }, i, value) => {
      const bound = checkBound(runtime, i, items.length);
      checkListGrowth(runtime, items.length, items.length + 1);
      items.splice(bound, 0, value);
      return undefined;
    },
  ),
  fn("pop(self: List)", "Removes and returns the last element.", (runtime, { items }) => {
    if (items.length === 0) throw boundsError(runtime, -1, 0);
    return items.pop();
  }),
  LIST_ITER,
  gen("riter(self: List, [lo: Int?], [hi: Int?])", "As iter, but backwards.", (runtime, self, low, high) => {
    const start = rangeStart(runtime, low, self.items.length);
    return backwards(self, start, rangeEnd(runtime, high, self.items.length, start));
  }),
  gen("find(self: List, v)", "Generates null for each element equal to v.", (runtime, self, sought) => {
    let next = 0;
    return {
      resume() {
        while (next < self.items.length) if (equals(runtime, sought, self.items[next++])) return runtime.null;
        return undefined;
      },
    };
  }),
  gen("find_index(self: List, v)", "Generates the index of each element equal to v.", (runtime, self, sought) => {
    let next = 0;
    return {
      resume() {
        while (next < self.items.length) if (equals(runtime, self.items[next++], sought)) return next - 1;
        return undefined;
      },
    };
  }),
  gen(
    "remove(self: List, v)",
    "Removes and generates each element equal to v in turn.",
    function* (runtime, self, sought) {
      for (let index = 0; index < self.items.length; ) {
        const element = self.items[index];
        if (equals(runtime, sought, element)) {
          self.items.splice(index, 1);
          yield element;
        } else index++;
      }
    },
  ),
  LIST_FLATTENED,
  fn(
    "+(self: List, iterable)",
    "A new List of these elements and then the iterable's values.",
    (runtime, self, more) => {
      if (more instanceof List) {
        checkListGrowth(runtime, 0, self.items.length + more.items.length);
        return runtime.list(concatenated(self.items, more.items));
      }
      const joined = runtime.list(self.items.slice());
      extend(runtime, joined, more);
      return joined;
    },
  ),
  fn("*(self: List, n: Int)", "A new List of the same elements n times over.", (runtime, self, n) =>
    runtime.list(repeat(runtime, self.items, Number(n))),
  ),
  LIST_EQUALS,
  fn("!=(self: List, o)", "Succeeds unless o is a List of equal elements.", (runtime, self, other) =>
    runtime.test(!listEquals(runtime, self, other)),
  ),
  LIST_TO_STR,
];

function extend(runtime: Runtime, list: List, iterable: Value): Value {
  if (iterable instanceof List) appendElements(runtime, list.items, iterable.items);
  else forEachValue(runtime, iterable, (value) => appendElement(runtime, list.items, value));
  return runtime.null;
}

function replaceRange(
  runtime: Runtime,
  { items }: List,
  low: Int | undefined,
  high: Int | undefined,
  replacement: readonly Value[],
): Value {
  const start = rangeStart(runtime, low, items.length);
  const end = rangeEnd(runtime, high, items.length, start);
  const growth = replacement.length - (end - start);
  checkListGrowth(runtime, items.length, items.length + growth);
  // `splice` would need the replacement spread into arguments, and a long one overflows the stack.
  if (growth < 0) items.splice(start, -growth);
  if (growth > 0) {
    const { length } = items;
    for (let index = 0; index < growth; index++) items.push(replacement[index]);
    for (let index = length - 1; index >= end; index--) items[index + growth] = items[index];
  }
  for (let index = 0; index < replacement.length; index++) items[start + index] = replacement[index];
  return runtime.null;
}

/** `concat` takes long to start, which short lists feel. */
function concatenated(first: readonly Value[], second: readonly Value[]): Value[] {
  if (second.length > MOST_COPIED_SINGLY) return first.concat(second);
  const both = first.slice();
  for (let index = 0; index < second.length; index++) both.push(second[index]);
  return both;
}

function repeat(runtime: Runtime, items: readonly Value[], times: number): Value[] {
  const length = items.length * times;
  if (length <= 0) return [];
  checkListGrowth(runtime, 0, length);
  if (items.length === 1 && length <= MAX_PRESIZED_LENGTH) return new Array<Value>(length).fill(items[0]);
  const repeated: Value[] = [];
  for (let round = 0; round < times; round++) appendElements(runtime, repeated, items);
  return repeated;
}

function backwards(list: List, start: number, end: number): Choice {
  let last = end;
  return {
    resume() {
      last = Math.min(last, list.items.length) - 1;
      return last >= start ? list.items[last] : undefined;
    },
  };
}
