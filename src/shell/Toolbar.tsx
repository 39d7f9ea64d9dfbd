import { Moon, Play, Square, Sun } from "lucide-react";
import type { ReactElement } from "react";
import { runWithoutBudget, stop } from "../engine/runner";
import { PANE_TITLES } from "../panes/Pane";
import { isFailure, useRun } from "../state/run";
import { PANE_NAMES, type PaneName, setPaneOpen, switchTheme, useSettings } from "../state/settings";
import { ExamplesMenu } from "./ExamplesMenu";
import { IconButton } from "./IconButton";

const SHORTCUT = /Mac|iPhone|iPad/.test(navigator.userAgent) ? "⌘ Enter" : "Ctrl Enter";

export function Toolbar(): ReactElement {
  const busy = useRun((state) => state.active !== null);
  const dark = useSettings((settings) => settings.theme === "dark");
  return (
    <header className="toolbar">
      <h1 className="brand">
        <img src="./icon.svg" alt="" width={22} height={22} />
        Converge <span>Playground</span>
      </h1>
      <ExamplesMenu />
      <div className="toolbar-actions">
        <fieldset className="pane-toggles" aria-label="Panes">
          <span aria-hidden="true">Panes</span>
          {PANE_NAMES.map((pane) => (
            <PaneToggle key={pane} pane={pane} />
          ))}
        </fieldset>
        <IconButton
          icon={dark ? Sun : Moon}
          label={`Switch to the ${dark ? "light" : "dark"} theme`}
          onClick={switchTheme}
        />
        <button type="button" className="button stop" disabled={!busy} onClick={stop}>
          <Square size={11} fill="currentColor" />
          Stop
        </button>
        <button
          type="button"
          className="button primary"
          aria-label="Run"
          aria-keyshortcuts="Control+Enter Meta+Enter"
          title="Run with no time limit"
          onClick={runWithoutBudget}
        >
          <Play size={12} fill="currentColor" />
          Run
          <kbd>{SHORTCUT}</kbd>
        </button>
      </div>
    </header>
  );
}

function PaneToggle({ pane }: { readonly pane: PaneName }): ReactElement {
  const open = useSettings((settings) => !settings.closedPanes.includes(pane));
  const hidesFailure = useRun((state) => pane === "traceback" && !open && isFailure(state.report?.ending));
  return (
    <button
      type="button"
      aria-pressed={open}
      title={`${open ? "Hide" : "Show"} the ${PANE_TITLES[pane]} pane`}
      onClick={() => setPaneOpen(pane, !open)}
    >
      {PANE_TITLES[pane]}
      {hidesFailure && <span className="dot error" role="img" aria-label="has an error" />}
    </button>
  );
}
