import type { Project } from "../../../compiler-worker/api";
import { textOf } from "../../state/files";
import { setNotice } from "../../state/notice";
import { openProject, type ProjectState, showFile, useProject } from "../../state/project";
import { mayStore, tabStorage } from "../../state/storage";
import { type Draft, decodeDraft, encodeDraft } from "./format";
import {
  forgetUnsaved,
  listDrafts,
  newDraftId,
  type ShelvedDraft,
  shelve,
  storedText,
  unsavedDrafts,
  unshelve,
  watchOtherTabs,
} from "./shelf";

/** A tab keeps a copy of its own draft, so that a reload shows what it showed, whatever other tabs have done. */
const TAB_KEYS = { id: "converge.tab.id", draft: "converge.tab.draft", state: "converge.tab.state" } as const;

/** A draft that this tab has open, or has had. */
interface Working {
  id: string;
  draft: Draft;
  /** What this tab last knew storage to hold under `id`. Anything else there is another tab's work. */
  stored: string | null;
  editedHere: boolean;
}

/** Null until what was opened is first edited. */
let working: Working | null = null;
/** A project that comes back, as after Undo, goes on in the draft that it had. */
const workingByProject = new WeakMap<Project, Working>();

/** Saves each edit as it is made. Call it before anything else follows the project, so that saving comes first. */
export function startDrafts(): void {
  if (!mayStore()) return;
  useProject.subscribe((now, before) => {
    if (now.opened !== before.opened) resume(now.project);
    else if (now.project !== before.project) saveEdit(now);
    else if (working && now.activeFile !== working.draft.activeFile) {
      working.draft = { ...working.draft, activeFile: now.activeFile };
      rememberInTab(working);
    }
  });
  watchOtherTabs((id) => {
    // What was typed here must outlive this tab, even if nothing more is typed.
    if (working?.id !== id) saveSetAside(id);
    else if (working.editedHere && isTakenOver(working)) save(working);
  });
  addEventListener("beforeunload", (event) => {
    if (unsavedDrafts().size > 0) event.preventDefault();
  });
}

/** Opens this tab's own draft after a reload, or else the most recent one. False if there is none. */
export function openLatestDraft(): boolean {
  if (!mayStore()) return false;
  const drafts = listDrafts();
  const opened = openOwnDraft() || drafts.some(openDraft);
  const unreadable = drafts.flatMap(({ draft }) => (typeof draft === "string" ? [draft] : []));
  if (unreadable.length > 0) {
    const cause = unreadable.includes("newer") ? "was saved by a newer version of the playground" : "is damaged";
    setNotice({ message: `A draft ${cause}, and cannot be opened. It is kept as it is, in File › Recent work.` });
  }
  return opened;
}

/** False if it cannot be read. */
export function openDraft({ id, text, draft, saved }: ShelvedDraft): boolean {
  if (typeof draft === "string") return false;
  show({ id, draft, stored: saved ? text : storedText(id), editedHere: !saved });
  return true;
}

/** Opens a project that is saved at once, without waiting for an edit. */
export function openAsNewDraft(project: Project, name: string | null): void {
  const fresh = newWorking({ savedAt: Date.now(), project, activeFile: project.main, example: null, name });
  if (mayStore()) save(fresh);
  show(fresh);
}

/** Opens a project that a reload brings back, but that is listed only once it is edited. */
export function openBlank(project: Project): void {
  const draft = { savedAt: Date.now(), project, activeFile: project.main, example: null, name: null };
  show({ ...newWorking(draft), editedHere: false });
}

export function currentDraft(): { readonly id: string; readonly draft: Draft } | null {
  return working;
}

