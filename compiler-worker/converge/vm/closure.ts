import type { Code } from "../bytecode/code";
import { MAX_TRANSLATED_DEPTH, TRANSLATED_STACK_BYTES } from "../limits";
import type { Class } from "../runtime/class";
import { Linkage } from "../runtime/linkage";
import type { Module } from "../runtime/module";
import type { Runtime } from "../runtime/runtime";
import { type Cell, Func, Instance, type Result, type Value } from "../runtime/values";
import type { TranslatedLoop } from "./translator/functions";

/** A module whose definitions are the variables of compiled code. */
export interface CodeModule extends Module {
  /** By `global` operand. */
  readonly globals: readonly Cell[];
  /** What the instruction `import` gives. */
  load(moduleId: string): Module;
}

export const OWN_RECEIVERS = -1;
const MOST_RECEIVERS = 8;

/** Estimates, for unoptimised code. Resuming a generator takes several JavaScript frames. */
const STACK_BYTES = { call: 140, generator: 400, slot: 8 } as const;

/** Bytecode tied to one module of one world, with what has been learnt and made of it there. */
export class Routine {
  readonly ownCellCount: number;
  /** The number of arguments that need no more than copying into registers, or -1 if it has `*rest`. */
  readonly plainArity: number;
  /** Its parameters, and its `*rest` as one. */
  readonly argumentCount: number;
  /** Calls deeper than this are interpreted. */
  readonly depthLimit: number;
  readonly linkage = new Linkage();
  hasCallEntry = false;
  hasStartEntry = false;
  isUntranslatable = false;
  heat = 0;
  retranslations = 0;
  /** The shapes that each instruction has met, once the code is warm. */
  profile: Uint16Array | null = null;
  /** A method that several classes inherit has a copy for each, so that V8 sees one class at a time in it. */
  copies: ReadonlyMap<Class, Linkage["call"]> | null = null;
  private readonly receivers: Class[][] = [];
  /** Its closure, while it has just one. Then translated code need not say which is running. */
  soleClosure: Closure | null = null;
  private hasClosure = false;
  private translatedLoops: Map<number, TranslatedLoop | null> | null = null;
  private readonly rounds: number[] = [];
  private readonly inner: (Routine | undefined)[] = [];

  constructor(
    readonly runtime: Runtime,
    readonly code: Code,
    readonly module: CodeModule,
  ) {
    this.ownCellCount = code.cellNames.length - code.captures.length;
    this.plainArity = code.rest === null ? code.parameters.length : -1;
    this.argumentCount = code.parameters.length + (code.rest === null ? 0 : 1);
    const slots = code.registerCount + code.cellNames.length + code.choiceCount;
    const frameBytes = STACK_BYTES[code.generates ? "generator" : "call"] + slots * STACK_BYTES.slot;
    this.depthLimit = Math.min(Math.floor(TRANSLATED_STACK_BYTES / frameBytes), MAX_TRANSLATED_DEPTH);
    runtime.admitText(code.name);
    for (const constant of code.constants) if (typeof constant === "string") runtime.admitText(constant);
  }

  function(index: number): Routine {
    this.inner[index] ??= new Routine(this.runtime, this.code.functions[index], this.module);
    return this.inner[index];
  }

  /** By the address of the head. Null for one that cannot be translated. */
  get loops(): Map<number, TranslatedLoop | null> {
    this.translatedLoops ??= new Map();
    return this.translatedLoops;
  }

  /** Gives how often the interpreter has come back to this address. */
  countRound(head: number): number {
    this.rounds[head] = (this.rounds[head] ?? 0) + 1;
    return this.rounds[head];
  }

  /** The classes that a `method` instruction has met. Those of its own receivers are at `OWN_RECEIVERS`. */
  receiversAt(address: number): readonly Class[] {
    return this.receivers[address - OWN_RECEIVERS] ?? [];
  }

  noteReceiver(address: number, receiver: Result): void {
    const known = this.receiversAt(address);
    if (!(receiver instanceof Instance) || known.length >= MOST_RECEIVERS || known.includes(receiver.cls)) return;
    this.receivers[address - OWN_RECEIVERS] = [...known, receiver.cls];
  }

  noteClosure(closure: Closure): void {
    if (this.hasClosure && this.soleClosure === null) return;
    if (this.hasClosure) this.discardTranslations();
    this.soleClosure = this.hasClosure ? null : closure;
    this.hasClosure = true;
  }

  /** Calls that are under way finish in the old code, which is still right. */
  discardTranslations(): void {
    this.linkage.calls = 0;
    this.linkage.singles = 0;
    this.linkage.starts = 0;
    this.hasCallEntry = false;
    this.hasStartEntry = false;
    this.translatedLoops = null;
  }
}

export class Closure extends Func {
  declare readonly routine: Routine;
  declare readonly captured: readonly Cell[];

  constructor(runtime: Runtime, routine: Routine, captured: readonly Cell[]) {
    super(runtime.classes.Func, routine.code.bound, routine.linkage);
    this.routine = routine;
    this.captured = captured;
    routine.noteClosure(this);
  }

  get name(): string {
    return this.routine.code.name;
  }

  get generates(): boolean {
    return this.routine.code.generates;
  }

  get container(): Value {
    return this.routine.module;
  }

  get paramCount(): number {
    return this.routine.code.parameters.length;
  }
}
