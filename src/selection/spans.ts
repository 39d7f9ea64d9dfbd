import type { OriginSpan, Project, Span } from "../../compiler-worker/api";
import { textOf } from "../state/files";

/** The src infos of a node, instruction or frame: where it was written, then each insertion and splice. */
export type Chain = readonly OriginSpan[];

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end && outer.file === inner.file;
}

export function sameSpan(a: Span, b: Span): boolean {
  return a.start === b.start && a.end === b.end && a.file === b.file;
}

export function sameChain(a: Chain, b: Chain): boolean {
  return a.length === b.length && a.every((span, index) => sameSpan(span, b[index]));
}

/**
 * Whether the code at `inner` is part of the code at `outer`: it was written or inserted within `outer`'s first span,
 * and from there on took the same route. This tells apart the several trees that one quote may become.
 */
export function liesUnder(inner: Chain, outer: Chain): boolean {
  const extra = inner.length - outer.length;
  if (outer.length === 0 || extra < 0 || !contains(outer[0], inner[extra])) return false;
  return outer.every((span, index) => index === 0 || sameSpan(span, inner[extra + index]));
}

/** Where a span of one version of a project stands in another. Null if an edit has cut into it, or its file is gone. */
export function carrySpan(span: Span, from: Project, to: Project): Span | null {
  return spanCarrier(span.file, from, to)(span);
}

/** `carrySpan` for many spans of one file, comparing its two texts only once. */
export function spanCarrier(file: string, from: Project, to: Project): (span: Span) => Span | null {
  const before = textOf(from, file);
  const after = textOf(to, file);
  if (before === undefined || after === undefined) return () => null;
  if (before === after) return (span) => span;

  const shorter = Math.min(before.length, after.length);
  let prefix = 0;
  while (prefix < shorter && before[prefix] === after[prefix]) prefix++;
  let suffix = 0;
  while (prefix + suffix < shorter && before[before.length - 1 - suffix] === after[after.length - 1 - suffix]) suffix++;

  const editEnd = before.length - suffix;
  const growth = after.length - before.length;
  return (span) => {
    if (span.end <= prefix) return span;
    if (span.start >= editEnd) return { file, start: span.start + growth, end: span.end + growth };
    if (span.start <= prefix && span.end >= editEnd) return { file, start: span.start, end: span.end + growth };
    return null;
  };
}

export function carryChain(chain: Chain, from: Project, to: Project): OriginSpan[] {
  return chain.flatMap((link) => {
    const span = carrySpan(link, from, to);
    return span ? [{ ...link, ...span }] : [];
  });
}

/** The line, counted from 1, that holds an offset. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let end = text.indexOf("\n"); end !== -1 && end < offset; end = text.indexOf("\n", end + 1)) line++;
  return line;
}
