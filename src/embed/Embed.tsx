import { ExternalLink, Play, Square } from "lucide-react";
import { type KeyboardEvent, type ReactElement, type SyntheticEvent, useEffect, useState } from "react";
import { runWithoutBudget, stop } from "../engine/runner";
import { DEFAULT_PROFILE, dialectOf } from "../languages";
import { useProfile } from "../languages/current";
import { OptionSwitches } from "../languages/OptionSwitches";
import { hasPane, paneTitles } from "../languages/panes";
import { ITreePane } from "../panes/itree/ITreePane";
import { OutputPane } from "../panes/output/OutputPane";
import { SourcePane } from "../panes/source/SourcePane";
import { SplicesPane } from "../panes/splices/SplicesPane";
import { ThirdPane } from "../panes/ThirdPane";
import { TracebackPane } from "../panes/traceback/TracebackPane";
import { encodePermalink } from "../share/format/permalink";
import { siteAddress } from "../share/snippets";
import { currentView } from "../share/view";
import { ExpandedProgramBar, NoticeBar } from "../shell/NoticeBar";
import { setNotice } from "../state/notice";
import { useProject } from "../state/project";
import { hasFailed, useRun } from "../state/run";
import { useSelection } from "../state/selection";
import { useSettings } from "../state/settings";
import { useStepper } from "../state/stepper";
import { stopStepping } from "../stepper/stepping";
import "../styles/embed.css";

const RESULTS = {
  output: <OutputPane />,
  itree: <ITreePane />,
  bytecode: <ThirdPane />,
  splices: <SplicesPane />,
  traceback: <TracebackPane />,
};
type ResultName = keyof typeof RESULTS;

/** The page for an iframe: the source, and one other pane at a time. */
export function Embed(): ReactElement {
  const [chosen, choose] = useState<ResultName>("output");
  const closed = useSettings((settings) => settings.closedPanes);
  const profile = useProfile();
  const dialect = useProject((state) => dialectOf(state.project));
  const busy = useRun((state) => state.active !== null);
  const failed = useRun((state) => hasFailed(state.report));
  const stepping = useStepper((state) => state.position !== null);
  // A link that did not open leaves an empty file, whose error would only hide the reason.
  const blank = useProject(({ project, pristine }) => project === pristine && project.files.every(({ text }) => !text));
  useEffect(() => choose(stepping ? "splices" : failed ? "traceback" : "output"), [stepping, failed]);

  const offered: ResultName[] = [
    "output",
    ...(["itree", "bytecode", "splices"] as const).filter((name) => hasPane(profile, name) && !closed.includes(name)),
    ...(failed ? (["traceback"] as const) : []),
  ];
  const shown = offered.includes(chosen) ? chosen : "output";

  // The source shrinks to make room for a step, which may push that step's place out of view.
  const showsStep = stepping && shown === "splices";
  useEffect(() => {
    if (showsStep) useSelection.setState(({ reveal }) => ({ reveal: reveal && { span: reveal.span, select: false } }));
  }, [showsStep]);

  function run(): void {
    stopStepping();
    choose(failed ? "traceback" : "output");
    runWithoutBudget();
  }

  function onShortcut(event: KeyboardEvent): void {
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    event.stopPropagation();
    run();
  }

  return (
    <div className="app embed" onKeyDownCapture={onShortcut}>
      <header className="embed-bar">
        <h1>
          <img src="./icon.svg" alt="Converge Playground" width={20} height={20} />
        </h1>
        <button type="button" className="button primary" onClick={run}>
          <Play size={11} fill="currentColor" />
          Run
        </button>
        <button type="button" className="button stop" disabled={!busy} onClick={stop}>
          <Square size={10} fill="currentColor" />
          Stop
        </button>
        {dialect !== DEFAULT_PROFILE.dialects[0] && (
          <span className="muted" title={dialect.title}>
            {dialect.shortTitle}
          </span>
        )}
        <OptionSwitches />
        <OpenInPlayground blank={blank} />
      </header>
      <ExpandedProgramBar />
      <NoticeBar />
      <main className="embed-panes" data-shown={shown} hidden={blank}>
        <SourcePane />
        <div className="embed-result">
          <fieldset className="segmented" aria-label="Pane on show">
            {offered.map((name) => (
              <button key={name} type="button" aria-pressed={name === shown} onClick={() => choose(name)}>
                {paneTitles(profile)[name]}
              </button>
            ))}
          </fieldset>
          {RESULTS[shown]}
        </div>
      </main>
    </div>
  );
}

function OpenInPlayground({ blank }: { readonly blank: boolean }): ReactElement {
  // The reader's edits go along. The link is made when it is about to be used, and not at every key.
  function update(event: SyntheticEvent<HTMLAnchorElement>): void {
    if (blank) return;
    const { project } = useProject.getState();
    try {
      event.currentTarget.href = siteAddress() + encodePermalink({ project, view: currentView() });
    } catch (error) {
      event.preventDefault();
      setNotice({ message: `No link can be made: ${error instanceof Error ? error.message : error}.` });
    }
  }
  return (
    <a
      className="link"
      href={siteAddress() + location.hash}
      target="_blank"
      rel="noopener"
      onPointerDown={update}
      onFocus={update}
      onClick={update}
    >
      Open in playground
      <ExternalLink size={13} />
    </a>
  );
}
