import type { SourceMarks, Span } from "../../api";
import type { Term } from "../terms";

export const MAX_TINTS = 5_000;

type Tint = SourceMarks["tints"][number];

/** The levels of §4.2.1: an upML goes up by one, and a downML down, as does the term that a letdownML binds. */
export function tintsOf(source: Term): Tint[] {
  const tints: Tint[] = [];
  let reached = 0;
  const tintUpTo = (end: number, level: number): void => {
    const span: Span = { file: source.span.file, start: reached, end };
    if (level !== 0 && end > reached) tints.push({ span, level });
    reached = end;
  };

  // Each entry is a term to visit at a level, or the end of a stretch at that level.
  const pending: [Term | number, level: number, shift?: number][] = [[source, 0]];
  for (let next = pending.pop(); next && tints.length < MAX_TINTS; next = pending.pop()) {
    const [term, outer, shift = 0] = next;
    if (typeof term === "number") {
      tintUpTo(term, outer);
      continue;
    }
    const level = outer + shift + (term.kind === "up" ? 1 : term.kind === "down" ? -1 : 0);
    if (level !== outer) {
      tintUpTo(term.span.start, outer);
      pending.push([term.span.end, level]);
    }
    if (!term.hasMeta) continue;
    for (let part = term.parts.length - 1; part >= 0; part--) {
      pending.push([term.parts[part], level, term.kind === "letdown" && part === 0 ? -1 : 0]);
    }
  }
  return tints;
}
