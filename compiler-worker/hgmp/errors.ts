import type { Diagnostic, Fix, Location, Span } from "../api";
import type { SourceFile } from "../source/source-file";

interface Advice {
  readonly hints?: readonly string[];
  readonly fixes?: readonly Fix[];
}

/** Any fault in a program. */
export class HgmpError extends Error {
  /** The term at fault, and then the `eval` or downML that was running it. */
  readonly spans: Span[];

  constructor(
    readonly kind: "syntax" | "stuck" | "type" | "limit",
    message: string,
    span: Span,
    readonly advice: Advice = {},
  ) {
    super(message);
    this.spans = [span];
  }
}

/** Notes on an error what was running, unless its place shows that already or something nearer has been noted. */
export function blame(thrown: unknown, running: Span): unknown {
  if (thrown instanceof HgmpError && thrown.spans.length === 1) {
    const [{ start, end }] = thrown.spans;
    if (start < running.start || end > running.end) thrown.spans.push(running);
  }
  return thrown;
}

export function diagnosticOf({ message, spans, advice }: HgmpError, file: SourceFile): Diagnostic {
  const { hints = [], fixes = [] } = advice;
  const locations = spans.map((span) => locate(span, file));
  return { severity: "error", message, locations, hints, ...(fixes.length > 0 && { fixes }) };
}

export function locate({ start, end }: Span, file: SourceFile): Location {
  const offset = file.offsetOf(start);
  return file.locate(offset, file.offsetOf(end) - offset);
}
