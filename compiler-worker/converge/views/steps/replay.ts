import type { InnerStep, Listing, StepPart, StepView } from "../../../api";
import { unflatten } from "../../../source/flat-graph";
import type { StepOutline } from "../../../source/language";
import { type Dialect, MODERN } from "../../dialect";
import type { RecordedSplice } from "../../expand/recorder";
import type { Node } from "../../itree/nodes";
import { isNodeList, type Replacement, rewrite } from "../../itree/traverse";
import { Sources } from "../../modules/sources";
import { type ListingContext, listTrees } from "../../print/listing";
import { NameTable } from "../../print/name-table";
import { quoteParts, spliceParts, type Viewer } from "./parts";
import type { ExpansionRecord } from "./record";
import { oneLine, rawTextOf } from "./summary";

/** Shows the steps of a recorded expansion. It runs none of the program's code. */
export class Replay {
  private readonly splices: readonly RecordedSplice[];
  private readonly sources: Sources;
  private readonly context: ListingContext;

  constructor(record: string, { syntax, notation }: Dialect = MODERN) {
    const { splices, sources, freshNames } = unflatten(record) as ExpansionRecord;
    const origins = new Map(freshNames);
    this.splices = splices;
    this.sources = new Sources(sources, syntax);
    this.context = {
      names: new NameTable([...origins.keys()]),
      notation,
      sources: this.sources,
      describeOrigin: (name) => origins.get(name) ?? undefined,
    };
  }

  viewStep(step: number): StepView {
    const { moduleId } = this.spliceAt(step);
    return {
      file: this.sources.fileOf(moduleId)?.displayPath ?? moduleId,
      module: this.moduleAfter(step),
      ...this.outlineStep(step),
    };
  }

  outlineStep(step: number): StepOutline {
    const total = this.spliceAt(step).quoteCount;
    return { parts: this.partsOf(step), inner: { noun: "quote", steps: this.quotesOf(step), total } };
  }

  viewInnerStep(step: number, inner: number): StepPart[] {
    const quote = this.spliceAt(step).quotes[inner];
    if (!quote) throw new RangeError(`step ${step + 1} has no quote ${inner + 1}`);
    return quoteParts(quote, this.viewerFor(step));
  }

  partsOf(step: number): StepPart[] {
    return spliceParts(this.spliceAt(step), this.viewerFor(step));
  }

  quotesOf(step: number): InnerStep[] {
    const { quotes, moduleId } = this.spliceAt(step);
    // Only the text is shown, and the origins would cost more than all the rest.
    const context = { ...this.context, sources: { origins: () => [] } };
    return quotes.map(({ quote, result }) => {
      const listing = listTrees(result, context, { moduleId });
      const span = this.sources.spans(quote.src)[0] ?? null;
      return { text: oneLine(listing.text), rawText: oneLine(rawTextOf(listing)), span };
    });
  }

  private spliceAt(step: number): RecordedSplice {
    const splice = this.splices[step];
    if (!splice) throw new RangeError(`there is no step ${step + 1}`);
    return splice;
  }

  private viewerFor(step: number): Viewer {
    const { moduleId } = this.spliceAt(step);
    return {
      sources: this.sources,
      names: this.context.names,
      list: (trees, options) => listTrees(trees, this.context, { moduleId, ...options }),
    };
  }

  private moduleAfter(step: number): Listing {
    const { parsed, moduleId } = this.spliceAt(step);
    const generated = new Map<Node, number>();
    const capturing = new Set<Node>();
    const replacements = new Map<Node, Replacement>();
    for (const [index, { splice, filling }] of this.splices.slice(0, step + 1).entries()) {
      if (filling) replacements.set(splice, filling.replacement);
      const standing = filling?.replacement ?? [splice];
      for (const tree of isNodeList(standing) ? standing : []) {
        generated.set(tree, index);
        if (filling && splice.mode === "capturing") capturing.add(tree);
      }
    }
    const module = rewrite(parsed, { enter: (node) => replacements.get(node) });
    return listTrees([module], this.context, { generated, capturing, moduleId });
  }
}
