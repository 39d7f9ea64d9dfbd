// Earley's recogniser. It keeps every way in which each item was reached, for `choose.ts` to pick from.

import type { Rule, State } from "./automaton";
import type { Grammar } from "./grammar";

/** The start of an alternative, matched against the tokens from `origin` up to `end`. */
export interface Item {
  readonly index: number;
  readonly state: State;
  readonly origin: number;
  readonly end: number;
  /** The first way found: the item one child shorter (null at the start), and that child (null for a token). */
  readonly previous: Item | null;
  readonly child: Match | null;
  /** Further ways, as such pairs laid end to end. An ambiguous input has millions. */
  otherWays: (Item | Match | null)[] | null;
}

/** A rule that matches the tokens from `origin` up to `end`. */
export interface Match {
  readonly index: number;
  readonly rule: Rule;
  readonly origin: number;
  readonly end: number;
  items: Item[];
  /** Matches that lead to this one through a chain of last children, whose links are not made yet. */
  chainBottoms: Match[] | null;
}

/** The items that want one rule to start at one position. */
interface Demand {
  items: Item[];
  /** The state that each item moves to. */
  targets: State[];
  /** The last demand of the chain that this one starts: null if it starts none, undefined until known. */
  chainEnd: Demand | null | undefined;
}

/** Called at intervals with the number of ways kept so far. It may throw to end the parse. */
export type Progress = (ways: number) => void;

const STEPS_BETWEEN_REPORTS = 1 << 16;

export class Chart {
  /** How many tokens some parse can accept. */
  position = 0;
  /** The items that end at `position`. */
  items: Item[] = [];
  /** Items and matches are numbered together. */
  size = 0;
  /** A measure of the work done, in choosing a tree too. */
  steps = 0;
  private ways = 0;
  private readonly itemsByKey = new Map<number, Item>();
  /** For each position. */
  private readonly matches: Map<number, Match>[] = [];
  private readonly demands: (Demand | undefined)[][] = [];

  constructor(
    private readonly grammar: Grammar,
    private readonly codes: readonly number[],
    private readonly progress: Progress,
  ) {
    this.recognise();
  }

  /** The match of the start rule from the first token up to `position`. */
  get root(): Match | undefined {
    return this.matches[this.position].get(this.grammar.start.index);
  }

  countStep(): void {
    if (++this.steps % STEPS_BETWEEN_REPORTS === 0) this.progress(this.ways);
  }

  /** Makes the links that `complete` skipped. Nothing but the top of a chain leads to the matches in it. */
  linkChains(top: Match): void {
    const { end, chainBottoms } = top;
    if (chainBottoms === null) return;
    top.chainBottoms = null;
    for (const bottom of chainBottoms) {
      for (let child = bottom, isNew = true; isNew; ) {
        this.countStep();
        const { items, targets } = this.demands[child.origin][child.rule.index] as Demand;
        const item = this.newItem(targets[0], items[0].origin, end, items[0], child);
        const parent = this.matchOf(targets[0].alternative.rule, item.origin, end);
        isNew = parent !== top && parent.items.length === 0;
        parent.items = appended(parent.items, item);
        child = parent;
      }
    }
  }

  private recognise(): void {
    this.matches.push(new Map());
    this.demands.push([]);
    // The whole input's match must never be skipped as part of a chain.
    this.demand(this.grammar.start).chainEnd = null;
    for (;;) {
      const { items } = this;
      const code = this.position < this.codes.length ? this.codes[this.position] : null;
      const scanned: [State, Item][] = [];
      for (const item of items) this.process(item, code, scanned);
      if (scanned.length === 0) return;
      this.position++;
      this.items = [];
      this.itemsByKey.clear();
      this.matches.push(new Map());
      this.demands.push([]);
      for (const [target, item] of scanned) this.advance(item, target, null);
    }
  }

