import type { Dice } from "../testing/dice";

/** `text` is the part that is shrunk. `setting` is whatever else it takes to repeat the input, as plain data. */
export interface Input<Setting = unknown> {
  readonly text: string;
  readonly setting: Setting;
}

export interface Target<Setting = unknown> {
  /** Depends on nothing but its arguments. A target that goes through a list uses `index`, which counts from 0. */
  generate(dice: Dice, index: number): Input<Setting>;
  /** Throws if the property is broken. Otherwise says in a word how the input ended, for the tally. */
  check(input: Input<Setting>): string;
  /** How many inputs it takes to go through its list once, if it has one. */
  readonly size?: number;
}

/** A broken promise that is no JavaScript error. */
export class Violation extends Error {
  override readonly name = "Violation";
}

/** A prime above the length of any list, so that steps of this size visit every item, and a few are spread widely. */
const STRIDE = 1_000_003;

export function scattered(index: number, size: number): number {
  return ((index % size) * STRIDE) % size;
}

export function several<T>(dice: Dice, most: number, make: () => T, fewest = 0): T[] {
  return Array.from({ length: fewest + dice.below(most - fewest + 1) }, make);
}
