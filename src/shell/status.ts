import { profileOf } from "../languages";
import { counted } from "../panes/splices/wording";
import type { Report } from "../state/run";

export interface Status {
  readonly tone: "busy" | "good" | "error" | "warning";
  readonly text: string;
}

export function statusOf(report: Report | null): Status {
  if (!report) return { tone: "busy", text: "Loading…" };
  const { ending, phase, failures, project } = report;
  const during = phase === "compile" ? " while compiling" : "";
  switch (ending?.kind) {
    case undefined:
      if (report.waiting) return { tone: "busy", text: `Waiting for input${during}` };
      return { tone: "busy", text: phase === "compile" ? "Compiling…" : "Running…" };
    case "exit":
      if (failures.length > 0) return { tone: "error", text: `Finished with ${counted(failures.length, "error")}` };
      return ending.status === 0
        ? { tone: "good", text: "Finished" }
        : { tone: "warning", text: `Exited with status ${ending.status}` };
    case "error":
    case "exception":
      return { tone: "error", text: profileOf(project).failures[ending.kind][phase] };
    case "stopped":
      return { tone: "warning", text: `Stopped${during}` };
    case "overBudget":
      return { tone: "warning", text: `Stopped after ${formatDuration(ending.milliseconds)}${during}` };
    case "withheld":
      return { tone: "warning", text: "Not run" };
    case "crashed":
      return { tone: "error", text: "The compiler failed" };
  }
}

export function formatDuration(milliseconds: number): string {
  if (milliseconds < 1) return "<1 ms";
  return milliseconds < 999.5 ? `${Math.round(milliseconds)} ms` : `${Number((milliseconds / 1000).toFixed(1))} s`;
}
