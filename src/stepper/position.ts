import type { Step } from "../../compiler-worker/api";
import { carrySpan } from "../selection/spans";
import type { Recording } from "../state/run";

/** Where the stepper stands. Both are indexes, and `step` counts library steps too. */
export interface Position {
  readonly step: number;
  /** Null unless the step has been stepped into. */
  readonly inner: number | null;
}

/** The indexes of the steps on offer. A step that failed, or that the stepper stands at, is never hidden. */
export function listedSteps(steps: readonly Step[], showLibrary: boolean, current: number | null): number[] {
  return steps.flatMap((step, index) =>
    showLibrary || !step.library || step.failed || index === current ? [index] : [],
  );
}

/** After an edit, the stepper stays with its splice if that is still there, and otherwise at its place in the order. */
export function carryPosition(position: Position, from: Recording | null, to: Recording): Position | null {
  const { steps } = to.expansion;
  if (steps.length === 0) return null;
  const location = from?.expansion.steps[position.step]?.location;
  const span = from && location && carrySpan(location, from.project, to.project);
  const isThere = (step?: Step): boolean =>
    !!span && step?.location?.file === span.file && step.location.start === span.start;
  // One place may have made many steps.
  const same = isThere(steps[position.step]) ? position.step : steps.findIndex(isThere);
  if (same >= 0) return { ...position, step: same };
  return position.step < steps.length ? position : { step: steps.length - 1, inner: null };
}
