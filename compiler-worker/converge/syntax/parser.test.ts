import { expect, test } from "vitest";
import { WORKS_IN_2005 } from "../diagnostics/hints-2005";
import { walk } from "../itree/traverse";
import { MAX_SOURCE_NESTING } from "../limits";
import { faultIn, parseText } from "../testing/parse-text";

const shape = (text, goal) =>
  JSON.stringify(parseText(text, goal), (key, value) => (key === "src" ? undefined : value));
const inMain = (lines) => `func main():\n  ${lines.replaceAll("\n", "\n  ")}`;

function nodesOf(text) {
  const nodes = [];
  for (const tree of parseText(text)) walk(tree, (node) => nodes.push(node) > 0);
  return nodes;
}

test.each([
  ["a / b * c", "a / (b * c)"],
  ["a % b * c", "a % (b * c)"],
  ["a * b / c", "(a * b) / c"],
  ["a - b - c", "(a - b) - c"],
  ["-a * b", "(0 - a) * b"],
  ["-a.b", "0 - (a.b)"],
  ["a < b < c", "(a < b) < c"],
  ["not a == b", "not (a == b)"],
  ["not a & b", "(not a) & b"],
  ["a is not b", "a is (not b)"],
  ["a & b | c", "(a & b) | c"],
  ["a | b & f(c)", "(a | b) & f(c)"],
  ["x := a | b", "(x := a) | b"],
  ["x := y := 1", "x := (y := 1)"],
  ["x := a < b", "x := (a < b)"],
  ["x := a.b := 1", "x := (a.b := 1)"],
  ["a & x := b & c", "a & (x := b) & c"],
  ["return a & b", "return (a & b)"],
  ["a & return b & c", "a & (return b) & c"],
  ["return -1", "return (-1)"],
  ["return &x", "return (&x)"],
  ["a * return -b", "a * (return (-b))"],
  ["for yield x", "for (yield x)"],
  ["not a, b := f()", "not (a, b := f())"],
  ["not a[0] := c", "not (a[0] := c)"],
  ["M::f(x).g[0]", "(((M::f)(x)).g)[0]"],
  ["exbi M::C.f(x).g", "((exbi M::C.f)(x)).g"],
  ["exbi A.f(x) + b.c", "((exbi A.f)(x)) + (b.c)"],
  ["f(a, b := 1)", "f((a), (b := 1))"],
  ["if a, b := f() & a < b:\n x", "if (a, b := f()) & (a < b):\n x"],
  ["ok & for a & b:\n x", "ok & for (a & b):\n x"],
  ["for if a {\n b\n}\nelse {\n c\n}:\n x", "for (if a {\n b\n}\nelse {\n c\n}):\n x"],
  ["if a {\n b\n}\nelse {\n c\n}", "if a:\n b\nelse:\n c"],
  ["func () { a }", "func ():\n a"],
  ["func ():\n nonlocal a\n nonlocal b\n c", "func ():\n nonlocal a, b\n c"],
  ["import A, B::C", "import A as A\nimport B::C as C"],
  ["010 + 0x2A", "10 + 42"],
  ["18446744073709551617", "1"],
  ["$p<3 > 2>", "$p<(3 > 2)>"],
  ["$<f()> > 1", "($<f()>) > 1"],
  ["$p<v < 2 & f()>", "$p<((v < 2) & f())>"],
  ["&a & &b", "(&a) & (&b)"],
  ["[|\n a\n|]", "[| a |]"],
])("%j means %j", (text, meaning) => expect(shape(text)).toBe(shape(meaning)));

test.each([
  ["x := a | b", "x := (a | b)"],
  ["class C:\n x := a | b", "class C:\n x := (a | b)"],
  ["func f(x := a | b) { x }", "func f(x := (a | b)) { x }"],
  ["// Nothing.\n", ""],
])("the module %j means %j", (text, meaning) => expect(shape(text, "definitions")).toBe(shape(meaning, "definitions")));

