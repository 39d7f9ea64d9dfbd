import { create } from "zustand";
import { browserStorage, useStorageFaults } from "../../state/storage";
import { type Draft, decodeDraft, type Unreadable } from "./format";

/** Each draft has a key of its own, so saving one never rewrites another. */
const KEY_PREFIX = "converge.draft.";

export interface ShelvedDraft {
  readonly id: string;
  readonly text: string;
  readonly draft: Draft | Unreadable;
  /** False if storage refused it, so that it lasts only as long as the page. */
  readonly saved: boolean;
}

/** Changes whenever a draft does, in any tab. */
export const useShelfRevision = create<number>(() => 0);

const unsaved = new Map<string, string>();

export function newDraftId(): string {
  const [random] = crypto.getRandomValues(new Uint32Array(1));
  return `${Date.now().toString(36)}-${random.toString(36)}`;
}

/** The latest first, and last of all those that cannot be read. */
export function listDrafts(): ShelvedDraft[] {
  const stored = browserStorage.keys().flatMap((key) => idOf(key) ?? []);
  const time = ({ draft }: ShelvedDraft): number => (typeof draft === "string" ? -1 : draft.savedAt);
  return [...new Set([...stored, ...unsaved.keys()])]
    .map((id) => {
      const text = unsaved.get(id) ?? storedText(id) ?? "";
      return { id, text, draft: decodeDraft(text), saved: !unsaved.has(id) };
    })
    .sort((first, second) => time(second) - time(first));
}

export function storedText(id: string): string | null {
  return browserStorage.read(KEY_PREFIX + id);
}

/** Whether storage took it. If not, it is held in memory; nothing is removed to make room. */
export function shelve(id: string, text: string): boolean {
  const fault = browserStorage.write(KEY_PREFIX + id, text);
  if (fault) unsaved.set(id, text);
  else unsaved.delete(id);
  useStorageFaults.setState(({ drafts }) => ({ drafts: fault ?? (unsaved.size > 0 ? drafts : null) }));
  announceChange();
  return fault === null;
}

export function unshelve(id: string): void {
  browserStorage.write(KEY_PREFIX + id, null);
  forgetUnsaved(id);
}

export function forgetUnsaved(id: string): void {
  unsaved.delete(id);
  if (unsaved.size === 0) useStorageFaults.setState({ drafts: null });
  announceChange();
}

export function unsavedDrafts(): ReadonlyMap<string, string> {
  return unsaved;
}

/** Tells of each draft that another tab writes or deletes. */
export function watchOtherTabs(onChange: (id: string) => void): void {
  addEventListener("storage", ({ key }) => {
    const id = key === null ? null : idOf(key);
    if (id !== null) onChange(id);
    announceChange();
  });
}

function idOf(key: string): string | null {
  return key.startsWith(KEY_PREFIX) ? key.slice(KEY_PREFIX.length) : null;
}

function announceChange(): void {
  useShelfRevision.setState((revision) => revision + 1);
}
