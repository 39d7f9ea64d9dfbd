import { SingleChoice, SnapshotChoice } from "../choices";
import { keyError } from "../errors";
import type { NativeSpec } from "../native";
import type { Runtime } from "../runtime";
import { newSet, type SetObject } from "../tables";
import type { Value } from "../values";
import { SET_TO_STR } from "./container-text";
import { forEachValue } from "./iteration";
import { fn, gen } from "./table-natives";

export const SET_METHODS: readonly NativeSpec[] = [
  fn("len(self: Set)", "The number of members.", (_runtime, self) => self.size),
  fn("add(self: Set, v)", "Adds v unless it is a member.", (runtime, self, member) => {
    self.add(member);
    return runtime.null;
  }),
  fn("del(self: Set, v)", "Removes v; raises Key_Exception if it is not a member.", (runtime, self, member) => {
    if (!self.delete(member)) throw keyError(runtime, member);
    return runtime.null;
  }),
  gen(
    "find(self: Set, v, [default])",
    "Generates v if it is a member; otherwise the default, if one is given.",
    (_runtime, self, member, fallback) => new SingleChoice(self.has(member) ? member : fallback),
  ),
  gen("iter(self: Set)", "Generates the members.", (_runtime, self) => new SnapshotChoice(self.keys())),
  fn("extend(self: Set, iterable)", "Adds each value of the iterable.", (runtime, self, iterable) => {
    addAll(runtime, self, iterable);
    return runtime.null;
  }),
  fn("+(self: Set, iterable)", "The union, as a new Set.", (runtime, self, iterable) =>
    addAll(runtime, self.copy(), iterable),
  ),
  fn("complement(self: Set, s: Set)", "A new Set of the members that are not in s.", (runtime, self, excluded) => {
    const rest = newSet(runtime);
    for (const member of self.keys()) if (!excluded.has(member)) rest.add(member);
    return rest;
  }),
  fn("scopy(self: Set)", "A shallow copy.", (_runtime, self) => self.copy()),
  SET_TO_STR,
];

function addAll(runtime: Runtime, set: SetObject, iterable: Value): SetObject {
  forEachValue(runtime, iterable, (member) => set.add(member));
  return set;
}
