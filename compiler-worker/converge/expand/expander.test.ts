import { describe, expect, test } from "vitest";
import { hintsOf, runMain, runSource, transcript } from "../testing/run-source";

const withCei = (statements, definitions = "") => runMain(statements, `import CEI\n${definitions}`);

describe("splices stand in every position", () => {
  test.each([
    ["a parameter", "Sys::print(func ($c<CEI::iparam(CEI::ivar('a'))>) { return a }(1))", "1"],
    ["a * parameter", "Sys::print(func (*$c<[| &a |]>) { return a }(1))", "[1]"],
    ["a slot name", "Sys::print([1].$<'len'>())", "1"],
    ["targets", "$c<[[| &a |], [| &b |]]> := [1, 2]\nSys::print(a, b)", "12"],
    ["a one-line body", "func () { $c<[[| Sys::print(1) |], [| pass |], [| Sys::print(2) |]]> }()", "12"],
    [
      "a rename item",
      "a := 5\nfunc f():\n    rename $c<[CEI::irename([| &a |], [| &b |])]>\n    return b\nSys::print(f())",
      "5",
    ],
    ["another splice's expression", "Sys::print($< $<[| [| 1 + 2 |] |]> >)", "3"],
  ])("%s", (_, source, output) => {
    expect(transcript(withCei(source))).toBe(output);
  });

  test("the top level, as a target and as a loop", () => {
    expect(transcript(withCei("Sys::print(x)", "$c<[| &x |]> := 3\n$<[| for Sys::print(1 | 2) |]>"))).toBe("123");
  });
});

describe("quotes", () => {
  test.each([
    ["*&args and into &e", "f := $c<[| func (*&a) { return &a } |]>\nSys::print(f(1))", "[1]"],
    ["&p := default", "Sys::print($c<[| func (&p := 4) { return &p } |]>())", "4"],
    ["$c{p} := default", "Sys::print($c<[| func ($c{CEI::iparam([| &p |])} := 4) { return &p } |]>())", "4"],
    ["&M::x", "$c<[| &Sys::print(1) |]>", "1"],
    ["a closure under a default splice", "Sys::print($<[| (&n := 2) & func () { return &n }() |]>)", "2"],
    ["a binder in an insertion", "Sys::print($<[| 1 + $c{[| (y := 2) & y |]} |]>)", "3"],
    ["an assignment in an insertion", "[| $c{t := [| 1 |]} |]\nSys::print(t.val)", "1"],
    ["a generating insertion", "for Sys::print([| 10 * ${CEI::lift(1.iter_to(3))} |].rhs.val)", "12"],
  ])("%s", (_, source, output) => {
    expect(transcript(withCei(source))).toBe(output);
  });

  test("nonlocal and rename work on a variable bound in the quote", () => {
    const counter = `func counter():
    return [|
        n := 0
        func &step():
            nonlocal n
            n += 1
        func &read():
            rename n as m
            return m
    |]`;
    expect(transcript(withCei("$c<counter()>\nstep()\nstep()\nSys::print(read())", counter))).toBe("2");
  });

  test("an inner quote may not mention the outer one's variable", () => {
    expect(transcript(withCei("[| (x := 1) & [| x |] |]"))).toContain("not defined in the outer-most scope");
  });

  test("a fault in an insertion at run time is an exception", () => {
    expect(transcript(withCei("[| 1 + ${2} |]"))).toBe(
      "Exception: Error: Node in expression is of type Int instead of IExpr.",
    );
  });
});

