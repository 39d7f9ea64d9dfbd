// The exceptions that the runtime raises. Each function gives something to `throw`.

import { inFigures } from "../../source/limits";
import { missingMemberHints } from "../diagnostics/hints";
import { from2005, memberHints2005 } from "../diagnostics/hints-2005";
import { MAX_CALL_DEPTH, MAX_REENTRY_DEPTH } from "../limits";
import type { ExceptionClasses } from "./builtins/bootstrap";
import { Class, EXCEPTION_LAYOUT } from "./class";
import { Module } from "./module";
import type { Runtime } from "./runtime";
import { Instance, type Int, isNumber, Raised, type Raising, type Value } from "./values";

/** Messages that the constructors of the `Exceptions` module make too. */
export const MESSAGES = {
  apply: (runtime: Runtime, value: Value): string =>
    `Do not know how to apply instance of '${classPathOf(runtime, value)}'.`,
  bounds: (index: Int, upper: Int): string =>
    index < 0 ? `${index} below lower bound 0.` : `${index} exceeds upper bound ${upper}.`,
  field: (runtime: Runtime, name: string, cls: Value): string =>
    `No such field '${name}' in class '${pathOf(runtime, cls)}'.`,
  import: (id: string): string => `Unable to import '${id}'.`,
  indices: (low: Int, high: Int): string => `Lower bound ${low} exceeds upper bound ${high}`,
  key: (runtime: Runtime, key: Value): string => `Key '${runtime.toStr(key)}' not found.`,
  number: (runtime: Runtime, value: Value): string => `Number '${runtime.toStr(value)}' not valid.`,
  slot: (runtime: Runtime, name: string, target: Value): string =>
    `No such slot '${name}' in instance of '${classNameOf(runtime, target)}'.`,
  type: (runtime: Runtime, expected: string, value: Value, what?: string): string =>
    `Expected ${what === undefined ? "" : `'${what}' `}to be conformant to ${expected}, ` +
    `but got instance of ${classPathOf(runtime, value)}.`,
  unpack: (wanted: Int, got: Int): string => `Unpack of ${wanted} elements failed, as ${got} elements present`,
} as const;

/** What `raise value` throws. */
export function raise(runtime: Runtime, value: Value, hints: Raising["hints"] = null): Raised {
  if (!(value instanceof Instance) || value.cls.layout !== EXCEPTION_LAYOUT) {
    return typeError(runtime, "Exception", value);
  }
  value.raisedAt ??= { chain: runtime.callChain(), hints };
  return new Raised(value);
}

export function exception(
  runtime: Runtime,
  cls: keyof ExceptionClasses | Class,
  message: string,
  hints: Raising["hints"] = null,
): Raised {
  const made = (typeof cls === "string" ? runtime.exceptions[cls] : cls).instantiate();
  made.$msg = runtime.admitText(message);
  return raise(runtime, made, hints);
}

export function typeError(runtime: Runtime, expected: string, value: Value, what?: string): Raised {
  return exception(runtime, "Type_Exception", MESSAGES.type(runtime, expected, value, what), () => {
    if (value === runtime.null)
      return ["The value is null, which is also what a function gives if it has no 'return'."];
    if (expected === "String" && isNumber(value)) return ["Nothing is converted for you: write 'x.to_str()'."];
    if (expected === "Exception") return ["Raise an exception object: 'Exceptions::User_Exception.new(\"…\")'."];
    return [];
  });
}

export function slotError(runtime: Runtime, target: Value, name: string): Raised {
  const message = MESSAGES.slot(runtime, name, target);
  return exception(runtime, "Slot_Exception", message, () => slotHints(runtime, target, name));
}

export function definitionError(runtime: Runtime, module: Module, name: string): Raised {
  const owner = module.identity.name;
  if (module.findDefinition(name)) {
    return exception(runtime, "Mod_Defn_Exception", `Definition '${name}' unassigned in '${owner}'.`);
  }
  return exception(runtime, "Mod_Defn_Exception", `No such definition '${name}' in '${owner}'.`, () =>
    missingMemberHints(name, module.definitionNames(), `${owner}::`),
  );
}

