// An alternative, with its groups, as a small automaton. That is why groups make no nodes.

import type { Term, Word } from "./notation";

export interface Rule {
  readonly index: number;
  readonly name: string;
  /** Where each alternative starts. */
  readonly starts: State[];
  matchesNothing: boolean;
  /** The codes of the tokens that a match can start with. */
  readonly firstTokens: Set<number>;
  /** Whether a match can hold another of the same rule over the same tokens. */
  cyclic: boolean;
}

export interface Alternative {
  readonly rule: Rule;
  /** Among those of its rule. */
  readonly index: number;
  readonly precedence: number | null;
}

/** A place between two children of an alternative. */
export interface State {
  readonly index: number;
  readonly alternative: Alternative;
  accepts: boolean;
  readonly tokenSteps: { readonly code: number; readonly target: State }[];
  /** Over a rule that matches at least one token. */
  readonly ruleSteps: RuleStep[];
  /** Over a rule that matches nothing. These never form a loop. */
  emptySteps: RuleStep[];
}

export interface RuleStep {
  readonly rule: Rule;
  readonly target: State;
}

/** Gives a terminal's code, or the rule of that name. */
export type Resolve = (word: Word) => number | Rule;

/** The alternative before its choices are flattened into states. */
type Point =
  | { readonly kind: "end" }
  | { readonly kind: "child"; readonly word: Word; readonly mustBeEmpty: boolean; readonly next: Point }
  | { readonly kind: "choice"; readonly options: Point[] }
  | { readonly kind: "startRepetition" | "endRepetition"; readonly next: Point };

/** Adds the alternative's states to `states`, and gives the first. */
export function addAutomaton(
  states: State[],
  alternative: Alternative,
  terms: readonly Term[],
  resolve: Resolve,
): State {
  // A point is "idle" while the repetition around it has matched no token, and such a repetition cannot end.
  const made = { idle: new Map<Point, State>(), busy: new Map<Point, State>() };
  const unfinished: [State, Point, boolean][] = [];
  const stateAt = (point: Point, idle: boolean): State => {
    const known = idle ? made.idle : made.busy;
    let state = known.get(point);
    if (!state) {
      state = { index: states.length, alternative, accepts: false, tokenSteps: [], ruleSteps: [], emptySteps: [] };
      states.push(state);
      known.set(point, state);
      unfinished.push([state, point, idle]);
    }
    return state;
  };

  const start = stateAt(pointBefore(terms, { kind: "end" }, false), false);
  for (const [state, from, idleAtFirst] of unfinished) {
    for (const [point, idle] of pointsAhead(from, idleAtFirst)) {
      if (point.kind === "end") state.accepts = true;
      if (point.kind !== "child") continue;
      const symbol = resolve(point.word);
      if (typeof symbol !== "number") state.emptySteps.push({ rule: symbol, target: stateAt(point.next, idle) });
      if (point.mustBeEmpty) continue;
      const target = stateAt(point.next, false);
      if (typeof symbol === "number") state.tokenSteps.push({ code: symbol, target });
      else state.ruleSteps.push({ rule: symbol, target });
    }
  }
  return start;
}

function pointBefore(terms: readonly Term[], after: Point, mustBeEmpty: boolean): Point {
  return terms.reduceRight((next: Point, term): Point => {
    if (term.kind !== "group") return { kind: "child", word: term, mustBeEmpty, next };
    if (term.closer === ")?") return { kind: "choice", options: [pointBefore(term.terms, next, mustBeEmpty), next] };
    // Where `( )+` matches no token, it still matches once.
    const unrepeated = term.closer === ")*" ? next : pointBefore(term.terms, next, true);
    if (mustBeEmpty) return unrepeated;
    const again: Point = { kind: "choice", options: [next] };
    const body = pointBefore(term.terms, { kind: "endRepetition", next: again }, false);
    const repetition: Point = { kind: "startRepetition", next: body };
    again.options.push(repetition);
    return { kind: "choice", options: [repetition, unrepeated] };
  }, after);
}

/** The points that can be reached without passing a child, each with whether it is then idle. */
function pointsAhead(from: Point, idleAtFirst: boolean): [Point, boolean][] {
  const found: [Point, boolean][] = [[from, idleAtFirst]];
  const reach = (point: Point, idle: boolean): void => {
    if (!found.some((other) => other[0] === point && other[1] === idle)) found.push([point, idle]);
  };
  for (const [point, idle] of found) {
    if (point.kind === "choice") for (const option of point.options) reach(option, idle);
    else if (point.kind === "startRepetition") reach(point.next, true);
    else if (point.kind === "endRepetition" && !idle) reach(point.next, false);
  }
  return found;
}
