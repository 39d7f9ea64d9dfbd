import { ArrowDownToDot, ArrowUpFromDot, ChevronFirst, ChevronLast, ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactElement } from "react";
import type { StepView } from "../../../compiler-worker/api";
import { IconButton } from "../../shell/IconButton";
import { useShownStep, useStepper } from "../../state/stepper";
import { moveBy, moveTo, stepInto, stepOut, stopStepping, type Track } from "../../stepper/stepping";
import { counted, placeInOrder } from "./wording";

/** The buttons and the slider. They are `aria-disabled` at the ends, since `disabled` would drop the focus. */
export function Transport({ track: { current, length } }: { readonly track: Track }): ReactElement {
  const position = useStepper((state) => state.position);
  const inner = useShownStep(({ shown }) => shown?.view.inner);
  const inside = position !== null && position.inner !== null;
  const atStart = length === 0 || current === 0;
  const atEnd = current === length - 1;
  const noun = inside && inner ? inner.noun : "step";
  const place = position ? `${noun} ${placeInOrder(current, length)}` : "not stepping";
  return (
    <div className="transport">
      <IconButton icon={ChevronFirst} label="First step" aria-disabled={atStart} onClick={() => moveTo(0)} />
      <IconButton icon={ChevronLeft} label="Previous step" aria-disabled={atStart} onClick={() => moveBy(-1)} />
      <IconButton icon={ChevronRight} label="Next step" aria-disabled={atEnd} onClick={() => moveBy(1)} />
      <IconButton icon={ChevronLast} label="Last step" aria-disabled={atEnd} onClick={() => moveTo(length)} />
      {length > 0 && (
        <>
          <input
            type="range"
            aria-label="Step"
            aria-valuetext={place}
            min={position ? 1 : 0}
            max={length}
            value={current + 1}
            disabled={position !== null && length === 1}
            onChange={(event) => moveTo(event.currentTarget.valueAsNumber - 1)}
          />
          <span className="step-count" aria-live="polite">
            {place}
          </span>
        </>
      )}
      {position && inner && (
        <>
          {inner.noun !== "" && (
            <button
              type="button"
              className="button into"
              aria-disabled={inner.steps.length === 0}
              onClick={inside ? stepOut : stepInto}
            >
              {inside ? <ArrowUpFromDot size={14} /> : <ArrowDownToDot size={14} />}
              {inside ? "Step out" : intoLabel(inner)}
            </button>
          )}
          <button type="button" className="button" title="Go back to the final program" onClick={stopStepping}>
            Done
          </button>
        </>
      )}
    </div>
  );
}

function intoLabel({ total, noun }: StepView["inner"]): string {
  return total === 0 ? `No ${noun}s to step into` : `Step into ${counted(total, noun)}`;
}
