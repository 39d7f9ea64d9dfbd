import { EXCEPTION_LAYOUT, type Layout, PLAIN_LAYOUT } from "../class";
import type { NativeSpec } from "../native";
import type { NativeModuleSpec } from "../native-module";
import { CLASS_LAYOUT, CLASS_METHODS } from "./class-methods";
import { DICT_METHODS } from "./dict-methods";
import { EXCEPTION_METHODS } from "./exception-methods";
import { FUNC_METHODS, PARTIAL_APPLICATION_LAYOUT, PARTIAL_APPLICATION_METHODS } from "./func-methods";
import { LIST_LAYOUT, LIST_METHODS } from "./list-methods";
import { MODULE_METHODS } from "./module-methods";
import { FLOAT_LAYOUT, FLOAT_METHODS, INT_LAYOUT, INT_METHODS } from "./number-methods";
import { OBJECT_METHODS } from "./object-methods";
import { SET_METHODS } from "./set-methods";
import { STRING_METHODS } from "./string-methods";

interface BuiltinClass {
  readonly summary: string;
  readonly layout: Layout | null;
  readonly methods: readonly NativeSpec[];
}

function builtin(summary: string, layout: Layout | null, methods: readonly NativeSpec[]): BuiltinClass {
  return { summary, layout, methods };
}

export const BUILTIN_CLASSES = {
  Object: builtin("The class that all others descend from.", PLAIN_LAYOUT, OBJECT_METHODS),
  Class: builtin("The class of classes. A metaclass is a subclass of it.", CLASS_LAYOUT, CLASS_METHODS),
  Func: builtin("A function, with the slots name, num_params and container.", null, FUNC_METHODS),
  Partial_Application: builtin(
    "A function with its leading arguments. Reading a method makes one, as does new(f, args).",
    PARTIAL_APPLICATION_LAYOUT,
    PARTIAL_APPLICATION_METHODS,
  ),
  Module: builtin("A module or package, with the slots name, src_path and mod_id.", null, MODULE_METHODS),
  Number: builtin("An empty class: Int and Float do not descend from it.", null, []),
  Int: builtin("A 64-bit integer that wraps. new(v) converts a Float or a String.", INT_LAYOUT, INT_METHODS),
  Float: builtin("A double-precision number. new(v) converts an Int or a String.", FLOAT_LAYOUT, FLOAT_METHODS),
  String: builtin("Immutable text: a sequence of Unicode characters.", null, STRING_METHODS),
  List: builtin("A mutable sequence.", LIST_LAYOUT, LIST_METHODS),
  Set: builtin("Distinct members, in the order in which they were added.", null, SET_METHODS),
  Dict: builtin("Keys and their values, in the order in which the keys were added.", null, DICT_METHODS),
  Exception: builtin("The class of all that can be raised.", EXCEPTION_LAYOUT, EXCEPTION_METHODS),
} as const;

export type BuiltinClassName = keyof typeof BUILTIN_CLASSES;

export const BUILTINS_MODULE: NativeModuleSpec = {
  summary: "The built-in classes.",
  definitions: Object.entries(BUILTIN_CLASSES).map(([name, { summary, methods }]) => ({
    name,
    summary,
    methods,
    make: (runtime) => runtime.classes[name as BuiltinClassName],
  })),
};