/** Gives the way to undo it. A program on show stays there, and is saved again if it is edited. */
export function deleteDraft({ id, text }: ShelvedDraft): () => void {
  const wasOpen = working?.id === id ? working : null;
  unshelve(id);
  if (wasOpen) {
    workingByProject.delete(wasOpen.draft.project);
    working = null;
  }
  if (tabStorage.read(TAB_KEYS.id) === id) forgetInTab();
  saveWhatDidNotFit();
  return () => {
    const free = storedText(id) === null ? id : newDraftId();
    const stored = shelve(free, text) ? text : null;
    if (wasOpen?.draft.project !== useProject.getState().project) return;
    working = { ...wasOpen, id: free, stored };
    workingByProject.set(working.draft.project, working);
    rememberInTab(working);
  };
}

function saveWhatDidNotFit(): void {
  for (const id of [...unsavedDrafts().keys()]) {
    if (working?.id === id) save(working);
    else saveSetAside(id);
  }
}

/** For an unsaved draft that is not on show. What storage holds under its id may be another tab's by now. */
function saveSetAside(id: string): void {
  const text = unsavedDrafts().get(id);
  if (text === undefined) return;
  forgetUnsaved(id);
  shelve(storedText(id) === null ? id : newDraftId(), text);
}

function openOwnDraft(): boolean {
  const [id, text, state] = [TAB_KEYS.id, TAB_KEYS.draft, TAB_KEYS.state].map((key) => tabStorage.read(key));
  const draft = decodeDraft(text ?? "");
  if (id === null || typeof draft === "string") return false;
  const stored = storedText(id);
  const shared = decodeDraft(stored ?? "");
  if (state === "opened" && stored !== null && openDraft({ id, text: stored, draft: shared, saved: true })) return true;
  const intact = typeof shared !== "string" && isSameEdit(shared, draft);
  const own: Working = { id, draft, stored: intact ? stored : null, editedHere: state !== "opened" };
  if (!intact && (state === "unsaved" || (own.editedHere && stored !== null))) save(own);
  show(own);
  return true;
}

function isSameEdit(first: Draft, second: Draft): boolean {
  return first.savedAt === second.savedAt && JSON.stringify(first.project) === JSON.stringify(second.project);
}

function show(next: Working): void {
  const { project, example, activeFile } = next.draft;
  workingByProject.set(project, next);
  // The copy makes a draft of an example count as edited.
  openProject(project, example, example === null ? project : { ...project });
  if (textOf(project, activeFile) !== undefined) showFile(activeFile);
}

function resume(project: Project): void {
  const earlier = workingByProject.get(project);
  working = earlier?.draft.project === project ? earlier : null;
  if (working) rememberInTab(working);
}

function saveEdit({ project, activeFile, example }: ProjectState): void {
  const draft = { savedAt: Date.now(), project, activeFile, example, name: working?.draft.name ?? null };
  working ??= newWorking(draft);
  working.draft = draft;
  working.editedHere = true;
  workingByProject.set(project, working);
  save(working);
}

function newWorking(draft: Draft): Working {
  return { id: newDraftId(), draft, stored: null, editedHere: true };
}

function save(target: Working): void {
  if (isTakenOver(target)) {
    forgetUnsaved(target.id);
    target.id = newDraftId();
    target.stored = null;
    setNotice({ message: "Another tab changed this draft, so this tab now has its own. Both are in Recent work." });
  }
  const text = encodeDraft(target.draft);
  if (shelve(target.id, text)) target.stored = text;
  rememberInTab(target, text);
}

function isTakenOver({ id, stored }: Working): boolean {
  const now = storedText(id);
  return now !== null && now !== stored;
}

function rememberInTab({ id, draft, editedHere }: Working, text: string = encodeDraft(draft)): void {
  const state = unsavedDrafts().has(id) ? "unsaved" : editedHere ? "edited" : "opened";
  const fault =
    tabStorage.write(TAB_KEYS.draft, text) ??
    tabStorage.write(TAB_KEYS.id, id) ??
    tabStorage.write(TAB_KEYS.state, state);
  // An old copy would hide newer work after a reload.
  if (fault) forgetInTab();
}

function forgetInTab(): void {
  for (const key of Object.values(TAB_KEYS)) tabStorage.write(key, null);
}
