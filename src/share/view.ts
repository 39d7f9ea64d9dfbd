// What a permalink holds besides the project: where its author was looking.

import type { Span, Step } from "../../compiler-worker/api";
import { showPane } from "../shell/reveal-pane";
import { textOf } from "../state/files";
import { showFile, useProject } from "../state/project";
import { useRun } from "../state/run";
import { revealInSource, select, useSelection } from "../state/selection";
import { PANE_NAMES, useSettings } from "../state/settings";
import { useStepper } from "../state/stepper";
import type { View } from "./format/permalink";

export function currentView(): View {
  const { closedPanes } = useSettings.getState();
  const { selection, highlights } = useSelection.getState();
  const span = selection?.kind === "source" ? selection.range : highlights.span;
  return {
    panes: PANE_NAMES.filter((pane) => !closedPanes.includes(pane)),
    file: useProject.getState().activeFile,
    selection: span ? { file: span.file, start: span.start, end: span.end } : undefined,
    ...currentStep(),
  };
}

/** Applies to the project that has just been opened. */
export function showView(view: View): void {
  const { project } = useProject.getState();
  if (PANE_NAMES.some((pane) => view.panes?.includes(pane))) {
    useSettings.setState({ closedPanes: PANE_NAMES.filter((pane) => !view.panes?.includes(pane)) });
  }
  if (view.selection && liesInProject(view.selection)) {
    select({ kind: "source", range: view.selection });
    revealInSource(view.selection, project);
  }
  if (view.file !== undefined && textOf(project, view.file) !== undefined) showFile(view.file);
  if (view.step !== undefined) stepOnceRecorded(view.step, view);
}

function currentStep(): View {
  const { position, showLibrary } = useStepper.getState();
  const steps = useRun.getState().recording?.expansion.steps;
  if (!position || !steps) return {};
  const library = showLibrary || steps[position.step].library;
  return {
    step: countedSteps(steps, library).indexOf(position.step) + 1,
    inner: position.inner === null ? undefined : position.inner + 1,
    library: library || undefined,
  };
}

/** The library's splices may change between releases, so a link counts them only if they were on show. */
function countedSteps(steps: readonly Step[], library: boolean): number[] {
  return steps.flatMap((step, index) => (library || !step.library ? [index] : []));
}

function stepOnceRecorded(ordinal: number, { inner, library = false, selection }: View): void {
  const { project } = useProject.getState();
  showPane("splices");
  const unsubscribe = useRun.subscribe(({ recording }) => {
    if (useProject.getState().project !== project) return unsubscribe();
    if (recording?.project !== project) return;
    unsubscribe();
    const counted = countedSteps(recording.expansion.steps, library);
    const step = counted.at(Math.min(ordinal, counted.length) - 1);
    if (step === undefined) return;
    useStepper.setState({ position: { step, inner: inner === undefined ? null : inner - 1 }, showLibrary: library });
    const { location } = recording.expansion.steps[step];
    if (!selection && location?.file === useProject.getState().activeFile) revealInSource(location, project);
  });
}

function liesInProject({ file, start, end }: Span): boolean {
  return start <= end && end <= (textOf(useProject.getState().project, file)?.length ?? -1);
}
