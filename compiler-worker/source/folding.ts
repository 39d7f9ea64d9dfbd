// Runaway recursion leaves a quarter of a million frames, of which a handful differ.

import type { Fold } from "../api";

/** A traceback of up to this many frames is shown whole. */
export const MAX_UNFOLDED_FRAMES = 100;

/** The last calls show where the recursion stood. */
const KEPT_AT_END = 3;
const SHORTEST_FOLD = 3;
const LONGEST_CYCLE = 200;

/** The stretches of frames that have all been seen before. Equal frames must be the same value. */
export function foldsIn<Frame>(frames: readonly Frame[]): Fold[] {
  if (frames.length <= MAX_UNFOLDED_FRAMES) return [];
  const folds: Fold[] = [];
  const seen = new Set<Frame>();
  const last = frames.length - KEPT_AT_END;
  let start = 0;
  for (let end = 0; end <= last; end++) {
    if (end < last && seen.has(frames[end])) continue;
    if (end - start >= SHORTEST_FOLD) folds.push({ start, end, summary: summaryOf(frames, start, end) });
    seen.add(frames[end]);
    start = end + 1;
  }
  return folds;
}

/** The lines of each frame that is shown, and one for each fold. Frames are numbered from 1. */
export function foldedLines<Frame>(
  frames: readonly Frame[],
  folds: readonly Fold[],
  linesOf: (frame: Frame, number: number) => string[],
): string[] {
  const shown = (start: number, end?: number): string[] =>
    frames.slice(start, end).flatMap((frame, index) => linesOf(frame, start + index + 1));
  return [
    ...folds.flatMap(({ start, summary }, index) => [...shown(folds[index - 1]?.end ?? 0, start), `  [${summary}]`]),
    ...shown(folds.at(-1)?.end ?? 0),
  ];
}

function summaryOf<Frame>(frames: readonly Frame[], start: number, end: number): string {
  const lead = `Frames ${start + 1} to ${end} repeat`;
  for (let cycle = 1; cycle <= Math.min(start, LONGEST_CYCLE); cycle++) {
    let at = start;
    while (at < end && frames[at] === frames[at - cycle]) at++;
    if (at === end) return cycle === 1 ? `${lead} frame ${start}` : `${lead} frames ${start - cycle + 1} to ${start}`;
  }
  return `${lead} earlier frames`;
}
