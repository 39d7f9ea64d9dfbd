// An instruction done in full, by the interpreter's own operations, for translated code whose fast paths did not apply.

import { evaluateQuote, insertTree } from "../../expand/quotes";
import { Class } from "../../runtime/class";
import { raise } from "../../runtime/errors";
import { Module } from "../../runtime/module";
import { isBound } from "../../runtime/runtime";
import type { Choice, Raised, Result, Value } from "../../runtime/values";
import type { Frame } from "../frame";
import type { Machine } from "../machine";
import * as operations from "../operations";
import type { DefinitionCache } from "./instructions";
import { COMPARISONS } from "./operators";
import type { InstructionSite } from "./unit";

/** What each is depends on the instruction, and is as `instructions.ts` passes it. */
export type Operand = Value & Value[] & DefinitionCache;

/** A frame is one that has not started. What `raise` and `raiseNew` give is for the caller to throw. */
export function perform(
  vm: Machine,
  { routine, address }: InstructionSite,
  first: Operand,
  second: Operand,
  third: Operand,
): Frame | Result | Choice | Raised {
  const { code, module } = routine;
  const { opcode, a, b, c, d, name, key } = code.instructions[address];
  switch (opcode) {
    case "check":
      throw operations.unassignedError(vm, routine, code.registerNames[a]);
    case "getCell":
      throw operations.unassignedError(vm, routine, code.cellNames[b]);
    case "getGlobal":
      throw operations.unassignedError(vm, null, [...module.definitionNames()][b]);
    case "add":
      return operations.enterAdd(vm, first, second);
    case "subtract":
      return operations.enterSubtract(vm, first, second);
    case "multiply":
      return operations.enterMultiply(vm, first, second, third);
    case "divide":
      return operations.enterDivide(vm, first, second, third);
    case "modulo":
      return operations.enterModulo(vm, first, second, third);
    case "get":
    case "set":
      return operations.enterSlot(vm, first, opcode, third, second);
    case "equal":
    case "notEqual":
    case "less":
    case "lessEqual":
    case "greater":
    case "greaterEqual":
      return operations.enterComparison(vm, COMPARISONS[opcode], first, second);
    case "fetch":
    case "method":
      if (first instanceof Class) first.cls.makeSpecimen();
      return vm.getRawSlot(first, name, key);
    case "getSlot":
      return vm.getSlot(first, name, key);
    case "setSlot":
      return void vm.setSlot(first, name, second, key);
    case "call":
      return vm.enter(first, second);
    case "callMethod":
      return vm.enter(first, isBound(first) ? [third, ...second] : second);
    case "start":
      return vm.begin(first, second);
    case "startMethod":
      return vm.begin(first, isBound(first) ? [third, ...second] : second);
    case "makeSet":
      return operations.makeSet(vm, first);
    case "makeDict":
      return operations.makeDict(vm, first);
    case "unpack":
      return void operations.unpack(vm, first, c);
    case "exbi":
      if (first instanceof Class) first.makeSpecimen();
      return operations.extractAndBind(vm, first, name, second);
    case "import":
      return module.load(name);
    case "getDefinition":
      return findAndCache(vm, first, name, second);
    case "setDefinition":
      return void vm.setDefinition(first, name, second);
    case "raise":
      return raise(vm, first);
    case "raiseNew":
      return operations.raiseNew(vm, name);
    case "insert":
      return insertTree(vm, code.quotes[c], d, first);
    case "quote":
      return evaluateQuote(vm, code.quotes[b], first);
    default:
      throw new Error(`${opcode} has no slow path`);
  }
}

function findAndCache(vm: Machine, owner: Value, name: string, cache: DefinitionCache): Value {
  const value = vm.getDefinition(owner, name);
  const cell = owner instanceof Module ? owner.findDefinition(name) : undefined;
  if (cell) Object.assign(cache, { owner, cell });
  return value;
}
