import { MESSAGES } from "../errors";
import type { NativeSpec } from "../native";
import { type NativeModule, type NativeModuleSpec, nativeClass, value } from "../native-module";
import type { Runtime } from "../runtime";
import type { Instance, Value } from "../values";
import { exceptionNatives } from "./exception-methods";

const { fn } = exceptionNatives;

interface ExceptionClass {
  readonly summary: string;
  /** `Internal_Exception` if left out. */
  readonly parent?: string;
  readonly init?: NativeSpec;
}

/** A parent comes before its subclasses. */
const EXCEPTION_CLASSES = {
  User_Exception: { summary: "The base for a program's own exceptions.", parent: "Exception" },
  Internal_Exception: { summary: "The base of the exceptions that the language raises.", parent: "Exception" },
  Apply_Exception: {
    summary: "Something that is not a function was called.",
    init: fn("init(self: Exception, o)", "For a call of o.", (runtime, self, callee) =>
      setMessage(runtime, self, MESSAGES.apply(runtime, callee)),
    ),
  },
  Assert_Exception: { summary: "The operand of an assert failed." },
  Bounds_Exception: {
    summary: "A position lies outside a sequence.",
    init: fn(
      "init(self: Exception, i: Int, upper: Int)",
      "For position i and that length.",
      (runtime, self, i, upper) => setMessage(runtime, self, MESSAGES.bounds(i, upper)),
    ),
  },
  Field_Exception: {
    summary: "A class has no such field.",
    init: fn("init(self: Exception, name: String, c)", "For that field of the class c.", (runtime, self, name, cls) =>
      setMessage(runtime, self, MESSAGES.field(runtime, name, cls)),
    ),
  },
  Import_Exception: {
    summary: "A module could not be imported.",
    init: fn("init(self: Exception, id: String)", "For the module with that id.", (runtime, self, id) =>
      setMessage(runtime, self, MESSAGES.import(id)),
    ),
  },
  Indices_Exception: {
    summary: "A range starts after its end.",
    init: fn("init(self: Exception, lo: Int, hi: Int)", "For the range from lo to hi.", (runtime, self, low, high) =>
      setMessage(runtime, self, MESSAGES.indices(low, high)),
    ),
  },
  Key_Exception: {
    summary: "A Dict has no such key, or a Set no such member.",
    init: fn("init(self: Exception, k)", "For the key k.", (runtime, self, key) =>
      setMessage(runtime, self, MESSAGES.key(runtime, key)),
    ),
  },
  Mod_Defn_Exception: { summary: "A module's definition is missing or unassigned." },
  NDIf_Exception: { summary: "No condition of an ndif succeeded." },
  Number_Exception: {
    summary: "A value is not a valid number here, or a divisor is zero.",
    init: fn("init(self: Exception, o)", "For the value o.", (runtime, self, number) =>
      setMessage(runtime, self, MESSAGES.number(runtime, number)),
    ),
  },
  Parameters_Exception: { summary: "A call has too many or too few arguments." },
  Slot_Exception: {
    summary: "An object has no such slot.",
    init: fn("init(self: Exception, name: String, o)", "For that slot of o.", (runtime, self, name, target) =>
      setMessage(runtime, self, MESSAGES.slot(runtime, name, target)),
    ),
  },
  System_Exit_Exception: {
    summary: "Uncaught, it ends the program silently, with its slot code as the exit status.",
    init: fn("init(self: Exception, code)", "Sets the slot code.", (runtime, self, code) => {
      self.$code = code;
      return setMessage(runtime, self, "");
    }),
  },
  Type_Exception: {
    summary: "A value is of the wrong class.",
    init: fn(
      "init(self: Exception, expected: String, o, [what: String])",
      "For the value o, which the message calls what.",
      (runtime, self, expected, got, what) => setMessage(runtime, self, MESSAGES.type(runtime, expected, got, what)),
    ),
  },
  Unassigned_Var_Exception: { summary: "A variable was read before it was assigned." },
  Unpack_Exception: {
    summary: "A List has the wrong length for the targets of an assignment.",
    init: fn("init(self: Exception, wanted: Int, got: Int)", "For those two lengths.", (runtime, self, wanted, got) =>
      setMessage(runtime, self, MESSAGES.unpack(wanted, got)),
    ),
  },
  VM_Exception: { summary: "The VM cannot go on: a limit was reached, or a call that must succeed failed." },
  IO_Exception: { summary: "Input or output went wrong." },
  File_Exception: { summary: "An operation on a file went wrong.", parent: "IO_Exception" },
} as const satisfies Record<string, ExceptionClass>;

export type ExceptionClassName = "Exception" | keyof typeof EXCEPTION_CLASSES;

export const EXCEPTIONS_MODULE: NativeModuleSpec = {
  summary: "The standard exceptions.",
  definitions: [
    value("Exception", "The same class as Builtins::Exception.", (runtime) => runtime.classes.Exception),
    ...Object.entries<ExceptionClass>(EXCEPTION_CLASSES).map(([name, { summary, parent, init }]) =>
      nativeClass(name, summary, {
        parent: (_runtime, module) => (module as NativeModule).definedClass(parent ?? "Internal_Exception"),
        methods: init ? [init] : [],
      }),
    ),
  ],
};

function setMessage(runtime: Runtime, exception: Instance, message: string): Value {
  exception.$msg = message;
  return runtime.null;
}
