import { SnapshotChoice } from "../choices";
import { keyError } from "../errors";
import type { NativeSpec } from "../native";
import { DICT_TO_STR } from "./container-text";
import { fn, gen } from "./table-natives";

export const DICT_METHODS: readonly NativeSpec[] = [
  fn("len(self: Dict)", "The number of keys.", (_runtime, self) => self.size),
  fn(
    "get(self: Dict, k, [default])",
    "The value of the key: d[k]. If it is absent, the default, or else Key_Exception.",
    (runtime, self, key, fallback) => {
      const value = self.get(key) ?? fallback;
      if (value === undefined) throw keyError(runtime, key);
      return value;
    },
  ),
  fn(
    "find(self: Dict, k, [default])",
    "The value of the key. If it is absent, the default, or else failure.",
    (_runtime, self, key, fallback) => self.get(key) ?? fallback,
  ),
  fn("set(self: Dict, k, v)", "Adds or replaces the key's value: d[k] := v.", (runtime, self, key, value) => {
    self.set(key, value);
    return runtime.null;
  }),
  fn("del(self: Dict, k)", "Removes the key; raises Key_Exception if it is absent.", (runtime, self, key) => {
    if (!self.delete(key)) throw keyError(runtime, key);
    return runtime.null;
  }),
  gen("iter(self: Dict)", "Generates [key, value] for each entry.", (runtime, self) => {
    const keys = self.keys();
    const values = self.values();
    let next = 0;
    return { resume: () => (next < keys.length ? runtime.list([keys[next], values[next++]]) : undefined) };
  }),
  gen("iter_keys(self: Dict)", "Generates the keys.", (_runtime, self) => new SnapshotChoice(self.keys())),
  gen("iter_vals(self: Dict)", "Generates the values.", (_runtime, self) => new SnapshotChoice(self.values())),
  fn("extend(self: Dict, d: Dict)", "Sets every entry of d, and then fails.", (_runtime, self, other) => {
    for (const [key, value] of other.entries()) self.set(key, value);
    return undefined;
  }),
  fn("scopy(self: Dict)", "A shallow copy.", (_runtime, self) => self.copy()),
  DICT_TO_STR,
];
