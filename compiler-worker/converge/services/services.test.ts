import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { CONVERGE_SERVICES as services } from "./services";

const OTHERS = {
  "M.cv": "// Doubles.\nfunc twice(n, by := 2, *rest):\n  return n * by\nlimit := 3\n",
  "P/Q.cv": "deep := 1\n",
};

/** `‸` marks the cursor in main.cv. */
function at(marked) {
  const files = Object.entries({ "main.cv": marked.replace("‸", ""), ...OTHERS });
  return [{ main: "main.cv", files: files.map(([path, text]) => ({ path, text })) }, "main.cv", marked.indexOf("‸")];
}

test.each([
  ["func f(a):\n  b := 1\n  ‸\nfunc g(c):\n  ) ? (", "a b null self_module f g"],
  ['func f(a):\n  if g(a, [‸\n    b := "open\n', "a b null self_module f"],
  ["func f(a):\n  return [| func (q) { ‸ } |]", "q null self_module f"],
  ["func f(a):\n  return [| func (q) { ${‸", "a null self_module f"],
  ["func f(a):\n  $<‸>", "null self_module f"],
  ["x := 1\nfunc f():\n  rename x as y\n  ‸", "y null self_module f"],
  ["class C:\n  v := 1\n  func m(self):\n    ‸", "self null self_module C"],
  ["class C:\n  v := 1\n  func m(self):\n    self.w := 1\n    self.‸", "v m w"],
  ["import M as N\nfunc f():\n  g(N::‸\n  pass", "twice limit"],
  ["import P\nx := P::Q::d‸", "deep"],
  ["import Sys, P::‸", "Q"],
  ["func f(a):\n  // ‸\n  pass", ""],
  ['func f(a):\n  "a‸', ""],
  ["func f(a, ‸", ""],
  ["func f(a):\n  $<<d>> <<1 + \n  ‸", "a null self_module f"],
])("completes %j", (text, names) => {
  const offered = services.complete(...at(text)).filter(({ kind }) => kind !== "keyword");
  expect(offered.map(({ name }) => name).join(" ")).toBe(names);
});

test.each([
  ["import ‸", ["M", "P", "Sys", "CEI"]],
  ["import Sys\nx := Sys::‸", ["println"]],
  ["fu‸", ["func"]],
  ["func f():\n  ret‸", ["return"]],
])("the completions of %j include %j", (text, names) => {
  expect(services.complete(...at(text)).map(({ name }) => name)).toEqual(expect.arrayContaining(names));
});

