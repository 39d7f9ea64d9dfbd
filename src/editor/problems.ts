import type { Diagnostic, Fix, Project, Span } from "../../compiler-worker/api";
import { carryChain } from "../selection/spans";
import { textOf } from "../state/files";
import type { Report } from "../state/run";
import { isCurrent } from "./fixes";

/** Something to underline in the editor. */
export interface Problem {
  readonly severity: Diagnostic["severity"];
  readonly span: Span;
  readonly message: string;
  readonly fixes: readonly Fix[];
}

/** A report's warnings, its error, or the innermost frame of its traceback that is in the project. */
export function problemsOf(report: Report | null, current: Project): Problem[] {
  if (!report) return [];
  const { ending, project } = report;
  const diagnostics = [...report.warnings];
  if (ending?.kind === "error") diagnostics.push(ending.diagnostic);
  if (ending?.kind === "exception") {
    const { frames, message, hints } = ending.traceback;
    const frame = frames.findLast(({ locations }) => locations.some(({ file }) => textOf(project, file) !== undefined));
    diagnostics.push({ severity: "error", message, hints, locations: frame?.locations ?? [] });
  }
  return diagnostics.flatMap(({ severity, message, hints, locations, fixes = [] }) =>
    carryChain(locations, project, current).map((span) => ({
      severity,
      span,
      message: [message, ...hints].join("\n"),
      fixes: fixes.filter((fix) => isCurrent(fix, project, current)),
    })),
  );
}
