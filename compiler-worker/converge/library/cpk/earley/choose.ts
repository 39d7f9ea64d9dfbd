// Picks one tree from a chart. Of the ways in which a rule matches a stretch of tokens, it keeps:
//   1. those of lowest precedence, if all have one;
//   2. those with the most children;
//   3. those whose first child is deepest, then whose second is, and so on;
//   4. those whose first child ends earliest, and so on;
//   5. that of the alternative written first.
// Adding the same children to two lists never changes which wins by 2 to 4, so each item keeps only its best list.

import type { Rule } from "./automaton";
import type { Chart, Item, Match } from "./chart";

export interface ParseNode {
  readonly rule: Rule;
  readonly children: Children;
  readonly depth: number;
}

/** A list, linked from its last child backwards. */
export interface Children {
  readonly count: number;
  /** Null only in the empty list. */
  readonly previous: Children | null;
  /** Null for a token, which is the one before `end`. */
  readonly last: ParseNode | null;
  readonly end: number;
  readonly deepest: number;
}

export function chooseTree(chart: Chart, root: Match): ParseNode {
  return new Chooser(chart).run(root);
}

/**
 * The cyclic rules that are being decided for this same stretch, which a candidate may not contain: one
 * character for each, in order. It is empty throughout a grammar that has no cycle.
 */
type Enclosing = string;

/** Null where every candidate contains an enclosing rule. */
type Decision = ParseNode | Children | null;

const NO_CHILDREN: Children = { count: 0, previous: null, last: null, end: 0, deepest: 0 };

/** A part that waits on the stack is worked on twice, so the first levels use recursion. */
const MAX_RECURSION = 40;

class Chooser {
  private readonly decided: (Decision | undefined)[];
  private readonly decidedInCycles = new Map<string, Decision>();
  /** What is still to be decided, in place of deep recursion. */
  private readonly parts: (Item | Match)[] = [];
  private readonly enclosings: Enclosing[] = [];
  /** How many parts were on the stack when the present attempt began. */
  private waiting = 0;
  private depth = 0;

  constructor(private readonly chart: Chart) {
    this.decided = new Array(chart.size);
  }

  run(root: Match): ParseNode {
    const { parts, enclosings } = this;
    const tree = this.nodeOf(root, "");
    if (parts.length === 0) return tree as ParseNode;
    while (parts.length > 0) {
      this.waiting = parts.length;
      const part = parts[this.waiting - 1];
      const enclosing = enclosings[this.waiting - 1];
      // If it asks for parts that are undecided, it is tried again after them.
      if (this.lookUp(part, enclosing) === undefined && this.decide(part, enclosing) === undefined) continue;
      parts.pop();
      enclosings.pop();
    }
    this.waiting = 0;
    return this.run(root);
  }

  /** Undefined if that has to wait for parts that were put on the stack. */
  private decide(part: Item | Match, enclosing: Enclosing): Decision | undefined {
    this.depth++;
    const decision = "rule" in part ? this.bestNode(part, enclosing) : this.bestChildren(part, enclosing);
    this.depth--;
    if (this.parts.length > this.waiting) return undefined;
    if (enclosing === "") this.decided[part.index] = decision;
    else this.decidedInCycles.set(`${part.index} ${enclosing}`, decision);
    return decision;
  }

  private bestNode(match: Match, enclosing: Enclosing): ParseNode | null {
    this.chart.linkChains(match);
    const { items, rule } = match;
    const children = items.length === 1 ? this.childrenOf(items[0], enclosing) : this.bestAlternative(items, enclosing);
    return children && { rule, children, depth: children.count === 0 ? 0 : children.deepest + 1 };
  }

  private bestAlternative(items: readonly Item[], enclosing: Enclosing): Children | null {
    const candidates: Candidate[] = [];
    for (const item of items) {
      const children = this.childrenOf(item, enclosing);
      const { index, precedence } = item.state.alternative;
      if (children) candidates.push({ children, index, precedence });
    }
    return candidates.length === 0 ? null : bestCandidate(candidates).children;
  }

