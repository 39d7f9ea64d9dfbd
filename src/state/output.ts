import type { OutputChunk } from "../../compiler-worker/api";

/** An endless loop that prints must not exhaust the page's memory, so only the newest lines are kept. */
export const MAX_LINES = 10_000;
/** Longer lines are broken, since a line is laid out as a whole. */
export const MAX_LINE_LENGTH = 2_000;

export interface OutputLog {
  /** Each without its line end. */
  readonly lines: readonly OutputChunk[];
  /** Whether the last line still waits for its line end. */
  readonly unfinished: boolean;
  readonly dropped: number;
}

export const NO_OUTPUT: OutputLog = { lines: [], unfinished: false, dropped: 0 };

export function appendOutput(log: OutputLog, chunks: readonly OutputChunk[]): OutputLog {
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
      for (let start = 0; start === 0 || start < piece.length; start += MAX_LINE_LENGTH) {
        lines.push({ stream, phase, text: piece.slice(start, start + MAX_LINE_LENGTH) });
      }
    }
  }
  const excess = Math.max(0, lines.length - MAX_LINES);
  return { lines: excess > 0 ? lines.slice(excess) : lines, unfinished, dropped: log.dropped + excess };
}