describe("the order of compilation", () => {
  test("splices run in source order", () => {
    const say = "func say(n):\n    Sys::print(n)\n    return [| func (a) { pass } |]";
    expect(transcript(withCei("$<say(1)>($<say(2)>)", say))).toBe("12");
  });

  test("an assignment that reads its own name takes the earlier binding", () => {
    expect(transcript(withCei("Sys::print($<CEI::lift(x)>)", "x := 1\nx := x + 1"))).toBe("2");
  });

  test("a conditional pragma ignores its value", () => {
    expect(transcript(withCei("$if<<1>>p<<Sys::print(1)>>"))).toBe("1");
  });

  test("modules compiled for splices may need further ones", () => {
    const files = {
      "main.cv": "import Sys, A\nfunc main():\n    Sys::print($<A::tree>)",
      "A.cv": "import B\ntree := [| $<B::tree> + 1 |]",
      "B.cv": "tree := [| 1 |]",
    };
    expect(transcript(runSource(files))).toBe("2");
  });

  test("a splice cannot need its own module", () => {
    const files = { "main.cv": "import A\nx := $<A::tree>", "A.cv": "import main\ntree := [| 1 |]" };
    expect(transcript(runSource(files))).toBe("Circular compile-time import of 'main'.");
  });

  test("CEI::error cannot be caught", () => {
    const stubborn =
      "func f():\n    try:\n        CEI::error('no')\n    catch Exceptions::Exception:\n        return [| 1 |]";
    expect(transcript(withCei("$<f()>", stubborn))).toBe("no");
  });

  test("a warning in a definition that splices share is given once", () => {
    const { stderr } = withCei("$p<f>\n$p<f>", "func f(m):\n    m::x");
    expect(stderr.match(/Warning/g)).toHaveLength(1);
  });
});

describe("errors that explain themselves", () => {
  test.each([
    ["a staging error", "n := 1\n$<CEI::lift(n)>", "", "exists only at run time"],
    ["a splice where an insertion was meant", "t := [| 1 |]\n[| $<t> |]", "", "write an insertion"],
    ["a splice that names its quote's variable", "[| (x := 1) & $<x> |]", "", "a variable of the quoted code"],
    [
      "a method quoted with func",
      "K.new().f()",
      "func m():\n  return [| func &f(self) { 1 } |]\nclass K:\n  $c<m()>",
      "bound_func",
    ],
    ["a forward reference", "pass", "x := $<later()>\nfunc later():\n    pass", "comes later in the file"],
    ["a reference to the enclosing definition", "$<[| main |]>", "", "inside the definition of 'main'"],
    ["a quoted local import", "import Strings\n[| Strings::join |]", "", "Move its import to the top level"],
    ["a quoted local", "x := 1\n[| x |]", "", "${CEI::lift(x)}"],
    ["a variable renamed by a splice", "x := 1\n$<[| &x |]>", "", "the splice '$<[| &x |]>' on line 6"],
    ["the capturing splice is suggested", "x := 1\n$<[| &x |]>", "", "'$c<…>'"],
    ["a variable renamed by an insertion", "x := 1\n$c<[| ${[| &x |]} |]>", "", "'$c{…}'"],
    ["a definition hidden by its quote", "$c<[| y := 1 |]>\ny", "", "write '&y'"],
    ["an unassigned fresh name", "$c<[| total += 1 |]>", "", "fresh name for 'total', made by the quote"],
    ["a fresh name in an exception", "$c<[|\n    class C:\n        pass\n    C.new().x\n|]>", "", "fresh name for 'C'"],
  ])("%s", (_, source, definitions, hint) => {
    expect(hintsOf(withCei(source, definitions))).toContain(hint);
  });
});

describe("a generated rename of a lookup", () => {
  const RENAME = `import Compiler::ITree
func from(module, name):
  return CEI::irename(ITree::IModule_Lookup.new([CEI::ivar(module), CEI::ivar("print")], []), CEI::ivar(name))`;
  const run = (body) => transcript(withCei(`func f():\n    ${body}\nf()`, RENAME));

  test("stands for the definition", () => {
    expect(run('rename $c<from("Sys", "x")>\n    x(1)')).toBe("1");
  });

  test.each([
    ["read", 'rename $c<from("x", "x")>\n    x'],
    ["assigned", 'rename $c<from("x", "x")>\n    x := 1'],
    ["through another", 'rename $c<from("y", "x")>, $c<from("x", "y")>\n    x'],
    ["from an inner function", 'rename $c<from("y", "x")>\n    func g():\n      rename $c<from("x", "y")>\n      x'],
  ])("cannot start with itself: %s", (_, body) => {
    expect(run(body)).toContain("Variable 'x' is renamed from a lookup that starts with itself.");
  });
});
