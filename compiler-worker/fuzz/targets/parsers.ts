// The parsers that the library offers to programs: the parser kit, PCRE and XML.

import { projectOf } from "../../converge/testing/compile-source";
import type { Dice } from "../../testing/dice";
import { mutate } from "../mutate";
import { checkPipeline, checkRun } from "../pipeline";
import { several, type Target } from "../target";
import { stringLiteral } from "./converge";

function damaged(dice: Dice, text: string, fragments: readonly string[]): string {
  return mutate(dice, text, { donors: [text], fragments, operands: fragments });
}

const RULES = ["s", "a", "b"];
export const TERMINALS: Readonly<Record<string, string>> = {
  ID: "x",
  INT: "1",
  "+": "+",
  GO: "go",
  "->": "->",
  NEWLINE: "\n",
};
const GRAMMAR_FRAGMENTS = [
  "::=",
  "|",
  "(",
  ")*",
  ")",
  '"',
  '""',
  '"NONE"',
  "%precedence",
  "%precedence 0",
  "s",
  "c",
  "//",
];
const INPUT_FRAGMENTS = ["\n  ", "\n", '"', "'", "(", "$<<", ">>:", "[|", "1.", "0x", "\\", "#"];

/** The grammar starts at `s`. `sentence` has the token types of an input. */
export function randomGrammar(dice: Dice): { grammar: string; sentence: string[] } {
  const term = (depth: number): string => {
    if (depth > 0 && dice.oneIn(4)) return `( ${terms(depth - 1, 1)} )${dice.pick(["*", "+", "?"])}`;
    return dice.oneIn(2) ? dice.pick(RULES) : `"${dice.pick(types)}"`;
  };
  const terms = (depth: number, fewest: number): string => several(dice, 3, () => term(depth), fewest).join(" ");
  const alternative = (): string => terms(2, 0) + (dice.oneIn(4) ? ` %precedence ${1 + dice.below(3)}` : "");
  const types = several(dice, 3, () => dice.pick(Object.keys(TERMINALS)), 1);
  const grammar = RULES.map((name) => `${name} ::= ${several(dice, 3, alternative, 1).join(" | ")}`).join("\n");
  return {
    grammar: dice.oneIn(4) ? damaged(dice, grammar, GRAMMAR_FRAGMENTS) : grammar,
    sentence: several(dice, 8, () => dice.pick(types)),
  };
}

export const GRAMMARS: Target<null> = {
  generate(dice) {
    const { grammar, sentence } = randomGrammar(dice);
    let input = sentence
      .map((type) => TERMINALS[type])
      .join(" ")
      .replaceAll("\n ", "\n");
    if (dice.oneIn(4)) input = damaged(dice, input, INPUT_FRAGMENTS);
    return { text: dice.pick([asDsl, asCall])(grammar, input), setting: null };
  },
  check: ({ text }) => checkPipeline(projectOf(text)),
};

function asDsl(grammar: string, input: string): string {
  const block = (text: string): string => text.replace(/^/gm, "  ");
  return `import CEI, CPK::Earley::DSL, CPK::Tree
parse := $<<DSL::mk_parser("s", ["go"], ["->"])>>:\n${block(grammar)}
func dsl(text, src_infos):
  return CEI::lift(Tree::pp_tree(parse(text, src_infos)))
tree := $<<dsl>>:\n${block(input)}
func main():
  return tree\n`;
}

function asCall(grammar: string, input: string): string {
  const args = [stringLiteral(input), '[["/main.cv", 0, 0]], ["go"], ["->"]', stringLiteral(grammar), '"s"'];
  return `import CEI, Sys\nfunc main():\n  Sys::println(CEI::dsl_parse(${args.join(", ")}))\n`;
}

