// One piece of bytecode on its way to being JavaScript. In the code that it makes:
//   f is the closure and d its depth; r0… are registers, c0… cells, h0… choice points;
//   t holds an outcome until it is known not to be failure, k a linkage, m a new object, and x the exception being handled.

import type { Code } from "../../bytecode/code";
import { type Instruction, NONE } from "../../bytecode/opcodes";
import type { Class } from "../../runtime/class";
import type { Linkage } from "../../runtime/linkage";
import { Float, type Raised, type Value } from "../../runtime/values";
import type { Site } from "../call-stack";
import type { Routine } from "../closure";
import type { Machine } from "../machine";
import { EVERY_SHAPE } from "../profile";
import { Script } from "./script";
import type { Range } from "./structure";

/** A `call` stops at its first value, a `generator` goes on, and a `loop` runs part of an interpreted frame. */
export type UnitKind = "call" | "generator" | "loop";

export interface InstructionSite extends Site {
  readonly routine: Routine;
  readonly address: number;
  /** The shapes that its code was made for. */
  readonly shapes: number;
}

/** What translated code calls when its own fast paths do not apply. `site` is a number in `CallStack.sites`. */
export interface Support {
  /** Does the instruction as the interpreter would. */
  slow(site: number, depth: number, ...operands: never[]): unknown;
  /** What to throw when the instruction failed and has nowhere to go. */
  refuseFailure(site: number, depth: number): Raised;
  /** The exception for a handler. Throws again what no program may catch. */
  caught(thrown: unknown): Value;
  /** The code of a method for receivers of this class, translated now if it is warm. */
  entryFor(routine: Routine, cls: Class): Linkage["call"] | null;
  /** Not 0 while output may be waiting to leave. */
  readonly untilPoll: Int32Array;
  tick(): void;
}

export class Unit {
  readonly script = new Script();
  readonly code: Code;
  /** Of the instruction being translated. */
  address = 0;
  /** Code that does not can neither recurse nor run for long outside its loops. */
  callsDirectly = false;
  /** The addresses of calls whose `exbi` made no partial application. */
  readonly superCalls = new Set<number>();
  private siteNumber = NONE;

  constructor(
    readonly vm: Machine,
    readonly support: Support,
    readonly routine: Routine,
    readonly kind: UnitKind,
    readonly range: Range,
    /** Of the first argument, in a method's copy for one class. */
    readonly receiverClass: Class | null,
  ) {
    this.code = routine.code;
  }

  moveTo(address: number): Instruction {
    this.address = address;
    this.siteNumber = NONE;
    return this.code.instructions[address];
  }

  /** The same unit, standing at another instruction. */
  peekAt(address: number): Unit {
    return Object.assign(Object.create(this), { address });
  }

  get instruction(): Instruction {
    return this.code.instructions[this.address];
  }

  use(value: unknown): string {
    return this.script.use(value);
  }

  /** An instruction that has not been seen running is ready for anything. */
  get shapes(): number {
    return this.routine.profile?.[this.address] || EVERY_SHAPE;
  }

  met(shape: number): boolean {
    return (this.shapes & shape) !== 0;
  }

  constant(operand: number): Value | undefined {
    return operand < 0 ? this.code.constants[~operand] : undefined;
  }

  value(operand: number): string {
    const constant = this.constant(operand);
    if (constant === undefined) return `r${operand}`;
    return typeof constant === "number" ? `(${constant})` : this.use(constant);
  }

  /** The conditions under which an operand has a type: none if it always has, and null if it never has. */
  has(operand: number, type: "number" | "string" | "Float"): string[] | null {
    const constant = this.constant(operand);
    if (constant !== undefined) return (constant instanceof Float ? "Float" : typeof constant) === type ? [] : null;
    return [type === "Float" ? `r${operand}.isFloat === true` : `typeof r${operand} === "${type}"`];
  }

  /** Goes before a direct call, so that a traceback can find this place. */
  mark(): string {
    this.callsDirectly = true;
    return `${this.use(this.vm.stack.marks)}[d] = (${this.sayingWho()}${this.site()});`;
  }

  slow(...operands: string[]): string {
    return `${this.use(this.support.slow)}(${[`(${this.sayingWho()}${this.site()})`, "d", ...operands].join(", ")})`;
  }

  jump(target: number): string {
    if (target === NONE)
      return `throw ${this.use(this.support.refuseFailure)}((${this.sayingWho()}${this.site()}), d);`;
    if (target < this.range.start || target >= this.range.end) return this.leaveLoop(target);
    return target > this.address ? `break B${target};` : `continue L${target};`;
  }

  /** The interpreter goes on from the address. */
  leaveLoop(address: number): string {
    return `{ next = ${address}; break exit; }`;
  }

  poll(): string {
    return `if (${this.use(this.support.untilPoll)}[0] !== 0) ${this.use(this.support.tick)}();`;
  }

  /** The start of a comma expression, for code that several closures share. */
  private sayingWho(): string {
    const isKnown = this.kind === "loop" || this.routine.soleClosure !== null;
    return isKnown ? "" : `${this.use(this.vm.stack.funcs)}[d] = f, `;
  }

  private site(): number {
    if (this.siteNumber === NONE) {
      const { routine, address, shapes } = this;
      const { src } = this.code.instructions[address];
      const site: InstructionSite = { func: routine.soleClosure, src, isNative: false, routine, address, shapes };
      this.siteNumber = this.vm.stack.sites.push(site) - 1;
    }
    return this.siteNumber;
  }
}

/** A fast path: its conditions, or null if they can never hold, and its statements. */
export type Path = readonly [conditions: readonly string[] | null, statements: string];

export function all(...conditions: (readonly string[] | null)[]): string[] | null {
  return conditions.includes(null) ? null : (conditions.flat() as string[]);
}

/** Takes the first path whose conditions hold. */
export function firstOf(paths: readonly (Path | false)[], otherwise: string): string {
  const branches = paths
    .filter((path) => path !== false)
    .map(([conditions, statements]) =>
      conditions ? `if (${conditions.join(" && ") || "true"}) { ${statements} } else ` : "",
    );
  return `${branches.join("")}{ ${otherwise} }`;
}
