import { CircleAlert, TriangleAlert } from "lucide-react";
import { type KeyboardEvent, type ReactElement, useEffect, useState } from "react";
import { useProfile } from "../languages/current";
import { hasPane, paneTitles } from "../languages/panes";
import { Transport } from "../panes/splices/Transport";
import { hasFailed, useRun } from "../state/run";
import { useSelection } from "../state/selection";
import type { PaneName } from "../state/settings";
import { useShownStep, useStepper } from "../state/stepper";
import { currentTrack } from "../stepper/stepping";
import { showPane, usePaneAttention } from "./reveal-pane";

const ORDER: readonly PaneName[] = ["source", "output", "traceback", "splices", "itree", "bytecode"];

/** The phone's workspace. The panes behind stay laid out, so they keep their scrolling and what was typed. */
export function PaneTabs({ render }: { readonly render: (pane: PaneName) => ReactElement }): ReactElement {
  const profile = useProfile();
  const panes = ORDER.filter((pane) => hasPane(profile, pane));
  const front = usePaneAttention((state) => (panes.includes(state.front) ? state.front : "source"));
  const stepping = useStepper((state) => state.position !== null);
  useEffect(
    () =>
      useSelection.subscribe(({ reveal }, before) => reveal !== before.reveal && reveal?.select && showPane("source")),
    [],
  );

  function onKeyDown({ key }: KeyboardEvent): void {
    const at = panes.indexOf(front);
    const targets: Partial<Record<string, number>> = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 };
    const target = targets[key];
    if (target === undefined) return;
    const pane = panes[(target + panes.length) % panes.length];
    showPane(pane);
    document.getElementById(`${pane}-tab`)?.focus();
  }

  return (
    <>
      <div className="pane-tabs" role="tablist" aria-label="Panes" onKeyDown={onKeyDown}>
        {panes.map((pane) => (
          <button
            key={pane}
            id={`${pane}-tab`}
            type="button"
            role="tab"
            aria-selected={pane === front}
            aria-controls={`${pane}-panel`}
            tabIndex={pane === front ? 0 : -1}
            onClick={() => showPane(pane)}
          >
            {paneTitles(profile)[pane]}
            {pane === "output" && <OutputSign inFront={pane === front} />}
            {pane === "traceback" && <TracebackSign />}
          </button>
        ))}
      </div>
      <div className="pane-stack">
        {panes.map((pane) => (
          <div key={pane} id={`${pane}-panel`} role="tabpanel" aria-labelledby={`${pane}-tab`} inert={pane !== front}>
            {render(pane)}
          </div>
        ))}
      </div>
      {stepping && (front === "source" || front === "itree") && <StepBar />}
    </>
  );
}

function OutputSign({ inFront }: { readonly inFront: boolean }): ReactElement | null {
  const lines = useRun((state) => state.output.lines);
  const waiting = useRun((state) => state.active?.waiting ?? false);
  const [seen, setSeen] = useState<typeof lines | null>(null);
  if (inFront && seen !== lines) setSeen(lines);
  if (inFront || !(waiting || (lines.length > 0 && lines !== seen))) return null;
  return <span className="dot" role="img" aria-label={waiting ? "is waiting for input" : "has new lines"} />;
}

export function TracebackSign(): ReactElement | null {
  const report = useRun((state) => state.report);
  if (hasFailed(report)) return <CircleAlert className="sign error" size={13} role="img" aria-label="has an error" />;
  if (!report?.warnings.length) return null;
  return <TriangleAlert className="sign warning" size={13} role="img" aria-label="has a warning" />;
}

/** Source and ITree change with the step, so they can be stepped through without going back to Splices. */
function StepBar(): ReactElement {
  // The track is made from these two.
  useStepper();
  useShownStep();
  return (
    <div className="step-bar">
      <Transport track={currentTrack()} />
    </div>
  );
}
