import { expect, test } from "vitest";
import { run2005 as run } from "../../testing/run-2005";
import { runProject, runSource, transcript } from "../../testing/run-source";
import { DIALECT_2005 } from "../dialect";

const program = (statements, definitions = "") =>
  `import Sys, VM, Compiler.CEI, Compiler.ITree\n${definitions}\nfunc main():\n${statements.replace(/^/gm, "  ")}\n`;
const said = (statements, definitions = "") => transcript(run(program(statements, definitions)));
const shown = (expression, definitions = "") => said(`Sys.println(${expression})`, definitions).trimEnd();
const holds = (condition, definitions = "") => shown(`(${condition}) & "yes" | "no"`, definitions);
const withoutFreshness = (text) => text.replace(/\$\$\d+\$\$(\w+)\$\$/g, "$1");

test.each([
  ["import Compiler::CEI", "Can't find module"],
  ["import System", "Can't find module"],
  ["import CEI\nx := CEI::name", "name"],
  ["import VM\nx := VM::loaded_module_names", "loaded_module_names"],
  ["x := [].iterate", "iterate"],
  ["x := 1.conforms_to", "conforms_to"],
  ["x := [| 1 |].pp", "pp"],
  ["x := [| 1 |].src_file", "src_file"],
])("the modern dialect does not have %s", (definitions, named) => {
  expect(transcript(runSource(`${definitions}\nfunc main():\n  pass\n`))).toContain(named);
});

test("Compiler.CEI and CEI are one module, as are System and Sys", () => {
  expect(holds("CEI is C & System is Sys", "import CEI as C, System")).toBe("yes");
});

test.each([
  ["[1, 2]", "1 2 "],
  ['"ab"', "a b "],
  ["Set{3}", "3 "],
  ["Dict{1 : 2}", "[1, 2] "],
])("%s has iterate", (container, printed) => {
  expect(said(`for Sys.print(${container}.iterate(), " ")`)).toBe(printed);
});

test.each([
  ["[1, 2].contains(2)", "yes"],
  ["[1, 2].contains(3)", "no"],
  ['"abc".contains("bc")', "yes"],
  ["Set{1}.contains(2)", "no"],
  ["Dict{1 : 2}.contains(1)", "yes"],
  ["Dict{1 : 2}.contains(2)", "no"],
  ['"a".conforms_to(String)', "yes"],
  ["1.conforms_to(String)", "no"],
  ["1.5.conforms_to(Int)", "no"],
  ["[].conforms_to(Object)", "yes"],
  ["[].conforms_to(Sized)", "yes"],
  ["1.conforms_to(Sized)", "no"],
  ["[| 1 |].conforms_to(ITree.IInt)", "yes"],
  ["[| 1 |].conforms_to(ITree.IVar)", "no"],
  ['CEI.name("a") == CEI.name("a")', "yes"],
  ['CEI.name("a") != CEI.name("a")', "no"],
  ['CEI.fresh_name("a") == CEI.fresh_name("a")', "no"],
  ['VM.loaded_module_names().contains("Sys")', "yes"],
  ['VM.loaded_module_names().contains("main")', "yes"],
  ['VM.loaded_module_names().contains("FCntl")', "no"],
])("%s: %s", (condition, answer) => {
  expect(holds(condition, "class Sized:\n  func len(): pass")).toBe(answer);
});

test("contains succeeds once", () => {
  expect(said('for [1, 1].contains(1): Sys.print("*")')).toBe("*");
});

test.each([
  "(1 + 2) * 3",
  "1 - (2 - 3)",
  "1 + 2 * 3",
  "(1 + 2).to_str()[0]",
  "Sys.println(null, String, main)",
  'Dict{1 : [2, "a"]}',
])("pp gives back %s", (code) => {
  expect(shown(`[| ${code} |].pp()`)).toBe(code);
});

test("pp names the module of another's original name", () => {
  const files = {
    "main.cv": program("Sys.println(A.y().pp())", "import A"),
    "A.cv": "x := 1\nfunc y(): return [| x |]\n",
  };
  expect(transcript(run(files))).toBe("A.x\n");
});

