import type { BytecodeInstruction, Listing, ListingNode, Project, Span, SyntaxEntry } from "../../compiler-worker/api";
import type { Compiled } from "../state/run";
import { pointedAt } from "./pointing";
import { type Chain, carryChain, carrySpan, contains, liesUnder, sameChain } from "./spans";

/** What the user pointed at. */
export type Selection =
  | { readonly kind: "source"; readonly range: Span }
  | { readonly kind: "node"; readonly listing: Listing; readonly index: number }
  | { readonly kind: "instruction"; readonly instruction: BytecodeInstruction }
  /** A token or rule of the step on show. */
  | { readonly kind: "syntax"; readonly entry: SyntaxEntry }
  /** The term that a judgement of a derivation is about, whose offsets are into `project`. */
  | { readonly kind: "judgement"; readonly span: Span; readonly project: Project }
  /** One location of a frame or diagnostic, whose offsets are into `project`. */
  | { readonly kind: "location"; readonly span: Span; readonly chain: Chain; readonly project: Project };

/** What lights up in one pane, and the item to scroll to. */
export interface Lit<Item> {
  readonly items: ReadonlySet<Item>;
  readonly first: Item | null;
}

/** What lights up everywhere. Spans are offsets into the text that is in the editor now. */
export interface Highlights {
  readonly span: Span | null;
  /** Every place that the selected code passed through, `span` among them. */
  readonly trail: Chain;
  readonly nodes: Lit<ListingNode>;
  readonly instructions: Lit<BytecodeInstruction>;
}

interface Located {
  readonly spans: Chain;
}

export const NO_HIGHLIGHTS: Highlights = { span: null, trail: [], nodes: lit([]), instructions: lit([]) };

export function highlightsOf(selection: Selection, compiled: Compiled | null, current: Project): Highlights {
  const modules = compiled?.modules ?? [];
  const shown = compiled?.project ?? current;
  // A module's root is left out: everything lies within it, so matching it says nothing.
  const nodes = concatenate(modules.map((module) => module.itree?.nodes.slice(1) ?? []));
  const instructions = concatenate(
    modules.flatMap((module) => module.bytecode?.functions.map((func) => func.instructions) ?? []),
  );
  const inSource = (chain: Chain): Pick<Highlights, "span" | "trail"> => {
    const trail = carryChain(chain, shown, current);
    return { span: trail[0] ?? null, trail };
  };

  switch (selection.kind) {
    case "source": {
      const pointed = pointedAt(selection.range, current);
      const range = pointed && carrySpan(pointed, current, shown);
      if (!range) return NO_HIGHLIGHTS;
      const candidates: readonly Located[] = nodes.length > 0 ? nodes : instructions;
      const region = regionOf(range, selection.range.start === selection.range.end, candidates);
      if (!region) return NO_HIGHLIGHTS;
      return {
        span: carrySpan(region, shown, current),
        trail: [],
        nodes: litWithin(region, nodes),
        instructions: litWithin(region, instructions),
      };
    }
    case "syntax": {
      const { span } = selection.entry;
      if (!span) return NO_HIGHLIGHTS;
      const region = regionOf(span, false, nodes) ?? span;
      return { ...inSource([span]), nodes: litWithin(region, nodes), instructions: litWithin(region, instructions) };
    }
    case "judgement": {
      const { span, project } = selection;
      const region = carrySpan(span, project, shown);
      return {
        ...NO_HIGHLIGHTS,
        span: carrySpan(span, project, current),
        nodes: region ? litWithin(region, nodes) : lit([]),
      };
    }
    case "node": {
      const node = selection.listing.nodes[selection.index];
      const chains = subtreeChains(selection.listing, selection.index);
      const under = instructions.filter(({ spans }) => chains.some((chain) => liesUnder(spans, chain)));
      return { ...inSource(node.spans), nodes: lit([node]), instructions: lit(under) };
    }
    case "instruction": {
      const { instruction } = selection;
      return {
        ...inSource(instruction.spans),
        nodes: lit(closestTo(instruction.spans, nodes)),
        instructions: lit([instruction]),
      };
    }
    case "location": {
      const { span, project } = selection;
      // A library's spans never move, and must stay in the chain for it to match.
      const chain = selection.chain.map((link) => carrySpan(link, project, shown) ?? link);
      return {
        span: carrySpan(span, project, current),
        trail: carryChain(selection.chain, project, current),
        nodes: lit(closestTo(chain, nodes)),
        instructions: lit(closestTo(chain, instructions)),
      };
    }
  }
}

/** A selection that holds whole nodes stands for itself. Anything else stands for the smallest span around it. */
function regionOf(range: Span, isCursor: boolean, items: readonly Located[]): Span | null {
  let smallest: Span | null = null;
  for (const { spans } of items) {
    for (const span of spans) {
      if (!isCursor && span.start < span.end && contains(range, span)) return range;
      if (contains(span, range) && (!smallest || size(span) < size(smallest))) smallest = span;
    }
  }
  return smallest;
}

function litWithin<Item extends Located>(region: Span, items: readonly Item[]): Lit<Item> {
  const inRegion = (span: Span): boolean => contains(region, span);
  const matches = items.filter(({ spans }) => spans.some(inRegion));
  // What a quote became somewhere else is of more interest than the quote itself.
  const became = matches.find(({ spans }) => !inRegion(spans[spans.length - 1]));
  return { items: new Set(matches), first: became ?? matches[0] ?? null };
}

/** The items with just this chain, or else the smallest that it lies under. */
function closestTo<Item extends Located>(chain: Chain, items: readonly Item[]): Item[] {
  let best: Chain | null = null;
  for (const { spans } of items) {
    if (!liesUnder(chain, spans)) continue;
    if (!best || spans.length > best.length || (spans.length === best.length && size(spans[0]) < size(best[0]))) {
      best = spans;
    }
  }
  const closest = best;
  return closest ? items.filter(({ spans }) => sameChain(spans, closest)) : [];
}

/** The chains that cover a subtree. A tree built with `CEI` needs several, as its parts are made in different places. */
function subtreeChains({ nodes }: Listing, root: number): Chain[] {
  const chains = new Map<string, Chain>();
  for (let index = root; index === root || nodes[index]?.parent >= root; index++) {
    const { spans, parent } = nodes[index];
    if (index === root || !liesUnder(spans, nodes[parent].spans)) chains.set(JSON.stringify(spans), spans);
  }
  return [...chains.values()];
}

function lit<Item>(items: readonly Item[]): Lit<Item> {
  return { items: new Set(items), first: items[0] ?? null };
}

function size(span: Span): number {
  return span.end - span.start;
}

// This runs at every move of the cursor, and `flat` is many times slower on long lists.
function concatenate<Item>(lists: readonly (readonly Item[])[]): Item[] {
  const all: Item[] = [];
  for (const list of lists) for (const item of list) all.push(item);
  return all;
}