export function applyError(runtime: Runtime, callee: Value): Raised {
  return exception(runtime, "Apply_Exception", MESSAGES.apply(runtime, callee), () => {
    const name = callee instanceof Class ? callee.slots?.get("name") : undefined;
    return typeof name === "string"
      ? from2005(`A class cannot be called. To make an instance, write '${name}.new(…)'.`)
      : [];
  });
}

export function mustNotFailError(runtime: Runtime): Raised {
  return exception(runtime, "VM_Exception", "Function attempting to return fail, but caller can not handle failure.");
}

const DEEPEST_CALL = inFigures(MAX_CALL_DEPTH);
const OVERFLOW_HINTS = {
  calls: `More than ${DEEPEST_CALL} calls are in progress, which is the limit. Does the recursion ever end?`,
  reentry: `Built-in functions and imports have called back into the program more than ${MAX_REENTRY_DEPTH} deep, which is the limit.`,
  collections: `A collection holds itself, or is nested more than ${DEEPEST_CALL} deep, which is the limit.`,
  host: "Built-in functions have called each other until JavaScript's own stack was full.",
} as const;

export function stackOverflowError(runtime: Runtime, cause: keyof typeof OVERFLOW_HINTS): Raised {
  return exception(runtime, "VM_Exception", "Stack overflow.", () => [OVERFLOW_HINTS[cause]]);
}

export function tooManyArgumentsError(
  runtime: Runtime,
  passed: number,
  most: number,
  hints: readonly string[] = [],
): Raised {
  const message = `Too many parameters (${passed} passed, but a maximum of ${most} allowed).`;
  return exception(runtime, "Parameters_Exception", message, () => hints);
}

export function tooFewArgumentsError(runtime: Runtime, passed: number, needed: number, variadic: boolean): Raised {
  const message = `Too few parameters (${passed} passed, but ${variadic ? "at least " : ""}${needed} needed).`;
  return exception(runtime, "Parameters_Exception", message);
}

export function boundsError(runtime: Runtime, index: Int, upper: Int): Raised {
  return exception(runtime, "Bounds_Exception", MESSAGES.bounds(index, upper));
}

export function keyError(runtime: Runtime, key: Value): Raised {
  return exception(runtime, "Key_Exception", MESSAGES.key(runtime, key));
}

export function numberError(runtime: Runtime, value: Value): Raised {
  return exception(runtime, "Number_Exception", MESSAGES.number(runtime, value));
}

export function fieldError(runtime: Runtime, cls: Class, name: string): Raised {
  return exception(runtime, "Field_Exception", MESSAGES.field(runtime, name, cls), () =>
    missingMemberHints(name, cls.fields.keys()),
  );
}

/** Messages read the slot `instance_of`, which a program can assign, and not the real class. */
export function classNameOf(runtime: Runtime, value: Value): string {
  const name = runtime.findRawSlot(runtime.getSlot(value, "instance_of"), "name");
  return typeof name === "string" ? name : "";
}

function classPathOf(runtime: Runtime, value: Value): string {
  return pathOf(runtime, runtime.getSlot(value, "instance_of"));
}

export function pathOf(runtime: Runtime, cls: Value): string {
  return runtime.expectString(runtime.callSlotForValue(cls, "path"));
}

function slotHints(runtime: Runtime, target: Value, name: string): string[] {
  if (target instanceof Module && target.findDefinition(name)) {
    if (runtime.compiler.dialect.definitionsAreSlots) return [`Nothing has been assigned to '${name}' yet.`];
    return from2005(`A module's definitions are reached with '::'. Write '${target.identity.name}::${name}'.`);
  }
  if (target instanceof Module) {
    const owner = target.identity.name;
    const hints =
      memberHints2005(`${owner}::${name}`) ?? missingMemberHints(name, target.definitionNames(), `${owner}::`);
    if (hints.length > 0) return hints;
  }
  if (target === runtime.null) {
    return name === "==" || name === "!=" ? ["To test for null, write 'x is null'."] : ["The object is null."];
  }
  if (target instanceof Class && target.fields.has(name)) {
    return [`'${name}' is a field, which only instances have as a slot. Make one with 'new', or use 'get_field'.`];
  }
  const names = [...runtime.ownSlotsOf(target).map(([own]) => own), ...runtime.classOf(target).fields.keys()];
  return /^\w/.test(name) ? missingMemberHints(name, names) : [];
}
