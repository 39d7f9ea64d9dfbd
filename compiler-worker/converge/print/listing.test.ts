import { expect, test } from "vitest";
import { srcToArray } from "../../source/src-info";
import { variable } from "../itree/nodes";
import { rewrite } from "../itree/traverse";
import { parseText } from "../testing/parse-text";
import { listTrees } from "./listing";
import { floatLiteral } from "./literals";
import { NameTable } from "./name-table";

const sources = {
  origins: (src) =>
    srcToArray(src).map(({ offset, length }) => ({ file: "main.cv", start: offset, end: offset + length })),
};
const list = (trees, options) => listTrees(trees, { names: new NameTable(), sources }, options);
const tree = (text) => parseText(text)[0];

/** Puts a tree in place of `HOLE`, as a splice would. */
const filled = (text, filling) =>
  rewrite(tree(text), { enter: (node) => (node.name === "HOLE" ? filling : undefined) });

test.each([
  "x * (x * (x * 1))",
  "a - (b - c) - d",
  "(a + b).len()",
  "a / (b * c)",
  "(a & b) | c",
  "-a * -1 - (0 - b)",
  "x := (a | b)",
  "for x := xs.iter() & x > 1 & yield x",
  "(return) & f((a, b := c), d := e)",
  "(not a) == b",
  String.raw`"a\n\t\r\0\\\"'"`,
  "import A, B::C as D",
  "map(func (x) { return x + 1 }, xs)",
  "f(func () {\n  a\n  b\n}, if c {\n  d\n}\nelse {\n  e\n})",
  "f := func (x):\n  return x",
  "$<$<(a > b)> >",
  "[| &x + ${y} |]",
  "[<e>|\n  a\n  b\n|]",
  "$if<<a>>c<<b>>",
  "x := $c<<f>>:\n  raw # text",
])("%j is printed as it is written", (text) => expect(list(parseText(text)).text).toBe(text));

test.each([
  ["((a) * b) + (c)", "a * b + c"],
  ["a / b * c", "a / (b * c)"],
  ["x := a | b", "(x := a) | b"],
  ["a is not b", "a is (not b)"],
  ["if a:\n $<<f>>:\n  b\n   c", "if a:\n  $<<f>>:\n    b\n     c"],
])("%j is printed as %j", (text, printed) => expect(list(parseText(text)).text).toBe(printed));

test.each([
  ["HOLE.abs() - HOLE", { kind: "IInt", src: null, val: -3 }, "(-3).abs() - -3"],
  ["f(HOLE)", tree("try:\n a"), "f((try:\n  a\n))"],
  ["if a:\n HOLE", [], "if a:\n  pass"],
  ["HOLE + 1", variable("a b\n", null), "`a b\\n` + 1"],
  ["HOLE::f()", { kind: "IMod_Id_Import", src: null, mod_id: "/p/M.cv", src_path: "/p/M.cv" }, "M::f()"],
])("a generated tree in %j", (text, filling, printed) => expect(list([filled(text, filling)]).text).toBe(printed));

test.each([
  [0, "0.0"],
  [0.1, "0.1"],
  [-120, "-120.0"],
  [1.5e-7, "0.00000015"],
  [1e22, "10000000000000000000000.0"],
  [-0, "(-1.0 * 0.0)"],
])("the Float %d is %s", (value, text) => expect(floatLiteral(value)).toBe(text));

test("fresh names are numbered for each spelling, alike in listings that share a table", () => {
  const context = { names: new NameTable(), sources };
  const show = (...names) =>
    listTrees(
      names.map((name) => variable(name, null)),
      context,
    ).text.split("\n");
  expect(show("$$7$$x$$", "$$8$$y$$", "$$9$$$$7$$x$$$$", "$$10$$", "x")).toEqual(["x₁", "y₁", "x₂", "tmp₁", "x"]);
  expect(show("$$9$$$$7$$x$$$$")).toEqual(["x₂"]);
});

test("definitions are spaced as source is", () => {
  const text = "import A\nimport B\n\na := 1\nb := 2\n\nclass C(A):\n  n := 0\n\n  func m(self):\n    pass\n\nc := 3";
  expect(list(parseText(text, "definitions"), { as: "definitions" }).text).toBe(text);
});

test("each node has its place in the text, in the source and in its parent, and the splice that made it", () => {
  const root = tree("f( (a+1)*2 )");
  const { text, nodes } = list([root], { generated: new Map([[root.args[0].lhs, 4]]) });
  expect(
    nodes.map(({ kind, parent, field, start, end, splice }) => [kind, parent, field, text.slice(start, end), splice]),
  ).toEqual([
    ["IApplication", -1, "", "f((a + 1) * 2)", -1],
    ["IVar", 0, "target", "f", -1],
    ["IBinary", 0, "args[0]", "(a + 1) * 2", -1],
    ["IBinary", 2, "lhs", "a + 1", 4],
    ["IVar", 3, "lhs", "a", 4],
    ["IInt", 3, "rhs", "1", 4],
    ["IInt", 2, "rhs", "2", -1],
  ]);
  expect(nodes[3]).toMatchObject({ attributes: [["type", "+"]], spans: [{ start: 4, end: 7 }] });
});

test("tokens are styled by what they are", () => {
  const { text, tokens } = list(parseText('func f(x) { M::g(x.y, 1, "s", [| &z |]) }'));
  expect(tokens.map(({ start, end, style }) => `${text.slice(start, end)} ${style}`).join(", ")).toBe(
    'func keyword, f definition, x variable, M module, g variable, x variable, y slot, 1 number, "s" string, [| meta, & meta, z variable, |] meta',
  );
});

test("a long spine needs no deep stack", () => {
  const text = `a${".b()".repeat(20_000)}${" + 1".repeat(20_000)}`;
  expect(list(parseText(text)).text).toBe(text);
});
