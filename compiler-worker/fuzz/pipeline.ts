// Takes a project through all that the page and the command do with one. Its files are in memory, and it has no shell.

import type { Outcome, Project, ViewName, VmMode } from "../api";
import { absolutePath, createProjectHost } from "../browser/project-host";
import { type Dialect, MODERN } from "../converge/dialect";
import { converge } from "../converge/language";
import { Replay as ConvergeReplay } from "../converge/views/steps/replay";
import type { Host } from "../source/host";
import type { Language, Replay, Views } from "../source/language";
import { formatDiagnostic, formatOutcome } from "../source/report";
import { Dice } from "../testing/dice";
import { Violation } from "./target";

/** The interpreter polls only between a program's own instructions, so these cut off its loops and never ours. */
const MOST_POLLS = 3;
const MOST_WRITES = 5000;
const STEPS_VIEWED = 3;
const ALL_VIEWS: readonly ViewName[] = ["itree", "bytecode", "derivation", "splices", "program", "marks"];

/** What JavaScript says in its errors, or prints for a value that was never meant to be shown. */
const JAVASCRIPT_WORDS =
  /Internal error|\bundefined\b|\bNaN\b|\[object \w+\]|(?<!which )is not (a function|iterable)|Cannot (read|convert|mix)|Invalid \w+ length|call stack size|JavaScript's own stack|\b(Type|Range|Syntax|Reference)Error\b/g;

/** What the engine says when JavaScript's stack is full as it compiles, or JavaScript refuses a regular expression. */
const LIMIT_WORDS = /Error:\S* Code is nested more than|The pattern is too large/;
const SHORT_INPUT = 2000;

class Endless extends Error {}

/** A language, opened with its options. A check cannot wait, so `replay` must be one that does not load code. */
export interface Subject extends Pick<Language, "compile"> {
  replay(record: string): Replay;
  /** It heeds `vmMode`, and each mode must give the same result. */
  readonly hasModes?: true;
}

export function convergeSubject(dialect: Dialect = MODERN): Subject {
  return {
    compile: converge(dialect).compile,
    replay: (record) => new ConvergeReplay(record, dialect),
    hasModes: true,
  };
}

interface Ending {
  readonly kind: Outcome["kind"];
  readonly transcript: string;
}

/** Runs it in the interpreter, with every view. If that ends, translated code must end in the same way. */
export function checkPipeline(project: Project, subject: Subject = convergeSubject()): string {
  return unlessEndless(() => {
    const interpreted = run(subject, project, "interpret", true);
    if (subject.hasModes && interpreted.kind !== "error")
      compare(interpreted, run(subject, project, "translate", false));
    return interpreted.kind;
  });
}

/** Only runs it, for a program whose own text is of no interest. */
export function checkRun(project: Project, mode: VmMode = "interpret"): string {
  return unlessEndless(() => run(convergeSubject(), project, mode, false).kind);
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

function run(subject: Subject, project: Project, mode: VmMode, withViews: boolean): Ending {
  const written: string[] = [];
  const host = hostFor(project, mode, written);
  const build = subject.compile({ mainPath: absolutePath(project.main), host, views: withViews ? ALL_VIEWS : [] });
  if (withViews) viewLastSteps(subject, build.views());
  const outcome = build.failure ?? build.run();
  if (withViews && build.viewsGrow && !build.failure) viewLastSteps(subject, build.views());
  const transcript = written.join("") + formatOutcome(outcome, true);
  const given = project.files.map(({ text }) => text).join();
  checkWording(transcript, given);
  if (given.length < SHORT_INPUT && LIMIT_WORDS.test(transcript)) {
    throw new Violation(`A short input is said to be too large.\n${transcript.slice(-500)}`);
  }
  return { kind: outcome.kind, transcript };
}

function viewLastSteps(subject: Subject, { expansion }: Views): void {
  if (!expansion) return;
  const replay = subject.replay(expansion.record);
  const count = expansion.steps.length;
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
