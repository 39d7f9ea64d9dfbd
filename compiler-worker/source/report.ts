import type { Diagnostic, Location, Outcome, Traceback, TracebackFrame } from "../api";
import { foldedLines } from "./folding";

export const TRACEBACK_HEADING = "Traceback (most recent call at bottom):";

const EMPHASIS = "\x1b[1;4m";
const RED = "\x1b[1;31m";
const YELLOW = "\x1b[1;33m";
const PLAIN = "\x1b[0m";

/** A compile error or warning as text, with no final line end. `styled` adds terminal escapes. */
export function formatDiagnostic(diagnostic: Diagnostic, styled: boolean): string {
  const { severity, message, locations, hints } = diagnostic;
  const title = severity === "error" ? paint("Error:", RED, styled) : paint("Warning:", YELLOW, styled);
  const places = locations.flatMap((location) => [`  ${place(location)}:`, `     ${sourceLine(location, styled)}`]);
  const lines = places.length === 0 ? [`${title} ${message}`] : [title, ...places, message];
  return [...lines, ...hints.map(hintLine)].join("\n");
}

/** An uncaught exception as text, with no final line end. `styled` adds terminal escapes. */
export function formatTraceback(traceback: Traceback, styled: boolean): string {
  return [
    TRACEBACK_HEADING,
    ...foldedLines(traceback.frames, traceback.folds ?? [], (frame, number) => frameLines(frame, number, styled)),
    traceback.message,
    ...traceback.hints.map(hintLine),
  ].join("\n");
}

/** What a program's ending adds to standard error: nothing, or a report with its final line end. */
export function formatOutcome(outcome: Outcome, styled: boolean): string {
  switch (outcome.kind) {
    case "exit":
      return "";
    case "error":
      return `${formatDiagnostic(outcome.diagnostic, styled)}\n`;
    case "exception":
      return `${formatTraceback(outcome.traceback, styled)}\n`;
  }
}

export function exitStatus(outcome: Outcome): number {
  return outcome.kind === "exit" ? outcome.status & 0xff : 1;
}

/** The ending for a JavaScript error that escaped the engine, which is always a fault of ours. */
export function internalError(error: unknown): Outcome {
  const message = `Internal error: ${error instanceof Error ? error.message : String(error)}`;
  const hints = ["This is a fault in Converge Playground, not in your program."];
  return { kind: "error", diagnostic: { severity: "error", message, locations: [], hints } };
}

function frameLines(frame: TracebackFrame, number: number, styled: boolean): string[] {
  if (frame.locations.length === 0) return [`  ${number}: (internal), in ${frame.name}`];
  return frame.locations.flatMap((location, index) => [
    `${index === 0 ? `  ${number}: ` : "     "}${place(location)}`,
    `       ${sourceLine(location, styled)}`,
  ]);
}

export function place({ file, line, column, length }: Location): string {
  return `File "${file}", line ${line}, column ${column}, length ${length}`;
}

export function sourceLine({ lineText, lineStart, start, end }: Location, styled: boolean): string {
  const text = lineText.replace(/^[ \t]+/, "");
  if (!styled) return text;
  const textStart = lineStart + lineText.length - text.length;
  const from = Math.max(0, start - textStart);
  const to = Math.max(from, end - textStart);
  const span = text.slice(from, to) + (to > text.length ? "..." : "");
  return text.slice(0, from) + paint(span, EMPHASIS, true) + text.slice(to);
}

function hintLine(hint: string): string {
  return `Hint: ${hint}`;
}

function paint(text: string, style: string, styled: boolean): string {
  return styled && text !== "" ? style + text + PLAIN : text;
}
