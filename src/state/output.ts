import type { OutputChunk, Phase } from "../../compiler-worker/api";

/** A backstop, above all that the worker lets through in one run: it keeps the start and the end of long output. */
export const MAX_LINES = 50_000;
/** Longer lines are broken, since a line is laid out as a whole. */
export const MAX_LINE_LENGTH = 2_000;

export interface OutputLine extends OutputChunk {
  /** What the user typed after the text. */
  readonly typed?: string;
}

export interface OutputLog {
  /** Each without its line end. */
  readonly lines: readonly OutputLine[];
  /** Whether the last line still waits for its line end. */
  readonly unfinished: boolean;
  readonly dropped: number;
  /** The log without its last lines, while those are only the end so far. */
  readonly settled?: OutputLog;
}

export const NO_OUTPUT: OutputLog = { lines: [], unfinished: false, dropped: 0 };

/** Shows the end so far of long output, until more output takes its place. */
export function withOutputEnd(log: OutputLog, chunks: readonly OutputChunk[]): OutputLog {
  return { ...appendOutput(log, chunks), settled: log.settled ?? log };
}

export function appendOutput(shown: OutputLog, chunks: readonly OutputChunk[]): OutputLog {
  const log = shown.settled ?? shown;
  const lines = log.lines.slice();
  let unfinished = log.unfinished;
  for (const { stream, phase, text } of chunks) {
    if (text === "") continue;
    const pieces = text.split("\n");
    const last = lines.at(-1);
    if (unfinished && last?.stream === stream && last.phase === phase) {
      pieces[0] = last.text + pieces[0];
      lines.pop();
    }
    unfinished = !text.endsWith("\n");
    if (!unfinished) pieces.pop();
    for (const piece of pieces) {
      for (const line of brokenUp(piece)) lines.push({ stream, phase, text: line });
    }
  }
  const excess = Math.max(0, lines.length - MAX_LINES);
  return { lines: excess > 0 ? lines.slice(excess) : lines, unfinished, dropped: log.dropped + excess };
}

/** Echoes a typed line after the prompt that asked for it. */
export function appendTyped(log: OutputLog, phase: Phase, text: string): OutputLog {
  if (text === "") return log;
  const typed = text.replace(/\n$/, "");
  const last = log.lines.at(-1);
  const lines: OutputLine[] =
    log.unfinished && last?.phase === phase
      ? log.lines.with(-1, { ...last, typed })
      : [...log.lines, { stream: "stdout", phase, text: "", typed }];
  return { ...log, lines, unfinished: false };
}

function* brokenUp(line: string): Generator<string> {
  let start = 0;
  do {
    const splitsCharacter = (line.codePointAt(start + MAX_LINE_LENGTH - 1) ?? 0) > 0xffff;
    const end = start + MAX_LINE_LENGTH + Number(splitsCharacter);
    yield line.slice(start, end);
    start = end;
  } while (start < line.length);
}
