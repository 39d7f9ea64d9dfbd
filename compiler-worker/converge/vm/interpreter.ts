// The interpreter defines what bytecode means.

import type { Constant } from "../bytecode/code";
import { type Instruction, NONE, OPCODES, type Op } from "../bytecode/opcodes";
import { evaluateQuote, insertTree } from "../expand/quotes";
import type { BuiltinClasses } from "../runtime/builtins/bootstrap";
import { mustNotFailError, raise } from "../runtime/errors";
import { isBound } from "../runtime/runtime";
import type { Choice, Result, Value } from "../runtime/values";
import { Closure } from "./closure";
import { Frame } from "./frame";
import type { Machine } from "./machine";
import {
  asRaised,
  enterAdd,
  enterComparison,
  enterDivide,
  enterModulo,
  enterMultiply,
  enterSlot,
  enterSubtract,
  extractAndBind,
  isSame,
  makeDict,
  makeSet,
  raiseNew,
  unassignedError,
  unpack,
} from "./operations";
import { PROFILED, shapesMet } from "./profile";

const INSTRUCTIONS_BETWEEN_POLLS = 50_000;
const MAX_SAFE = Number.MAX_SAFE_INTEGER;

/** Runs a frame, and all that it calls, until it returns, yields or fails. */
export function interpret(vm: Machine, base: Frame): Result {
  vm.push(base);
  let caught: Result;
  for (;;) {
    try {
      return execute(vm, base, caught);
    } catch (thrown) {
      caught = unwind(vm, base, thrown);
    }
  }
}

/** Leaves the frame that handles an exception on top, ready to go on. Throws if there is none as far as `base`. */
function unwind(vm: Machine, base: Frame, thrown: unknown): Value {
  const { stack } = vm;
  let frame = stack.top as Frame;
  try {
    const raised = asRaised(vm, thrown);
    for (; raised && stack.top !== base.caller; frame = frame.caller as Frame) {
      const address = frame.next - 1;
      const handler = frame.closure.routine.code.handlers.find(({ from, to }) => from <= address && address < to);
      frame.native = null;
      if (handler) {
        frame.next = handler.target;
        stack.depth = frame.depth;
        return raised.exception;
      }
      frame.finished = true;
      stack.pop(frame);
    }
    throw raised ?? thrown;
  } catch (escaping) {
    stack.pop(base);
    throw escaping;
  }
}

