// Damages text in any language. Most changes swap like for like, so that many results get past the parser.

import type { Dice } from "../testing/dice";

export interface Material {
  /** Texts to borrow lines and tokens from. */
  readonly donors: readonly string[];
  /** Pieces of syntax to put in anywhere. */
  readonly fragments: readonly string[];
  /** What may stand in for a name or a literal. */
  readonly operands: readonly string[];
}

const TOKEN = /"(?:[^"\\\n]|\\.)*"|\w+|\s+|[-+*/%<>=!:]+|./gsu;
const OPERAND = /^["\w]/;
const CLASSES = [/^"/, /^\d/, /^[A-Z]/, /^\w/, /^\s/, /^[-+*/%<>=!:]/, /^/];

// biome-ignore format: a table
const ODD_CHARACTERS = [
  "\0", "\t", "\r", "\f", "\n", "\\", "\u00a0", "\u200b", "\u2028", "\ufeff", "\ud800", "\udc00", "😀", "é", "İ", "ß", "“", "ﬁ",
];

type Mutation = (dice: Dice, text: string, material: Material) => string;

export function mutate(dice: Dice, text: string, material: Material): string {
  let mutated = text;
  do mutated = dice.pick(MUTATIONS)(dice, mutated, material);
  while (dice.oneIn(3));
  return mutated;
}

export function tokensOf(text: string): string[] {
  return text.match(TOKEN) ?? [];
}

function onToken(
  wanted: RegExp,
  change: (dice: Dice, token: string, all: string[], from: Material) => string,
): Mutation {
  return (dice, text, material) => {
    const tokens = tokensOf(text);
    const places = [...tokens.keys()].filter((index) => wanted.test(tokens[index]));
    if (places.length === 0) return text + dice.pick(material.fragments);
    const at = dice.pick(places);
    return tokens.with(at, change(dice, tokens[at], tokens, material)).join("");
  };
}

function onLine(change: (dice: Dice, line: string, all: string[], from: Material) => string[]): Mutation {
  return (dice, text, material) => {
    const lines = text.split("\n");
    const at = dice.below(lines.length);
    return lines.toSpliced(at, 1, ...change(dice, lines[at], lines, material)).join("\n");
  };
}

function alike(dice: Dice, token: string, tokens: readonly string[]): string {
  const classOf = (each: string): number => CLASSES.findIndex((pattern) => pattern.test(each));
  const wanted = classOf(token);
  return dice.pick([token, ...tokens.filter((each) => classOf(each) === wanted)]);
}

function indentedLike(model: string, line: string): string {
  return model.slice(0, model.length - model.trimStart().length) + line.trimStart();
}

const MUTATIONS: readonly Mutation[] = [
  onToken(OPERAND, alike),
  onToken(/^\S/, alike),
  onToken(/^\S/, (dice, token, _, { donors }) => alike(dice, token, tokensOf(dice.pick(donors)))),
  onToken(OPERAND, (dice, _, __, { operands }) => dice.pick(operands)),
  onToken(/^["\d]/, (dice, _, __, { operands }) => dice.pick(operands)),
  onToken(/^["\d]/, (dice, _, all) => alike(dice, "name", all)),
  onToken(/^/, (dice, token, _, { fragments }) => dice.pick(fragments) + (dice.oneIn(2) ? token : "")),
  onToken(/^/, (dice, token) => token.repeat(dice.pick([0, 0, 2, 3]))),
  onLine(() => []),
  onLine((dice, line, all) => [indentedLike(line, dice.pick(all)), line]),
  onLine((dice, line, all) => [indentedLike(dice.pick(all), line)]),
  onLine((dice, line, _, { donors }) => [indentedLike(line, dice.pick(dice.pick(donors).split("\n"))), line]),
  (dice, text) => {
    const at = dice.below(text.length + 1);
    return text.slice(0, at) + (dice.oneIn(2) ? dice.pick(ODD_CHARACTERS) : "") + text.slice(at + dice.below(3));
  },
];
