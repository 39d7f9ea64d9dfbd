// Decides what is translated and when, and carries calls between the interpreter and translated code.

import type { VmMode } from "../../../api";
import { MAX_TRANSLATED_CROSSINGS } from "../../limits";
import { SingleChoice } from "../../runtime/choices";
import type { Class } from "../../runtime/class";
import { mustNotFailError } from "../../runtime/errors";
import { callMask, type Linkage } from "../../runtime/linkage";
import type { NativeFunc } from "../../runtime/native";
import { type Choice, type Func, Instance, type Raised, type Result, type Value } from "../../runtime/values";
import type { Closure, Routine } from "../closure";
import { Frame } from "../frame";
import type { Machine, Tiers } from "../machine";
import { asRaised } from "../operations";
import { PROFILED, shapesMet } from "../profile";
import { dispatcher, translateCallEntry, translateGenerator, translateLoop } from "./functions";
import { linkNative } from "./natives";
import { type Operand, perform } from "./slow-paths";
import { loopAt, type Range } from "./structure";
import { type InstructionSite, type Support, Unit, type UnitKind } from "./unit";

/** Counted in calls and in rounds of loops. Code that is warm is profiled, and code that is hot is translated. */
const WARM = 8;
const HOT = 120;
/** V8 would not optimise anything longer. The loops inside it can still be translated. */
const MOST_INSTRUCTIONS = 2000;
const MOST_COPIES = 8;
const MOST_INSTRUCTIONS_COPIED = 150;
/** After so many, code whose types keep changing is translated for every shape. */
const MOST_RETRANSLATIONS = 8;
const TICKS_BETWEEN_POLLS = 20_000;

export class Translator implements Tiers, Support {
  readonly untilPoll = new Int32Array(1);
  private readonly hot: number;
  /** How many times over the JavaScript stack passes into translated code from outside it. */
  private crossings = 0;
  private isForbidden = false;

  constructor(
    private readonly vm: Machine,
    mode: VmMode | undefined,
  ) {
    this.hot = mode === "translate" ? 0 : HOT;
  }

  /** Translated code polls only while output is waiting, so that otherwise its loops pay almost nothing. */
  wrote(): void {
    if (this.untilPoll[0] === 0 && this.vm.host.poll?.()) this.untilPoll[0] = TICKS_BETWEEN_POLLS;
  }

  takesCall(frame: Frame): boolean {
    const { routine } = frame.closure;
    if (routine.hasCallEntry) return this.hasRoomFor(routine, this.vm.stack.depth + 1);
    const [receiver] = frame.registers;
    const isHot = this.heat(routine);
    if (routine.profile && routine.code.bound && receiver instanceof Instance) this.noteReceiver(routine, receiver.cls);
    return isHot && this.hasRoomFor(routine, this.vm.stack.depth + 1) && this.linkCall(routine);
  }

  call({ closure, registers, made }: Frame): Result {
    const { stack } = this.vm;
    const { depth } = stack;
    let outcome: Result;
    this.crossings++;
    try {
      registers.length = closure.routine.argumentCount;
      outcome = closure.linkage.call(closure, depth + 1, ...registers);
    } catch (thrown) {
      throw asRaised(this.vm, thrown) ?? thrown;
    } finally {
      this.crossings--;
      stack.depth = depth;
    }
    if (made !== undefined && outcome === undefined) throw mustNotFailError(this.vm);
    return made ?? outcome;
  }

  runLoop(frame: Frame): void {
    const { routine } = frame.closure;
    const head = frame.next;
    this.heat(routine);
    if (routine.countRound(head) < this.hot || !this.hasRoomFor(routine, frame.depth)) return;
    let loop = routine.loops.get(head);
    if (loop === undefined) {
      loop = this.translate(routine, "loop", loopAt(routine.code, head), translateLoop);
      routine.loops.set(head, loop);
    }
    if (loop === null) return;

    const { stack } = this.vm;
    this.crossings++;
    frame.isInTranslatedLoop = true;
    try {
      frame.next = loop(frame, frame.depth);
    } catch (thrown) {
      const site = stack.sites[stack.marks[frame.depth]] as InstructionSite;
      frame.next = site.routine === routine ? site.address + 1 : head + 1;
      throw asRaised(this.vm, thrown) ?? thrown;
    } finally {
      this.crossings--;
      frame.isInTranslatedLoop = false;
      stack.depth = frame.depth;
    }
  }

  link(native: NativeFunc): void {
    native.linkage = linkNative(this.vm, native);
  }

  readonly slow = (number: number, depth: number, first: Operand, second: Operand, third: Operand): unknown => {
    const site = this.arrive(number, depth);
    const instruction = site.routine.code.instructions[site.address];
    const { opcode } = instruction;
    if (opcode in PROFILED) this.noteShapes(site, shapesMet(this.vm, instruction, first, second));
    const outcome = perform(this.vm, site, first, second, third);
    if (opcode === "start" || opcode === "startMethod") return outcome instanceof Frame ? this.start(outcome) : outcome;
    const result = outcome instanceof Frame ? this.finish(outcome) : outcome;
    if (result === undefined && (opcode === "add" || opcode === "subtract")) throw mustNotFailError(this.vm);
    return result;
  };

