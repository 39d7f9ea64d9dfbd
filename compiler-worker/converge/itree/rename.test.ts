import { expect, test } from "vitest";
import { ppItree } from "../print/pp-itree";
import { parseStatements } from "../testing/parse-statements";
import { renameVariables, visibleNames } from "./rename";

test("a function's parameters and locals are not visible", () => {
  const trees = parseStatements("a := b\nfunc f(p):\n  q := p + c");
  expect(visibleNames(trees)).toEqual(new Set(["a", "b", "c", "f"]));
});

test.each([
  ["x := x.x + x::x", "y := y.x + y::x"],
  ["import A::x", "import A::x as y"],
  ["func x(*x):\n  nonlocal x\n  rename x as z\n  x", "func y(*y):\n    nonlocal y\n    rename y as z\n    y"],
  ["class x:\n  x := x\n  func x():\n    x", "class y:\n    x := y\n\n    func x():\n        y"],
  ["[| [x, &x, $c{x}] |]", "[|\n    [y, &x, $c{y}]\n|]"],
])("only the variables of %j are renamed", (text, expected) => {
  expect(ppItree(renameVariables(parseStatements(text)[0], new Map([["x", "y"]])))).toBe(expected);
});
