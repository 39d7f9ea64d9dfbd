import { create } from "zustand";
import type {
  Diagnostic,
  Expansion,
  Failure,
  ModuleView,
  Outcome,
  Phase,
  Project,
  WrittenFile,
} from "../../compiler-worker/api";
import type { ClientEvent, Interruption } from "../engine/client";
import { appendOutput, appendTyped, NO_OUTPUT, type OutputLog, withOutputEnd } from "./output";

/** The views of a compilation, the main file's first. Their spans are offsets into `project`. */
export interface Compiled {
  readonly project: Project;
  readonly modules: readonly ModuleView[];
}

/** The record of a compilation's splices. Its spans are offsets into `project`. */
export interface Recording {
  readonly project: Project;
  readonly expansion: Expansion;
}

export type Ending = Outcome | Interruption;

export interface PhasedFailure {
  readonly failure: Failure;
  readonly phase: Phase;
}

/** How a run went. Its spans are offsets into `project`. */
export interface Report {
  readonly project: Project;
  readonly phase: Phase;
  readonly warnings: readonly Diagnostic[];
  /** Those that did not end the run. */
  readonly failures: readonly PhasedFailure[];
  /** Null if it was not asked for, or compilation was cut short. */
  readonly expansion: Expansion | null;
  readonly ending: Ending | null;
  /** For a line of input. */
  readonly waiting: boolean;
  readonly milliseconds: Partial<Record<Phase, number>>;
}

export interface RunState {
  /** The run in progress. The panes go on showing the one before until this one has something to replace it with. */
  readonly active: (Report & { readonly ownsOutput: boolean; readonly ownsViews: boolean }) | null;
  readonly report: Report | null;
  readonly compiled: Compiled | null;
  readonly compiledIsOld: boolean;
  readonly recording: Recording | null;
  readonly recordingIsOld: boolean;
  readonly output: OutputLog;
  readonly outputIsOld: boolean;
  /** By the run that `output` is from. */
  readonly written: readonly WrittenFile[];
  /** From when a run first waits until one ends, so that the place to type does not come and go. */
  readonly takesInput: boolean;
}

export const NO_RUN: RunState = {
  active: null,
  report: null,
  compiled: null,
  compiledIsOld: false,
  recording: null,
  recordingIsOld: false,
  output: NO_OUTPUT,
  outputIsOld: false,
  written: [],
  takesInput: false,
};

export const useRun = create<RunState>(() => NO_RUN);

export function beginRun(state: RunState, project: Project): RunState {
  return {
    ...state,
    active: {
      project,
      phase: "compile",
      warnings: [],
      failures: [],
      expansion: null,
      ending: null,
      waiting: false,
      milliseconds: {},
      ownsOutput: false,
      ownsViews: false,
    },
  };
}

export function applyEvent(state: RunState, event: ClientEvent): RunState {
  const { active } = state;
  if (!active) return state;
  const { output, written } = active.ownsOutput ? state : NO_RUN;
  const owner = active.ownsOutput ? active : { ...active, ownsOutput: true };
  const owned: RunState = { ...state, active: owner, output, written, outputIsOld: false };
  switch (event.type) {
    case "output":
      return { ...owned, output: appendOutput(output, event.chunks) };
    case "outputEnd":
      return { ...owned, output: withOutputEnd(output, event.chunks) };
    case "written":
      return { ...owned, written: event.files };
    case "waiting":
      return { ...owned, active: { ...owner, waiting: true }, takesInput: true };
    case "answered":
      return { ...owned, active: { ...owner, waiting: false }, output: appendTyped(output, active.phase, event.text) };
    case "expanded":
      return { ...state, active: { ...active, expansion: event.expansion } };
    case "warning":
      return { ...state, active: { ...active, warnings: [...active.warnings, event.diagnostic] } };
    case "failed": {
      const failed = { ...active, failures: [...active.failures, { failure: event.failure, phase: active.phase }] };
      return { ...state, active: failed, report: active.phase === "run" ? failed : state.report };
    }
    case "compiled": {
      const report: Report = { ...active, phase: "run", milliseconds: { compile: event.milliseconds } };
      const ownsViews = event.modules.length > 0;
      return {
        ...owned,
        ...(ownsViews && viewsOf(active, event.modules)),
        active: { ...report, ownsOutput: true, ownsViews },
        report,
      };
    }
    case "viewed":
      return { ...state, ...viewsOf(active, event.modules), active: { ...active, ownsViews: true } };
    case "finished":
    case "interrupted": {
      const report: Report =
        event.type === "finished"
          ? {
              ...active,
              ending: event.outcome,
              milliseconds: { ...active.milliseconds, [event.phase]: event.milliseconds },
            }
          : { ...active, ending: event.reason, waiting: false };
      return {
        ...state,
        active: null,
        takesInput: false,
        report,
        compiledIsOld: !active.ownsViews && state.compiled !== null,
        ...(!active.ownsViews && recordingAfterFailure(state, active)),
        outputIsOld: !active.ownsOutput && state.output.lines.length + state.written.length > 0,
      };
    }
  }
}

function viewsOf({ project, expansion }: Report, unordered: readonly ModuleView[]): Partial<RunState> {
  const modules = unordered.toSorted((a, b) => Number(b.file === project.main) - Number(a.file === project.main));
  return {
    compiled: { project, modules },
    compiledIsOld: false,
    recording: expansion && { project, expansion },
    recordingIsOld: false,
  };
}

/** A compilation that failed before its first splice, as half-typed code does, leaves the last steps on show. */
function recordingAfterFailure(state: RunState, { project, expansion }: Report): Partial<RunState> {
  if (expansion && expansion.steps.length > 0) return { recording: { project, expansion }, recordingIsOld: false };
  return { recordingIsOld: state.recording !== null };
}

/** In order, with the one that ended the run last. */
export function failuresOf({ failures, ending, phase }: Report): readonly PhasedFailure[] {
  return ending?.kind === "error" || ending?.kind === "exception"
    ? [...failures, { failure: ending, phase }]
    : failures;
}

export function hasFailed(report: Report | null): boolean {
  return report !== null && (report.ending?.kind === "crashed" || failuresOf(report).length > 0);
}
