// Runs instructions. Its frames are on the heap, so the depth of a program's recursion is not JavaScript's.

import type { NodeOf } from "../syntax/tree";
import { compileCode } from "./compile";
import { TRUE } from "./data";
import { type Activation, Fault, Raised, RunError } from "./fault";
import { type Instruction, Op, type Routine } from "./instructions";
import { limitReached, MAX_CALL_DEPTH, MAX_STACK_VALUES } from "./limits";
import type { Services } from "./services";
import { Closure, Code, Cons, type Data, type Operator, PartialCall, Primitive, UNIT, type Value } from "./values";

/** Calls and turns of a loop between two polls. */
const POLL_INTERVAL = 2 ** 14;

const RUNAWAY_HINTS = ["Does the recursion reach a case that ends it?"];

/** Runs a routine that has no arguments. It may throw a `Fault`. */
export function execute(routine: Routine, services: Services): Value {
  return new Machine(routine, services).run();
}

interface Handler {
  readonly depth: number;
  readonly top: number;
  readonly address: number;
  readonly stepsUnderWay: number;
}

class Machine {
  private readonly stack: Value[] = [];
  // A frame is an entry in each of these three: what it runs, its first slot, and its next instruction.
  private readonly closures: Closure[];
  private readonly bases = [0];
  private readonly addresses = [0];
  private readonly handlers: Handler[] = [];

  // `interpret` works on copies of these, and brings them up to date when it stops.
  private depth = 0;
  private top: number;
  private untilPoll = POLL_INTERVAL;
  /** The primitive that is being applied, or failed. */
  private primitive: Primitive | null = null;

  // Matching a handler's rules calls nothing, so the frames of an exception are intact until one of its rules is chosen.
  private raised: Raised | null = null;
  private raisedDepth = 0;
  private raisedIn: Primitive | null = null;
  /** Each frame that a handler has moved on since, with the address that it had. */
  private moved: [depth: number, address: number][] = [];

  constructor(
    routine: Routine,
    private readonly services: Services,
  ) {
    this.closures = [new Closure(routine, [])];
    this.top = routine.slotCount;
    this.reserve(this.top);
  }

  run(): Value {
    for (;;) {
      let outcome: Value | Raised;
      try {
        outcome = this.interpret();
      } catch (thrown) {
        if (thrown instanceof RunError) throw this.fault(thrown, this.depth, this.primitive);
        if (!(thrown instanceof Raised)) throw thrown;
        outcome = thrown;
      }
      if (!(outcome instanceof Raised)) return outcome;
      this.unwind(outcome);
    }
  }

