// See docs/limits.md. A type can double with each declaration, so a short program can have one that fits no memory.

/** Parts of one type, counted as it would be printed. */
export const MAX_TYPE_SIZE = 250_000;

/** Types inside one another. Walks over a type use the JavaScript stack. */
export const MAX_TYPE_DEPTH = 1_000;

/** Each use of a polymorphic name copies its type. This bounds a program's copies, but for the first parts of each. */
export const MAX_COPIED_PARTS = 2_000_000;
const FREE_PARTS = 20;

/** Has no place of its own: the checker adds the one that it had reached. */
export class TypeTooLarge extends Error {
  /** `what` has a `#` where the figure goes. */
  constructor(
    readonly what: string,
    readonly limit: number,
  ) {
    super(what);
  }
}

/** What a program has copied once `walk` is added to it. */
export function withCopy(copied: number, walk: Walk): number {
  const total = copied + Math.max(0, walk.visited - FREE_PARTS);
  if (total <= MAX_COPIED_PARTS) return total;
  throw new TypeTooLarge("the uses of large polymorphic types may have at most # parts in all", MAX_COPIED_PARTS);
}

/** Counts the parts that one walk over a type visits. */
export class Walk {
  visited = 0;

  visit(depth: number): void {
    if (++this.visited > MAX_TYPE_SIZE) {
      throw new TypeTooLarge("a type may have at most # parts", MAX_TYPE_SIZE);
    }
    if (depth > MAX_TYPE_DEPTH) {
      throw new TypeTooLarge("a type may be nested at most # deep", MAX_TYPE_DEPTH);
    }
  }
}