  private process(item: Item, code: number | null, scanned: [State, Item][]): void {
    const { state } = item;
    const { position } = this;
    if (state.accepts) {
      const match = this.matchOf(state.alternative.rule, item.origin, position);
      const isNew = match.items.length === 0 && match.chainBottoms === null;
      match.items = appended(match.items, item);
      if (isNew && item.origin < position) this.complete(match);
    }
    for (const { rule, target } of state.emptySteps) {
      this.demand(rule);
      this.advance(item, target, this.matchOf(rule, position, position));
    }
    if (code === null) return;
    for (const step of state.tokenSteps) if (step.code === code) scanned.push([step.target, item]);
    for (const { rule, target } of state.ruleSteps) {
      if (!rule.firstTokens.has(code)) continue;
      const demand = this.demand(rule, code);
      demand.items = appended(demand.items, item);
      demand.targets = appended(demand.targets, target);
    }
  }

  /** The first demand for a rule at a position starts its alternatives there, bar those that `code` rules out. */
  private demand(rule: Rule, code: number | null = null): Demand {
    const { position } = this;
    let demand = this.demands[position][rule.index];
    if (!demand) {
      demand = { items: NONE, targets: NONE, chainEnd: undefined };
      this.demands[position][rule.index] = demand;
      for (const start of rule.starts) {
        if (code === null || canGoOn(start, code)) this.items.push(this.newItem(start, position, position, null, null));
      }
    }
    return demand;
  }

  // Where a match can only be the last child of one parent, and so on upwards, this goes straight to the
  // top (Leo, 1991). Otherwise each element of a right-recursive list would complete all those before it.
  private complete(match: Match): void {
    const demand = this.demands[match.origin][match.rule.index] as Demand;
    const last = this.chainEnd(demand);
    if (last === null) {
      const { items, targets } = demand;
      for (let index = 0; index < items.length; index++) this.advance(items[index], targets[index], match);
      return;
    }
    const top = this.matchOf(last.targets[0].alternative.rule, last.items[0].origin, this.position);
    const isNew = top.items.length === 0 && top.chainBottoms === null;
    top.chainBottoms = appended(top.chainBottoms ?? NONE, match);
    if (isNew) this.complete(top);
  }

  private chainEnd(first: Demand): Demand | null {
    if (first.chainEnd !== undefined) return first.chainEnd;
    let chain: Demand[] = NONE;
    let demand = first;
    while (demand.chainEnd === undefined) {
      const { items, targets } = demand;
      if (targets.length === 1 && isLastState(targets[0])) {
        chain = appended(chain, demand);
        demand = this.demands[items[0].origin][targets[0].alternative.rule.index] as Demand;
      } else demand.chainEnd = null;
    }
    const last = demand.chainEnd ?? chain.at(-1) ?? null;
    for (const link of chain) link.chainEnd = last;
    return last;
  }

  private advance(previous: Item, target: State, child: Match | null): void {
    this.ways++;
    this.countStep();
    const key = previous.origin * this.grammar.stateCount + target.index;
    const known = this.itemsByKey.get(key);
    if (known) {
      known.otherWays ??= [];
      known.otherWays.push(previous, child);
      return;
    }
    const item = this.newItem(target, previous.origin, this.position, previous, child);
    this.itemsByKey.set(key, item);
    this.items.push(item);
  }

  private newItem(state: State, origin: number, end: number, previous: Item | null, child: Match | null): Item {
    return { index: this.size++, state, origin, end, previous, child, otherWays: null };
  }

  private matchOf(rule: Rule, origin: number, end: number): Match {
    const key = origin * this.grammar.rules.length + rule.index;
    let match = this.matches[end].get(key);
    if (!match) {
      match = { index: this.size++, rule, origin, end, items: NONE, chainBottoms: null };
      this.matches[end].set(key, match);
    }
    return match;
  }
}

/** Only `appended` adds to a list, so this stays empty. */
const NONE: never[] = [];

/** Most lists here hold one element, and pushing onto an empty array reserves room for many. */
function appended<T>(list: T[], element: T): T[] {
  if (list.length === 0) return [element];
  list.push(element);
  return list;
}

function canGoOn({ accepts, tokenSteps, ruleSteps, emptySteps }: State, code: number): boolean {
  if (accepts || emptySteps.length > 0) return true;
  for (const step of tokenSteps) if (step.code === code) return true;
  for (const { rule } of ruleSteps) if (rule.firstTokens.has(code)) return true;
  return false;
}

function isLastState({ accepts, tokenSteps, ruleSteps, emptySteps }: State): boolean {
  return accepts && tokenSteps.length + ruleSteps.length + emptySteps.length === 0;
}
