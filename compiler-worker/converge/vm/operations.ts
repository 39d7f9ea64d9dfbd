// What instructions do when their operands are not the simplest kind. Those that may call Converge code
// give a frame for it, or the outcome if there was no need.

import { CompileError } from "../../source/compile-error";
import { unassignedHints } from "../diagnostics/hints";
import { add, divide, modulo, multiply, subtract } from "../runtime/arithmetic";
import { Class } from "../runtime/class";
import { type ComparisonOperator, comparePrimitive } from "../runtime/comparison";
import { exception, fieldError, MESSAGES, raise, stackOverflowError, typeError } from "../runtime/errors";
import { isBound } from "../runtime/runtime";
import { newDict, newSet } from "../runtime/tables";
import { concatenate } from "../runtime/text";
import { Float, isInt, isNumber, List, PartialApplication, Raised, type Result, type Value } from "../runtime/values";
import type { Routine } from "./closure";
import type { Frame } from "./frame";
import type { Machine } from "./machine";

export function enterSlot(vm: Machine, owner: Value, name: string, fetched: Result, args: Value[]): Frame | Result {
  const found = fetched ?? vm.getRawSlot(owner, name);
  return vm.enter(found, isBound(found) ? [owner, ...args] : args);
}

export function enterAdd(vm: Machine, left: Value, right: Value): Frame | Result {
  if (typeof left === "string") return concatenate(vm, left, right);
  return isNumber(left) ? add(vm, left, right) : enterSlot(vm, left, "+", undefined, [right]);
}

export function enterSubtract(vm: Machine, left: Value, right: Value): Frame | Result {
  return isNumber(left) ? subtract(vm, left, right) : enterSlot(vm, left, "-", undefined, [right]);
}

export function enterMultiply(vm: Machine, left: Value, right: Value, fetched: Result): Frame | Result {
  return isNumber(left) ? multiply(vm, left, right) : enterSlot(vm, left, "*", fetched, [right]);
}

export function enterDivide(vm: Machine, left: Value, right: Value, fetched: Result): Frame | Result {
  return isNumber(left) ? divide(vm, left, right) : enterSlot(vm, left, "/", fetched, [right]);
}

export function enterModulo(vm: Machine, left: Value, right: Value, fetched: Result): Frame | Result {
  return isInt(left) ? modulo(vm, left, right) : enterSlot(vm, left, "%", fetched, [right]);
}

export function enterComparison(vm: Machine, operator: ComparisonOperator, left: Value, right: Value): Frame | Result {
  const holds = comparePrimitive(vm, operator, left, right);
  return holds === undefined ? enterSlot(vm, left, operator, undefined, [right]) : vm.test(holds);
}

export function isSame(left: Value, right: Value): boolean {
  return left === right || (left instanceof Float && right instanceof Float && Object.is(left.value, right.value));
}

export function makeSet(vm: Machine, members: readonly Value[]): Value {
  const set = newSet(vm);
  for (const member of members) set.add(member);
  return set;
}

export function makeDict(vm: Machine, keysAndValues: readonly Value[]): Value {
  const dict = newDict(vm);
  for (let i = 0; i < keysAndValues.length; i += 2) dict.set(keysAndValues[i], keysAndValues[i + 1]);
  return dict;
}

export function unpack(vm: Machine, list: Value, count: number): readonly Value[] {
  if (!(list instanceof List)) throw typeError(vm, "List", list);
  if (list.items.length !== count) throw exception(vm, "Unpack_Exception", MESSAGES.unpack(count, list.items.length));
  return list.items;
}

export function extractAndBind(vm: Machine, cls: Value, name: string, self: Value): Value {
  if (!(cls instanceof Class)) throw typeError(vm, "Class", cls);
  const field = cls.fields.get(name);
  if (field === undefined) throw fieldError(vm, cls, name);
  return new PartialApplication(vm.classes.Partial_Application, field, [self]);
}

export function raiseNew(vm: Machine, className: string): Raised {
  return raise(vm, vm.callSlotForValue(vm.exceptions[className as keyof Machine["exceptions"]], "new"));
}

/** `routine` is null if the variable is a top-level one. */
export function unassignedError(vm: Machine, routine: Routine | null, name: string): Raised {
  return exception(vm, "Unassigned_Var_Exception", "", () =>
    unassignedHints(name, routine?.module.findDefinition(name) !== undefined, vm.compiler),
  );
}

/** The Converge exception that something thrown stands for, or null if no program may catch it. */
export function asRaised(vm: Machine, thrown: unknown): Raised | null {
  if (thrown instanceof Raised) return thrown;
  if (thrown instanceof CompileError && vm.compiler.compiling === null) {
    return exception(vm, "Exception", `Error: ${thrown.message}`, () => thrown.hints);
  }
  return isStackExhaustion(thrown) ? stackOverflowError(vm, "host") : null;
}

/** Firefox has an error class of its own for this. */
export function isStackExhaustion(thrown: unknown): boolean {
  return (
    thrown instanceof Error &&
    (thrown.name === "InternalError" || /call stack/i.test(thrown.message)) &&
    !(thrown instanceof CompileError)
  );
}
