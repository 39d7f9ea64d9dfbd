import { expect, test } from "vitest";
import { loadCases } from "../conformance/cases";
import { compileProject, projectOf } from "../testing/compile-source";
import { viewModules } from "./module-views";

const POWER = `func expand(n, x):
  if n == 0:
    return [| 1 |]
  return [| $c{x} * $c{expand(n - 1, x)} |]
func make(n):
  v := [| &x |]
  return [| func (&x) { return $c{expand(n, v)} } |]
func swap():
  return [| t := expand |]
`;
const MAIN = "import Power\ncube := $<Power::make(3)>\nfunc main():\n  $c<Power::swap()>\n  $c<Power::swap()>";

const view = (source, views) => viewModules(compileProject(projectOf(source)).program, views);
const example = (views) => view({ "main.cv": MAIN, "Power.cv": POWER }, views);

test("only the views that are asked for are made, for each file", () => {
  expect(example([])).toEqual([
    { file: "main.cv", itree: null, bytecode: null },
    { file: "Power.cv", itree: null, bytecode: null },
  ]);
});

test("the ITree shows true brackets, fresh names and original names", () => {
  expect(example(["itree"])[0].itree.text).toBe(`import Power

cube := func (x):
  return x * (x * (x * 1))

func main():
  t₁ := Power::expand
  t₂ := Power::expand`);
});

test("a generated node knows its splice and every place that it came through", () => {
  const { text, nodes } = example(["itree"])[0].itree;
  const assignments = nodes.filter(({ kind }) => kind === "IAssignment");
  expect(assignments.map(({ splice }) => splice)).toEqual([-1, 1, 2]);
  const last = assignments[2];
  expect(text.slice(last.start, last.end)).toBe("t₂ := Power::expand");
  const excerpts = last.spans.map(({ file, start, end }) => (file === "main.cv" ? MAIN : POWER).slice(start, end));
  expect(excerpts).toEqual(["t := expand", "$c<Power::swap()>"]);
});

test("the bytecode names variables and modules as people know them", () => {
  const [main, power] = example(["bytecode"]).map(({ bytecode }) => bytecode.functions);
  const texts = ({ instructions }) => instructions.flatMap(({ operands }) => operands.map(({ text }) => text));
  expect(main.map(({ title }) => title)).toEqual(["<module main>", "<anonymous>(x)", "main()"]);
  expect(texts(main[2])).toEqual(expect.arrayContaining(["t₁", "t₂", "Power.cv", "expand"]));
  expect(texts(power[1])).toEqual(expect.arrayContaining(["n", "0", "[| 1 |]"]));
  const closures = main[0].instructions.flatMap(({ operands }) => operands.filter(({ kind }) => kind === "function"));
  expect(closures.map(({ text, target }) => [text, target])).toEqual([
    ["<anonymous>", 1],
    ["main", 2],
  ]);
});

function faultsOfListing({ text, tokens, nodes }) {
  const misplacedTokens = tokens.filter(
    ({ start, end }, index) => start < (tokens[index - 1]?.end ?? 0) || !/^.+$/.test(text.slice(start, end)),
  );
  const misplacedNodes = nodes
    .slice(1)
    .filter(({ parent, start, end }, index) => parent > index || start < nodes[index].start || end > nodes[parent].end);
  return [...misplacedTokens, ...misplacedNodes];
}

function faultsOfBytecode({ functions }) {
  return functions.flatMap(({ title, instructions }) => {
    const isWrong = ({ kind, text, target }) =>
      /undefined|\$\$\d/.test(kind === "constant" ? "" : title + text) ||
      (kind === "function" && !functions[target]) ||
      ((kind === "jump" || kind === "fail") && !instructions[target]);
    return instructions.filter(({ operands }) => operands.some(isWrong));
  });
}

test("the views of every conformance program keep what the page relies on", () => {
  const programs = loadCases().flatMap(({ project }) => compileProject(project).program ?? []);
  const modules = programs.flatMap((program) => viewModules(program, ["itree", "bytecode"]));
  expect(modules.length).toBeGreaterThan(300);
  expect(modules.flatMap(({ itree }) => faultsOfListing(itree))).toEqual([]);
  expect(modules.flatMap(({ bytecode }) => faultsOfBytecode(bytecode))).toEqual([]);
}, 60_000);