test("hover gives a signature and the comment above it", () => {
  expect(services.hover(...at('import M\nx := "😀" + M::tw‸ice(\n?'))).toMatchObject({
    signature: "func twice(n, by := 2, *rest)",
    summary: "Doubles.",
  });
  expect(services.hover(...at("import Sys::println as p\nx := ‸p")).signature).toMatch(/^func Sys::println\(/);
});

test.each([
  ["import M::limit as l\nx := ‸l", "M.cv", OTHERS["M.cv"].indexOf("limit")],
  ["import P::‸Q", "P/Q.cv", 0],
  ["func f():\n  nonlocal x\n  ‸x := 2\nx := 1", "main.cv", 32],
  ["class C:\n  func m(self):\n    self.‸m()", "main.cv", 16],
])("finds the definition in %j", (text, file, start) => {
  expect(services.definition(...at(text))).toMatchObject({ file, start });
});

test.each([
  [
    "‸x := 1\nfunc f(x):\n  x\nfunc g():\n  nonlocal x\n  x += 1",
    "z := 1\nfunc f(x):\n  x\nfunc g():\n  nonlocal z\n  z += 1",
  ],
  ["‸x := 1\nfunc f():\n  rename x as y\n  x := y", "z := 1\nfunc f():\n  rename z as y\n  x := y"],
  ["x := 1\nfunc f():\n  rename x as y\n  ‸y", "x := 1\nfunc f():\n  rename x as z\n  z"],
  ["func f(‸x):\n  [| x := ${x} + &x |]", "func f(z):\n  [| x := ${z} + &x |]"],
  [
    "‸x := 1\nclass C:\n  x := x\n  func m(self):\n    self.x + x",
    "z := 1\nclass C:\n  x := z\n  func m(self):\n    self.x + z",
  ],
  ["import M, M::limit, M::limit as l\nx := M::limit + ‸limit + l", "import M, M::z, M::z as l\nx := M::z + z + l"],
  ["func f(‸a):\n  g(a,\n  if a\n", "func f(z):\n  g(z,\n  if z\n"],
])("renames in %j", (text, expected) => {
  const spans = services.rename(...at(text), "z").filter(({ file }) => file === "main.cv");
  const edit = (edited, { start, end }) => `${edited.slice(0, start)}z${edited.slice(end)}`;
  expect(spans.reduceRight(edit, text.replace("‸", ""))).toBe(expected);
});

test.each([
  ["‸x := 1", "if", "'if' is a keyword."],
  ["‸x := 1", "2x", "'2x' is not a name"],
  ["‸x := 1\ny := 2", "y", "clash with the 'y' on line 2 of main.cv"],
  ["‸x := 1\nfunc f(y):\n  x", "y", "clash with the 'y' on line 2 of main.cv"],
  ["y := 1\nfunc f(‸x):\n  y", "y", "clash with the 'y' on line 3 of main.cv"],
  ["import M\nx := M::‸limit", "twice", "clash with the 'twice' on line 2 of M.cv"],
  ["import Sys\nx := Sys::‸println", "z", "belongs to the library"],
  ["import ‸M", "z", "named after its file"],
  ["import main::‸x", "z", "cannot be found"],
  ["func ‸main():\n  pass", "z", "starts at 'main'"],
  ["class C:\n  ‸v := 1", "z", "is a slot"],
  ["q := [| &x |]\nfunc f(‸x):\n  $c<q>", "z", "'&x' on line 1"],
  ["func f(‸x):\n  $<<d>>:\n    x + 1", "z", "The DSL text on line 2"],
  ["func f(‸x):\n  1 ? x", "z", "syntax error on line 2"],
])("refuses to rename %j to %s", (text, name, reason) => {
  expect(services.rename(...at(text), name).refusal).toContain(reason);
});

test.each([
  ["a / b * c", ["a / b * c"]],
  ["a % b * (c)", ["a % b * (c)"]],
  ["a / (b * c) + (a / b) * c + a * b / c", []],
  ["x := a | b", ["x := a | b"]],
  ["x := (a | b)\n  (x := a) | b\n  x := a | x := b\n  x := a | return", []],
  ["yield 1", ["f"]],
  ["yield 1\n  fail", []],
  ["while 1:\n    yield 1", []],
  ["while 1:\n    yield 1\n    break", ["f"]],
  ["return [| yield 1 |]", []],
])("the traps in %j", (body, expected) => {
  const text = `y := a | b\nfunc f():\n  ${body}`;
  expect(services.traps(...at(text)).map(({ span }) => text.slice(span.start, span.end))).toEqual(expected);
});

const examples = readdirSync("src/examples", { recursive: true })
  .filter((path) => path.endsWith(".cv"))
  .map((path) => [path, readFileSync(`src/examples/${path}`, "utf8")]);

test("no example has a trap", () => {
  expect(examples.length).toBeGreaterThan(20);
  expect(examples.filter(([, text]) => services.traps(...at(text)).length > 0).map(([path]) => path)).toEqual([]);
});

test("text with a piece cut out still gets an answer", () => {
  for (const [, text] of examples) {
    for (let cut = 0; cut < text.length; cut += 331) {
      const question = at(`${text.slice(0, cut)}‸${text.slice(cut + (cut % 40))}`);
      expect(services.complete(...question)).toBeInstanceOf(Array);
      expect(services.traps(...question)).toBeInstanceOf(Array);
    }
  }
});
