import type { Project, Span, SyntaxEntry } from "../../compiler-worker/api";
import type { Highlights, Selection } from "./highlights";
import { pointedAt } from "./pointing";
import { type Chain, carryChain, contains } from "./spans";

/** The places in the source that the selection stands for, as offsets into `shown`. */
export function selectedPlaces(
  selection: Selection | null,
  { trail }: Highlights,
  current: Project,
  shown: Project,
): Chain {
  if (selection?.kind !== "source") return carryChain(trail, current, shown);
  const pointed = pointedAt(selection.range, current);
  return carryChain(pointed ? [pointed] : [], current, shown);
}

/** The indexes of the entries for the first of `places` that is in their text: those within it, or else the smallest around it. */
export function entriesAt(entries: readonly SyntaxEntry[], places: Chain): number[] {
  const spans = entries.flatMap(({ span }, index) => (span && span.start < span.end ? [{ span, index }] : []));
  if (spans.length === 0) return [];
  const extent: Span = { ...spans[0].span, end: spans[spans.length - 1].span.end };
  const place = places.find((link) => contains(extent, link));
  if (!place) return [];
  const within = spans.filter(({ span }) => contains(place, span));
  const found = within.length > 0 ? within : spans.filter(({ span }) => contains(span, place)).slice(-1);
  return found.map(({ index }) => index);
}
