import { expect, test } from "vitest";
import { Sources } from "../modules/sources";
import { listTrees } from "../print/listing";
import { NameTable } from "../print/name-table";
import { compileProject, projectOf } from "../testing/compile-source";
import { parseText } from "../testing/parse-text";
import { viewModules } from "./module-views";

const compile = (source) => compileProject(projectOf(source)).program;
const listMain = (source) => viewModules(compile(source), ["itree"])[0].itree;
const listText = (text, as) =>
  listTrees(parseText(text, as), { names: new NameTable(), sources: new Sources() }, { as });

/** Each name with its variable's index, then `=` if it binds and `!` if it is captured. */
const mentions = ({ text, tokens }) =>
  tokens
    .filter(({ variable }) => variable !== undefined)
    .map((it) => `${text.slice(it.start, it.end)}${it.variable}${it.binds ? "=" : ""}${it.captured ? "!" : ""}`)
    .join(" ");

test.each([
  ["x := 1\nfunc f(x, y := x, *z):\n  return x + g", "x0= f1= x2= y3= x2 z4= x2 g5"],
  ["func f(f):\n  func g():\n    nonlocal f\n    f += 1", "f0= f1= g2= f1 f1="],
  ["x := 1\nfunc f():\n  rename x as y\n  return y", "x0= f1= x0 y2= y2"],
  ["import A::B as C\nfunc f():\n  C::f(f.f)", "C0= f1= C0 f1"],
  ["class C:\n  C := C\n  func f(self):\n    f", "C0= C0 self1= f2"],
  ["func f():\n  try:\n    e\n  catch E into e:\n    pass", "f0= e1 E2 e1="],
  ["func f(x):\n  [| x := ${x} + &x + &x + f |]", "f0= x1= x2= x1 x3 x3 f0"],
  ["x := 1\nfunc f(x):\n  $<x> + x", "x0= f1= x2= x0 x2"],
  ["func f(x):\n  [<x>| func $c{x}(x) { x } |]", "f0= x1= x1 x1 x2= x2"],
])("the variables of %j", (text, expected) => expect(mentions(listText(text, "definitions"))).toBe(expected));

test("a splice that is still in the tree is waiting", () => {
  const { text, nodes } = listText("a := $<f($<g>)>\nb := [| ${a} |]\n$<<d>>:\n  raw", "definitions");
  const waiting = nodes.filter((node) => node.waiting).map(({ start, end }) => text.slice(start, end));
  expect(waiting).toEqual(["$<f($<g>)>", "$<g>", "$<<d>>:\n  raw"]);
});

const HYGIENE = `k := 1
func m():
  return [|
    t := &x + k
    &y := func (&x) { &x + t }
  |]
func main():
  x := k := 2
  $c<m()>
  $<[| &z := 1 |]>`;

test("fresh, original and captured names", () => {
  const listing = listMain(HYGIENE);
  expect(mentions(listing).split("main")[1]).toBe("5= x6= k7= t₁8= x6! k0 y9=! x10= x10 t₁8 z₁11=");
  expect(listing.variables[0]).toEqual({ raw: "k", fresh: -1, module: "main" });
  expect(listing.variables.filter(({ fresh }) => fresh >= 0)).toEqual([
    {
      raw: expect.stringMatching(/^\$\$\d+\$\$t\$\$$/),
      fresh: 0,
      origin: "made by the quote '[|…' on line 3 of main.cv",
    },
    {
      raw: expect.stringMatching(/^\$\$\d+\$\$z\$\$$/),
      fresh: 1,
      origin: "renamed by '$<[| &z := 1 |]>' on line 10 of main.cv",
    },
  ]);
});

test("a table rebuilt from its entries shows and numbers names alike", () => {
  const names = new NameTable();
  const [{ itree }] = viewModules(compile(HYGIENE), ["itree"], names);
  const copy = new NameTable(JSON.parse(JSON.stringify(names.entries())));
  expect([copy.freshNumber(itree.variables.at(-1).raw), copy.show("$$99$$t$$"), copy.freshNumber("t")]).toEqual([
    1,
    "t₂",
    -1,
  ]);
});

test("each link in a node's chain has its role, also with rebuilt sources", () => {
  const source = `import CEI
// 😀
func m(e):
  return [| $c{e} * \${CEI::lift(2)} + &x |]
func main():
  x := 3
  $c<m([| 1 |])>`;
  const { main, compilation } = compile(source);
  const sources = new Sources(JSON.parse(JSON.stringify(compilation.sources.entries())));
  const { text, nodes } = listTrees([main.expanded], { names: new NameTable(), sources });
  const chainOf = (shown) =>
    nodes
      .findLast(({ start, end }) => text.slice(start, end) === shown)
      .spans.map(({ start, end, role }) => `${role}: ${source.slice(start, end)}`);
  const splice = "splice: $c<m([| 1 |])>";
  expect(chainOf("3")).toEqual(["undefined: 3"]);
  expect(chainOf("1")).toEqual(["quote: 1", "insertion: $c{e}", splice]);
  expect(chainOf("1 * 2")).toEqual(["quote: $c{e} * ${CEI::lift(2)}", splice]);
  expect(chainOf("2").slice(-2)).toEqual(["insertion: ${CEI::lift(2)}", splice]);
  expect(chainOf("x")).toEqual(["quote: &x", "insertion: &x", splice]);
});

test("only the main module has a program", () => {
  const views = viewModules(compile({ "main.cv": "import A\nx := $<[| 1 |]>", "A.cv": "y := 2" }), ["program"]);
  expect(views.map(({ program }) => program)).toEqual(["import A\n\nx := 1\n", undefined]);
});
