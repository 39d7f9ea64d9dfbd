// Takes a project through all that the page and the command do with one. Its files are in memory, and it has no shell.

import type { Outcome, Project, VmMode } from "../api";
import { absolutePath, createProjectHost } from "../browser/project-host";
import { Recorder } from "../converge/expand/recorder";
import { compileProgram, runProgram } from "../converge/pipeline";
import { NameTable } from "../converge/print/name-table";
import { Dice } from "../converge/testing/random-program/dice";
import { viewModules } from "../converge/views/module-views";
import { closeRecord } from "../converge/views/steps/record";
import { Replay } from "../converge/views/steps/replay";
import type { Host } from "../source/host";
import { formatDiagnostic, formatOutcome } from "../source/report";
import { Violation } from "./target";

/** The interpreter polls only between a program's own instructions, so these cut off its loops and never ours. */
const MOST_POLLS = 3;
const MOST_WRITES = 5000;
const STEPS_VIEWED = 3;

/** What JavaScript says in its errors, or prints for a value that was never meant to be shown. */
const JAVASCRIPT_WORDS =
  /Internal error|\bundefined\b|\bNaN\b|\[object \w+\]|is not (a function|iterable)|Cannot (read|convert|mix)|Invalid \w+ length|call stack size|JavaScript's own stack|\b(Type|Range|Syntax|Reference)Error\b/g;

/** What the engine says when JavaScript's stack is full as it compiles, or JavaScript refuses a regular expression. */
const LIMIT_WORDS = /Error:\S* Code is nested more than|The pattern is too large/;
const SHORT_INPUT = 2000;

class Endless extends Error {}

interface Ending {
  readonly kind: Outcome["kind"];
  readonly transcript: string;
}

/** Runs it in the interpreter, with every view. If that ends, translated code must end in the same way. */
export function checkPipeline(project: Project): string {
  return unlessEndless(() => {
    const interpreted = run(project, "interpret", true);
    if (interpreted.kind !== "error") compare(interpreted, run(project, "translate", false));
    return interpreted.kind;
  });
}

/** Only runs it, for a program whose own text is of no interest. */
export function checkRun(project: Project, mode: VmMode = "interpret"): string {
  return unlessEndless(() => run(project, mode, false).kind);
}

/** `given` is the input, which a message may well quote. */
export function checkWording(message: string, given: string): void {
  const words = message.match(JAVASCRIPT_WORDS)?.find((each) => !given.includes(each));
  if (words) throw new Violation(`A message says '${words}'.\n${message.slice(-500)}`);
}

function unlessEndless(check: () => string): string {
  try {
    return check();
  } catch (thrown) {
    if (thrown instanceof Endless) return "endless";
    throw thrown;
  }
}

function run(project: Project, mode: VmMode, withViews: boolean): Ending {
  const written: string[] = [];
  const recorder = withViews ? new Recorder() : null;
  const compiled = compileProgram(absolutePath(project.main), hostFor(project, mode, written), recorder);
  if (recorder) {
    const names = new NameTable();
    if (compiled.program) viewModules(compiled.program, ["itree", "bytecode", "program"], names);
    const { steps, record } = compiled.program
      ? closeRecord(recorder, compiled.program.compilation, null, names)
      : closeRecord(recorder, compiled.compilation, compiled.outcome, names);
    viewLastSteps(new Replay(record), steps.length);
  }
  const outcome = compiled.program ? runProgram(compiled.program) : compiled.outcome;
  const transcript = written.join("") + formatOutcome(outcome, true);
  const given = project.files.map(({ text }) => text).join();
  checkWording(transcript, given);
  if (given.length < SHORT_INPUT && LIMIT_WORDS.test(transcript)) {
    throw new Violation(`A short input is said to be too large.\n${transcript.slice(-500)}`);
  }
  return { kind: outcome.kind, transcript };
}

function viewLastSteps(replay: Replay, count: number): void {
  for (let step = Math.max(0, count - STEPS_VIEWED); step < count; step++) {
    const { steps } = replay.viewStep(step).inner;
    for (const inner of steps.slice(0, STEPS_VIEWED).keys()) replay.viewInnerStep(step, inner);
  }
}

function compare({ transcript: expected }: Ending, { transcript: actual }: Ending): void {
  if (expected === actual) return;
  let same = 0;
  while (expected[same] === actual[same]) same++;
  const near = (text: string): string => JSON.stringify(text.slice(Math.max(0, same - 80), same + 120));
  throw new Violation(`The VM's modes disagree.\ninterpret: ${near(expected)}\ntranslate: ${near(actual)}`);
}

function hostFor(project: Project, vmMode: VmMode, written: string[]): Host {
  const dice = new Dice(0);
  let polls = 0;
  const write = (text: string): void => {
    if (written.push(text) > MOST_WRITES) throw new Endless();
  };
  const poll = (): boolean => {
    if (++polls > MOST_POLLS) throw new Endless();
    return false;
  };
  return createProjectHost(project, {
    write: (_stream, text) => write(text),
    warn: (diagnostic) => write(formatDiagnostic(diagnostic, true)),
    poll: vmMode === "interpret" ? poll : null,
    vmMode,
    clocks: { wall: () => 0, monotonic: () => 0 },
    random: () => dice.below(2 ** 30) / 2 ** 30,
  });
}
