import type { SrcInfos } from "../../source/src-info";
import type { NativeFunc } from "../runtime/native";
import { type CallChain, Cell, type Choice, type Result } from "../runtime/values";
import type { Closure } from "./closure";
import type { Machine } from "./machine";

/** A suspended call, a built-in generator, or the number of an alternation's next arm. */
export type ChoicePoint = Frame | Choice | number;

/** One call of a function written in Converge. It lives on the heap, so a generator is just a frame that is kept. */
export class Frame implements Choice {
  declare readonly closure: Closure;
  declare readonly registers: Result[];
  declare readonly cells: readonly Cell[];
  declare readonly choices: ChoicePoint[];
  /** The address of the next instruction. The one in progress is before it. */
  declare next: number;
  declare caller: Frame | null;
  /** Where the calls around it stand, once an exception has needed that. They cannot move while it is on the stack. */
  declare callers: CallChain | null;
  declare depth: number;
  declare finished: boolean;
  /** For a call of `init`: the new object, which `new` gives whatever `init` does. */
  declare made: Result;
  /** The built-in function that it is calling. */
  declare native: NativeFunc | null;
  /** While this is set, `next` and the registers are out of date. */
  declare isInTranslatedLoop: boolean;

  /** Takes over `args`, which has a value or a gap for each parameter. */
  constructor(closure: Closure, args: Result[]) {
    const { code, ownCellCount } = closure.routine;
    for (let i = args.length; i < code.registerCount; i++) args.push(undefined);
    this.closure = closure;
    this.registers = args;
    this.cells = ownCellCount === 0 ? closure.captured : withNewCells(ownCellCount, closure.captured);
    this.choices = [];
    this.next = 0;
    this.caller = null;
    this.callers = null;
    this.depth = 0;
    this.finished = false;
    this.made = undefined;
    this.native = null;
    this.isInTranslatedLoop = false;
  }

  /** For translated code. The interpreter resumes a frame without using JavaScript's stack. */
  resume(): Result {
    return this.finished ? undefined : (this.closure.routine.runtime as Machine).interpret(this);
  }

  /** Before its first instruction, a frame is located at the whole function. */
  get src(): SrcInfos {
    const { code } = this.closure.routine;
    return this.next === 0 ? code.src : code.instructions[this.next - 1].src;
  }
}

function withNewCells(count: number, captured: readonly Cell[]): Cell[] {
  const cells: Cell[] = [];
  for (let i = 0; i < count; i++) cells.push(new Cell(undefined));
  for (const cell of captured) cells.push(cell);
  return cells;
}
