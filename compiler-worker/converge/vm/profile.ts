// What kinds of value each instruction has met, so that its translation needs fast paths for those alone.

import type { Instruction, OpcodeName } from "../bytecode/opcodes";
import { Class } from "../runtime/class";
import type { Runtime } from "../runtime/runtime";
import { Float, Func, Instance, PartialApplication, type Value } from "../runtime/values";

/** One bit each. A `method` takes its receiver and a `function` does not; either is also `single` or a `generator`. */
export const SHAPE = {
  int: 1,
  float: 2,
  string: 4,
  list: 8,
  dict: 16,
  set: 32,
  instance: 64,
  class: 128,
  partial: 256,
  method: 512,
  function: 1024,
  single: 2048,
  generator: 4096,
  other: 8192,
} as const;

export const EVERY_SHAPE = 16383;

/** The fields that hold an instruction's first operands, for those instructions whose translation depends on them. */
// biome-ignore format: grouped by what they are
export const PROFILED: Readonly<Partial<Record<OpcodeName, readonly ("a" | "b" | "c")[]>>> = {
  add: ["b", "c"], subtract: ["b", "c"], multiply: ["b", "c"], divide: ["b", "c"], modulo: ["b", "c"],
  equal: ["a", "b"], notEqual: ["a", "b"],
  less: ["a", "b"], lessEqual: ["a", "b"], greater: ["a", "b"], greaterEqual: ["a", "b"],
  fetch: ["b"], get: ["b"], set: ["b"], method: ["b"], getSlot: ["b"], setSlot: ["a", "b"],
  call: ["b"], callMethod: ["b"], start: ["b"], startMethod: ["b"],
};

/** For a slot, it is the value in it that matters. */
export function shapesMet(runtime: Runtime, { opcode, key }: Instruction, first: Value, second: Value): number {
  if (opcode === "setSlot") return shapeOf(runtime, second);
  if (opcode === "getSlot") {
    const stored = first instanceof Instance ? first[key] : undefined;
    return stored === undefined ? SHAPE.other : shapeOf(runtime, stored);
  }
  return shapeOf(runtime, first) | (PROFILED[opcode]?.length === 2 ? shapeOf(runtime, second) : 0);
}

function shapeOf({ classes }: Runtime, value: Value): number {
  if (typeof value === "number") return SHAPE.int;
  if (typeof value === "string") return SHAPE.string;
  if (typeof value === "bigint") return SHAPE.other;
  if (value instanceof Float) return SHAPE.float;
  if (value instanceof Instance) return SHAPE.instance;
  if (value.cls === classes.List) return SHAPE.list;
  if (value.cls === classes.Dict) return SHAPE.dict;
  if (value.cls === classes.Set) return SHAPE.set;
  if (value instanceof Class) return SHAPE.class;
  if (value instanceof PartialApplication) return SHAPE.partial | SHAPE.single | SHAPE.generator;
  if (!(value instanceof Func)) return SHAPE.other;
  return (value.bound ? SHAPE.method : SHAPE.function) | (value.generates ? SHAPE.generator : SHAPE.single);
}
