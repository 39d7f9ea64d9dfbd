import type { Diagnostic, Failure, Fix, Project, Span } from "../../compiler-worker/api";
import { carryChain } from "../selection/spans";
import { textOf } from "../state/files";
import { failuresOf, type Report } from "../state/run";
import { isCurrent } from "./fixes";

/** Something to underline in the editor. */
export interface Problem {
  readonly severity: Diagnostic["severity"];
  readonly span: Span;
  readonly message: string;
  readonly fixes: readonly Fix[];
}

/** A report's warnings, its errors, and the innermost frame of each traceback that is in the project. */
export function problemsOf(report: Report | null, current: Project): Problem[] {
  if (!report) return [];
  const { project } = report;
  const diagnostics = [...report.warnings, ...failuresOf(report).map(({ failure }) => diagnosticOf(failure, project))];
  return diagnostics.flatMap(({ severity, message, hints, locations, fixes = [] }) =>
    carryChain(locations, project, current).map((span) => ({
      severity,
      span,
      message: [message, ...hints].join("\n"),
      fixes: fixes.filter((fix) => isCurrent(fix, project, current)),
    })),
  );
}

function diagnosticOf(failure: Failure, project: Project): Diagnostic {
  if (failure.kind === "error") return failure.diagnostic;
  const { frames, message, hints, fixes } = failure.traceback;
  const frame = frames.findLast(({ locations }) => locations.some(({ file }) => textOf(project, file) !== undefined));
  return { severity: "error", message, hints, fixes, locations: frame?.locations ?? [] };
}
