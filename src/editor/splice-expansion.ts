import type { Project, Span } from "../../compiler-worker/api";
import { inspector } from "../engine/inspector";
import { profileOf } from "../languages";
import { spanCarrier } from "../selection/spans";
import { textOf } from "../state/files";
import { useRun } from "../state/run";

const MAX_LINES = 20;

export interface SpliceExpansion {
  /** The splice's first line: a DSL's text has hovers of its own for its errors. */
  readonly span: Span;
  readonly title: string;
  readonly code: string;
}

/** What the innermost splice at `offset` gave in the last run that was recorded. */
export async function expansionAt(project: Project, file: string, offset: number): Promise<SpliceExpansion | null> {
  const { recording } = useRun.getState();
  if (!recording || profileOf(project).step.recurs) return null;
  const { steps, record } = recording.expansion;
  const carry = spanCarrier(file, recording.project, project);
  const text = `${textOf(project, file)}\n`;
  for (const [index, { location, failed, kind }] of steps.entries()) {
    const whole = location?.file === file && !failed && carry(location);
    if (!whole || offset < whole.start) continue;
    const span = { file, start: whole.start, end: Math.min(whole.end, text.indexOf("\n", whole.start)) };
    if (offset >= span.end) continue;
    const view = await inspector.viewStep(record, index).catch(() => null);
    const result = view?.parts.findLast((part) => part.kind === "code");
    if (!result) return null;
    const lines = result.listing.text.trimEnd().split("\n");
    if (lines.length > MAX_LINES) lines.splice(MAX_LINES, Infinity, `// and ${lines.length - MAX_LINES} more lines`);
    return { span, title: `This ${kind} expands to:`, code: lines.join("\n") || "// nothing" };
  }
  return null;
}