  private bestChildren(item: Item, enclosing: Enclosing): Children | null {
    let best = this.better(null, item, item.previous as Item, item.child, enclosing);
    const ways = item.otherWays;
    for (let index = 0; ways !== null && index < ways.length; index += 2) {
      best = this.better(best, item, ways[index] as Item, ways[index + 1] as Match | null, enclosing);
    }
    return best;
  }

  /** The better of `best` and one more way to reach the item. */
  private better(
    best: Children | null,
    { origin, end }: Item,
    shorter: Item,
    child: Match | null,
    enclosing: Enclosing,
  ): Children | null {
    this.chart.countStep();
    const previous = this.childrenOf(shorter, shorter.end === end ? enclosing : "");
    const last = child && this.nodeOf(child, child.origin === origin ? enclosing : "");
    if (previous === null || (child !== null && last === null)) return best;
    if (best !== null && compareWithLast(previous, last, best) >= 0) return best;
    const deepest = Math.max(previous.deepest, last?.depth ?? 0);
    return { count: previous.count + 1, previous, last, end, deepest };
  }

  private childrenOf(item: Item, enclosing: Enclosing): Children | null {
    return item.previous === null ? NO_CHILDREN : (this.need(item, enclosing) as Children | null);
  }

  private nodeOf(match: Match, enclosing: Enclosing): ParseNode | null {
    if (!match.rule.cyclic) return this.need(match, "") as ParseNode | null;
    const own = String.fromCharCode(match.rule.index);
    if (enclosing.includes(own)) return null;
    return this.need(match, [...enclosing.split(""), own].sort().join("")) as ParseNode | null;
  }

  /** A part that cannot be decided at once is put on the stack, and counts for now as having no candidate. */
  private need(part: Item | Match, enclosing: Enclosing): Decision {
    const decision = this.lookUp(part, enclosing);
    if (decision !== undefined) return decision;
    if (this.depth < MAX_RECURSION && this.parts.length === this.waiting) return this.decide(part, enclosing) ?? null;
    this.parts.push(part);
    this.enclosings.push(enclosing);
    return null;
  }

  private lookUp({ index }: Item | Match, enclosing: Enclosing): Decision | undefined {
    return enclosing === "" ? this.decided[index] : this.decidedInCycles.get(`${index} ${enclosing}`);
  }
}

interface Candidate {
  readonly children: Children;
  readonly index: number;
  readonly precedence: number | null;
}

function bestCandidate(candidates: readonly Candidate[]): Candidate {
  const ranked = candidates.every(({ precedence }) => precedence !== null);
  const rank = ({ precedence }: Candidate): number => (ranked ? (precedence as number) : 0);
  return candidates.reduce((best, other) => {
    const order =
      rank(other) - rank(best) || compareChildren(other.children, best.children) || other.index - best.index;
    return order < 0 ? other : best;
  });
}

/** Negative if `left` wins. */
function compareChildren(left: Children, right: Children): number {
  return left.previous === null ? right.count : compareWithLast(left.previous, left.last, right);
}

/** As `compareChildren`, for a left list that is not made yet. Both end at the same token. */
function compareWithLast(previous: Children, last: ParseNode | null, right: Children): number {
  if (previous.count + 1 !== right.count) return right.count - previous.count - 1;
  let byDepth = (right.last?.depth ?? 0) - (last?.depth ?? 0);
  let byEnd = 0;
  // The walk is backwards, so the last difference that it meets is the one that counts.
  for (
    let a = previous, b = right.previous as Children;
    a !== b;
    a = a.previous as Children, b = b.previous as Children
  ) {
    byDepth = (b.last?.depth ?? 0) - (a.last?.depth ?? 0) || byDepth;
    byEnd = a.end - b.end || byEnd;
  }
  return byDepth || byEnd;
}
