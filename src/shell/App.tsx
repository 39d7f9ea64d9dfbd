import { type ReactElement, useEffect } from "react";
import { runWithoutBudget } from "../engine/runner";
import { NoticeBar } from "./NoticeBar";
import { StatusBar } from "./StatusBar";
import { Toolbar } from "./Toolbar";
import { Workspace } from "./Workspace";

export function App(): ReactElement {
  useEffect(() => {
    // Captured, so that the editor does not also take the key as "insert a line".
    addEventListener("keydown", runOnShortcut, true);
    return () => removeEventListener("keydown", runOnShortcut, true);
  }, []);

  return (
    <div className="app">
      <Toolbar />
      <NoticeBar />
      <Workspace />
      <StatusBar />
    </div>
  );
}

function runOnShortcut(event: KeyboardEvent): void {
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  event.stopPropagation();
  runWithoutBudget();
}
