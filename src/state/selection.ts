import { create } from "zustand";
import type { Span } from "../../compiler-worker/api";
import { type Highlights, highlightsOf, NO_HIGHLIGHTS, type Selection } from "../selection/highlights";
import { showFile, useProject } from "./project";
import { useRun } from "./run";
import { setPaneOpen } from "./settings";

/** A request that the editor scroll to a span, and perhaps select it and take the focus. */
export interface Reveal {
  readonly span: Span;
  readonly select: boolean;
}

export interface SelectionState {
  readonly selection: Selection | null;
  readonly highlights: Highlights;
  readonly reveal: Reveal | null;
}

const NOTHING_SELECTED: SelectionState = { selection: null, highlights: NO_HIGHLIGHTS, reveal: null };

export const useSelection = create<SelectionState>(() => NOTHING_SELECTED);

export function select(selection: Selection): void {
  const highlights = highlightsOf(selection, useRun.getState().compiled, useProject.getState().project);
  const span = selection.kind === "source" ? null : highlights.span;
  useSelection.setState({ selection, highlights, reveal: span && { span, select: selection.kind === "location" } });
  if (span) showFile(span.file);
  if (span && selection.kind === "location") setPaneOpen("source", true);
}

/** Moves to another span of what is selected, leaving the other panes as they are. */
export function followTrail(span: Span): void {
  useSelection.setState(({ highlights }) => ({ highlights: { ...highlights, span }, reveal: { span, select: false } }));
  showFile(span.file);
  setPaneOpen("source", true);
}

export function clearSelection(): void {
  if (useSelection.getState().selection) useSelection.setState(NOTHING_SELECTED);
}

useProject.subscribe((now, before) => {
  if (now.project !== before.project) clearSelection();
});

useRun.subscribe(({ compiled }, before) => {
  const { selection } = useSelection.getState();
  if (compiled === before.compiled || !selection) return;
  // A node or an instruction belongs to one compilation; a place in the source outlives it.
  if (selection.kind === "node" || selection.kind === "instruction") clearSelection();
  else useSelection.setState({ highlights: highlightsOf(selection, compiled, useProject.getState().project) });
});