  /** Goes on until the first frame returns or an exception is raised. */
  private interpret(): Value | Raised {
    const { stack, closures, bases, addresses, services } = this;
    const { recorder } = services;
    let { depth, top } = this;
    let base = bases[depth];
    let address = addresses[depth];
    let { captured } = closures[depth];
    let { instructions } = closures[depth].routine;
    let primitive: Primitive | null = null;
    let untilPoll = this.untilPoll;
    try {
      for (;;) {
        const instruction = instructions[address++];
        // The cases that enter a routine set these and leave the switch. All others continue the loop.
        let callee: Closure;
        let isTail: boolean;
        let argument: Value = UNIT;
        let partial: PartialCall | null = null;
        switch (instruction.op) {
          case Op.Constant:
            stack[top++] = instruction.datum as Value;
            continue;
          case Op.Local:
            stack[top++] = stack[base + instruction.a];
            continue;
          case Op.Captured:
            stack[top++] = captured[instruction.a];
            continue;
          case Op.Store:
            stack[base + instruction.a] = stack[--top];
            continue;
          case Op.Pop:
            top--;
            continue;
          case Op.Combine:
            top--;
            stack[top - 1] = (instruction.datum as Operator).combine(stack[top - 1], stack[top]);
            continue;
          case Op.CombineConstant:
            stack[top - 1] = (instruction.datum as Operator).combine(stack[top - 1], instruction.operand as Value);
            continue;
          case Op.Build: {
            const build = instruction.datum as (operands: Value[], services: Services) => Value;
            top -= instruction.a;
            stack[top] = build(stack.slice(top, top + instruction.a), services);
            top++;
            continue;
          }
          case Op.Tuple:
            top -= instruction.a;
            stack[top] = instruction.a === 2 ? [stack[top], stack[top + 1]] : stack.slice(top, top + instruction.a);
            top++;
            continue;
          case Op.Close: {
            const routine = instruction.datum as Routine;
            const closure = new Closure(routine, new Array(routine.captures.length));
            capture(closure, stack, base, captured);
            stack[top++] = closure;
            continue;
          }
          case Op.Recapture:
            capture(stack[base + instruction.a] as Closure, stack, base, captured);
            continue;
          case Op.Call:
          case Op.TailCall: {
            argument = stack[--top];
            const applied = stack[--top];
            if (applied instanceof Closure) {
              callee = applied;
            } else if (applied instanceof Primitive) {
              primitive = applied;
              stack[top++] = applied.apply(argument, services);
              primitive = null;
              continue;
            } else {
              partial = applied as PartialCall;
              callee = partial.closure;
            }
            const count = partial === null ? 1 : partial.count + 1;
            if (count < callee.routine.arity) {
              stack[top++] = new PartialCall(callee, partial, argument, count);
              continue;
            }
            isTail = instruction.op === Op.TailCall;
            break;
          }
          case Op.Run:
          case Op.TailRun: {
            const code = stack[--top] as Code;
            const isHeard = recorder?.beginRun(instruction.datum as NodeOf<"run">, code.expression) ?? false;
            code.routine ??= compileCode(code.expression, recorder !== null);
            callee = new Closure(code.routine, []);
            isTail = instruction.op === Op.TailRun && !isHeard;
            // The `EndRun` that follows is passed over.
            if (recorder && !isHeard) address++;
            break;
          }
          case Op.Return:
            if (depth === 0) return stack[top - 1];
            stack[base] = stack[top - 1];
            top = base + 1;
            depth--;
            base = bases[depth];
            address = addresses[depth];
            captured = closures[depth].captured;
            instructions = closures[depth].routine.instructions;
            continue;
          case Op.Jump:
            address = instruction.b;
            continue;
          case Op.Loop:
            if (--untilPoll === 0) untilPoll = this.poll();
            address = instruction.b;
            continue;
          case Op.Test:
            if (stack[--top] !== TRUE) address = instruction.b;
            continue;
          case Op.TestSame:
            if (stack[base + instruction.a] !== instruction.datum) address = instruction.b;
            continue;
          case Op.TestTag:
            if ((stack[base + instruction.a] as Data).tag !== instruction.datum) address = instruction.b;
            continue;
          case Op.TestCons:
            if (!(stack[base + instruction.a] instanceof Cons)) address = instruction.b;
            continue;
          case Op.TestWith: {
            top -= instruction.a;
            const test = instruction.datum as (operands: Value[]) => Value[] | null;
            const found = test(stack.slice(top, top + instruction.a));
            if (found) for (const value of found) stack[top++] = value;
            else address = instruction.b;
            continue;
          }
          case Op.Item:
            stack[base + instruction.b] = (stack[base + instruction.a] as Value[])[instruction.datum as number];
            continue;
          case Op.Head:
            stack[base + instruction.b] = (stack[base + instruction.a] as Cons).head;
            continue;
          case Op.Tail:
            stack[base + instruction.b] = (stack[base + instruction.a] as Cons).tail;
            continue;
          case Op.Argument:
            stack[base + instruction.b] = (stack[base + instruction.a] as Data).argument as Value;
            continue;
          case Op.Try:
            this.handlers.push({ depth, top, address: instruction.b, stepsUnderWay: recorder?.underWay ?? 0 });
            continue;
          case Op.EndTry:
            this.handlers.pop();
            continue;
          case Op.Raise:
            return new Raised(stack[top - 1] as Data);
          case Op.Reraise:
            return this.raised as Raised;
          case Op.BeginEscape:
            recorder?.beginEscape(instruction.datum as NodeOf<"escape">);
            continue;
          case Op.EndEscape: {
            const { expression } = stack[top - 1] as Code;
            stack[top - 1] = new Code(
              recorder?.escape(instruction.datum as NodeOf<"escape">, expression) ?? expression,
            );
            continue;
          }
          case Op.EndRun:
            recorder?.endRun(instruction.datum as NodeOf<"run">, stack[top - 1]);
            continue;
        }

        if (--untilPoll === 0) untilPoll = this.poll();
        const { routine } = callee;
        const start = isTail ? base : top;
        const end = start + routine.slotCount;
        if (end >= stack.length || end > MAX_STACK_VALUES) this.reserve(end);
        if (!isTail) {
          if (depth === MAX_CALL_DEPTH) {
            throw limitReached("at most # calls may be in progress", MAX_CALL_DEPTH, RUNAWAY_HINTS);
          }
          addresses[depth++] = address;
          bases[depth] = start;
          base = start;
        }
        if (routine.arity > 0) stack[base + routine.arity - 1] = argument;
        for (; partial !== null; partial = partial.earlier) stack[base + partial.count - 1] = partial.argument;
        closures[depth] = callee;
        top = end;
        address = 0;
        captured = callee.captured;
        instructions = routine.instructions;
      }
    } finally {
      addresses[depth] = address;
      this.depth = depth;
      this.primitive = primitive;
      this.untilPoll = untilPoll;
    }
  }

