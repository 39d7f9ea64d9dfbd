// The way in to the Earley parser. Nothing in this folder knows of Converge's runtime.

import type { Rule } from "./automaton";
import { Chart, type Progress } from "./chart";
import { type Children, chooseTree, type ParseNode } from "./choose";
import { type Grammar, tokensAfter } from "./grammar";

export type ParseOutcome = { readonly tree: ParseNode; readonly steps: number } | Mismatch;

export interface Mismatch {
  readonly tree: null;
  /** How many tokens fitted. */
  readonly fitted: number;
  /** The token types that could have come after those. */
  readonly expected: readonly string[];
  readonly couldEnd: boolean;
}

/** `codes` has the code of each token's type. */
export function parse(grammar: Grammar, codes: readonly number[], progress: Progress = () => {}): ParseOutcome {
  const chart = new Chart(grammar, codes, progress);
  const { root, position } = chart;
  if (root && position === codes.length) return { tree: chooseTree(chart, root), steps: chart.steps };
  const next = new Set([...new Set(chart.items.map(({ state }) => state))].flatMap(tokensAfter));
  const expected = [...grammar.terminals].filter(([, code]) => next.has(code)).map(([type]) => type);
  return { tree: null, fitted: position, expected, couldEnd: root !== undefined };
}

export interface TreeBuilder<Built> {
  token(index: number): Built;
  /** The node ends before the token at `end`. The builder may keep `children`. */
  node(rule: Rule, children: Built[], end: number): Built;
}

/** Builds from the leaves up and from left to right, without recursion. */
export function buildTree<Built>(root: ParseNode, builder: TreeBuilder<Built>): Built {
  const built: Built[] = [];
  /** Null is a token. A node comes up a second time, wrapped, when its children are built. */
  const pending: (ParseNode | null | { readonly built: ParseNode })[] = [root];
  let position = 0;
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (next === null) built.push(builder.token(position++));
    else if ("built" in next) {
      const { rule, children } = next.built;
      built.push(builder.node(rule, built.splice(built.length - children.count), position));
    } else {
      pending.push({ built: next });
      for (let link: Children = next.children; link.previous !== null; link = link.previous) pending.push(link.last);
    }
  }
  return built[0];
}
