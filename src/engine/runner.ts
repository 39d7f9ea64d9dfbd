import type { Answer, Project, ViewName } from "../../compiler-worker/api";
import { currentProfile } from "../languages/current";
import { type Notice, setNotice, useNotice } from "../state/notice";
import { useProject } from "../state/project";
import { applyEvent, beginRun, NO_RUN, useRun } from "../state/run";
import { type PaneName, setPaneOpen, useSettings } from "../state/settings";
import { type ClientEvent, EngineClient } from "./client";
import { isMarked, isRunningElsewhere, leaveMark, moveMark } from "./run-mark";
import { spawnEngineWorker } from "./spawn";

const TYPING_PAUSE_MS = 250;
const TYPING_BUDGET_MS = 4000;
/** Events are applied in batches, so a torrent of output costs few renders and a quick run does not flicker. */
const BATCH_MS = 40;
const URGENT_EVENTS: readonly ClientEvent["type"][] = ["finished", "interrupted", "waiting", "answered"];
/** The pane that must be open for each view to be worth computing. */
const PANE_OF_VIEW: Readonly<Partial<Record<ViewName, PaneName>>> = {
  itree: "itree",
  bytecode: "bytecode",
  derivation: "bytecode",
  splices: "splices",
  marks: "source",
};

const WITHHELD: Notice = {
  message:
    "This program's last run never ended, and may have brought the tab down. It will not run, even as you type, until you press Run.",
};
const RESTARTED: Notice = { message: "The compiler had stopped or failed to load, so it was started again." };

const client = new EngineClient(spawnEngineWorker, () => {
  if (!useNotice.getState().notice) setNotice(RESTARTED);
});
/** Whether the project on show waits to be asked before it runs. */
let withheld = false;
let typingTimer: ReturnType<typeof setTimeout> | undefined;
let batchTimer: ReturnType<typeof setTimeout> | undefined;
let batch: ClientEvent[] = [];
/** Only a run that the user asked for may move the focus, and only once. */
let wantsFocus = false;
let latest: { views: readonly ViewName[]; budget: number | null } = { views: [], budget: TYPING_BUDGET_MS };

/** Runs the project whenever it changes, or a pane opens whose view was not computed. */
export function startRunning(): void {
  useProject.subscribe((now, before) => {
    if (now.opened !== before.opened) {
      if (withheld) leaveMark();
      else moveMark(null);
      setWithheld(isMarked(now.project));
      useRun.setState(NO_RUN);
      run(TYPING_BUDGET_MS);
      if (withheld) void runIfNeverCrashed(now.project);
    } else if (now.project !== before.project) {
      // The draft has changed, and it is the draft that a reload would run.
      if (withheld || isBusy()) moveMark(now.project, withheld ? "withheld" : "running");
      wantsFocus = false;
      clearTimeout(typingTimer);
      typingTimer = setTimeout(() => run(TYPING_BUDGET_MS), TYPING_PAUSE_MS);
    }
  });
  useSettings.subscribe(() => {
    if (openViews().some((view) => !latest.views.includes(view))) run(latest.budget);
  });
  // A page that can still say goodbye has not been brought down.
  addEventListener("pagehide", () => {
    if (!withheld) moveMark(null);
  });
}

export function runWithoutBudget(): void {
  setWithheld(false);
  run(null);
  wantsFocus = true;
}

export function answer(typed: Answer): void {
  client.answer(typed);
}

export function takeFocusRequest(): boolean {
  const wanted = wantsFocus;
  wantsFocus = false;
  return wanted;
}

export function stop(): void {
  clearTimeout(typingTimer);
  client.stop();
}

function run(budget: number | null): void {
  const { project, opened } = useProject.getState();
  if (opened === 0) return;
  clearTimeout(typingTimer);
  takeBatch();
  wantsFocus = false;
  latest = { views: openViews(), budget };
  useRun.setState((state) => beginRun(state, project));
  if (withheld) {
    client.abandon();
    receive({ type: "interrupted", reason: { kind: "withheld" } });
  } else {
    moveMark(project);
    client.run({ project, views: latest.views }, budget, receive);
  }
}

async function runIfNeverCrashed(project: Project): Promise<void> {
  if (!(await isRunningElsewhere(project)) || !withheld || useProject.getState().project !== project) return;
  setWithheld(false);
  run(TYPING_BUDGET_MS);
}

function setWithheld(now: boolean): void {
  withheld = now;
  if (now) setNotice(WITHHELD);
  else if (useNotice.getState().notice === WITHHELD) setNotice(null);
}

function isBusy(): boolean {
  return useRun.getState().active?.waiting === false;
}

function unmarkIfIdle(): void {
  if (!withheld && !isBusy()) moveMark(null);
}

function receive(event: ClientEvent): void {
  batch.push(event);
  if (event.type === "waiting" && wantsFocus) setPaneOpen("output", true);
  if (event.type === "answered") moveMark(useProject.getState().project);
  if (URGENT_EVENTS.includes(event.type)) {
    applyBatch();
    // Drawing the result could bring the tab down too, so the mark outlasts that.
    setTimeout(unmarkIfIdle);
  } else batchTimer ??= setTimeout(applyBatch, BATCH_MS);
}

function applyBatch(): void {
  useRun.setState(takeBatch().reduce(applyEvent, useRun.getState()));
}

function takeBatch(): ClientEvent[] {
  const events = batch;
  clearTimeout(batchTimer);
  batchTimer = undefined;
  batch = [];
  return events;
}

function openViews(): ViewName[] {
  const { closedPanes } = useSettings.getState();
  return currentProfile().views.filter((view) => {
    const pane = PANE_OF_VIEW[view];
    return pane !== undefined && !closedPanes.includes(pane);
  });
}
