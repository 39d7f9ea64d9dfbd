import type { Outcome, TracebackFrame } from "../api";

/**
 * Makes equal frames one object, which a message to the page then copies once. Runaway recursion leaves a quarter of a
 * million frames, and copying each would take seconds.
 */
export function withSharedFrames(outcome: Outcome): Outcome {
  if (outcome.kind !== "exception") return outcome;
  const known = new Map<string, TracebackFrame[]>();
  const frames = outcome.traceback.frames.map((frame) => {
    const namesakes = known.get(frame.name) ?? [];
    const equal = namesakes.find((other) => samePlaces(other, frame));
    if (!equal) known.set(frame.name, [...namesakes, frame]);
    return equal ?? frame;
  });
  return { ...outcome, traceback: { ...outcome.traceback, frames } };
}

function samePlaces({ locations: a }: TracebackFrame, { locations: b }: TracebackFrame): boolean {
  return (
    a.length === b.length &&
    a.every(({ file, start, end }, index) => start === b[index].start && end === b[index].end && file === b[index].file)
  );
}
