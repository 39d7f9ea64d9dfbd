import { lazy, StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { startRunning } from "./engine/runner";
import { startOfflineUse } from "./offline/start";
import { startDrafts } from "./share/drafts/drafts";
import { isEmbedded } from "./share/links";
import { followLinks } from "./share/navigation";
import { App } from "./shell/App";
import { followTheme } from "./state/settings";
import { startStepper } from "./stepper/stepping";
import { resumeEditedLesson } from "./tour/resume";
import "./styles/theme.css";
import "./styles/controls.css";
import "./styles/shell.css";
import "./styles/panes.css";
import "./styles/listings.css";
import "./styles/reports.css";
import "./styles/input-and-files.css";
import "./styles/hygiene.css";
import "./styles/marks.css";
import "./styles/stepper.css";
import "./styles/plain-editor.css";
import "./styles/small-screens.css";

followTheme();
startDrafts();
startRunning();
startStepper();
followLinks();
startOfflineUse();
resumeEditedLesson();

const Page = isEmbedded() ? lazy(async () => ({ default: (await import("./embed/Embed")).Embed })) : App;
const root = document.getElementById("root");
if (root) {
  createRoot(root).render(
    <StrictMode>
      <Page />
    </StrictMode>,
  );
}
