import type { Step, StepPart } from "../../compiler-worker/api";
import { inspector } from "../engine/inspector";
import { useProject } from "../state/project";
import { type Recording, useRun } from "../state/run";
import { clearSelection, revealInSource } from "../state/selection";
import { setPaneOpen, useSettings } from "../state/settings";
import { type ShownStep, spansOf, useShownStep, useStepper } from "../state/stepper";
import { carryPosition, listedSteps, type Position } from "./position";

/** Picks out the part of a step that is to be brought into view. */
export type PartTest = (part: StepPart) => boolean;

let loading = false;
/** A move that the visitor made and that is not yet on show. Only such a move scrolls the source: typing must not. */
let move: { readonly wanted: PartTest | null } | null = null;
/** A request for the failed step that is waiting for a run that records. */
let awaitedFailure: PartTest | null = null;

/** Keeps the step on show in line with the position, and the position in line with the program. */
export function startStepper(): void {
  useStepper.subscribe(() => void showPosition());
  useProject.subscribe((now, before) => now.opened !== before.opened && stopStepping());
  useSettings.subscribe(({ closedPanes }) => closedPanes.includes("splices") && stopStepping());
  useRun.subscribe(({ recording, report }, before) => {
    const { position } = useStepper.getState();
    if (position && recording && recording !== before.recording) {
      useStepper.setState({ position: carryPosition(position, before.recording, recording) });
    }
    const wanted = awaitedFailure;
    if (wanted && report !== before.report) {
      awaitedFailure = null;
      if (report?.expansion) goToFailedStep(wanted);
    }
  });
}

export function goTo(position: Position, wanted: PartTest | null = null): void {
  move = { wanted };
  setPaneOpen("splices", true);
  clearSelection();
  useStepper.setState({ position });
}

export function stopStepping(): void {
  awaitedFailure = null;
  if (useStepper.getState().position) useStepper.setState({ position: null });
}

/** If Splices is closed, nothing was recorded: opening it compiles the program again, and the move is made then. */
export function goToFailedStep(wanted: PartTest): void {
  const expansion = useRun.getState().report?.expansion;
  setPaneOpen("splices", true);
  const step = expansion?.steps.findIndex(({ failed }) => failed);
  if (step === undefined) awaitedFailure = wanted;
  else if (step >= 0) goTo({ step, inner: null }, wanted);
}

/** What the buttons, the slider and the list move along: the steps on offer, or the inner steps of one. */
export interface Track {
  readonly length: number;
  /** -1 when not stepping. */
  readonly current: number;
  readonly positionAt: (index: number) => Position;
}

export function currentTrack(): Track {
  const { position, showLibrary } = useStepper.getState();
  if (position && position.inner !== null) {
    const length = useShownStep.getState().shown?.view.inner.steps.length ?? 0;
    return { length, current: position.inner, positionAt: (inner) => ({ step: position.step, inner }) };
  }
  const listed = listedSteps(useRun.getState().recording?.expansion.steps ?? [], showLibrary, position?.step ?? null);
  return {
    length: listed.length,
    current: position ? listed.indexOf(position.step) : -1,
    positionAt: (index) => ({ step: listed[index], inner: null }),
  };
}

/** An index beyond either end of the track means that end. */
export function moveTo(index: number): void {
  const { length, positionAt } = currentTrack();
  if (length > 0) goTo(positionAt(Math.max(0, Math.min(length - 1, index))));
}

/** From the final program, forward starts at the first step that is not mere preparation, and back at the last. */
export function moveBy(distance: 1 | -1): void {
  const { current, length, positionAt } = currentTrack();
  const steps = useRun.getState().recording?.expansion.steps ?? [];
  const onOffer = (): Step[] => Array.from({ length }, (_, index) => steps[positionAt(index).step]);
  if (current >= 0) moveTo(current + distance);
  else moveTo(distance < 0 ? length : onOffer().findIndex((step) => !step.preparatory));
}

export function stepInto(): void {
  const { position } = useStepper.getState();
  if (position?.inner === null) goTo({ step: position.step, inner: 0 });
}

export function stepOut(): void {
  const { position } = useStepper.getState();
  if (position?.inner === null) stopStepping();
  else if (position) goTo({ step: position.step, inner: null });
}

/** Asks one question at a time, so that dragging the slider skips the steps that it has already left. */
async function showPosition(): Promise<void> {
  const { position } = useStepper.getState();
  const { recording } = useRun.getState();
  if (!position || !recording) return useShownStep.setState({ shown: null, failure: null });
  if (loading) return;
  loading = true;
  const asked = useStepper.getState();
  const made = move;
  try {
    const shown = await load(recording, position, made?.wanted ?? null);
    if (useStepper.getState().position) {
      useShownStep.setState({ shown, failure: null });
      const { step, inner } = spansOf(shown);
      const span = inner ?? step;
      if (made && span) revealInSource(span, recording.project);
      if (useStepper.getState() === asked && shown.position.inner !== position.inner) {
        useStepper.setState({ position: shown.position });
      }
    }
  } catch (error) {
    useShownStep.setState({ shown: null, failure: error instanceof Error ? error.message : String(error) });
  }
  if (move === made) move = null;
  loading = false;
  if (useStepper.getState() !== asked) await showPosition();
}

async function load(recording: Recording, { step, inner }: Position, test: PartTest | null): Promise<ShownStep> {
  const { record } = recording.expansion;
  const { shown } = useShownStep.getState();
  const sameStep = shown?.recording === recording && shown.position.step === step;
  const view = sameStep ? shown.view : await inspector.viewStep(record, step);
  // An edit may have left the step with fewer inner steps.
  const last = view.inner.steps.length - 1;
  const position = { step, inner: inner === null || last < 0 ? null : Math.min(inner, last) };
  const parts = position.inner === null ? view.parts : await inspector.viewInnerStep(record, step, position.inner);
  return { recording, position, view, parts, wanted: (test && parts.find(test)) ?? null };
}
