import type { Fold, Location, TracebackFrame } from "../../../compiler-worker/api";
import { sameChain } from "../../selection/spans";

export interface FrameGroup {
  readonly frame: TracebackFrame;
  /** The first frame's number, counted from 1. */
  readonly number: number;
  /** How many identical frames follow it. */
  repeats: number;
  /** Stands for frames after those, which repeat earlier ones. */
  fold?: Fold;
}

/** Counts runs of identical frames, and leaves out the other folds. Runaway recursion makes thousands of frames. */
export function groupFrames(frames: readonly TracebackFrame[], folds: readonly Fold[] = []): FrameGroup[] {
  const cycles = folds.filter(({ start, end }) => frames.slice(start, end).some((each) => each !== frames[start - 1]));
  const foldAt = new Map(cycles.map((fold) => [fold.start, fold]));
  const groups: FrameGroup[] = [];
  for (let index = 0; index < frames.length; index++) {
    const [frame, last, fold] = [frames[index], groups.at(-1), foldAt.get(index)];
    if (last && fold) {
      last.fold = fold;
      index = fold.end - 1;
    } else if (
      last &&
      !last.fold &&
      last.frame.name === frame.name &&
      sameChain(last.frame.locations, frame.locations)
    ) {
      last.repeats++;
    } else groups.push({ frame, number: index + 1, repeats: 0 });
  }
  return groups;
}

const CONTEXT = 60;

/** A location's line without its indentation, cut around the span. */
export function excerptOf({
  lineText,
  lineStart,
  start,
  end,
}: Location): [before: string, span: string, after: string] {
  const before = lineText.slice(0, start - lineStart).trimStart();
  const after = lineText.slice(end - lineStart);
  return [
    before.length > CONTEXT ? `…${before.slice(-CONTEXT)}` : before,
    lineText.slice(start - lineStart, end - lineStart),
    after.length > CONTEXT ? `${after.slice(0, CONTEXT)}…` : after,
  ];
}
