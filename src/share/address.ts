// Keeps the address true: it has a fragment only while that describes what is on show, so a reload never hides an edit.

import { openProject, type ProjectState, showFile, useProject } from "../state/project";

/** What each entry of the tab's history last showed. Entries without a fragment have nothing else to go by. */
const shownAt = new Map<string, ProjectState>();
let entry = "";
/** The address has changed, so the next project to be opened is the one that it names. */
let arriving = false;

export function keepAddressTrue(): void {
  useProject.subscribe((now, before) => {
    const opened = now.opened !== before.opened;
    const edited = !opened && now.project !== before.project;
    if (opened && arriving) arriving = false;
    else if (opened || (edited && (arriving || location.hash !== ""))) leaveEntry();
    if (!arriving) shownAt.set(entry, now);
  });
}

/** Call this when the browser has moved to an entry, before opening what it names. */
export function arrive(): void {
  const known: unknown = history.state;
  entry = typeof known === "string" ? known : newEntry();
  history.replaceState(entry, "");
  arriving = true;
}

/** Changes when the visitor moves on, which makes a link that is still loading out of date. */
export function currentEntry(): string {
  return entry;
}

/** False if this entry has shown nothing since the page loaded. */
export function reopenEntry(): boolean {
  const shown = shownAt.get(entry);
  if (shown) reopen(shown);
  return shown !== undefined;
}

export function reopen({ project, example, pristine, activeFile }: ProjectState): void {
  openProject(project, example, pristine);
  showFile(activeFile);
}

/** The address opens nothing, and what is on show stays. */
export function stay(): void {
  arriving = false;
  shownAt.set(entry, useProject.getState());
}

/** For a fragment that describes what is on show. */
export function setFragment(fragment: string): void {
  history.replaceState(entry, "", fragment);
}

/** The entry is left as it was, so that Back returns to it. */
function leaveEntry(): void {
  entry = newEntry();
  arriving = false;
  history.pushState(entry, "", location.pathname + location.search);
}

/** Entries outlive a reload, so a counter would repeat itself. */
function newEntry(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join("-");
}
