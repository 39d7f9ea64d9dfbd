// Real code gives the same ITree, src infos included, whether the compiler reads it or a DSL embeds it.

import { expect, test } from "vitest";
import { loadCases } from "../../conformance/cases";
import { compileProject, projectOf } from "../../testing/compile-source";

const EMBED = `
import CPK::Earley::DSL, Compiler::IMod_Gen, Compiler::Parser

parse_module := $<DSL::mk_parser("top_level")(Parser::GRAMMAR, __SRC_INFO__)>
parse_lines := $<DSL::mk_parser("expr_seq")(Parser::GRAMMAR, __SRC_INFO__)>
translator := IMod_Gen::IMod_Gen.new()

func module(text, src_infos):
  return translator.gen(parse_module(text, src_infos)).defns

func module_text(text, src_infos):
  return translator.gen(Parser::parse(text, src_infos[0][1])).defns

func lines(text, src_infos):
  return translator.gen(parse_lines(text, src_infos)).exprs

func lines_text(text, src_infos):
  return translator.gen(Parser::parse_expr_seq(text, src_infos[0][1])).exprs

func each_line(text, src_infos):
  trees := []
  for trees.append(translator._preorder(parse_lines(text, src_infos).iter()))
  return trees
`;

const indented = (text) => text.replace(/^(?=.)/gm, "  ");
const commentAsLongAs = (text) => `${"/".repeat(text.length - 1)}\n`;

/** The number in a fresh name depends on how many splices came before. */
function definitionsOf(text) {
  const { program, outcome } = compileProject(projectOf({ "main.cv": text, "Embed.cv": EMBED }));
  if (!program) return { fault: JSON.stringify(outcome) };
  const json = (tree) => JSON.stringify(tree, sortedKeys).replace(/\$\$\d+\$\$/g, "$$N$$");
  return { trees: program.main.expanded.defns, json };
}

function sortedKeys(_key, value) {
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

const PROGRAMS = loadCases()
  .filter(({ project, status }) => project.files.length === 1 && status === 0)
  .map(({ name, project }) => ({ name, text: project.files[0].text }))
  .filter(({ name, text }) => /^(core|meta|dsl)\//.test(name) && !/^#!|\r|mod_id|self_module/.test(text));

function compareAll(programs, arrange, pick) {
  let compared = 0;
  for (const { name, text } of programs) {
    const [written, embedded] = arrange(text).map(definitionsOf);
    // Indenting a program can break it, for one by changing its strings.
    if (written.fault) continue;
    expect(embedded.fault, name).toBeUndefined();
    const expected = written.json(pick(written.trees, false));
    expect(embedded.json(pick(embedded.trees, true)) === expected, name).toBe(true);
    compared++;
  }
  return compared;
}

test.each(["module", "module_text"])(
  "whole programs give the same trees through Embed::%s",
  { timeout: 60_000 },
  (dsl) => {
    const header = `import Embed\n$c<<Embed::${dsl}>>:\n`;
    const arrange = (text) => [commentAsLongAs(header) + indented(text), header + indented(text)];
    const pick = (trees, isEmbedded) => trees.slice(isEmbedded ? 1 : 0);
    expect(compareAll(PROGRAMS, arrange, pick)).toBeGreaterThan(100);
  },
);

const MAIN = /^(.*\nfunc main\(\):\n)((?:[ \n][^\n]*\n?)*)$/s;

test.each(["lines", "lines_text", "each_line"])(
  "the statements of main give the same trees through Embed::%s",
  { timeout: 60_000 },
  (dsl) => {
    const header = ` $c<<Embed::${dsl}>>:\n`;
    const arrange = (text) => {
      const [, before, body] = MAIN.exec(`import Embed\n${text}`);
      return [before + commentAsLongAs(header) + body, before + header + body];
    };
    // Declarations are not expressions, and an import or a splice means more as a statement than as an expression.
    const unfit = dsl === "each_line" ? /^ +(nonlocal|rename|import|\$)/m : /^ +(nonlocal|rename) /m;
    const programs = PROGRAMS.filter(({ text }) => MAIN.test(text) && !unfit.test(MAIN.exec(text)[2]));
    const everyThird = programs.filter((_, index) => index % 3 === dsl.length % 3);
    expect(
      compareAll(everyThird, arrange, (trees) => trees.findLast(({ name }) => name?.name === "main").body.exprs),
    ).toBeGreaterThan(20);
  },
);
