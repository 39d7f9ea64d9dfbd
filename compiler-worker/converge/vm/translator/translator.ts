// Decides what is translated and when, and carries calls between the interpreter and translated code.

import type { Phase, VmMode } from "../../../api";
import type { Instruction } from "../../bytecode/opcodes";
import { MAX_TRANSLATED_CROSSINGS } from "../../limits";
import { SingleChoice } from "../../runtime/choices";
import type { Class } from "../../runtime/class";
import { mustNotFailError } from "../../runtime/errors";
import { callMask, type Linkage } from "../../runtime/linkage";
import type { NativeFunc } from "../../runtime/native";
import type { Choice, Func, Raised, Result, Value } from "../../runtime/values";
import { type Closure, OWN_RECEIVERS, type Routine } from "../closure";
import { Frame } from "../frame";
import type { Machine, Tiers } from "../machine";
import { asRaised } from "../operations";
import { PROFILED, shapesMet } from "../profile";
import { dispatcher, translateCallEntry, translateGenerator, translateLoop } from "./functions";
import { linkNative } from "./natives";
import { type Operand, perform } from "./slow-paths";
import { loopAt } from "./structure";
import { type InstructionSite, type Support, Unit, type UnitKind } from "./unit";

/**
 * Code is translated after so many calls and rounds of its loops. Splices run at every key that is typed, and are
 * mostly over before a translation would have paid for itself.
 */
const HOT: Readonly<Record<Phase, number>> = { compile: 5_000, run: 120 };
/** It is profiled for the last so many of those. */
const WARM_SPELL = 112;
/** V8 would not optimise anything longer. The loops inside it can still be translated. */
const MOST_INSTRUCTIONS = 2000;
/** A JavaScript call takes at most 65,535 arguments, and both those and locals take stack. */
const MOST_OPERANDS = 2000;
/** How many methods may be in translation at once, each for the sake of the one that calls it. */
const MOST_LINKING = 4;
const MOST_INSTRUCTIONS_COPIED = 150;
/** After so many, code whose types keep changing is translated for every shape. */
const MOST_RETRANSLATIONS = 8;
const TICKS_BETWEEN_POLLS = 20_000;

export class Translator implements Tiers, Support {
  readonly untilPoll = new Int32Array(1);
  private readonly hot: number;
  /** How many times over the JavaScript stack passes into translated code from outside it. */
  private crossings = 0;
  private readonly linking = new Set<Routine>();
  private isForbidden = false;

  constructor(
    private readonly vm: Machine,
    mode: VmMode | undefined,
    phase: Phase,
  ) {
    this.hot = mode === "translate" ? 0 : HOT[phase];
  }

  /** Translated code polls only while output is waiting, so that otherwise its loops pay almost nothing. */
  wrote(): void {
    if (this.untilPoll[0] === 0 && this.vm.host.poll?.()) this.untilPoll[0] = TICKS_BETWEEN_POLLS;
  }

  takesCall(frame: Frame): boolean {
    const { routine } = frame.closure;
    if (routine.hasCallEntry) return this.hasRoomFor(routine, this.vm.stack.depth + 1);
    const isHot = this.heat(routine);
    if (routine.profile && routine.code.bound) routine.noteReceiver(OWN_RECEIVERS, frame.registers[0]);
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
      loop = this.translate(new Unit(this.vm, this, routine, "loop", loopAt(routine.code, head), null), translateLoop);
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

  entryFor(routine: Routine, cls: Class): Linkage["call"] | null {
    const mayLink = routine.profile !== null && !this.linking.has(routine) && this.linking.size < MOST_LINKING;
    if (!routine.hasCallEntry && !(mayLink && this.linkCall(routine))) return null;
    return routine.copies?.get(cls) ?? routine.linkage.call;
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
    if (++routine.heat === this.hot - WARM_SPELL) routine.profile = new Uint16Array(routine.code.instructions.length);
    return routine.heat > this.hot;
  }

  private hasRoomFor(routine: Routine, depth: number): boolean {
    return depth <= routine.depthLimit && this.crossings < MAX_TRANSLATED_CROSSINGS;
  }

  private noteShapes({ routine, address, shapes }: InstructionSite, met: number): void {
    const { profile } = routine;
    if (!profile || (met & ~(shapes | profile[address])) === 0) return;
    profile[address] |= met;
    if (++routine.retranslations > MOST_RETRANSLATIONS) routine.profile = null;
    routine.discardTranslations();
  }

  private linkCall(routine: Routine): boolean {
    const translate = (cls: Class | null): Linkage["call"] | null =>
      this.translateWhole(routine, "call", (unit) => translateCallEntry(unit, this.deepCall), cls);
    const { code, linkage } = routine;
    const receivers = routine.receiversAt(OWN_RECEIVERS);
    this.linking.add(routine);
    try {
      const general = translate(null);
      if (!general) return false;
      const isCopied = receivers.length > 1 && code.instructions.length <= MOST_INSTRUCTIONS_COPIED;
      routine.copies = isCopied ? new Map(receivers.map((cls) => [cls, translate(cls) ?? general])) : null;
      linkage.call = routine.copies ? dispatcher(routine.copies, general, routine.argumentCount) : general;
    } finally {
      this.linking.delete(routine);
    }
    linkage.calls = maskOf(routine);
    linkage.singles = code.generates ? 0 : linkage.calls;
    routine.hasCallEntry = true;
    return true;
  }

  private translateWhole<T>(
    routine: Routine,
    kind: UnitKind,
    make: (unit: Unit) => T | null,
    cls: Class | null = null,
  ): T | null {
    if (routine.isUntranslatable) return null;
    const range = { start: 0, end: routine.code.instructions.length };
    const made = this.translate(new Unit(this.vm, this, routine, kind, range, cls), make);
    routine.isUntranslatable = made === null;
    return made;
  }

  private translate<T>(unit: Unit, make: (unit: Unit) => T | null): T | null {
    if (this.isForbidden || unit.range.end - unit.range.start > MOST_INSTRUCTIONS) return null;
    const { instructions, parameters } = unit.code;
    const isWide = ({ list }: Instruction): boolean => list.length > MOST_OPERANDS;
    if (parameters.length > MOST_OPERANDS || instructions.slice(unit.range.start, unit.range.end).some(isWide))
      return null;
    try {
      return make(unit);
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
