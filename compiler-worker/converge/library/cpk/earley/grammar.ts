// From the text of a grammar to the form that the recogniser runs.

import { nearestName } from "../../../../source/nearest-name";
import { addAutomaton, type Resolve, type Rule, type State } from "./automaton";
import { GrammarFault, readGrammar, type Term, type Word } from "./notation";

export interface Grammar {
  /** In the order written. */
  readonly rules: readonly Rule[];
  readonly start: Rule;
  readonly stateCount: number;
  /** The code of each token type that the grammar names, in order of first mention. */
  readonly terminals: ReadonlyMap<string, number>;
}

/** `codes` gives each token type a number. Throws a `GrammarFault`. */
export function compileGrammar(text: string, startRule: string, codes: ReadonlyMap<string, number>): Grammar {
  const written = readGrammar(text);
  const rules = written.map(({ name }, index): Rule => {
    return { index, name: name.text, starts: [], matchesNothing: false, firstTokens: new Set(), cyclic: false };
  });
  const byName = new Map(rules.map((rule) => [rule.name, rule]));
  const terminals = new Map<string, number>();
  const resolve: Resolve = (word) => {
    const symbol = (word.kind === "name" ? byName : codes).get(word.text);
    if (symbol === undefined) {
      throw word.kind === "name" ? unknownRule(word.text, word, byName) : unknownTokenType(word, codes);
    }
    if (typeof symbol === "number") terminals.set(word.text, symbol);
    return symbol;
  };

  const states: State[] = [];
  for (const rule of rules) {
    for (const [index, { terms, precedence }] of written[rule.index].alternatives.entries()) {
      wordsIn(terms).forEach(resolve);
      rule.starts.push(addAutomaton(states, { rule, index, precedence }, terms, resolve));
    }
  }
  const start = byName.get(startRule);
  if (!start) throw unknownRule(startRule, null, byName);

  findEmptyRules(rules);
  for (const state of states) state.emptySteps = state.emptySteps.filter(({ rule }) => rule.matchesNothing);
  findFirstTokens(rules);
  findCycles(rules);
  return { rules, start, stateCount: states.length, terminals };
}

/** The codes of the tokens that the next child can start with. */
export function tokensAfter({ tokenSteps, ruleSteps }: State): number[] {
  return [...tokenSteps.map(({ code }) => code), ...ruleSteps.flatMap(({ rule }) => [...rule.firstTokens])];
}

function wordsIn(terms: readonly Term[]): Word[] {
  return terms.flatMap((term) => (term.kind === "group" ? wordsIn(term.terms) : [term]));
}

/** These states, and those that follow them with no token between. */
function withoutTokens(from: readonly State[]): State[] {
  const reached = new Set(from);
  for (const state of reached) {
    for (const { rule, target } of state.emptySteps) if (rule.matchesNothing) reached.add(target);
  }
  return [...reached];
}

function canEndAt(from: readonly State[]): boolean {
  return withoutTokens(from).some(({ accepts }) => accepts);
}

function findEmptyRules(rules: readonly Rule[]): void {
  for (let found = true; found; ) {
    found = false;
    for (const rule of rules) {
      if (rule.matchesNothing || !canEndAt(rule.starts)) continue;
      rule.matchesNothing = true;
      found = true;
    }
  }
}

function findFirstTokens(rules: readonly Rule[]): void {
  const openings = rules.map((rule) => withoutTokens(rule.starts));
  const firstRules = openings.map((states) => states.flatMap(({ ruleSteps }) => ruleSteps.map(({ rule }) => rule)));
  const codes = openings.map((states) => states.flatMap(({ tokenSteps }) => tokenSteps.map(({ code }) => code)));
  for (const rule of rules) {
    for (const first of rulesReached([rule], firstRules))
      for (const code of codes[first.index]) rule.firstTokens.add(code);
  }
}

function findCycles(rules: readonly Rule[]): void {
  const soleChildren = rules.map((rule) =>
    withoutTokens(rule.starts)
      .flatMap(({ ruleSteps, emptySteps }) => [...ruleSteps, ...emptySteps])
      .filter(({ target }) => canEndAt([target]))
      .map((step) => step.rule),
  );
  for (const rule of rules) rule.cyclic = rulesReached(soleChildren[rule.index], soleChildren).has(rule);
}

function rulesReached(from: readonly Rule[], edges: readonly (readonly Rule[])[]): Set<Rule> {
  const reached = new Set(from);
  for (const rule of reached) for (const next of edges[rule.index]) reached.add(next);
  return reached;
}

function unknownRule(name: string, word: Word | null, rules: ReadonlyMap<string, Rule>): GrammarFault {
  const nearest = nearestName(name, [...rules.keys()]);
  const hints = word ? [] : ["It is named as the start rule."];
  if (nearest) hints.push(`Did you mean '${nearest}'?`);
  else if (word && name === name.toUpperCase()) hints.push(`A token type stands between double quotes: "${name}".`);
  return new GrammarFault(`Unknown rule '${name}'.`, word, hints, name);
}

function unknownTokenType(word: Word, codes: ReadonlyMap<string, number>): GrammarFault {
  const upper = word.text.toUpperCase();
  const hint = codes.has(upper)
    ? `Token types are in upper case: write "${upper}".`
    : "A word or symbol that Converge lacks must be among the extra keywords or symbols.";
  return new GrammarFault(`Unknown token type '${word.text}'.`, word, [hint], word.text);
}
