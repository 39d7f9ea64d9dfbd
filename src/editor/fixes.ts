// Carries a fix from the button that offers it to whichever editor is on show, so that it joins that one's undo history.

import { create } from "zustand";
import type { EditFix, Fix, Project } from "../../compiler-worker/api";
import { showPane } from "../shell/reveal-pane";
import { textOf } from "../state/files";
import { setOptions, showFile, useProject } from "../state/project";

export const usePendingFix = create<{ readonly pending: { fix: EditFix; project: Project } | null }>(() => ({
  pending: null,
}));

/** An edit holds offsets into the project that was compiled, so it lapses once its file changes. */
export function isCurrent(fix: Fix, compiled: Project, current: Project): boolean {
  if (fix.kind === "options") return compiled.options === current.options;
  const { file } = fix;
  const text = textOf(compiled, file);
  return text !== undefined && text === textOf(current, file);
}

export function applyFix(fix: Fix, project: Project): void {
  if (fix.kind === "options") {
    setOptions(fix.options);
    return;
  }
  showFile(fix.file);
  showPane("source");
  usePendingFix.setState({ pending: { fix, project } });
}

/** For the editor that shows `file`. Each fix is handed out once. */
export function takeFix(file: string): EditFix | null {
  const { pending } = usePendingFix.getState();
  if (pending?.fix.file !== file) return null;
  usePendingFix.setState({ pending: null });
  return isCurrent(pending.fix, pending.project, useProject.getState().project) ? pending.fix : null;
}

/** The edits as one, from the first to the last, for an editor whose every edit is a step of undo. */
export function joinEdits(text: string, { edits }: EditFix): { start: number; end: number; text: string } {
  const pieces = edits.map((edit, index) => text.slice(edits[index - 1]?.end ?? edit.start, edit.start) + edit.text);
  return { start: edits[0].start, end: edits[edits.length - 1].end, text: pieces.join("") };
}
