import type { Judgement } from "../../../compiler-worker/api";

/** So many judgements are in view at first. */
const FIRST_VIEW = 16;

/** Only so many levels are drawn at once, so that a tree of any height leaves room for its terms. */
export const LEVELS_DRAWN = 8;

/** What the list of judgements leaves implicit. */
export interface Shape {
  readonly judgements: readonly Judgement[];
  readonly premises: readonly (readonly number[])[];
  /** How many judgements stand above each. They follow it in the list. */
  readonly above: readonly number[];
  readonly levels: readonly number[];
}

/** The part of a tree that is drawn: from `base` upwards, through the judgements that are `open`. */
export interface Folding {
  readonly base: number;
  readonly open: ReadonlySet<number>;
}

export function shapeOf(judgements: readonly Judgement[]): Shape {
  const premises = judgements.map((): number[] => []);
  const above = judgements.map(() => 0);
  const levels: number[] = [];
  judgements.forEach(({ parent }, index) => {
    premises[parent]?.push(index);
    levels.push(parent < 0 ? 0 : levels[parent] + 1);
  });
  for (let index = judgements.length - 1; index >= 0; index--) {
    const { parent } = judgements[index];
    if (parent >= 0) above[parent] += above[index] + 1;
  }
  return { judgements, premises, above, levels };
}

/** The first judgement of a tree that passes a test, or -1. */
export function findIn(shape: Shape, root: number, test: (judgement: Judgement) => boolean): number {
  for (let index = root; index <= root + shape.above[root]; index++) if (test(shape.judgements[index])) return index;
  return -1;
}

/** Shows the way to where a tree got stuck, or else its largest branches, leaving what is routine folded. */
export function firstFolding(shape: Shape, root: number): Folding {
  const stuck = findIn(shape, root, (judgement) => judgement.stuck !== undefined);
  if (stuck >= 0) return unfold(shape, reveal(shape, { base: root, open: new Set() }, stuck), stuck);
  const open = new Set<number>();
  const isSmall = shape.above[root] < FIRST_VIEW;
  let inView = 1;
  const waiting = [root];
  for (let index = waiting.pop(); index !== undefined; index = waiting.pop()) {
    const premises = shape.premises[index];
    const isWanted = isSmall || (!shape.judgements[index].routine && inView + premises.length <= FIRST_VIEW);
    if (index !== root && !isWanted) continue;
    open.add(index);
    inView += premises.length;
    waiting.push(...premises);
    waiting.sort((a, b) => shape.above[a] - shape.above[b]);
  }
  return { base: root, open };
}

export function isUnfolded(shape: Shape, { base, open }: Folding, index: number): boolean {
  return open.has(index) && shape.above[index] > 0 && shape.levels[index] - shape.levels[base] < LEVELS_DRAWN - 1;
}

export function fold({ base, open }: Folding, index: number): Folding {
  return { base, open: new Set([...open].filter((other) => other !== index)) };
}

export function unfold(shape: Shape, folding: Folding, index: number): Folding {
  const [first] = shape.premises[index];
  return first === undefined ? folding : reveal(shape, folding, first);
}

/** Unfolds all that stands below a judgement, and moves the base if that is needed to draw it. */
export function reveal(shape: Shape, folding: Folding, index: number): Folding {
  const open = new Set(folding.open);
  const way = [index];
  for (let below = shape.judgements[index].parent; below >= 0; below = shape.judgements[below].parent) {
    open.add(below);
    if (way.length < LEVELS_DRAWN) way.push(below);
  }
  return { base: way.includes(folding.base) ? folding.base : way[way.length - 1], open };
}

/** The judgements that are drawn, from the top down: premises, then their conclusion. */
export function drawnInOrder(shape: Shape, folding: Folding, index = folding.base): number[] {
  const premises = isUnfolded(shape, folding, index) ? shape.premises[index] : [];
  return [...premises.flatMap((premise) => drawnInOrder(shape, folding, premise)), index];
}
