import { type ReactElement, useEffect } from "react";
import { runWithoutBudget } from "../engine/runner";
import { ReleaseBar } from "../offline/ReleaseBar";
import { moveBy } from "../stepper/stepping";
import { WithLesson } from "../tour/TourEntry";
import { DropTarget } from "./DropTarget";
import { ExpandedProgramBar, NoticeBar } from "./NoticeBar";
import { fitAboveKeyboard } from "./on-screen-keyboard";
import { focusPaneBy } from "./pane-focus";
import { StatusBar } from "./StatusBar";
import { StorageBar } from "./StorageBar";
import { Toolbar } from "./Toolbar";
import { Workspace } from "./Workspace";

export function App(): ReactElement {
  useEffect(() => {
    // Captured, so that the editor does not also take the key as "insert a line".
    addEventListener("keydown", onShortcut, true);
    return () => removeEventListener("keydown", onShortcut, true);
  }, []);
  useEffect(fitAboveKeyboard, []);

  return (
    <div className="app">
      <Toolbar />
      <ExpandedProgramBar />
      <StorageBar />
      <NoticeBar />
      <ReleaseBar />
      <DropTarget />
      <WithLesson>
        <Workspace />
      </WithLesson>
      <StatusBar />
    </div>
  );
}

function onShortcut(event: KeyboardEvent): void {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) runWithoutBudget();
  else if (event.key === "F8") moveBy(event.shiftKey ? -1 : 1);
  else if (event.key === "F6") focusPaneBy(event.shiftKey ? -1 : 1);
  else return;
  event.preventDefault();
  event.stopPropagation();
}
