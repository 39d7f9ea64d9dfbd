// What the stepper replays. Trees never change, so recording one is only keeping hold of it.

import type { Outcome } from "../../api";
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
  readonly quotes: RecordedQuote[];
  /** Counts those that were not kept as well. */
  quoteCount: number;
  /** Null if the splice never gave anything that could take its place. */
  filling: RecordedFilling | null;
  failure: Outcome | null;
}

export type Cap = "splices" | "quotes" | "output";

interface OpenSplice {
  readonly record: RecordedSplice;
  nodes: number;
}

export class Recorder {
  /** In the order in which they finished. */
  readonly splices: RecordedSplice[] = [];
  readonly capsReached = new Set<Cap>();
  private readonly open: OpenSplice[] = [];
  private quotes = 0;
  private nodes = 0;

  begin(site: SpliceSite): void {
    const record = { ...site, runs: [], output: "", quotes: [], quoteCount: 0, filling: null, failure: null };
    this.open.push({ record, nodes: 0 });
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

  quoted(
    { tree, holes }: QuoteTemplate,
    fillings: readonly Filling[],
    fresh: ReadonlyMap<string, string>,
    result: readonly Node[],
  ): void {
    const open = this.open.at(-1);
    if (!open) return;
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