test.each([
  ['CEI.islot_lookup(CEI.ivar(CEI.name("a")), CEI.name("b"))', "a.b"],
  ['[| &a.$<<CEI.name("b")>> |]', "a.b"],
  ["CEI.ibinary_mod(CEI.iint(1), CEI.lift(2))", "1 % 2"],
  ['CEI.ivar("a")', "a"],
  ['CEI.ivar(CEI.ivar(CEI.fresh_name("a")))', "$$0$$a$$"],
  ['CEI.ivar("$$0$$")', "Exception: Invalid name '$$0$$': only fresh names start with '$$'."],
  ['CEI.iint(1, "f", -1)', "Type_Exception: -1 is not an offset in a file."],
])("%s gives %s", (expression, text) => {
  expect(shown(expression)).toBe(text);
});

test("an operation is where its operator is, whatever its left operand", () => {
  const source = program("x := [| 1 |]\nSys.println([| (1 + 2)  * 3 |].src_offset, [| $<<x>> < 3 |].src_offset)");
  expect(transcript(run(source))).toBe(`${source.indexOf("* 3")}${source.indexOf("< 3")}\n`);
});

test("src_file is a path from the main module's folder", () => {
  const files = [
    { path: "top/main.cv", text: program('Sys.println([| 1 |].src_file, " ", A.tree.src_file)', "import P.A") },
    { path: "top/P/A.cv", text: "tree := [| 1 |]\n" },
  ];
  expect(transcript(runProject({ main: "top/main.cv", files }, { dialect: DIALECT_2005 }))).toBe("main.cv P/A.cv\n");
});

test("assigning src_file and src_offset moves a traceback, even to a file that is not imported", () => {
  const blamed = "func f(file):\n  t := [| 1 / 0 |]\n  t.src_file := file\n  t.src_offset := 4\n  return t";
  const firstPlace = (file) =>
    run({ "main.cv": program(`$<<f("${file}")>>`, blamed), "X.txt": "one\ntwo\n" }).outcome.traceback.frames[0]
      .locations[0];
  expect(firstPlace("X.txt")).toMatchObject({ file: "X.txt", line: 2, column: 0, length: 3 });
  expect(firstPlace("missing.txt")).toMatchObject({ file: "main.cv", line: 3 });
});

test.each([
  'Sys.println(1, 2.5, "s", null, [1][0 : ], Set{1}, Dict{1 : 2})',
  "func f(a, b := 2, *c): return a < b & not c | &d",
  "for x := twice()",
  "if 1 { 2 } elif 3 { pass } else { twice.name }",
  "import Compiler.CEI as C",
  "class A(Object): func f(): return self.x",
  "func (x): return $<<twice([| x |])>>",
  "[| 1 + $<<twice(&y)>> |]",
])("the code of a nested quote builds %s", (code) => {
  const twice = "func twice(t): return [| $<<t>> + $<<t>> |]";
  const [direct, rebuilt] = [`[| ${code} |]`, `$<<[| [| ${code} |] |]>>`].map((tree) =>
    withoutFreshness(shown(`${tree}.pp()`, twice).replace(/, "main.cv", \d+/g, "")),
  );
  expect(rebuilt).toBe(direct);
  expect(direct).not.toMatch(/Exception|Unknown|Pars/);
});

test("that code makes new names each time it runs, and spreads the Lists that insertions give", () => {
  const definitions = `func two(): return [[| Sys.print("a") |], [| Sys.print("b") |]]
func make():
  return $<<[|
    [|
      x := 1
      $<<two()>>
      Sys.println(x)
    |]
  |]>>`;
  const statements = "$<<make()>>\nSys.println(make()[0].pp() != make()[0].pp() & make().len())";
  expect(said(statements, definitions)).toBe("ab1\n4\n");
});

test("quotes nest to any level that fits in a tree", () => {
  expect(shown("$<<$<<$<<[| [| [| 6 * 7 |] |] |]>>>>>>")).toBe("42");
  expect(shown(`${"[| ".repeat(20)}1${" |]".repeat(20)}`)).toMatch(/more than/);
});
