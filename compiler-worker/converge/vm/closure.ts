import type { Code } from "../bytecode/code";
import type { Module } from "../runtime/module";
import type { Runtime } from "../runtime/runtime";
import { type Cell, Func, type Value } from "../runtime/values";

/** A module whose definitions are the variables of compiled code. */
export interface CodeModule extends Module {
  /** By `global` operand. */
  readonly globals: readonly Cell[];
  /** What the instruction `import` gives. */
  load(moduleId: string): Module;
}

/** Bytecode tied to one module of one world. */
export class Routine {
  readonly ownCellCount: number;
  /** The number of arguments that need no more than copying into registers, or -1 if it has `*rest`. */
  readonly plainArity: number;
  private readonly inner: (Routine | undefined)[] = [];

  constructor(
    private readonly runtime: Runtime,
    readonly code: Code,
    readonly module: CodeModule,
  ) {
    this.ownCellCount = code.cellNames.length - code.captures.length;
    this.plainArity = code.rest === null ? code.parameters.length : -1;
    runtime.admitText(code.name);
    for (const constant of code.constants) if (typeof constant === "string") runtime.admitText(constant);
  }

  function(index: number): Routine {
    this.inner[index] ??= new Routine(this.runtime, this.code.functions[index], this.module);
    return this.inner[index];
  }
}

export class Closure extends Func {
  declare readonly routine: Routine;
  declare readonly captured: readonly Cell[];

  constructor(runtime: Runtime, routine: Routine, captured: readonly Cell[]) {
    super(runtime.classes.Func, routine.code.bound);
    this.routine = routine;
    this.captured = captured;
  }

  get name(): string {
    return this.routine.code.name;
  }

  get container(): Value {
    return this.routine.module;
  }

  get paramCount(): number {
    return this.routine.code.parameters.length;
  }
}
