import type { Span } from "../../compiler-worker/api";
import { currentProfile } from "../languages/current";
import { carrySpan, spanCarrier } from "../selection/spans";
import { useProject } from "../state/project";
import { useRun } from "../state/run";
import { useSettings } from "../state/settings";
import { spansOf, useShownStep, useStepper } from "../state/stepper";
import { goTo } from "../stepper/stepping";
import { rangeOf } from "./models";
import { monaco } from "./monaco";

type Decoration = monaco.editor.IModelDeltaDecoration;

/** Marks each line that has a splice in the margin, and lights the step on show. Returns the function that ends this. */
export function markSplices(editor: monaco.editor.IStandaloneCodeEditor): () => void {
  const margin = editor.createDecorationsCollection();
  const lit = editor.createDecorationsCollection();
  /** The steps of each mark in `margin`. */
  let stepsOfMarks: number[][] = [];

  function showMargin(): void {
    const model = editor.getModel();
    const { recording } = useRun.getState();
    const { project, activeFile } = useProject.getState();
    const lines = new Map<number, number[]>();
    if (!model || !recording || useSettings.getState().closedPanes.includes("splices")) {
      margin.clear();
      return;
    }
    const { steps } = recording.expansion;
    const carry = spanCarrier(activeFile, recording.project, project);
    steps.forEach(({ location }, step) => {
      const span = location?.file === activeFile && carry(location);
      if (!span) return;
      const line = model.getPositionAt(span.start).lineNumber;
      lines.set(line, [...(lines.get(line) ?? []), step]);
    });
    stepsOfMarks = [...lines.values()];
    margin.set(
      [...lines].map(([line, onLine]) => ({
        range: new monaco.Range(line, 1, line, 1),
        options: {
          firstLineDecorationClassName: `splice-mark${onLine.some((step) => steps[step].failed) ? " failed" : ""}`,
          linesDecorationsTooltip: `Go to this ${currentProfile().step.noun} in the stepper`,
        },
      })),
    );
  }

  function showStep(): void {
    const model = editor.getModel();
    const { shown } = useShownStep.getState();
    const { project, activeFile } = useProject.getState();
    const light = (written: Span | null, className: string): Decoration[] => {
      const span = shown && written?.file === activeFile && carrySpan(written, shown.recording.project, project);
      if (!model || !span) return [];
      const range = rangeOf(model, span);
      // A DSL block is tinted already, and a second tint would hide what is selected in it.
      const opener = model.getLineContent(range.startLineNumber);
      const ends = />>\s*:\s*$/.test(opener) && { endLineNumber: range.startLineNumber, endColumn: opener.length + 1 };
      return [{ range: { ...range, ...(className === "source-step" && ends) }, options: { className } }];
    };
    const spans = shown && spansOf(shown);
    lit.set(spans ? [...light(spans.step, "source-step"), ...light(spans.inner, "source-inner-step")] : []);
  }

  editor.onMouseDown(({ target }) => {
    if (!target.element?.classList.contains("splice-mark")) return;
    const mark = margin.getRanges().findIndex((range) => range.startLineNumber === target.position?.lineNumber);
    const steps = stepsOfMarks[mark];
    if (!steps) return;
    // Each click moves on to the line's next splice.
    const next = steps.indexOf(useStepper.getState().position?.step ?? -1) + 1;
    goTo({ step: steps[next % steps.length], inner: null });
  });

  function showAll(): void {
    showMargin();
    showStep();
  }
  editor.onDidChangeModel(showAll);
  showAll();
  const subscriptions = [
    useRun.subscribe((now, before) => now.recording !== before.recording && showMargin()),
    useSettings.subscribe((now, before) => now.closedPanes !== before.closedPanes && showMargin()),
    useShownStep.subscribe(showStep),
  ];
  return () => {
    for (const unsubscribe of subscriptions) unsubscribe();
  };
}
