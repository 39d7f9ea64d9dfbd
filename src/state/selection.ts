import { create } from "zustand";
import type { Project, Span } from "../../compiler-worker/api";
import { type Highlights, highlightsOf, NO_HIGHLIGHTS, type Selection } from "../selection/highlights";
import { carrySpan } from "../selection/spans";
import { showFile, useProject } from "./project";
import { type Compiled, useRun } from "./run";
import { setPaneOpen } from "./settings";
import { useShownStep } from "./stepper";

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
  const highlights = highlightsOf(selection, viewed(), useProject.getState().project);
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

/** Scrolls the editor to a span of `project`, if that is in one of its files. */
export function revealInSource(written: Span, project: Project): void {
  const span = carrySpan(written, project, useProject.getState().project);
  if (!span) return;
  useSelection.setState({ reveal: { span, select: false } });
  showFile(span.file);
}

/** The project into which the spans of the listings on show are offsets. */
export function viewedProject(): Project {
  return viewed()?.project ?? useProject.getState().project;
}

/** The compilation as the panes show it: while stepping, the step's module stands in for the final trees. */
function viewed(): Compiled | null {
  const { compiled } = useRun.getState();
  const { shown } = useShownStep.getState();
  if (!shown) return compiled;
  const { project } = shown.recording;
  const bytecode = compiled?.project === project ? compiled.modules.map((module) => ({ ...module, itree: null })) : [];
  return { project, modules: [{ file: shown.view.file, itree: shown.view.module, bytecode: null }, ...bytecode] };
}

export function clearSelection(): void {
  if (useSelection.getState().selection) useSelection.setState(NOTHING_SELECTED);
}

useProject.subscribe((now, before) => {
  if (now.project !== before.project) clearSelection();
});

useRun.subscribe((now, before) => now.compiled !== before.compiled && refreshSelection());
useShownStep.subscribe((now, before) => now.shown?.view !== before.shown?.view && refreshSelection());

function refreshSelection(): void {
  const { selection } = useSelection.getState();
  if (!selection) return;
  // A place in the source outlives a compilation; nodes, instructions and tokens belong to one.
  if (selection.kind !== "source" && selection.kind !== "location") clearSelection();
  else useSelection.setState({ highlights: highlightsOf(selection, viewed(), useProject.getState().project) });
}
