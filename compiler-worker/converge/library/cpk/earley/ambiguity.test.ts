import { expect, test } from "vitest";
import { Dice } from "../../../../testing/dice";
import { compileGrammar } from "./grammar";
import { readGrammar } from "./notation";
import { buildTree, parse } from "./parse";

const TYPES = ["A", "B"];
const RULES = ["s", "t", "u"];

function randomGrammar(below) {
  const names = RULES.slice(0, 1 + below(3));
  const times = (count, make) => Array.from({ length: count }, make);
  const term = (depth) => {
    const kind = below(depth < 2 ? 9 : 7);
    if (kind < 3) return `"${TYPES[below(2)]}"`;
    if (kind < 7) return names[below(names.length)];
    return `( ${times(1 + below(2), () => term(depth + 1)).join(" ")} )${"*+?"[below(3)]}`;
  };
  const ranked = below(3);
  const alternative = () =>
    times(below(4), () => term(0)).join(" ") + (below(2) < ranked ? ` %precedence ${1 + below(2)}` : "");
  return names.map((name) => `${name} ::= ${times(1 + below(3), alternative).join(" | ")}`).join("\n");
}

/** The ambiguity rule as the manual states it: list every candidate, then filter. */
function bruteForce(text, input) {
  const rules = new Map(readGrammar(text).map(({ name, alternatives }) => [name.text, alternatives]));
  const decided = new Map();

  function decide(name, start, end, enclosing) {
    if (enclosing.includes(name)) return null;
    const key = [name, start, end, enclosing].join();
    if (!decided.has(key)) decided.set(key, decideAfresh(name, start, end, [...enclosing, name]));
    return decided.get(key);
  }

  function decideAfresh(name, start, end, enclosing) {
    function sequences(terms, from, to) {
      if (terms.length === 0) return from === to ? [[]] : [];
      return splits(
        from,
        to,
        (middle) => single(terms[0], from, middle),
        (middle) => sequences(terms.slice(1), middle, to),
      );
    }
    function repetitions(terms, from, to) {
      if (from === to) return [[]];
      return splits(
        from + 1,
        to,
        (middle) => sequences(terms, from, middle),
        (middle) => repetitions(terms, middle, to),
      );
    }
    function splits(lowest, to, heads, tails) {
      const found = new Map();
      for (let middle = lowest; middle <= to; middle++) {
        const firsts = heads(middle);
        for (const tail of firsts.length > 0 ? tails(middle) : []) {
          for (const head of firsts) found.set([...head, ...tail].map((part) => part.text).join(), [...head, ...tail]);
        }
      }
      return [...found.values()];
    }
    function single(term, from, to) {
      if (term.kind === "terminal") {
        return to === from + 1 && input[from] === term.text ? [[{ text: term.text, depth: 0, end: to }]] : [];
      }
      if (term.kind === "name") {
        const node = decide(term.text, from, to, from === start && to === end ? enclosing : []);
        return node ? [[node]] : [];
      }
      if (term.closer === ")?") return [...sequences(term.terms, from, to), ...(from === to ? [[]] : [])];
      return term.closer === ")+" && from === to ? sequences(term.terms, from, to) : repetitions(term.terms, from, to);
    }

    let candidates = rules
      .get(name)
      .flatMap(({ terms, precedence }) => sequences(terms, start, end).map((children) => ({ children, precedence })));
    if (candidates.length === 0) return null;
    const keepLowest = (measure) => {
      const lowest = Math.min(...candidates.map(measure));
      candidates = candidates.filter((candidate) => measure(candidate) === lowest);
    };
    if (candidates.every(({ precedence }) => precedence !== null)) keepLowest(({ precedence }) => precedence);
    keepLowest(({ children }) => -children.length);
    const indices = [...candidates[0].children.keys()];
    for (const index of indices) keepLowest(({ children }) => -children[index].depth);
    for (const index of indices) keepLowest(({ children }) => children[index].end);
    // One alternative can match in two ways that no step tells apart, and then either tree is right.
    const { children } = candidates[0];
    const depth = Math.max(-1, ...children.map((child) => child.depth)) + 1;
    const texts = (parts) => parts.map((part) => part.text).join(" ");
    const first = rules.get(name).find(({ terms }) => sequences(terms, start, end).some(isLeft));
    function isLeft(parts) {
      return candidates.some((candidate) => texts(candidate.children) === texts(parts));
    }
    const tied = new Set(sequences(first.terms, start, end).filter(isLeft).map(texts)).size > 1;
    const open = tied || children.some((child) => child.open);
    return { text: `${name}(${texts(children)})`, depth, end, open };
  }

  return decide("s", 0, input.length, []);
}

function parsed(grammar, input) {
  const { tree } = parse(
    grammar,
    input.map((type) => TYPES.indexOf(type)),
  );
  return (
    tree && buildTree(tree, { token: (at) => input[at], node: ({ name }, parts) => `${name}(${parts.join(" ")})` })
  );
}

test("on random grammars, the parser picks the tree that brute force picks", () => {
  const dice = new Dice(2008);
  const below = (limit) => dice.below(limit);
  const codes = new Map(TYPES.map((type, code) => [type, code]));
  const seen = { trees: 0, mismatches: 0, cyclic: 0 };
  for (let round = 0; round < 1000; round++) {
    const text = randomGrammar(below);
    const grammar = compileGrammar(text, "s", codes);
    if (grammar.rules.some(({ cyclic }) => cyclic)) seen.cyclic++;
    for (const length of [0, 1, 2, 3, 3, 4]) {
      const input = Array.from({ length }, () => TYPES[below(2)]);
      const expected = bruteForce(text, input);
      const actual = parsed(grammar, input);
      if (expected?.open) expect(actual, `${text}\non ${input}`).not.toBeNull();
      else expect(actual, `${text}\non ${input}`).toBe(expected?.text ?? null);
      if (!expected?.open) seen[expected ? "trees" : "mismatches"]++;
    }
  }
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(100);
});