test.each([
  ["a | b | c", "IAlternation IVar IVar IVar"],
  ["(a | b) | c", "IAlternation IAlternation IVar IVar IVar"],
  ["a[ : ]", "ISlice IVar"],
  ["f(import A)", "IApplication IVar IConjunction IImport"],
  ["__SRC_INFO__", "IList IList IString IInt IInt"],
  ["try:\n a", "ITry IExpr_Seq IVar"],
])("the nodes of %j are %s", (text, kinds) =>
  expect(
    nodesOf(text)
      .map(({ kind }) => kind)
      .join(" "),
  ).toBe(kinds),
);

test.each([
  ["func () { a }", [0]],
  ["bound_func () { a }", [1]],
  ["class:\n func m():\n  func () { a }", [1, 0]],
  ["class:\n f := [| func () { a } |]\n unbound_func g() { a }", [1, 0]],
])("the functions of %j are bound: %j", (text, bound) =>
  expect(nodesOf(text).flatMap((node) => node.is_bound ?? [])).toEqual(bound),
);

test.each([
  ["(a + b)", "IBinary", "a + b"],
  ["(a + b) * (c)", "IBinary", "(a + b) * (c)"],
  ["-a", "IInt", "-a"],
  ["if a:\n  b // c\nd", "IIf", "if a:\n  b"],
  ["if a:\n  b\n  c", "IExpr_Seq", "b"],
  ["if a + 1:\n  b", "IClause", "a + 1"],
  ["func (a := 1) {\n  b\n}", "IFunc_Defn", "func (a := 1) {\n  b\n}"],
  ["func (a := 1) { b }", "IParam", "a"],
  ["Dict{a : b}", "IDict_Elem", ":"],
  ["import A, B", "IImport", "import A, B"],
])("in %j the %s spans %j", (text, kind, span) => {
  const { offset, length } = nodesOf(text).find((node) => node.kind === kind).src;
  expect(text.slice(offset, offset + length)).toBe(span);
});

test.each([
  ["if a\n  b", "expected ':' after the condition, found an indented line"],
  ["if a\nb", "expected ':' after the condition, found the end of the line"],
  ["for a\n  b", "expected ':' after the loop's header, found an indented line"],
  ["if a: b", "expected an indented block, found 'b'"],
  ["if a {\n  b\n} else {\n  c\n}", "expected the end of the line, found 'else'"],
  ["[a, ]", "expected an expression, found ']'"],
  ["f(a b)", "expected ',' or ')', found 'b'"],
  ["a.b::c", "expected the end of the line, found '::'"],
  ["a.class", "expected a slot name after '.', found 'class'"],
  ["M::x := 1", "expected the end of the line, found ':='"],
  ["(x) := 1", "expected the end of the line, found ':='"],
  ["f() := 1", "expected the end of the line, found ':='"],
  ["class C():\n  pass", "expected a superclass, found ')'"],
  ["func %(a) { a }", "expected the function's name or '(', found '%'"],
  ["func (*a, b) { a }", "expected ')' after the '*' parameter, which comes last, found ','"],
  ["f(func ():\n  a\n)", "expected ',' or ')', found the end of the line"],
  ["$<a > -b>", "expected an expression, found the end of the block"],
  ['"a" "b"', "expected the end of the line, found a string"],
])("%j: %s", (lines, message) => expect(faultIn(inMain(lines)).message).toBe(`Parsing error: ${message}.`));

