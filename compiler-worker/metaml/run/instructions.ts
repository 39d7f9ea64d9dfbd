// The machine's code. A call has numbered slots for its variables, and a stack of operands above them.

import type { Span } from "../../api";

// biome-ignore lint/suspicious/noConstEnum: the machine's switch is a jump table only if its cases are literals.
export const enum Op {
  /** Pushes `datum`. */
  Constant,
  /** Pushes slot `a`. */
  Local,
  /** Pushes what the closure holds at `a`. */
  Captured,
  /** Pops into slot `a`. */
  Store,
  Pop,
  /** Replaces the top two by what the operator `datum` makes of them. */
  Combine,
  /** The same, with the constant `operand` on the right. */
  CombineConstant,
  /** Replaces the top `a` by what the function `datum` makes of their array. */
  Build,
  /** Replaces the top `a` by a tuple of them. */
  Tuple,
  /** Pushes a closure of the routine `datum`. */
  Close,
  /** Captures afresh for the closure in slot `a`, now that those it is recursive with exist. */
  Recapture,
  /** Applies the value under the top to the top. */
  Call,
  TailCall,
  /** Runs the code on top, for the node `datum`. */
  Run,
  TailRun,
  Return,

  // These go to `b`: the first two always, and the others if their test fails.
  Jump,
  Loop,
  /** Pops a truth value. */
  Test,
  /** Whether slot `a` holds the very value `datum`. */
  TestSame,
  /** Whether slot `a` was made by the constructor `datum`. */
  TestTag,
  TestCons,
  /** Whether the function `datum` accepts the top `a`, which it pops. It gives values to push, or null. */
  TestWith,

  // These put a part of slot `a` into slot `b`.
  /** The item at index `datum`. */
  Item,
  Head,
  Tail,
  Argument,

  /** Until `EndTry`, an exception is pushed and the machine goes to `b`. */
  Try,
  EndTry,
  Raise,
  /** Passes on an exception that no rule of a handler matched, as if from where it was raised. */
  Reraise,

  // Only a recorded program has these. `datum` is the node.
  BeginEscape,
  EndEscape,
  EndRun,
}

/** All have the same fields, so that the machine's loop sees one shape of object. */
export class Instruction {
  operand: unknown = null;

  constructor(
    readonly op: Op,
    readonly span: Span,
    readonly a: number,
    public b: number,
    readonly datum: unknown,
  ) {}
}

/** A compiled function, top-level declaration or piece of code. */
export class Routine {
  readonly instructions: Instruction[] = [];
  /** Where its maker has each value that it captures: a slot, or `~index` among the maker's own captures. */
  readonly captures: number[] = [];
  /** The arguments are in the first slots. */
  slotCount: number;

  constructor(
    readonly name: string,
    readonly arity: number,
    /** It belongs to the basis, so its spans are not the program's. */
    readonly isBuiltIn: boolean,
  ) {
    this.slotCount = arity;
  }
}