// biome-ignore format: a table
const PATTERN_ATOMS = [
  "a", "b", ".", "^", "$", "😀", "\\d", "\\W", "\\b", "\\A", "\\Z", "\\h", "\\R", "\\1", "\\2", "\\12", "\\0", "\\x41", "\\x{1F600}",
  "\\x{110000}", "\\x{d800}", "\\cA", "\\Qa.\\E", "\\k<n>", "\\g{-1}", "(?P=n)", "[a-c]", "[^\\W_]", "[]a]", "[[:alpha:]-]", "[z-a]", "[\\d-x]",
  "(?i)", "(?x) ", "(?-s)", "(?#c)", "\\-", "{", "}", "]", "/",
];
const GROUP_OPENERS = ["(", "(", "(?:", "(?=", "(?!", "(?<=", "(?<!", "(?>", "(?<n>", "(?P<n>", "(?i:", "(?|"];
const QUANTIFIERS = ["*", "+", "?", "*?", "++", "{2}", "{0}", "{1,}", "{,2}", "{2,1}", "{1,3}+", "{99999999999}"];

export const PATTERNS: Target<string> = {
  generate(dice) {
    const piece = (depth: number): string =>
      (depth > 0 && dice.oneIn(3) ? `${dice.pick(GROUP_OPENERS)}${choice(depth - 1)})` : dice.pick(PATTERN_ATOMS)) +
      (dice.oneIn(5) ? dice.pick(QUANTIFIERS) : "");
    const choice = (depth: number): string =>
      several(dice, 2, () => several(dice, 2, () => piece(depth)).join(""), 1).join("|");
    const pattern = choice(2);
    // The subject is short, because a pattern that backtracks for ever is the program's own code.
    const subject = several(dice, 6, () => dice.pick(["a", "b", "A", "1", " ", "\n", "😀"])).join("");
    const text = dice.oneIn(3) ? damaged(dice, pattern, [...GROUP_OPENERS, ...QUANTIFIERS, ")", "[", "\\"]) : pattern;
    return { text, setting: subject };
  },
  check: ({ text, setting }) =>
    checkRun(
      projectOf(`import PCRE, Sys
func main():
  p := PCRE::compile(${stringLiteral(text)})
  s := ${stringLiteral(setting)}
  for m := p.match(s) | p.search(s) | p.search(s, s.len()):
    Sys::println(m[0], m.get_indexes(0), m[-1], m.get_indexes(-1))
  return 0\n`),
    ),
};

const DOCUMENTS = [
  `<?xml version="1.0" encoding="UTF-8"?>\n<!-- c -->\n<a b="1" c='&lt;'>\n<d/>text &#65;&#x1F600;\n<![CDATA[ <e> ]]>\n<?pi x?>\n</a>`,
  `<!DOCTYPE a [\n<!ENTITY e "one">\n<!ENTITY f "&e;<b>&e;</b>">\n<!ELEMENT a ANY>\n<!ATTLIST a b CDATA "c">\n]>\n<a c="&e;">\n&f;\n</a>`,
  `<!DOCTYPE p:a SYSTEM "a.dtd">\n<p:a xmlns:p="u" xmlns="v">\n<p:b p:c="1" xml:lang="en">\n<c xmlns:p=""/>\n</p:b>\n</p:a>`,
];
// biome-ignore format: a table
const XML_FRAGMENTS = [
  "<", ">", "</", "/>", "<!--", "]]>", "<![CDATA[", "<?", "&", "&e;", "&f;", "%e;", "&#0;", "&#xD800;", "&#99999999999;", "&#x;",
  "&constructor;", "__proto__", "xmlns", ":", '"', '"&f;"', "=", "<a>", "</a>",
];

export const XML: Target<null> = {
  generate: (dice) => ({ text: damaged(dice, dice.pick(DOCUMENTS), XML_FRAGMENTS), setting: null }),
  check: ({ text }) =>
    checkRun(
      projectOf(`import Sys, XML::XDM
func main():
  Sys::println(XDM::parse(${stringLiteral(text)}).get_root_elem().to_xml())\n`),
    ),
};
