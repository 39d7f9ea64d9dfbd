import { Class, type Layout, PLAIN_LAYOUT } from "../class";
import { exception, fieldError, pathOf, tooFewArgumentsError, typeError } from "../errors";
import { fn, gen, type NativeSpec } from "../native";
import type { Runtime } from "../runtime";
import { List, type Value } from "../values";
import { pairsOf } from "./iteration";
import { currentName, qualifiedName } from "./paths";

/** The first half of `cls.new(...args)`: the object, before its `init` is called. */
export function allocate(runtime: Runtime, cls: Class, args: readonly Value[]): Value {
  if (cls.layout === null) {
    throw exception(runtime, "VM_Exception", `Instance of ${pathOf(runtime, cls)} has no new_func.`);
  }
  return cls.layout.create(runtime, cls, args);
}

/** What `cls.new(...args)` passes to the slot `init` of the new object, or null if it is not called. It must not fail. */
export function initArguments(runtime: Runtime, cls: Class, args: readonly Value[]): readonly Value[] | null {
  return cls.layout?.initArgs(args, runtime) ?? null;
}

export const CLASS_NEW = fn(
  "new(self: Class, *args)",
  "Makes an instance and calls its init with the arguments.",
  (runtime, self, args) => {
    const made = allocate(runtime, self, args);
    const passed = initArguments(runtime, self, args);
    if (passed !== null) runtime.callSlotForValue(made, "init", passed.slice());
    return made;
  },
);

const CLASS_INSTANTIATED = fn(
  "instantiated(self: Class, o)",
  "Succeeds if o is an instance of this class or of a descendant.",
  (runtime, self, value) => runtime.test(runtime.classOf(value).ancestors.has(self)),
);

export const CLASS_METHODS: readonly NativeSpec[] = [
  CLASS_NEW,
  CLASS_INSTANTIATED,
  fn(
    "get_field(self: Class, name: String)",
    "The field, own or inherited, with no receiver.",
    (runtime, self, name) => {
      const field = self.fields.get(name);
      if (field === undefined) throw fieldError(runtime, self, name);
      return field;
    },
  ),
  fn(
    "set_field(self: Class, name: String, v)",
    "Adds or replaces a field. Instances and subclasses see it at once.",
    (runtime, self, name, value) => {
      self.setField(name, value);
      return runtime.null;
    },
  ),
  fn(
    "conformed_by(self: Class, o)",
    "Succeeds if o has a slot for every field of this class.",
    (runtime, self, value) =>
      runtime.test([...self.fields.keys()].every((name) => runtime.findRawSlot(value, name) !== undefined)),
  ),
  gen("iter_defns(self: Class)", "Generates [name, value] for each of the class's own fields.", (runtime, self) =>
    pairsOf(runtime, [...self.ownFields]),
  ),
  fn("get_supers(self: Class)", "A new List of the superclasses.", (runtime, self) => runtime.list([...self.supers])),
  fn("path(self: Class, [stop_at])", "The qualified name, such as Builtins::Int.", (runtime, self, stopAt) =>
    qualifiedName(runtime, self, currentName(runtime, self) || "<anon>", stopAt),
  ),
  fn("to_str(self: Class)", "<Class Name>.", (runtime, self) => `<Class ${currentName(runtime, self)}>`),
];

/** `new(name, supers, container, *args)`. */
export const CLASS_LAYOUT: Layout = {
  create(runtime, metaclass, args) {
    if (args.length < 3) throw tooFewArgumentsError(runtime, args.length + 1, 4, true);
    const [name, supers, container] = args;
    if (typeof name !== "string") throw typeError(runtime, "String", name);
    if (!(supers instanceof List)) throw typeError(runtime, "List", supers);
    const parents = supers.items.map((parent) => expectSuperclass(runtime, parent));
    return new Class(metaclass, name, container, parents, inheritedLayout(runtime, parents));
  },
  initArgs: (args) => args.slice(3),
};

function expectSuperclass(runtime: Runtime, parent: Value): Class {
  if (parent instanceof Class) return parent;
  throw exception(runtime, "VM_Exception", "Can't inherit from an object that's not a direct instance of Class.");
}

function inheritedLayout(runtime: Runtime, parents: readonly Class[]): Layout | null {
  if (parents.length === 0) return null;
  const special = parents.filter(({ layout }) => layout !== PLAIN_LAYOUT);
  if (special.length === 0) return PLAIN_LAYOUT;
  if (special.every(({ layout }) => layout === special[0].layout)) return special[0].layout;
  throw exception(runtime, "VM_Exception", "Can't inherit from classes that instantiated different meta-classes.");
}
