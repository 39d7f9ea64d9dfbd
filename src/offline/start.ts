import { useScreen } from "../shell/screen";
import { useRun } from "../state/run";
import { followReleases, storeForOffline } from "./releases";

const POLL_MS = 500;
/** Past this, what has not loaded probably never will. */
const LONGEST_WAIT_MS = 30_000;

/** Stores the site once the first result and the editor are in, so as not to take bandwidth from them. */
export function startOfflineUse(): void {
  followReleases();
  const timer = setInterval(() => {
    const hasEditor = useScreen.getState().touch || document.querySelector(".monaco-editor") !== null;
    if (!(useRun.getState().report && hasEditor) && performance.now() < LONGEST_WAIT_MS) return;
    clearInterval(timer);
    void storeForOffline();
  }, POLL_MS);
}
