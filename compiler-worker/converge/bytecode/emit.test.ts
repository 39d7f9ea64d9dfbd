import { describe, expect, test } from "vitest";
import { hintsOf, runMain, runSource, transcript } from "../testing/run-source";

describe("evaluation", () => {
  test.each([
    ["an operand keeps the value that it had", "x := 1\nSys::println(x + (x := 5), x)", "65\n"],
    ["so does an argument", "x := 1\nSys::println(x, x += 1, x)", "122\n"],
    ["and an operand before a choice point", "t := 0\nfor t += [1, 2, 3].iter()\nSys::println(t)", "3\n"],
    ["a failed assignment leaves the variable", "x := 1\nx := (2 < 1)\nx := x + 1 > 9\nSys::println(x)", "1\n"],
    ["an unpacking gives its list", "a := [1, 2]\nSys::println((a, b := a).len(), a)", "21\n"],
    ["a slice can be added to", "l := [1, 2, 3]\nl[0 : 1] += [9]\nSys::println(l)", "[1, 9, 2, 3]\n"],
    ["'if' as an operand gives null", "x := if 1:\n    2\nx is null & Sys::println('null')", "null\n"],
    ["'|' works in a while condition", "i := 0\nwhile i < 2 | i == 2:\n    i += 1\nSys::println(i)", "3\n"],
    [
      "a while in a header is in single mode",
      "i := 0\nfor Sys::print(1 | 2) & while 2 == (1 | 2) & (i += 1) < 5\nSys::println(i)",
      "120\n",
    ],
    [
      "break leaves a try",
      "while 1:\n    try:\n        break\n    catch Exceptions::Exception:\n        Sys::println('caught')\n[][0]",
      "Bounds_Exception: 0 exceeds upper bound 0.",
    ],
    ["a variable assigned on one path only", "if 1 == 2:\n    x := 1\nx", "Unassigned_Var_Exception: "],
    [
      "a variable assigned in a try that raised",
      "try:\n    x := [][0]\ncatch Exceptions::Exception:\n    x",
      "Unassigned_Var_Exception: ",
    ],
    ["a default that fails", "func f(a := 1 > 2):\n    return a\nf()", "Unassigned_Var_Exception: "],
    [
      "the first of two equal parameters wins",
      "Sys::println(func (a, a) { return func () { return a } }(1, 2)())",
      "1\n",
    ],
    [
      "the method is fetched before the operand runs",
      "null * Sys::println('no')",
      "Slot_Exception: No such slot '*' in instance of 'Object'.",
    ],
    ["subtracting Strings", "'a' - 'b'", "Slot_Exception: No such slot '-' in instance of 'String'."],
    ["a class as a field", "class A:\n    class B:\n        n := 4\nSys::println(A.new().B.new().n)", "4\n"],
    [
      "exbi in a closure",
      "class A:\n    func f(self):\n        return 7\nclass B(A):\n    func f(self):\n        return func () { return exbi A.f() }()\nSys::println(B.new().f())",
      "7\n",
    ],
  ])("%s", (_, source, expected) => {
    expect(transcript(runMain(source))).toBe(expected);
  });

  test("two renames can swap names", () => {
    const swap = "a := 1\nb := 2\nfunc f():\n    rename a as b, b as a\n    Sys::println(a, b)";
    expect(transcript(runMain("f()", swap))).toBe("21\n");
  });

  test("a loop works in a top-level definition", () => {
    expect(transcript(runMain("pass", "_ := (for Sys::print(0.iter_to(3))) | 0"))).toBe("012");
  });
});

describe("long flat code is not nesting", () => {
  test.each([
    ["a sum", `Sys::println(${Array(5000).fill("1").join(" + ")})`, "5000\n"],
    ["a chain of calls", `Sys::println(1${".idiv(1)".repeat(5000)})`, "1\n"],
    ["a list", `Sys::println([${Array(100000).fill("1").join(", ")}].len())`, "100000\n"],
    [
      "an elif",
      `x := 999\nif x == -1:\n    pass\n${Array.from({ length: 1000 }, (_, i) => `elif x == ${i}:\n    Sys::println(${i})`).join("\n")}`,
      "999\n",
    ],
  ])("%s", (_, source, expected) => {
    expect(transcript(runMain(source))).toBe(expected);
  });
});

describe("compile errors", () => {
  test.each([
    ["func f(x):\n    nonlocal x\n    pass", "Parameter 'x' can not be nonlocal."],
    ["x := return 1", "Trying to return whilst not in a function."],
    ["x := yield 1", "Trying to yield whilst not in a function."],
    ["x := fail", "Trying to fail whilst not in a function."],
    ["x := break", "Trying to break whilst not in a 'while' or 'for' loop."],
    ["func f():\n    for break", "Trying to break whilst not in a 'while' or 'for' loop."],
    ["Sys := 1\nimport Sys", "Can not assign to 'Sys' variable in more than one place."],
    [
      "import Sys\nfunc f():\n    nonlocal Sys\n    import Sys",
      "Can not assign to 'Sys' variable in more than one place.",
    ],
    ["class C:\n    f := y := 1", "Unknown variable 'y'."],
    ["import Stdlib::Nope", "Can't find module / package 'Stdlib::Nope'."],
    ["import Strings\nx := Strings::nope", "Can't find definition 'nope' in 'Strings'."],
  ])("%j", (source, message) => {
    expect(transcript(runSource(source))).toBe(message);
  });
});

describe("hints", () => {
  test.each([
    ["func main():\n    total := 1\n    totl", "Did you mean 'total'?"],
    ["func main():\n    Sys::println(1)", "Add 'import Sys'"],
    ["func main():\n    print(1)", "Sys::println"],
    ["func main():\n    True", "no booleans"],
    ["import Sys\nfunc main():\n    Sys.println(1)", "Write 'Sys::println'"],
    ["class C:\n    pass\nfunc main():\n    C()", "C.new("],
    ["class C:\n    func f():\n        pass\nfunc main():\n    C.new().f()", "declare 'self'"],
    ["n := 0\nfunc main():\n    n += 1", "nonlocal n"],
    ["import Strngs", "Did you mean 'Strings'?"],
    ["", "Add 'func main():'"],
  ])("%j", (source, hint) => {
    expect(hintsOf(runSource(source))).toContain(hint);
  });
});
