// What is shown of a splice and of a quote, in the order in which it happened.

import type { Listing, StepItem, StepName, StepPart } from "../../../api";
import type { Chosen } from "../../expand/earlier-definitions";
import { hintOf } from "../../expand/fresh-names";
import type { NamePair, RecordedFilling, RecordedQuote, RecordedSplice } from "../../expand/recorder";
import { entryFunction } from "../../expand/temporary-module";
import { type Node, variable } from "../../itree/nodes";
import { visibleNames } from "../../itree/rename";
import { isNodeList } from "../../itree/traverse";
import type { Sources } from "../../modules/sources";
import type { ListingOptions } from "../../print/listing";
import type { NameTable } from "../../print/name-table";
import { isGrammar, readingParts, textParts } from "./dsl-parts";
import { firstLine, sourceOf } from "./summary";

export interface Viewer {
  readonly sources: Sources;
  readonly names: NameTable;
  list(trees: readonly Node[], options?: ListingOptions): Listing;
}

/** Stands for the function that `mk_parser` returns, which is much the same for every grammar. */
const PARSER_PART: StepPart = {
  kind: "text",
  title: "In place",
  text: "A function that tokenizes a text and parses it by this grammar.",
};

export function spliceParts(record: RecordedSplice, viewer: Viewer): StepPart[] {
  const { splice, output, filling, failure } = record;
  const parts: StepPart[] = [];
  if (failure) {
    const note = filling ? "The splice gave its tree, but the compiler rejected it there." : undefined;
    parts.push({ kind: "error", title: "Error", outcome: failure, ...(note && { note }) });
  }
  parts.push(...textParts(splice, viewer.sources));
  if (!failure && output === "" && isGrammar(splice, viewer.sources)) {
    return [...(splice.dsl ? parts : runParts(record, viewer)), PARSER_PART];
  }
  // A DSL is about its text, so what was read of that comes before how its function was run.
  const read = readingParts(record, viewer.sources);
  const ran = runParts(record, viewer);
  parts.push(...(splice.dsl ? [...read, ...ran] : [...ran, ...read]));
  if (output !== "") parts.push({ kind: "text", title: "Printed", text: output });
  if (!filling) return parts;

  const { given, replacement } = filling;
  if (!isNodeList(replacement)) {
    const note = "A splice after a dot gives a String, which becomes the slot's name.";
    return [...parts, { kind: "code", title: "Returned", note, listing: listFilling(filling, viewer) }];
  }
  if (given.length === 0) {
    return [...parts, { kind: "code", title: "In place", note: whyNoTree(record), listing: viewer.list(replacement) }];
  }
  const captures = splice.mode === "capturing";
  const capturing = new Set(captures ? replacement : []);
  return [
    ...parts,
    { kind: "code", title: "Returned tree", listing: viewer.list(given) },
    captures ? capturedPart(replacement, viewer) : renamedPart(filling.renamed, viewer),
    { kind: "code", title: "In place", listing: viewer.list(replacement, { capturing }) },
  ];
}

export function quoteParts({ quote, insertions, fresh, result }: RecordedQuote, viewer: Viewer): StepPart[] {
  const parts: StepPart[] = [{ kind: "code", title: "Quote", listing: viewer.list([quote]) }];
  if (insertions.length > 0) {
    const items = insertions.map(({ insertion, ...filling }) => ({
      label: firstLine(sourceOf(insertion.src, viewer.sources)),
      span: viewer.sources.spans(insertion.src)[0] ?? null,
      listing: listFilling(filling, viewer),
    }));
    parts.push({ kind: "items", title: "Inserted", items });
  }
  if (fresh.length > 0) {
    const note = "A variable that the quote binds gets a new name each time the quote is evaluated.";
    parts.push({ kind: "names", title: "Fresh names", note, names: listPairs(fresh, viewer) });
  }
  const renamed = insertions.flatMap((filling) => filling.renamed);
  if (renamed.length > 0) {
    const note = "An insertion renames the variables of its tree, unless it is a capturing one.";
    parts.push({ kind: "names", title: "Renamed", note, names: listPairs(renamed, viewer) });
  }
  return [...parts, { kind: "code", title: "Result", listing: viewer.list(result) }];
}

function runParts({ splice, runs }: RecordedSplice, viewer: Viewer): StepPart[] {
  return runs.flatMap(({ expression, definitions }, index): StepPart[] => {
    const isCondition = splice.condition !== null && index === 0;
    const noun = isCondition ? "condition" : "splice";
    const entry = entryFunction(noun, [{ kind: "IReturn", src: expression.src, expr: expression }], expression.src);
    const items: StepItem[] = [
      ...definitions.map((chosen) => definitionItem(chosen, reasonFor(chosen, noun, viewer.names), viewer)),
      definitionItem({ tree: entry }, `Added by the compiler, and called to evaluate the ${noun}`, viewer),
    ];
    return [
      splice.dsl && !isCondition && expression.kind === "IApplication"
        ? { kind: "code", title: "DSL function", listing: viewer.list([expression.target]) }
        : { kind: "code", title: isCondition ? "Condition" : "Splice expression", listing: viewer.list([expression]) },
      {
        kind: "items",
        title: isCondition ? "Temporary module of the condition" : "Temporary module",
        note: `The ${noun} runs in a module of its own, which has only the earlier definitions that it needs.`,
        items,
        isTemporaryModule: true,
      },
    ];
  });
}

function definitionItem({ tree }: Pick<Chosen, "tree">, label: string, viewer: Viewer): StepItem {
  return {
    label,
    span: viewer.sources.spans(tree.src)[0] ?? null,
    listing: viewer.list([tree], { as: "definitions" }),
  };
}

function reasonFor({ name, neededBy }: Chosen, noun: string, names: NameTable): string {
  if (!neededBy) return `Here because the ${noun} uses ${names.show(name)}`;
  if (neededBy.name === name) return `Here because a later definition of ${names.show(name)} may read it`;
  return `Here because ${names.show(neededBy.name)} uses ${names.show(name)}`;
}

function whyNoTree({ splice, runs }: RecordedSplice): string {
  if (splice.condition && runs.length === 1) return "The condition failed, so the splice was not run.";
  return splice.mode === "pragma" ? "A pragma runs for its effects alone." : "The splice gave an empty list.";
}

function renamedPart(renamed: readonly NamePair[], viewer: Viewer): StepPart {
  const note =
    renamed.length > 0
      ? "The splice renames these, so that they cannot be confused with variables of the code around it."
      : "The tree has no variable that the code around the splice could see.";
  return { kind: "names", title: "Renamed", note, names: listPairs(renamed, viewer) };
}

function capturedPart(placed: readonly Node[], viewer: Viewer): StepPart {
  const kept = [...visibleNames(placed)].filter((name) => hintOf(name) === null);
  const note = `A capturing splice renames nothing${kept.length > 0 ? ", so these are shared with the code around it" : ""}.`;
  const variables = kept.map((name) => variable(name, null));
  const names = variables.map((tree) => ({ from: viewer.list([tree], { capturing: new Set([tree]) }), to: null }));
  return { kind: "names", title: "Captured", note, names };
}

function listFilling({ given, replacement }: RecordedFilling, viewer: Viewer): Listing {
  return viewer.list(typeof replacement === "string" ? [{ kind: "IString", src: null, val: replacement }] : given);
}

function listPairs(pairs: readonly NamePair[], viewer: Viewer): StepName[] {
  return pairs.map(([from, to]) => ({ from: listName(from, viewer), to: listName(to, viewer) }));
}

function listName(name: string, viewer: Viewer): Listing {
  return viewer.list([variable(name, null)]);
}
