// See docs/limits.md. A type can double with each declaration, so a short program can have one that fits no memory.

import { inFigures } from "../../source/limits";

/** Parts of one type, counted as it would be printed. */
export const MAX_TYPE_SIZE = 250_000;

/** Types inside one another. Walks over a type use the JavaScript stack. */
export const MAX_TYPE_DEPTH = 1_000;

/** Has no place of its own: the checker adds the one that it had reached. */
export class TypeTooLarge extends Error {}

/** Counts the parts that one walk over a type visits. */
export class Walk {
  private visited = 0;

  visit(depth: number): void {
    if (++this.visited > MAX_TYPE_SIZE) {
      throw new TypeTooLarge(`Limit reached: a type may have at most ${inFigures(MAX_TYPE_SIZE)} parts.`);
    }
    if (depth > MAX_TYPE_DEPTH) {
      throw new TypeTooLarge(`Limit reached: a type may be nested at most ${inFigures(MAX_TYPE_DEPTH)} deep.`);
    }
  }
}