  /** Fills the stack beyond a frame's slots, since an array with gaps is slow. */
  private reserve(size: number): void {
    if (size > MAX_STACK_VALUES) {
      throw limitReached("the calls in progress may hold at most # values", MAX_STACK_VALUES, RUNAWAY_HINTS);
    }
    while (this.stack.length <= size) this.stack.push(UNIT);
  }

  private poll(): number {
    this.services.poll?.();
    if (this.services.hasRoomFor?.(0) === false)
      throw new RunError("Limit reached: the program has run out of memory.");
    return POLL_INTERVAL;
  }

  private unwind(raised: Raised): void {
    if (raised !== this.raised) {
      this.raised = raised;
      this.raisedDepth = this.depth;
      this.raisedIn = this.primitive;
      this.moved = [];
    }
    const handler = this.handlers.pop();
    if (!handler) {
      for (const [depth, address] of this.moved.reverse()) this.addresses[depth] = address;
      throw this.fault(raised, this.raisedDepth, this.raisedIn);
    }
    const { depth, top, address, stepsUnderWay } = handler;
    this.services.recorder?.unwind(stepsUnderWay);
    this.moved.push([depth, this.addresses[depth]]);
    this.addresses[depth] = address;
    this.depth = depth;
    this.stack[top] = raised.exception;
    this.top = top + 1;
  }

  private fault(cause: Raised | RunError, depth: number, primitive: Primitive | null): Fault {
    const known = new Map<Instruction, Activation>();
    const activations = this.closures.slice(0, depth + 1).map(({ routine }, index) => {
      const instruction = routine.instructions[this.addresses[index] - 1];
      let activation = known.get(instruction);
      if (!activation) {
        activation = { name: routine.name, span: routine.isBuiltIn ? null : instruction.span };
        known.set(instruction, activation);
      }
      return activation;
    });
    if (primitive) activations.push({ name: primitive.name, span: null });
    if (cause instanceof RunError && cause.culprit) activations.push(cause.culprit);
    return new Fault(cause, activations);
  }
}

function capture(closure: Closure, stack: readonly Value[], base: number, makers: readonly Value[]): void {
  const places = closure.routine.captures;
  for (let index = 0; index < places.length; index++) {
    const place = places[index];
    closure.captured[index] = place >= 0 ? stack[base + place] : makers[~place];
  }
}
