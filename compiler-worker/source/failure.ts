import type { Diagnostic, Failure, Fix, Location } from "../api";

/** `SourceFile.locateRange` gives the locations: where the fault is, then what it passed through. */
export function diagnosticAt(
  severity: Diagnostic["severity"],
  message: string,
  locations: readonly Location[] = [],
  hints: readonly string[] = [],
  fixes: readonly Fix[] = [],
): Diagnostic {
  return { severity, message, locations, hints, ...(fixes.length > 0 && { fixes }) };
}

export function errorAt(
  message: string,
  locations?: readonly Location[],
  hints?: readonly string[],
  fixes?: readonly Fix[],
): Failure {
  return { kind: "error", diagnostic: diagnosticAt("error", message, locations, hints, fixes) };
}
