import { ChevronRight, CircleAlert, SquareTerminal } from "lucide-react";
import type { ReactElement } from "react";
import { problemsOf } from "../../editor/problems";
import { lineAt } from "../../selection/spans";
import { showPane } from "../../shell/reveal-pane";
import { statusOf } from "../../shell/status";
import { textOf } from "../../state/files";
import { hasFailed, type Report, useRun } from "../../state/run";

/** The error, or else the last line printed, for a screen on which the editor hides the other panes. */
export function ResultStrip(): ReactElement {
  const report = useRun((state) => state.report);
  const printed = useRun((state) => state.output.lines.findLast(({ text }) => text.trim() !== "")?.text);
  const failure = report && hasFailed(report) ? describeFailure(report) : null;
  return (
    <button
      type="button"
      className="result-strip"
      data-failed={failure ? "" : undefined}
      onClick={() => showPane(failure ? "traceback" : "output")}
    >
      {failure ? <CircleAlert size={15} /> : <SquareTerminal size={15} />}
      <code>{failure ?? printed ?? "Nothing printed"}</code>
      <ChevronRight size={15} />
    </button>
  );
}

function describeFailure(report: Report): string {
  const problem = problemsOf(report, report.project).find(({ severity }) => severity === "error");
  if (!problem) return statusOf(report).text;
  const { file, start } = problem.span;
  return `${file}:${lineAt(textOf(report.project, file) ?? "", start)} ${problem.message.split("\n")[0]}`;
}
