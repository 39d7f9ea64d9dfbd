import { memo, type ReactElement, useEffect } from "react";
import type { Span } from "../../../compiler-worker/api";
import type { SourceToken } from "../../editor/grammars/grammar";
import { grammarOf, loadGrammar, useLoadedGrammars } from "../../editor/grammars/loading";
import { marksOf, tintClass } from "../../editor/marks";
import { problemsOf } from "../../editor/problems";
import { useProfile } from "../../languages/current";
import { carrySpan } from "../../selection/spans";
import { useProject } from "../../state/project";
import { useRun } from "../../state/run";
import { useSelection } from "../../state/selection";
import { spansOf, useShownStep } from "../../state/stepper";

interface Mark {
  readonly start: number;
  readonly end: number;
  readonly className: string;
}

interface LineProps {
  readonly text: string;
  readonly pieces: readonly Mark[];
}

/** The colours, line numbers and marks that lie behind the plain editor's transparent text. */
export function PaintedText({ text }: { readonly text: string }): ReactElement {
  const marks = useMarks();
  const profile = useProfile();
  const grammar = useLoadedGrammars(() => grammarOf(profile));
  useEffect(() => void loadGrammar(profile), [profile]);
  let state = grammar.firstLine;
  let offset = 0;
  const lines = text.split("\n").map((line, index) => {
    const coloured = grammar.tokenizeLine(line, state);
    const pieces = piecesOf(line.length, coloured.tokens, marksOnLine(marks, offset, line.length));
    state = coloured.state;
    offset += line.length + 1;
    // biome-ignore lint/suspicious/noArrayIndexKey: a line has no identity but its number
    return <Line key={index} text={line} pieces={pieces} />;
  });
  return (
    <div className="painted-text" aria-hidden="true">
      {lines}
    </div>
  );
}

const Line = memo(
  ({ text, pieces }: LineProps) => (
    <div>
      {pieces.map(({ start, end, className }) => (
        <span key={start} className={className}>
          {text.slice(start, end) || " "}
        </span>
      ))}
    </div>
  ),
  (before, now) => JSON.stringify(before) === JSON.stringify(now),
);

function useMarks(): Mark[] {
  const { project, activeFile } = useProject();
  const report = useRun((state) => state.report);
  const compiled = useRun((state) => state.compiled);
  const { selection, highlights } = useSelection();
  const shown = useShownStep((state) => state.shown);
  const mark = (span: Span | null, className: string): Mark[] =>
    span?.file === activeFile ? [{ ...span, className }] : [];
  const ofStep = (which: "step" | "inner"): Span | null => {
    const span = shown && spansOf(shown)[which];
    return span && carrySpan(span, shown.recording.project, project);
  };
  return [
    ...marksOf(compiled, project, activeFile).tints.flatMap(({ span, level }) => mark(span, tintClass(level))),
    ...problemsOf(report, project).flatMap(({ span, severity }) => mark(span, `source-${severity}`)),
    ...highlights.trail.flatMap((span) => mark(span, "source-trail")),
    ...mark(highlights.span, selection?.kind === "source" ? "source-pointed" : "source-lit"),
    ...mark(ofStep("step"), "source-step"),
    ...mark(ofStep("inner"), "source-inner-step"),
  ];
}

/** In columns of the line. A mark that covers none of its text, such as an error at its end, gets one column. */
function marksOnLine(marks: readonly Mark[], offset: number, length: number): Mark[] {
  return marks
    .filter(({ start, end }) => start <= offset + length && (end > offset || start === offset))
    .map(({ start, end, className }) => {
      const from = Math.max(0, start - offset);
      return { start: from, end: Math.max(from + 1, Math.min(length, end - offset)), className };
    });
}

/** Cuts a line wherever its colour or its marks change. */
function piecesOf(length: number, tokens: readonly SourceToken[], marks: readonly Mark[]): Mark[] {
  const changes = tokens.filter(({ style }, index) => style !== tokens[index - 1]?.style);
  const edges = [0, length, ...changes.map(({ start }) => start), ...marks.flatMap(({ start, end }) => [start, end])];
  const cuts = [...new Set(edges)].sort((a, b) => a - b);
  return cuts.slice(1).map((end, index) => {
    const start = cuts[index];
    const style = changes.findLast((token) => token.start <= start)?.style ?? "plain";
    const over = marks.filter((mark) => mark.start <= start && end <= mark.end);
    return { start, end, className: [`code-${style}`, ...over.map(({ className }) => className)].join(" ") };
  });
}
