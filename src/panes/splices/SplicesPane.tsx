import { CircleAlert, Footprints, Play } from "lucide-react";
import type { KeyboardEvent, ReactElement } from "react";
import { useProfile } from "../../languages/current";
import { useRun } from "../../state/run";
import { useShownStep, useStepper } from "../../state/stepper";
import { currentTrack, moveBy, moveTo, stepInto, stepOut } from "../../stepper/stepping";
import { RawNamesSwitch } from "../listing/RawNamesSwitch";
import { EmptyState, Pane, Sentence } from "../Pane";
import { StepList } from "./StepList";
import { StepParts } from "./StepParts";
import { Transport } from "./Transport";
import { counted } from "./wording";

const KEYS: Readonly<Record<string, () => void>> = {
  ArrowRight: () => moveBy(1),
  ArrowLeft: () => moveBy(-1),
  Home: () => moveTo(0),
  End: () => moveTo(Number.POSITIVE_INFINITY),
  Enter: stepInto,
  Escape: stepOut,
};

export function SplicesPane(): ReactElement {
  const expansion = useRun((state) => state.recording?.expansion);
  const old = useRun((state) => state.recordingIsOld);
  const { position, showLibrary } = useStepper();
  const { shown, failure } = useShownStep();
  const { step, emptyStates } = useProfile();
  const steps = expansion?.steps ?? [];
  const track = currentTrack();
  const libraryCount = steps.filter(({ library }) => library).length;

  const controls = (
    <>
      {libraryCount > 0 && (
        <label className="switch">
          <input
            type="checkbox"
            checked={showLibrary}
            onChange={() => useStepper.setState({ showLibrary: !showLibrary })}
          />
          Show {counted(libraryCount, "library step")}
        </label>
      )}
      {position && <RawNamesSwitch />}
    </>
  );
  return (
    <Pane name="splices" old={old} tools={<Transport track={track} />} controls={controls} onKeyDownCapture={onKeyDown}>
      {expansion?.capped && (
        <p className="output-note" role="note">
          {expansion.capped}
        </p>
      )}
      {track.length === 0 && !position ? (
        <EmptyState icon={Footprints}>
          {expansion && !expansion.capped && `No ${step.noun} ran in this project's files. `}
          <Sentence text={emptyStates.splices} />
        </EmptyState>
      ) : (
        <div className="stepper">
          <StepList steps={steps} track={track} />
          {failure && <EmptyState icon={CircleAlert}>This step could not be shown. {failure}</EmptyState>}
          {shown && <StepParts shown={shown} />}
          {!position && <Invitation count={track.length} failed={steps.some(({ failed }) => failed)} />}
        </div>
      )}
    </Pane>
  );
}

function Invitation({ count, failed }: { readonly count: number; readonly failed: boolean }): ReactElement {
  const { noun, when, invitation, hasInnerSteps } = useProfile().step;
  const start = (event: { currentTarget: HTMLElement }): void => {
    // This button is about to go, and the keys should go on working.
    event.currentTarget.closest(".stepper")?.querySelector<HTMLElement>(".rows")?.focus();
    moveBy(1);
  };
  return (
    <div className="invitation">
      <h3>
        {counted(count, noun)} ran {when}
        {failed && (count === 1 ? ", and failed" : ", and one failed")}
      </h3>
      <p>{invitation}</p>
      <button type="button" className="button primary" onClick={start}>
        <Play size={12} fill="currentColor" />
        Start stepping
      </button>
      <p className="keys">
        <kbd>←</kbd> <kbd>→</kbd> move{" "}
        {hasInnerSteps && (
          <>
            <kbd>Enter</kbd> step into <kbd>Esc</kbd> step out
          </>
        )}
      </p>
    </div>
  );
}

function onKeyDown(event: KeyboardEvent): void {
  const action = KEYS[event.key];
  if (!action || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
  if (event.key === "Enter" && event.target instanceof Element && event.target.closest("button, a")) return;
  // The lists inside a step have their own use for these keys.
  if (event.key !== "Escape" && event.target instanceof Element && event.target.closest(".step-part .rows")) return;
  event.preventDefault();
  event.stopPropagation();
  action();
}
