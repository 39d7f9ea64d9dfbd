// What the stepper replays. Trees never change, so recording one is only keeping hold of it.

import type { Outcome } from "../../api";
import type { SrcInfos } from "../../source/src-info";
import type { Node, NodeOf } from "../itree/nodes";
import { type Replacement, walk } from "../itree/traverse";
import { RECORDING_CAPS } from "../limits";
import type { Chosen } from "./earlier-definitions";
import type { Filling } from "./filling";
import type { QuoteTemplate } from "./quote-template";
import type { TemporaryModule } from "./temporary-module";

export type NamePair = readonly [from: string, to: string];

export interface RecordedFilling {
  readonly given: readonly Node[];
  readonly renamed: readonly NamePair[];
  readonly replacement: Replacement;
}

export interface RecordedQuote {
  readonly quote: NodeOf<"IQuasi_Quotes">;
  readonly insertions: readonly (RecordedFilling & { readonly insertion: NodeOf<"IInsert"> })[];
  /** The variables that the quote itself binds. */
  readonly fresh: readonly NamePair[];
  readonly result: readonly Node[];
}

export interface RecordedToken {
  readonly type: string;
  /** Empty for a token that has none. */
  readonly value: string;
  readonly src: SrcInfos;
}

export interface RecordedParseNode {
  readonly name: string;
  readonly children: readonly (RecordedParseNode | RecordedToken)[];
}

/** A token or a rule of a parse tree. Trees are kept as lists in pre-order, since they can be as deep as their text is long. */
export type ParseEntry = { readonly depth: number } & (RecordedToken | { readonly name: string });

/** One use of the parser kit. Either half may be missing: the tokens may be hand-made, and parsing may fail. */
export interface RecordedReading {
  readonly tokens: Capped<RecordedToken> | null;
  tree: Capped<ParseEntry> | null;
}

export interface Capped<Item> {
  readonly items: readonly Item[];
  readonly isWhole: boolean;
}

export interface SpliceSite {
  readonly moduleId: string;
  /** The whole module, with all its splices still in it. */
  readonly parsed: NodeOf<"IModule">;
  readonly splice: NodeOf<"ISplice">;
  /** How many splices it is written inside. */
  readonly depth: number;
}

export interface RecordedSplice extends SpliceSite {
  /** A conditional splice runs its condition first, and then perhaps its expression. */
  readonly runs: { readonly expression: Node; readonly definitions: readonly Chosen[] }[];
  output: string;
  readonly readings: RecordedReading[];
  readonly quotes: RecordedQuote[];
  /** Counts those that were not kept as well. */
  quoteCount: number;
  /** Null if the splice never gave anything that could take its place. */
  filling: RecordedFilling | null;
  failure: Outcome | null;
}

export type Cap = "splices" | "quotes" | "output" | "syntax";

interface OpenSplice {
  readonly record: RecordedSplice;
  nodes: number;
  /** The reading whose tokens have not been parsed yet. */
  unparsed: RecordedReading | null;
}

export class Recorder {
  /** In the order in which they finished. */
  readonly splices: RecordedSplice[] = [];
  readonly capsReached = new Set<Cap>();
  private readonly open: OpenSplice[] = [];
  private quotes = 0;
  private nodes = 0;
  private syntax = 0;

  begin(site: SpliceSite): void {
    const record = {
      ...site,
      runs: [],
      output: "",
      readings: [],
      quotes: [],
      quoteCount: 0,
      filling: null,
      failure: null,
    };
    this.open.push({ record, nodes: 0, unparsed: null });
  }

  running({ expression, definitions }: TemporaryModule): void {
    this.open.at(-1)?.record.runs.push({ expression, definitions });
  }

  printed(text: string): void {
    const record = this.open.at(-1)?.record;
    if (!record) return;
    const room = RECORDING_CAPS.outputPerSplice - record.output.length;
    if (text.length > room) this.capsReached.add("output");
    record.output += text.slice(0, room);
  }

