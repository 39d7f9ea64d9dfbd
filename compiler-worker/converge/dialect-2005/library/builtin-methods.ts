import { fn } from "../../runtime/native";
import { addMethods, NativeModule } from "../../runtime/native-module";
import type { Runtime } from "../../runtime/runtime";

const CONFORMS_TO = fn(
  "conforms_to(self, c: Class)",
  "Succeeds for an instance of c. For a program's own class, it is enough to have a slot for each of its fields.",
  (runtime, self, cls) => {
    if (runtime.classOf(self).ancestors.has(cls)) return runtime.null;
    // Slots do not tell the library's classes apart: all trees have the same methods, as have all exceptions.
    if (cls.slots?.get("container") instanceof NativeModule) return undefined;
    return runtime.test([...cls.fields.keys()].every((name) => runtime.findRawSlot(self, name) !== undefined));
  },
);

const CONTAINS = fn(
  "contains(self, v)",
  "Succeeds, once, if v is an element, a member, a key or a part of the text.",
  (runtime, self, sought) => runtime.test(runtime.callSlot(self, "find", [sought]) !== undefined),
);

export function addBuiltinMethods(runtime: Runtime): void {
  const { classes } = runtime;
  addMethods(runtime, classes.Object, [CONFORMS_TO]);
  for (const container of [classes.List, classes.Set, classes.Dict, classes.String]) {
    addMethods(runtime, container, [CONTAINS]);
    // The very same function, so that translated code knows it.
    const iter = container.fields.get("iter");
    if (iter) container.setField("iterate", iter);
  }
}
