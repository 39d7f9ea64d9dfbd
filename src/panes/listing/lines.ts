import type { Listing, ListingToken } from "../../../compiler-worker/api";

/** A listing prepared for drawing any one line without reading the others. */
export interface IndexedListing {
  readonly listing: Listing;
  readonly lineStarts: readonly number[];
  /** For each character, the innermost node that holds it, or -1. */
  readonly owners: Int32Array;
}

/** A stretch of a line with one token and one innermost node. */
export interface Segment {
  readonly start: number;
  readonly text: string;
  readonly token: ListingToken | null;
  readonly node: number;
}

export function indexListing(listing: Listing): IndexedListing {
  const { text, nodes } = listing;
  const lineStarts = [0];
  for (let end = text.indexOf("\n"); end !== -1 && end + 1 < text.length; end = text.indexOf("\n", end + 1)) {
    lineStarts.push(end + 1);
  }
  const owners = new Int32Array(text.length).fill(-1);
  // Children come after their parents, and so paint over them. A whole module is not worth selecting.
  const first = nodes[0]?.kind === "IModule" ? 1 : 0;
  for (let index = first; index < nodes.length; index++) owners.fill(index, nodes[index].start, nodes[index].end);
  return { listing, lineStarts, owners };
}

/** A line's indentation is a segment that belongs to no node, so that highlights hug the code. */
export function segmentsOf({ listing, lineStarts, owners }: IndexedListing, line: number): Segment[] {
  const { text, tokens } = listing;
  const start = lineStarts[line];
  const lineEnd = text.indexOf("\n", start);
  const end = lineEnd === -1 ? text.length : lineEnd;
  let position = start;
  while (text[position] === " ") position++;
  const segments: Segment[] =
    position > start ? [{ start, text: text.slice(start, position), token: null, node: -1 }] : [];

  let next = countWhile(tokens, (token) => token.end <= position);
  while (position < end) {
    const token = tokens.at(next);
    const within = token && token.start <= position ? token : null;
    const limit = Math.min(end, (within ? token?.end : token?.start) ?? end);
    let stop = position + 1;
    while (stop < limit && owners[stop] === owners[position]) stop++;
    segments.push({ start: position, text: text.slice(position, stop), token: within, node: owners[position] });
    position = stop;
    if (token && token.end <= position) next++;
  }
  return segments;
}

export function indentationOf([first]: readonly Segment[]): number {
  return first?.node < 0 && first.text.trim() === "" ? first.text.length : 0;
}

export function lineOfOffset({ lineStarts }: IndexedListing, offset: number): number {
  return countWhile(lineStarts, (start) => start <= offset) - 1;
}

/** Whether `test` holds of a node or of one of its ancestors. */
export function selfOrAncestor({ nodes }: Listing, node: number, test: (index: number) => boolean): boolean {
  for (let index = node; index >= 0; index = nodes[index].parent) if (test(index)) return true;
  return false;
}

const TINTS = 4;

/** The class that tints code by the splice that generated it. */
export function tintClass(splice: number): string {
  return splice < 0 ? "" : `generated tint-${splice % TINTS}`;
}

/** The length of the leading run of a sorted list that passes `test`. */
function countWhile<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}
