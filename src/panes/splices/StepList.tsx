import { CircleAlert, CornerLeftUp } from "lucide-react";
import type { ReactElement } from "react";
import type { Step } from "../../../compiler-worker/api";
import { useProfile } from "../../languages/current";
import { useSettings } from "../../state/settings";
import { useShownStep, useStepper } from "../../state/stepper";
import { moveTo, stepOut, type Track } from "../../stepper/stepping";
import { RowList, type RowView } from "../RowList";
import { counted } from "./wording";

const INDENT_PX = 14;
const DEEPEST_INDENT = 6;

interface Props {
  readonly steps: readonly Step[];
  readonly track: Track;
}

/** The steps, or the inner steps of the one that has been stepped into. */
export function StepList({ steps, track }: Props): ReactElement {
  const position = useStepper((state) => state.position);
  const inner = useShownStep(({ shown }) => shown?.view.inner);
  const rawNames = useSettings((settings) => settings.rawNames);
  const { hasSeveralFiles } = useProfile();
  const inside = position !== null && position.inner !== null && inner !== undefined;

  function renderRow(index: number): RowView {
    const step = steps[track.positionAt(index).step];
    const text = inside ? inner.steps[index][rawNames ? "rawText" : "text"] : step.text;
    return {
      className: `selectable step-row${!inside && step.failed ? " failed" : ""}${!inside && step.preparatory ? " muted" : ""}`,
      "aria-selected": index === track.current,
      content: (
        <>
          <span className="step-number">{index + 1}</span>
          <span
            className="step-text"
            title={inside ? text : `${step.kind}: ${text}`}
            style={{ marginLeft: inside ? 0 : Math.min(step.depth, DEEPEST_INDENT) * INDENT_PX }}
          >
            {text}
          </span>
          {!inside && step.failed && <CircleAlert size={13} role="img" aria-label="failed" />}
          {!inside && step.location && (
            <span className="step-place">
              {hasSeveralFiles ? `${step.location.file.split("/").at(-1)}:` : "line "}
              {step.location.line}
            </span>
          )}
        </>
      ),
    };
  }

  return (
    <div className="step-list">
      {inside && (
        <button type="button" className="step-parent" title="Back to the list of steps" onClick={stepOut}>
          <CornerLeftUp size={13} />
          Inside <code>{steps[position.step]?.text}</code>
        </button>
      )}
      <RowList
        label={inside ? `The ${inner.noun}s of this step` : "Steps"}
        role="listbox"
        count={track.length}
        renderRow={renderRow}
        current={track.current}
        selection={position}
        rowOfFile={() => -1}
        onSelectRow={(index) => {
          moveTo(index);
          return true;
        }}
      />
      {inside && inner.total > inner.steps.length && (
        <p className="output-note" role="note">
          Only {inner.steps.length.toLocaleString("en")} of {counted(inner.total, inner.noun)} were recorded.
        </p>
      )}
    </div>
  );
}