function execute(vm: Machine, base: Frame, caught: Result): Result {
  const { stack, tiers } = vm;
  let frame = stack.top as Frame;
  let untilPoll = INSTRUCTIONS_BETWEEN_POLLS;
  // Each round of the outer loop is in another frame.
  frames: for (;;) {
    const { registers, cells, choices } = frame;
    const { routine } = frame.closure;
    const { code, module } = routine;
    const { instructions, constants } = code;
    let given: Result;
    let previous = -1;

    body: for (;;) {
      if (--untilPoll === 0) {
        untilPoll = INSTRUCTIONS_BETWEEN_POLLS;
        vm.host.poll?.();
      }
      if (frame.next <= previous && tiers) {
        // The translated loop may in its turn jump back to the head of one around it.
        previous = frame.next - 1;
        tiers.runLoop(frame);
        continue;
      }
      previous = frame.next++;
      const instruction = instructions[previous];
      if (routine.profile) routine.profile[previous] |= profile(vm, instruction, registers, constants);
      const { a, b } = instruction;
      /** Set by the instructions that may call Converge code. All others `continue`. */
      let outcome: Frame | Result;

      switch (instruction.op) {
        case 0 satisfies Op<"move">:
          registers[a] = read(registers, constants, b);
          continue;
        case 1 satisfies Op<"null">:
          registers[a] = vm.null;
          continue;
        case 2 satisfies Op<"check">:
          if (registers[a] === undefined) throw unassignedError(vm, routine, code.registerNames[a]);
          continue;
        case 3 satisfies Op<"getCell">:
          if (cells[b].value === undefined) throw unassignedError(vm, routine, code.cellNames[b]);
          registers[a] = cells[b].value;
          continue;
        case 4 satisfies Op<"setCell">:
          cells[a].value = read(registers, constants, b);
          continue;
        case 5 satisfies Op<"getGlobal">: {
          const { value } = module.globals[b];
          if (value === undefined) throw unassignedError(vm, null, [...module.definitionNames()][b]);
          registers[a] = value;
          continue;
        }
        case 6 satisfies Op<"setGlobal">:
          module.globals[a].value = read(registers, constants, b);
          continue;
        case 7 satisfies Op<"jump">:
          frame.next = instruction.target;
          continue;
        case 8 satisfies Op<"jumpIfSet">:
          if (registers[a] !== undefined) frame.next = instruction.target;
          continue;
        case 9 satisfies Op<"jumpIfCellSet">:
          if (cells[a].value !== undefined) frame.next = instruction.target;
          continue;
        case 10 satisfies Op<"add">: {
          const left = read(registers, constants, b);
          const right = read(registers, constants, instruction.c);
          if (typeof left === "number" && typeof right === "number" && Math.abs(left + right) <= MAX_SAFE) {
            registers[a] = left + right;
            continue;
          }
          outcome = enterAdd(vm, left, right);
          break;
        }
        case 11 satisfies Op<"subtract">: {
          const left = read(registers, constants, b);
          const right = read(registers, constants, instruction.c);
          if (typeof left === "number" && typeof right === "number" && Math.abs(left - right) <= MAX_SAFE) {
            registers[a] = left - right;
            continue;
          }
          outcome = enterSubtract(vm, left, right);
          break;
        }
        case 12 satisfies Op<"fetch">:
          registers[a] = vm.getRawSlot(read(registers, constants, b), instruction.name, instruction.key);
          continue;
        case 13 satisfies Op<"multiply">:
        case 14 satisfies Op<"divide">:
        case 15 satisfies Op<"modulo">:
        case 16 satisfies Op<"get">: {
          const left = read(registers, constants, b);
          const right = read(registers, constants, instruction.c);
          const fetched = instruction.d === NONE ? undefined : registers[instruction.d];
          if (instruction.opcode === "get") outcome = enterSlot(vm, left, "get", fetched, [right]);
          else if (instruction.opcode === "multiply") outcome = enterMultiply(vm, left, right, fetched);
          else outcome = (instruction.opcode === "divide" ? enterDivide : enterModulo)(vm, left, right, fetched);
          break;
        }
        case 17 satisfies Op<"set">: {
          const args = [read(registers, constants, instruction.c), read(registers, constants, instruction.d)];
          const fetched = instruction.e === NONE ? undefined : registers[instruction.e];
          outcome = enterSlot(vm, read(registers, constants, b), "set", fetched, args);
          break;
        }
        case 18 satisfies Op<"is">:
          if (!isSame(read(registers, constants, a), read(registers, constants, b))) frame.next = instruction.target;
          continue;
        case 19 satisfies Op<"equal">:
          outcome = enterComparison(vm, "==", read(registers, constants, a), read(registers, constants, b));
          break;
        case 20 satisfies Op<"notEqual">:
          outcome = enterComparison(vm, "!=", read(registers, constants, a), read(registers, constants, b));
          break;
        case 21 satisfies Op<"less">:
          outcome = enterComparison(vm, "<", read(registers, constants, a), read(registers, constants, b));
          break;
        case 22 satisfies Op<"lessEqual">:
          outcome = enterComparison(vm, "<=", read(registers, constants, a), read(registers, constants, b));
          break;
        case 23 satisfies Op<"greater">:
          outcome = enterComparison(vm, ">", read(registers, constants, a), read(registers, constants, b));
          break;
        case 24 satisfies Op<"greaterEqual">:
          outcome = enterComparison(vm, ">=", read(registers, constants, a), read(registers, constants, b));
          break;
        case 25 satisfies Op<"getSlot">:
          registers[a] = vm.getSlot(read(registers, constants, b), instruction.name, instruction.key);
          continue;
        case 26 satisfies Op<"setSlot">:
          vm.setSlot(read(registers, constants, a), instruction.name, read(registers, constants, b), instruction.key);
          continue;
        case 27 satisfies Op<"method">: {
          const receiver = read(registers, constants, b);
          registers[a] = vm.getRawSlot(receiver, instruction.name, instruction.key);
          registers[a + 1] = receiver;
          if (routine.profile) routine.noteReceiver(previous, receiver);
          continue;
        }
        case 28 satisfies Op<"call">:
          outcome = vm.enter(read(registers, constants, b), gather(registers, constants, instruction, undefined));
          break;
        case 29 satisfies Op<"callMethod">:
          outcome = vm.enter(
            registers[b] as Value,
            gather(registers, constants, instruction, receiverOf(registers, b)),
          );
          break;
        case 30 satisfies Op<"start">:
          choices[a] = vm.begin(read(registers, constants, b), gather(registers, constants, instruction, undefined));
          continue;
        case 31 satisfies Op<"startMethod">:
          choices[a] = vm.begin(
            registers[b] as Value,
            gather(registers, constants, instruction, receiverOf(registers, b)),
          );
          continue;
        case 32 satisfies Op<"resume">: {
          const choice = choices[b] as Frame | Choice;
          if (choice instanceof Frame) outcome = choice.finished ? undefined : choice;
          else {
            outcome = choice.resume();
            stack.depth = frame.depth;
          }
          break;
        }
        case 33 satisfies Op<"startArms">:
          choices[a] = 0;
          continue;
        case 34 satisfies Op<"nextArm">: {
          const arm = choices[a] as number;
          choices[a] = arm + 1;
          frame.next = arm < instruction.list.length ? instruction.list[arm] : instruction.target;
          continue;
        }
        case 35 satisfies Op<"return">:
          given = read(registers, constants, a);
          frame.finished = true;
          break body;
        case 36 satisfies Op<"returnNull">:
          given = vm.null;
          frame.finished = true;
          break body;
        case 37 satisfies Op<"fail">:
          frame.finished = true;
          break body;
        case 38 satisfies Op<"yield">:
          given = read(registers, constants, a);
          frame.finished = frame.made !== undefined;
          break body;
        case 39 satisfies Op<"makeList">:
          registers[a] = vm.list(gather(registers, constants, instruction, undefined));
          continue;
        case 40 satisfies Op<"makeSet">:
          registers[a] = makeSet(vm, gather(registers, constants, instruction, undefined));
          continue;
        case 41 satisfies Op<"makeDict">:
          registers[a] = makeDict(vm, gather(registers, constants, instruction, undefined));
          continue;
        case 42 satisfies Op<"unpack">: {
          const items = unpack(vm, read(registers, constants, b), instruction.c);
          for (let i = 0; i < items.length; i++) registers[a + i] = items[i];
          continue;
        }
        case 43 satisfies Op<"closure">:
          registers[a] = makeClosure(vm, frame, b);
          continue;
        case 44 satisfies Op<"exbi">: {
          const self = read(registers, constants, instruction.c);
          registers[a] = extractAndBind(vm, read(registers, constants, b), instruction.name, self);
          continue;
        }
        case 45 satisfies Op<"import">:
          registers[a] = module.load(instruction.name);
          continue;
        case 46 satisfies Op<"getDefinition">:
          registers[a] = vm.getDefinition(read(registers, constants, b), instruction.name);
          continue;
        case 47 satisfies Op<"setDefinition">:
          vm.setDefinition(read(registers, constants, a), instruction.name, read(registers, constants, b));
          continue;
        case 48 satisfies Op<"builtin">:
          registers[a] = vm.classes[instruction.name as keyof BuiltinClasses];
          continue;
        case 49 satisfies Op<"thisModule">:
          registers[a] = module;
          continue;
        case 50 satisfies Op<"raise">:
          throw raise(vm, read(registers, constants, a));
        case 51 satisfies Op<"raiseNew">:
          throw raiseNew(vm, instruction.name);
        case 52 satisfies Op<"catch">:
          registers[a] = caught;
          continue;
        case 53 satisfies Op<"insert">:
          registers[a] = insertTree(vm, code.quotes[instruction.c], instruction.d, read(registers, constants, b));
          continue;
        case 54 satisfies Op<"quote">:
          registers[a] = evaluateQuote(vm, code.quotes[b], gather(registers, constants, instruction, undefined));
          continue;
      }

      if (outcome instanceof Frame && instruction.opcode !== "resume" && tiers?.takesCall(outcome)) {
        outcome = tiers.call(outcome);
      } else if (outcome instanceof Frame) {
        vm.push(outcome);
        frame = outcome;
        continue frames;
      }
      complete(vm, frame, instruction, outcome);
    }

    const { made, caller } = frame;
    stack.pop(frame);
    if (made !== undefined) {
      if (given === undefined) throw mustNotFailError(vm);
      given = made;
    }
    if (frame === base) return given;
    frame = caller as Frame;
    complete(vm, frame, frame.closure.routine.code.instructions[frame.next - 1], given);
  }
}

