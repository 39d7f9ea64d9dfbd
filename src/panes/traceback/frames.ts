import type { Location, TracebackFrame } from "../../../compiler-worker/api";
import { sameChain } from "../../selection/spans";

export interface FrameGroup {
  readonly frame: TracebackFrame;
  /** The first frame's number, counted from 1. */
  readonly number: number;
  /** How many identical frames follow it. */
  repeats: number;
}

/** Folds runs of identical frames, of which runaway recursion makes thousands. */
export function groupFrames(frames: readonly TracebackFrame[]): FrameGroup[] {
  const groups: FrameGroup[] = [];
  frames.forEach((frame, index) => {
    const last = groups.at(-1);
    if (last?.frame.name === frame.name && sameChain(last.frame.locations, frame.locations)) last.repeats++;
    else groups.push({ frame, number: index + 1, repeats: 0 });
  });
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
