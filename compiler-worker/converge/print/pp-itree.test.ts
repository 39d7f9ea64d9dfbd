import { expect, test } from "vitest";
import { variable } from "../itree/nodes";
import { parseText } from "../testing/parse-text";
import { ppItree } from "./pp-itree";

test.each([
  ["", ""],
  ["(1 + 2) * 3", "1 + 2 * 3"],
  ["(a + b).len()", "a + b.len()"],
  ["-a", "0 - a"],
  ["1.5", "1.500000"],
  [String.raw`'\\ \n " \t'`, '"\\\\ \\n " \t"'],
  ["Dict{a:[1,2],b:Set{}}", "Dict{a : [1, 2], b : Set{}}"],
  ["a[1:]\na[:2]\na[:]", "a[1 : ]\na[ : 2]\na[ : ]"],
  ["a & b", "a & b"],
  ["f(a | b)", "f((a | b))"],
  ["a & b | c", "(a & b) | c"],
  ["a, b.c := exbi C.f", "a, b.c := exbi C.f"],
  ["import A, CPK::Tree", "import A\nimport CPK::Tree as Tree"],
  ["if a & b:\n c | d\nelif e:\n pass\nelse:\n fail", "if (a & b):\n    c | d\nelif e:\n    pass\nelse:\n    fail"],
  ["x := if a:\n b & c", "x := if a:\n    (b & c)"],
  ["if func () { a }:\n b", "if func () {\n        a\n    }:\n    b"],
  ["for a:\n b\nexhausted:\n c\nbroken:\n d", "for a:\n    b\nexhausted:\n    c\nbroken:\n    d"],
  ["try:\n a\ncatch E into e:\n b\ncatch F:\n c", "try:\n    a\ncatch E into e:\n    b\ncatch F:\n    c"],
  [
    "func f(a, b := 2, *r):\n rename c as d\n nonlocal e\n a",
    "func f(a, b := 2, *r):\n    nonlocal e\n    rename c as d\n    a",
  ],
  ["map(func (x) { x & y }, xs)", "map(func (x) {\n    x & y\n}, xs)"],
  [
    "class C(A, B) metaclass M:\n a := 1\n unbound_func f() { a }",
    "class C (A, B) metaclass M:\n    a := 1\n\n    unbound_func f():\n        a",
  ],
  [
    "K := class (A):\n func f() { bound_func () { a } }",
    "K := class(A):\n    func f():\n        bound_func ():\n            a",
  ],
  ["[<e>|\n ${a}\n $c{b}\n|]", "[<e>|\n    ${a}\n    $c{b}\n|]"],
])("%j prints as %j", (text, printed) => expect(ppItree(parseText(text))).toBe(printed));

test("an original name prints in full, or elided", () => {
  const module = { kind: "IMod_Id_Import", src: null, mod_id: "ID", src_path: "/p/main.cv" };
  const tree = { kind: "IModule_Lookup", src: null, names: [module, variable("k", null)] };
  expect(ppItree(tree)).toBe('$<CEI::imod_id_import("ID", "/p/main.cv")>::k');
  expect(ppItree(tree, { selfModuleId: "other" })).toBe("main::k");
  expect(ppItree(tree, { selfModuleId: "ID" })).toBe("k");
});
