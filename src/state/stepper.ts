import { create } from "zustand";
import type { Span, StepPart, StepView } from "../../compiler-worker/api";
import type { Position } from "../stepper/position";
import type { Recording } from "./run";

export interface StepperState {
  /** Null when not stepping, and the panes show the final program. */
  readonly position: Position | null;
  readonly showLibrary: boolean;
}

export const useStepper = create<StepperState>(() => ({ position: null, showLibrary: false }));

/** What the inspector gave for a position. It stays on show until the next has arrived, so that nothing flickers. */
export interface ShownStep {
  readonly recording: Recording;
  readonly position: Position;
  readonly view: StepView;
  /** The inner step's, or else the step's own. */
  readonly parts: readonly StepPart[];
  /** The part that the visitor asked to see. */
  readonly wanted: StepPart | null;
}

export const useShownStep = create<{ readonly shown: ShownStep | null; readonly failure: string | null }>(() => ({
  shown: null,
  failure: null,
}));

/** Where the step and the inner step were written, as offsets into the recording's project. */
export function spansOf({ recording, position, view }: ShownStep): { step: Span | null; inner: Span | null } {
  return {
    step: recording.expansion.steps[position.step].location,
    inner: position.inner === null ? null : view.inner.steps[position.inner].span,
  };
}
