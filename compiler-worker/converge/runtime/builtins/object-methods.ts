import { countAddedSlot } from "../limits";
import { fn, gen, type NativeSpec } from "../native";
import { hashText } from "../text";
import { pairsOf } from "./iteration";

export const OBJECT_METHODS: readonly NativeSpec[] = [
  fn("init(self, *args)", "Does nothing, whatever the arguments.", (runtime) => runtime.null),
  fn("get_slot(self, name: String)", "The slot of that name, as a slot look-up gives it.", (runtime, self, name) =>
    runtime.getSlot(self, name),
  ),
  fn("find_slot(self, name: String)", "The slot of that name; fails if there is none.", (runtime, self, name) =>
    runtime.findSlot(self, name),
  ),
  fn("set_slot(self, name: String, v)", "Assigns the slot of that name.", (runtime, self, name, value) => {
    if (typeof self === "object" && runtime.findRawSlot(self, name) === undefined) countAddedSlot(runtime, self);
    runtime.setSlot(self, name, value);
    return runtime.null;
  }),
  gen("iter_slots(self)", "Generates [name, value] for each of the object's own slots.", (runtime, self) =>
    pairsOf(runtime, runtime.ownSlotsOf(self)),
  ),
  fn("is(self, o)", "Succeeds if o is this very object.", (runtime, self, other) => runtime.test(self === other)),
  fn("to_str(self)", "The text that printing shows: by default <Object@…>.", (runtime, self) => {
    const number = typeof self === "object" ? runtime.serialNumberOf(self) : hashText(String(self));
    return `<Object@${number.toString(16).padStart(12, "0")}>`;
  }),
];