  tokenized(tokens: readonly RecordedToken[]): void {
    const open = this.open.at(-1);
    if (!open) return;
    open.unparsed = null;
    if (!this.canAddReading(open)) return;
    open.unparsed = { tokens: this.keep(tokens), tree: null };
    open.record.readings.push(open.unparsed);
  }

  parsed(tree: RecordedParseNode): void {
    const open = this.open.at(-1);
    if (!open) return;
    if (open.unparsed) open.unparsed.tree = this.keep(preorder(tree));
    else if (this.canAddReading(open)) open.record.readings.push({ tokens: null, tree: this.keep(preorder(tree)) });
    open.unparsed = null;
  }

  quoted(
    { tree, holes, isHidden }: QuoteTemplate,
    fillings: readonly Filling[],
    fresh: ReadonlyMap<string, string>,
    result: readonly Node[],
  ): void {
    const open = this.open.at(-1);
    if (!open || isHidden) return;
    const { record } = open;
    // Once one is dropped so are the rest, which leaves no gaps in what is shown.
    const isUnbroken = record.quotes.length === record.quoteCount++;
    if (!isUnbroken || !this.makeRoom(open, result)) {
      this.capsReached.add("quotes");
      return;
    }
    const insertions = fillings.map((filling, hole) => ({ ...plain(filling), insertion: holes[hole].insertion }));
    record.quotes.push({ quote: tree, insertions, fresh: [...fresh], result });
  }

  finish(filling: Filling): void {
    const record = this.open.pop()?.record;
    if (!record) return;
    record.filling = plain(filling);
    if (this.splices.length < RECORDING_CAPS.splices) this.splices.push(record);
    else this.capsReached.add("splices");
  }

  /** Ends the record with the innermost splice that was under way. Says whether there was one. */
  abandon(outcome: Outcome): boolean {
    const record = this.open.at(-1)?.record;
    this.open.length = 0;
    if (record) this.splices.push({ ...record, failure: outcome });
    return record !== undefined;
  }

  private canAddReading({ record }: OpenSplice): boolean {
    if (record.readings.length < RECORDING_CAPS.readingsPerSplice) return true;
    this.capsReached.add("syntax");
    return false;
  }

  private keep<Item>(all: Iterable<Item>): Capped<Item> {
    const room = Math.min(RECORDING_CAPS.syntaxPerList, RECORDING_CAPS.syntax - this.syntax);
    const items: Item[] = [];
    for (const item of all) {
      if (items.length === room) {
        this.capsReached.add("syntax");
        return { items, isWhole: false };
      }
      items.push(item);
      this.syntax++;
    }
    return { items, isWhole: true };
  }

  private makeRoom(open: OpenSplice, trees: readonly Node[]): boolean {
    const caps = RECORDING_CAPS;
    if (open.record.quotes.length >= caps.quotesPerSplice || this.quotes >= caps.quotes) return false;
    const room = Math.min(caps.quotedNodesPerSplice - open.nodes, caps.quotedNodes - this.nodes);
    let size = 0;
    for (const tree of trees) walk(tree, () => ++size <= room);
    if (size > room) return false;
    this.quotes++;
    this.nodes += size;
    open.nodes += size;
    return true;
  }
}

function plain({ given, renamed, replacement }: Filling): RecordedFilling {
  return { given, renamed: [...renamed], replacement };
}

function* preorder(tree: RecordedParseNode): Generator<ParseEntry> {
  yield { name: tree.name, depth: 0 };
  const path = [tree.children.values()];
  while (path.length > 0) {
    const depth = path.length;
    const child = path[depth - 1].next().value;
    if (!child) path.pop();
    else if ("children" in child) {
      yield { name: child.name, depth };
      path.push(child.children.values());
    } else yield { type: child.type, value: child.value, src: child.src, depth };
  }
}
