// What a DSL function read: its text, and the tokens and parse trees that the parser kit made for it.

import type { Span, StepPart, SyntaxEntry } from "../../../api";
import { inFigures } from "../../../source/limits";
import type { Capped, ParseEntry, RecordedReading, RecordedSplice, RecordedToken } from "../../expand/recorder";
import type { NodeOf } from "../../itree/nodes";
import type { Sources } from "../../modules/sources";
import { firstLine, sourceOf } from "./summary";

/** Whether the splice makes a parser with `DSL::mk_parser`, from its own text or from a computed grammar. */
export function isGrammar({ dsl, expr }: NodeOf<"ISplice">, sources: Sources): boolean {
  const maker = !dsl && expr.kind === "IApplication" ? expr.target : expr;
  return maker.kind === "IApplication" && /(^|::)mk_parser$/.test(sourceOf(maker.target.src, sources));
}

export function textParts(splice: NodeOf<"ISplice">, sources: Sources): StepPart[] {
  const { dsl } = splice;
  if (!dsl) return [];
  const title = isGrammar(splice, sources) ? "Grammar" : "DSL text";
  return [{ kind: "excerpt", title, text: dsl.text, span: sources.spans(dsl.src)[0] ?? null }];
}

/** Any splice can use the parser kit, and more than once. */
export function readingParts({ readings, failure }: RecordedSplice, sources: Sources): StepPart[] {
  return readings.flatMap((reading, index) => {
    const isLast = index === readings.length - 1;
    return partsOfReading(reading, readings.length > 1 ? ` ${index + 1}` : "", isLast && failure !== null, sources);
  });
}

function partsOfReading(
  { tokens, tree }: RecordedReading,
  number: string,
  failed: boolean,
  sources: Sources,
): StepPart[] {
  const parts: StepPart[] = [];
  if (tokens) {
    const entries = tokens.items.map((token) => tokenEntry(token, 0, sources));
    parts.push({ kind: "tokens", title: `Tokens${number}`, entries, ...capNote(tokens) });
  }
  const title = `Parse tree${number}`;
  if (tree) parts.push({ kind: "tree", title, entries: treeEntries(tree.items, sources), ...capNote(tree) });
  else if (failed) parts.push({ kind: "tree", title, entries: [], note: "The error came before there was a tree." });
  return parts;
}

function capNote({ items, isWhole }: Capped<unknown>): { note?: string } {
  return isWhole ? {} : { note: `Only the first ${inFigures(items.length)} were recorded.` };
}

function tokenEntry({ type, value, src }: RecordedToken, depth: number, sources: Sources): SyntaxEntry {
  return { label: type, value: firstLine(value), depth, span: sources.spans(src)[0] ?? null };
}

/** A rule spans the text of its tokens. Layout tokens have none, and would pull its start back to the line above. */
function treeEntries(items: readonly ParseEntry[], sources: Sources): SyntaxEntry[] {
  // Going backwards, `extents[depth]` covers the children seen so far of the next rule above that depth.
  const extents: (Span | null)[] = [];
  const entries = items.toReversed().map((item): SyntaxEntry => {
    const { depth } = item;
    const entry =
      "name" in item
        ? { label: item.name, value: null, depth, span: extents[depth + 1] ?? null }
        : tokenEntry(item, depth, sources);
    extents[depth + 1] = null;
    extents[depth] = cover(extents[depth] ?? null, entry.span);
    return entry;
  });
  return entries.reverse();
}

function cover(extent: Span | null, span: Span | null): Span | null {
  if (!span || span.start === span.end) return extent;
  if (extent?.file !== span.file) return span;
  return { file: span.file, start: Math.min(span.start, extent.start), end: Math.max(span.end, extent.end) };
}
