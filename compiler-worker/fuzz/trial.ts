// Tries one input under a time limit, and makes a failure as small as it can.

import { createContext, Script } from "node:vm";
import { Dice } from "../testing/dice";
import { shrink } from "./shrink";
import { type Input, type Target, Violation } from "./target";

/** An input takes milliseconds, so this leaves room for a slow, busy machine. */
export const HANG_MILLISECONDS = 20_000;
const SHRINKING_MILLISECONDS = 5000;

export interface Fault {
  /** The same for failures that probably have one cause. */
  readonly kind: string;
  readonly detail: string;
}

export function inputAt(target: Target, seed: number, index: number): Input {
  return target.generate(new Dice(Math.imul(seed, 0x2c1b3c6d) ^ Math.imul(index, 0x297a2d39)), index);
}

// Only a script's timeout can interrupt code that never yields.
const context = createContext({});
const CALL = new Script("attempt()");

/** How the input ended, or its fault. */
export function attempt(target: Target, input: Input, timeout = HANG_MILLISECONDS): string | Fault {
  context.attempt = (): string | Fault => attemptUntimed(target, input);
  try {
    return CALL.runInContext(context, { timeout });
  } catch {
    return { kind: "hang", detail: `It had not ended after ${timeout} ms.` };
  }
}

/** For a caller that is watched from outside. A timeout starts a thread, which takes longer than many inputs do. */
export function attemptUntimed(target: Target, input: Input): string | Fault {
  try {
    return target.check(input);
  } catch (thrown) {
    return faultOf(thrown);
  }
}

function faultOf(thrown: unknown): Fault {
  if (thrown instanceof Violation) return { kind: thrown.message.split("\n")[0], detail: thrown.message };
  if (!(thrown instanceof Error)) return { kind: "a throw", detail: `A ${thrown?.constructor?.name} was thrown.` };
  const lines = (thrown.stack ?? "").split("\n");
  const frames = lines.filter((line) => /^\s+at /.test(line));
  return { kind: `${thrown.name}${frames.slice(0, 2).join("")}`, detail: lines.slice(0, 8).join("\n") };
}

export function shrunk(target: Target, input: Input, { kind }: Fault): Input {
  const deadline = Date.now() + SHRINKING_MILLISECONDS;
  const stillFails = (text: string): boolean => {
    if (Date.now() > deadline) return false;
    const result = attempt(target, { ...input, text }, SHRINKING_MILLISECONDS / 10);
    return typeof result !== "string" && result.kind === kind;
  };
  return { ...input, text: shrink(input.text, stillFails) };
}

export function describeFailure(name: string, seed: number, index: number, input: Input, fault: Fault): string {
  return [
    `FAILED: npm run fuzz -- --target ${name} --seed ${seed} --from ${index} --count 1`,
    fault.detail,
    `Setting: ${JSON.stringify(input.setting).slice(0, 200)}`,
    `Input:\n${input.text}\n`,
  ].join("\n");
}
