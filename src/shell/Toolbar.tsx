import { Moon, Play, Square, Sun } from "lucide-react";
import type { ReactElement } from "react";
import { runWithoutBudget, stop } from "../engine/runner";
import { ExamplesButton, ExampleTitle } from "../examples/ExamplesButton";
import { LanguagePicker } from "../languages/LanguagePicker";
import { OptionSwitches } from "../languages/OptionSwitches";
import { ShareButton } from "../share/ShareButton";
import { useRun } from "../state/run";
import { switchTheme, useSettings } from "../state/settings";
import { TourButton } from "../tour/TourEntry";
import { FileMenu } from "./FileMenu";
import { IconButton } from "./IconButton";
import { COMMAND_KEY } from "./KeysDialog";
import { PanesMenu } from "./PanesMenu";
import { showPane } from "./reveal-pane";
import { useScreen } from "./screen";

export function Toolbar(): ReactElement {
  const busy = useRun((state) => state.active !== null);
  const dark = useSettings((settings) => settings.theme === "dark");
  return (
    <header className="toolbar">
      <h1 className="brand">
        <img src="./icon.svg" alt="" width={22} height={22} />
        Converge <span>Playground</span>
      </h1>
      <FileMenu />
      <ExamplesButton />
      <TourButton />
      <LanguagePicker />
      <OptionSwitches />
      <ExampleTitle />
      <div className="toolbar-actions">
        <PanesMenu />
        <IconButton
          icon={dark ? Sun : Moon}
          label={`Switch to the ${dark ? "light" : "dark"} theme`}
          onClick={switchTheme}
        />
        <ShareButton />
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
          onClick={run}
        >
          <Play size={12} fill="currentColor" />
          Run
          <kbd>{COMMAND_KEY} Enter</kbd>
        </button>
      </div>
    </header>
  );
}

function run(): void {
  runWithoutBudget();
  if (useScreen.getState().size === "phone") showPane("output");
}
