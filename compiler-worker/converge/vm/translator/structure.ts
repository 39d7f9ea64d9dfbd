// JavaScript has no goto. A jump backwards becomes `continue` of a loop that starts at its target, and a jump
// forwards `break` of a block that ends there. The emitter enters loops only at their heads, so these always nest.

import type { Code, Handler } from "../../bytecode/code";
import { type Instruction, NONE } from "../../bytecode/opcodes";

export interface Range {
  start: number;
  end: number;
}

export type Construct = Range &
  ({ readonly kind: "block" | "loop" } | { readonly kind: "try"; readonly target: number });

/** Of two with the same range, the first of these is outside. */
const OUTERMOST_FIRST = ["block", "loop", "try"];

/** JavaScript's own parser recurses on blocks. */
const MOST_NESTING = 150;

/** From a loop's head to its last jump back, or that of a loop inside it. */
export function loopAt(code: Code, head: number): Range {
  const last = code.instructions.length;
  const loop = loopsAndTries(code, { start: head, end: last }).find((c) => c.kind === "loop" && c.start === head);
  return { start: head, end: loop?.end ?? head + 1 };
}

export function isHandledWithin({ from, target }: Handler, { start, end }: Range): boolean {
  return from >= start && target < end;
}

/** In the order in which they open. Null if they cannot be nested, and then the code stays interpreted. */
export function structureOf(code: Code, range: Range): Construct[] | null {
  const constructs = loopsAndTries(code, range);
  const firstSources = new Map<number, number>();
  const addEdge = (source: number, target: number): void => {
    if (target > source && target < range.end)
      firstSources.set(target, Math.min(firstSources.get(target) ?? source, source));
  };
  for (let address = range.start; address < range.end; address++) {
    for (const target of targetsOf(code.instructions[address])) addEdge(address, target);
  }
  for (const construct of constructs) if (construct.kind === "try") addEdge(construct.start, construct.target);

  for (const [end, source] of [...firstSources].sort(([a], [b]) => a - b)) {
    let start = source;
    for (const other of constructs)
      if (other.start < start && source < other.end && other.end <= end) start = other.start;
    constructs.push({ kind: "block", start, end });
  }
  const rank = ({ kind }: Construct): number => OUTERMOST_FIRST.indexOf(kind);
  constructs.sort((a, b) => a.start - b.start || b.end - a.end || rank(a) - rank(b));
  return nests(constructs) ? constructs : null;
}

function loopsAndTries({ instructions, handlers }: Code, range: Range): Construct[] {
  const ends = new Map<number, number>();
  for (let address = range.start; address < range.end; address++) {
    for (const target of targetsOf(instructions[address])) {
      if (target <= address && target >= range.start) ends.set(target, address + 1);
    }
  }
  const constructs = handlers
    .filter((handler) => handler.from < handler.to && isHandledWithin(handler, range))
    .map(({ from, to, target }): Construct => ({ kind: "try", start: from, end: to, target }))
    .reverse();
  // From the last head to the first, so that each loop can take in the whole of any that starts inside it.
  for (const [start, lastJump] of [...ends].sort(([a], [b]) => b - a)) {
    let end = lastJump;
    for (const inner of constructs.toSorted((a, b) => a.start - b.start)) {
      if (inner.start > start && inner.start < end) end = Math.max(end, inner.end);
    }
    constructs.push({ kind: "loop", start, end });
  }
  return constructs;
}

function targetsOf({ opcode, target, list }: Instruction): readonly number[] {
  if (opcode === "nextArm") return [...list, target];
  return target === NONE ? [] : [target];
}

function nests(constructs: readonly Construct[]): boolean {
  const ends: number[] = [];
  for (const { start, end } of constructs) {
    while (ends.length > 0 && ends[ends.length - 1] <= start) ends.pop();
    if (end > (ends.at(-1) ?? end) || ends.push(end) > MOST_NESTING) return false;
  }
  return true;
}