/** Finishes an instruction that was waiting for the outcome of a call. */
function complete(vm: Machine, frame: Frame, { op, a, target }: Instruction, outcome: Result): void {
  if (outcome === undefined) {
    if (target === NONE) throw mustNotFailError(vm);
    frame.next = target;
  } else if (op < OPCODES.equal.code || op > OPCODES.greaterEqual.code) frame.registers[a] = outcome;
}

function read(registers: readonly Result[], constants: readonly Constant[], operand: number): Value {
  return operand >= 0 ? (registers[operand] as Value) : constants[~operand];
}

function receiverOf(registers: readonly Result[], method: number): Result {
  return isBound(registers[method] as Value) ? registers[method + 1] : undefined;
}

function profile(
  vm: Machine,
  instruction: Instruction,
  registers: readonly Result[],
  constants: readonly Constant[],
): number {
  const fields = PROFILED[instruction.opcode];
  if (!fields) return 0;
  const first = read(registers, constants, instruction[fields[0]]);
  return shapesMet(
    vm,
    instruction,
    first,
    fields.length > 1 ? read(registers, constants, instruction[fields[1]]) : first,
  );
}

function gather(
  registers: readonly Result[],
  constants: readonly Constant[],
  { list }: Instruction,
  first: Result,
): Value[] {
  const values = first === undefined ? [] : [first];
  for (let i = 0; i < list.length; i++) values.push(read(registers, constants, list[i]));
  return values;
}

function makeClosure(vm: Machine, { closure, cells }: Frame, index: number): Closure {
  const routine = closure.routine.function(index);
  return new Closure(
    vm,
    routine,
    routine.code.captures.map((cell) => cells[cell]),
  );
}
