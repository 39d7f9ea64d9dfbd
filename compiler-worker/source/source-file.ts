import type { Location, Span } from "../api";

const SURROGATE_PAIR = /[\ud800-\udbff][\udc00-\udfff]/g;

/**
 * A file's text and the ways to point into it. Programs count in characters (an *offset*), while
 * JavaScript strings and the editor count in UTF-16 units (an *index*).
 */
export class SourceFile {
  /** The index of each character that takes two units, ascending. */
  private readonly wideIndices: readonly number[];
  private lineStartCache: number[] | null = null;

  constructor(
    readonly path: string,
    /** How reports and the page name the file. */
    readonly displayPath: string,
    /** Every line end is a single `\n`. */
    readonly text: string,
  ) {
    this.wideIndices = Array.from(text.matchAll(SURROGATE_PAIR), (match) => match.index);
  }

  /** In characters. */
  get length(): number {
    return this.text.length - this.wideIndices.length;
  }

  /** The index at which each line starts. */
  get lineStarts(): readonly number[] {
    if (!this.lineStartCache) {
      const starts = [0];
      for (let i = this.text.indexOf("\n"); i >= 0; i = this.text.indexOf("\n", i + 1)) starts.push(i + 1);
      this.lineStartCache = starts;
    }
    return this.lineStartCache;
  }

  offsetOf(index: number): number {
    const wide = this.wideIndices;
    return wide.length === 0 ? index : index - countWhile(wide.length, (i) => wide[i] < index);
  }

  indexOf(offset: number): number {
    const wide = this.wideIndices;
    return wide.length === 0 ? offset : offset + countWhile(wide.length, (i) => wide[i] - i < offset);
  }

  /** Programs can make up src infos, so the span is clamped to the text. */
  span(offset: number, length: number): Span {
    const start = Math.min(Math.max(this.indexOf(offset), 0), this.text.length);
    const end = Math.min(Math.max(this.indexOf(offset + length), start), this.text.length);
    return { file: this.displayPath, start, end };
  }

  locate(offset: number, length: number): Location {
    const span = this.span(offset, length);
    const starts = this.lineStarts;
    const line = countWhile(starts.length, (i) => starts[i] <= span.start);
    const lineStart = starts[line - 1];
    const lineEnd = line < starts.length ? starts[line] - 1 : this.text.length;
    const column = this.offsetOf(span.start) - this.offsetOf(lineStart);
    return { ...span, line, column, length, lineText: this.text.slice(lineStart, lineEnd), lineStart };
  }

  /** The same, for a stretch given by its indices. */
  locateRange({ start, end }: Pick<Span, "start" | "end">): Location {
    const offset = this.offsetOf(start);
    return this.locate(offset, this.offsetOf(end) - offset);
  }

  excerpt(offset: number, length: number): string {
    const { start, end } = this.span(offset, length);
    return this.text.slice(start, end);
  }
}

/** How many of the first `count` positions satisfy a test that holds for a prefix of them. */
function countWhile(count: number, holds: (position: number) => boolean): number {
  let low = 0;
  let high = count;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
