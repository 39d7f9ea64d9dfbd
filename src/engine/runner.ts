import type { Answer, ViewName } from "../../compiler-worker/api";
import { useProject } from "../state/project";
import { applyEvent, beginRun, NO_RUN, useRun } from "../state/run";
import { setPaneOpen, useSettings } from "../state/settings";
import { type ClientEvent, EngineClient } from "./client";
import { spawnEngineWorker } from "./spawn";

const TYPING_PAUSE_MS = 250;
const TYPING_BUDGET_MS = 4000;
/** Events are applied in batches, so a torrent of output costs few renders and a quick run does not flicker. */
const BATCH_MS = 40;
const URGENT_EVENTS: readonly ClientEvent["type"][] = ["finished", "interrupted", "waiting", "answered"];
const VIEWS = ["itree", "bytecode", "splices"] as const;

const client = new EngineClient(spawnEngineWorker);
let typingTimer: ReturnType<typeof setTimeout> | undefined;
let batchTimer: ReturnType<typeof setTimeout> | undefined;
let batch: ClientEvent[] = [];
/** Only a run that the user asked for may move the focus, and only once. */
let wantsFocus = false;
let latest: { views: readonly ViewName[]; budget: number | null } = { views: VIEWS, budget: TYPING_BUDGET_MS };

/** Runs the project whenever it changes, or a pane opens whose view was not computed. */
export function startRunning(): void {
  useProject.subscribe((now, before) => {
    if (now.opened !== before.opened) {
      useRun.setState(NO_RUN);
      run(TYPING_BUDGET_MS);
    } else if (now.project !== before.project) {
      wantsFocus = false;
      clearTimeout(typingTimer);
      typingTimer = setTimeout(() => run(TYPING_BUDGET_MS), TYPING_PAUSE_MS);
    }
  });
  useSettings.subscribe(() => {
    if (openViews().some((view) => !latest.views.includes(view))) run(latest.budget);
  });
}

export function runWithoutBudget(): void {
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
  client.run({ project, views: latest.views }, budget, receive);
}

function receive(event: ClientEvent): void {
  batch.push(event);
  if (event.type === "waiting" && wantsFocus) setPaneOpen("output", true);
  if (URGENT_EVENTS.includes(event.type)) applyBatch();
  else batchTimer ??= setTimeout(applyBatch, BATCH_MS);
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
  return VIEWS.filter((view) => !closedPanes.includes(view));
}