  readonly refuseFailure = (number: number, depth: number): Raised => {
    this.arrive(number, depth);
    return mustNotFailError(this.vm);
  };

  readonly caught = (thrown: unknown): Value => {
    const raised = asRaised(this.vm, thrown);
    if (!raised) throw thrown;
    return raised.exception;
  };

  readonly tick = (): void => {
    if (--this.untilPoll[0] === 0) this.wrote();
  };

  private readonly deepCall = (func: Func, depth: number, args: Result[]): Result => {
    this.vm.stack.depth = depth - 1;
    return this.vm.interpret(new Frame(func as Closure, args));
  };

  private readonly deepStart = (func: Func, _depth: number, args: Result[]): Choice => new Frame(func as Closure, args);

  private arrive(number: number, depth: number): InstructionSite {
    const { stack } = this.vm;
    stack.depth = depth;
    stack.marks[depth] = number;
    return stack.sites[number] as InstructionSite;
  }

  private finish(frame: Frame): Result {
    return this.takesCall(frame) ? this.call(frame) : this.vm.interpret(frame);
  }

  private start(frame: Frame): Choice {
    if (!frame.closure.generates || frame.made !== undefined) return new SingleChoice(this.finish(frame));
    const { routine } = frame.closure;
    const { linkage, argumentCount } = routine;
    if (!routine.hasStartEntry) {
      const make = (unit: Unit): Linkage["start"] | null => translateGenerator(unit, this.deepStart);
      const entry = this.heat(routine) && this.translateWhole(routine, "generator", make);
      if (!entry) return frame;
      linkage.start = entry;
      linkage.starts = maskOf(routine);
      routine.hasStartEntry = true;
    }
    return linkage.start(frame.closure, this.vm.stack.depth + 1, ...frame.registers.slice(0, argumentCount));
  }

  /** Says whether it is hot. */
  private heat(routine: Routine): boolean {
    if (++routine.heat === WARM && this.hot > 0) routine.profile = new Uint16Array(routine.code.instructions.length);
    return routine.heat > this.hot;
  }

  private hasRoomFor(routine: Routine, depth: number): boolean {
    return depth <= routine.depthLimit && this.crossings < MAX_TRANSLATED_CROSSINGS;
  }

  private noteReceiver({ receivers }: Routine, cls: Class): void {
    if (receivers.length < MOST_COPIES && !receivers.includes(cls)) receivers.push(cls);
  }

  private noteShapes({ routine, address, shapes }: InstructionSite, met: number): void {
    const { profile } = routine;
    if (!profile || (met & ~(shapes | profile[address])) === 0) return;
    profile[address] |= met;
    if (++routine.retranslations > MOST_RETRANSLATIONS) routine.profile = null;
    routine.discardTranslations();
  }

  /** A method that several classes inherit gets a copy for each, so that V8 sees one class at a time in it. */
  private linkCall(routine: Routine): boolean {
    const translate = (): Linkage["call"] | null =>
      this.translateWhole(routine, "call", (unit) => translateCallEntry(unit, this.deepCall));
    const general = translate();
    if (!general) return false;
    const { receivers, code, linkage } = routine;
    const isCopied = receivers.length > 1 && code.instructions.length <= MOST_INSTRUCTIONS_COPIED;
    linkage.call = isCopied
      ? dispatcher(new Map(receivers.map((cls) => [cls, translate() ?? general])), general, routine.argumentCount)
      : general;
    linkage.calls = maskOf(routine);
    linkage.singles = code.generates ? 0 : linkage.calls;
    routine.hasCallEntry = true;
    return true;
  }

  private translateWhole<T>(routine: Routine, kind: UnitKind, make: (unit: Unit) => T | null): T | null {
    if (routine.isUntranslatable) return null;
    const made = this.translate(routine, kind, { start: 0, end: routine.code.instructions.length }, make);
    routine.isUntranslatable = made === null;
    return made;
  }

  private translate<T>(routine: Routine, kind: UnitKind, range: Range, make: (unit: Unit) => T | null): T | null {
    if (this.isForbidden || range.end - range.start > MOST_INSTRUCTIONS) return null;
    try {
      return make(new Unit(this.vm, this, routine, kind, range));
    } catch (error) {
      if (!(error instanceof EvalError)) throw error;
      this.isForbidden = true;
      return null;
    }
  }
}

/** A call that has to gather `*rest` goes the interpreter's way. */
function maskOf({ code }: Routine): number {
  return code.rest === null ? callMask(code.requiredCount, code.parameters.length, code.bound) : 0;
}
