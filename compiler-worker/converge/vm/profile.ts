// What kinds of value each instruction has met, so that its translation needs fast paths for those alone.

import type { Instruction, OpcodeName } from "../bytecode/opcodes";
import { Class } from "../runtime/class";
import { isBound, type Runtime } from "../runtime/runtime";
import { Float, Instance, PartialApplication, type Value } from "../runtime/values";

/** One bit each. `method` is a function that takes its receiver. */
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
  other: 1024,
} as const;

export const EVERY_SHAPE = 2047;

/** The fields that hold the operands that matter. */
// biome-ignore format: grouped by what they are
export const PROFILED: Readonly<Partial<Record<OpcodeName, readonly ("a" | "b" | "c")[]>>> = {
  add: ["b", "c"], subtract: ["b", "c"], multiply: ["b", "c"], divide: ["b", "c"], modulo: ["b", "c"],
  equal: ["a", "b"], notEqual: ["a", "b"],
  less: ["a", "b"], lessEqual: ["a", "b"], greater: ["a", "b"], greaterEqual: ["a", "b"],
  fetch: ["b"], get: ["b"], set: ["b"], method: ["b"],
  call: ["b"], callMethod: ["b"], start: ["b"], startMethod: ["b"],
};

export function shapesMet(runtime: Runtime, instruction: Instruction, read: (operand: number) => Value): number {
  let shapes = 0;
  for (const field of PROFILED[instruction.opcode] ?? []) shapes |= shapeOf(runtime, read(instruction[field]));
  return shapes;
}

export function shapeOf({ classes }: Runtime, value: Value): number {
  if (typeof value === "number") return SHAPE.int;
  if (typeof value === "string") return SHAPE.string;
  if (typeof value === "bigint") return SHAPE.other;
  if (value instanceof Float) return SHAPE.float;
  if (value instanceof Instance) return SHAPE.instance;
  if (value.cls === classes.List) return SHAPE.list;
  if (value.cls === classes.Dict) return SHAPE.dict;
  if (value.cls === classes.Set) return SHAPE.set;
  if (value instanceof Class) return SHAPE.class;
  if (value instanceof PartialApplication) return SHAPE.partial;
  return isBound(value) ? SHAPE.method : SHAPE.other;
}