test.each([
  ["class C:\n  func () { a }", "Functions as class fields can not be anonymous.", "func () { a }"],
  ["class C:\n  class:\n    pass", "Classes as class fields can not be anonymous.", "class:\n    pass"],
  ["x := &a", "Dynamically scoped variables only allowed directly inside quasi-quotes.", "&a"],
  ["x := [| $<&a> |]", "Dynamically scoped variables only allowed directly inside quasi-quotes.", "&a"],
  ["x := [| ${${a}} |]", "Insertions only allowed directly inside quasi-quotes.", "${a}"],
  ["x := [| $p{a} |]", "Unknown insert type 'p'.", "p"],
  ["x := $q<a>", "Unknown splice type 'q'.", "$q<a>"],
  ["x := (a, b += 1)", "Augmented assignment needs a single target.", "a, b += 1"],
  ["__SRC_INFO__ := 1", "Can not assign to '__SRC_INFO__'.", "__SRC_INFO__"],
  ["f(1)", "Parsing error: expected ':=' to define this name, found '('.", "("],
])("the module %j: %s", (text, message, span) => {
  const { src } = faultIn(text);
  expect([faultIn(text).message, text.slice(src.offset, src.offset + src.length)]).toEqual([message, span]);
});

test.each([
  ["x = 1", "':='"],
  [inMain("x = 1"), "':='"],
  [inMain("if x = 1:\n  y"), "'=='"],
  [inMain("f(end=1)"), "no keyword arguments"],
  ["func f(x=1):\n  x", "':='"],
  ["def main():\n  pass", "'func'"],
  ["class C:\n  def m(self):\n    pass", "'func'"],
  [inMain("def f():\n  pass"), "'func'"],
  ["# A comment", "'//'"],
  ["/* A comment */", "'//'"],
  ["func main():\n\tpass", "Indent with spaces"],
  ["func main():\n  if a:\n  \tb", "Indent with spaces"],
  ["func main():\n  a\n\tb()", "Indent with spaces"],
  [inMain("for x in xs:\n  x"), "items.iter()"],
  [inMain("if a and b:\n  x"), "'&'"],
  [inMain("f := lambda x: x"), "func (x)"],
  [inMain("try:\n  a\nexcept E:\n  b"), "catch"],
  [inMain("try:\n  a\ncatch E as e:\n  b"), "'into'"],
  [inMain("if a:\n  b\nelse if c:\n  d"), "'elif'"],
  [inMain("while a:\n  b\nelse:\n  d"), "'exhausted'"],
  [inMain("x := {1 : 2}"), "Dict{"],
  [inMain("while a {\n  b\n}"), "':'"],
  [inMain("x := 2 ** 3"), "pow"],
  [inMain("x := (1, 2)"), "no tuples"],
  [inMain("return a, b"), "no tuples"],
  [inMain("x := [1,\n  2]"), "Brackets do not join lines"],
  [inMain("x := [1, 2,]"), "trailing comma"],
  [inMain("x := [y for y in z]"), "comprehension"],
  [inMain("x := a if b else c"), "conditional expression"],
  [inMain('x := f"{a}"'), "Strings::format"],
  [inMain("when := 1"), "reserved"],
  [inMain('print "a"'), "Sys::println"],
  [inMain("print(a b)"), undefined],
  [inMain("if a:\n    b\n  c"), "does not line up"],
  ["from Sys import println", "import Module::name"],
  ["import A.B", "'::'"],
  ['Sys::println("a")', "func main()"],
  ['print("a")', "func main()"],
  ["x := $<$<a>>", "'> >'"],
])("the hint for %j mentions %s", (text, words) => {
  expect(faultIn(text).hints.filter((hint) => hint !== WORKS_IN_2005)).toEqual(
    words ? [expect.stringContaining(words)] : [],
  );
});

test("nesting has a limit, and long flat code has none", () => {
  const nested = (depth) => `x := ${"[".repeat(depth)}${"]".repeat(depth)}`;
  expect(faultIn(nested(MAX_SOURCE_NESTING))).toBeNull();
  expect(faultIn(nested(MAX_SOURCE_NESTING + 1)).message).toBe(
    `Brackets, operators and blocks are nested more than ${MAX_SOURCE_NESTING} deep, which is the limit.`,
  );
  expect(faultIn(`x := a${" + a.b()".repeat(20_000)}`)).toBeNull();
});
