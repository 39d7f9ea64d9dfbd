import { FileOutput, ListTree } from "lucide-react";
import { type ReactElement, useMemo } from "react";
import { useProfile } from "../../languages/current";
import { openAsProgram, useExpandedProgram } from "../../share/expanded-program";
import { IconButton } from "../../shell/IconButton";
import { useRun } from "../../state/run";
import { type ITreeMode, useSettings } from "../../state/settings";
import { useShownStep } from "../../state/stepper";
import { stopStepping } from "../../stepper/stepping";
import { EmptyState, Pane, Sentence } from "../Pane";
import { CodeView } from "./CodeView";
import { Legend } from "./Legend";
import { TreeView } from "./TreeView";

const MODES: readonly (readonly [ITreeMode, string])[] = [
  ["code", "Code"],
  ["tree", "Tree"],
];

/** The final program, or while stepping, one module as it stands at that step. */
export function ITreePane(): ReactElement {
  const modules = useRun((state) => state.compiled?.modules);
  const view = useShownStep(({ shown }) => shown?.view);
  const index = useShownStep(({ shown }) => shown?.position.step ?? -1);
  const step = useShownStep(({ shown }) => shown?.recording.expansion.steps[shown.position.step]);
  const old = useRun((state) => (view ? state.recordingIsOld : state.compiledIsOld));
  const mode = useSettings((settings) => settings.itreeMode);
  const { emptyStates } = useProfile();
  const final = useMemo(
    () => modules?.flatMap(({ file, itree }) => (itree ? [{ file, listing: itree }] : [])) ?? [],
    [modules],
  );
  const stepped = useMemo(() => view && [{ file: view.file, listing: view.module }], [view]);
  const mark = useMemo(() => (step ? { index, failedAt: step.failed ? step.location : null } : null), [step, index]);
  const listings = stepped ?? final;
  const View = mode === "code" ? CodeView : TreeView;

  return (
    <Pane name="itree" old={old && listings.length > 0} controls={<Controls />}>
      {view && step && (
        <p className="stepping-banner">
          <span title={step.text}>
            <strong>{view.file}</strong> {step.failed ? "when this step failed" : "after this step"}
          </span>
          <button type="button" className="link" onClick={stopStepping}>
            {step.failed ? "Leave this step" : "Show final program"}
          </button>
        </p>
      )}
      {listings.length === 0 ? (
        <EmptyState icon={ListTree}>
          <Sentence text={emptyStates.itree} />
        </EmptyState>
      ) : (
        <>
          <View listings={listings} step={mark} />
          <Legend listings={listings} step={mark} />
        </>
      )}
    </Pane>
  );
}

function Controls(): ReactElement {
  const mode = useSettings((settings) => settings.itreeMode);
  const compiles = useRun((state) => state.compiled !== null && !state.compiledIsOld);
  const { views } = useProfile();
  const { original, busy } = useExpandedProgram();
  return (
    <>
      {compiles && views.includes("program") && !original && (
        <IconButton icon={FileOutput} label="Open as program" disabled={busy} onClick={openAsProgram}>
          <span className="if-room">Open as program</span>
        </IconButton>
      )}
      <fieldset className="segmented" aria-label="Show the ITree as">
        {MODES.map(([itreeMode, label]) => (
          <button
            key={itreeMode}
            type="button"
            aria-pressed={mode === itreeMode}
            onClick={() => useSettings.setState({ itreeMode })}
          >
            {label}
          </button>
        ))}
      </fieldset>
    </>
  );
}
