import type { Diagnostic, Fix, Span } from "../api";
import { diagnosticAt } from "../source/failure";
import { inFigures } from "../source/limits";
import type { SourceFile } from "../source/source-file";

export interface Advice {
  readonly hints?: readonly string[];
  readonly fixes?: readonly Fix[];
}

/** A fault in a declaration that no program can handle. */
export class MetamlError extends Error {
  constructor(
    readonly kind: "syntax" | "name" | "type" | "limit",
    message: string,
    readonly span: Span,
    readonly advice: Advice = {},
  ) {
    super(message);
  }
}

export function diagnosticOf({ message, span, advice }: MetamlError, file: SourceFile): Diagnostic {
  return diagnosticAt("error", message, [file.locateRange(span)], advice.hints, advice.fixes);
}

/** `what` has a `#` where the figure goes. */
export function limitError(what: string, limit: number, span: Span, hints: readonly string[] = []): MetamlError {
  return new MetamlError("limit", `Limit reached: ${what.replace("#", inFigures(limit))}.`, span, { hints });
}
