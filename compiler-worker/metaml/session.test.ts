import { describe, expect, test } from "vitest";
import { SHOWN_DEPTH, SHOWN_LENGTH } from "./run/show";
import { lastReplyOf, outputOf, runMetaml } from "./testing/run-metaml";

describe("a reply", () => {
  test.each([
    ["val (a, [b]) = (~1, [2.0])", "val a = ~1 : int\nval b = 2.0 : real"],
    ["val _ = 1", ""],
    ["fun f x = x + 1 and g () = 1", "val f = fn : int -> int\nval g = fn : unit -> int"],
    ["SOME (SOME (ref ~1))", "val it = SOME (SOME (ref ~1)) : int ref option option"],
    ['{b = "\\t", a = #"\\""}', 'val it = {a = #"\\"", b = "\\t"} : {a : char, b : string}'],
    ["infixr 5 ++ +++", "infixr 5 ++ +++"],
    ["infix ++; datatype t = L | op ++ of t * t; L ++ L ++ L", "val it = (L ++ L) ++ L : t"],
    ["exception E of int", "exception E of int"],
    ["local val a = 1 in val b = a end", "val b = 1 : int"],
    ["[<1>, <1 + 2>]", "val it = [<1>,<1 %+ 2>] : <int> list"],
  ])("to %s", (text, reply) => expect(lastReplyOf(text)).toBe(reply));

  test("puts long code on lines of its own", () => {
    const lines = lastReplyOf(`<fn x => [${Array(30).fill("x + 1000")}]>`).split("\n");
    expect([lines[0], lines.at(-1)]).toEqual(["val it =", "  : <int -> int list>"]);
    expect(Math.max(...lines.map((line) => line.length))).toBeLessThanOrEqual(80);
  });

  test("starts on a line of its own", () => {
    expect(outputOf('print "a"; val _ = print "b"; val _ = print "c\\n"')).toBe("a\nval it = () : unit\nbc");
  });

  test("cuts a value that is long, deep, vast or cyclic", () => {
    const long = lastReplyOf("List.tabulate (100000, fn n => n)");
    expect(long).toMatch(/^val it = \[0,1,.*\d,\.\.\.\] : int list$/);
    expect(long.length).toBeLessThan(SHOWN_LENGTH + 50);
    const tree =
      "datatype t = L | S of t | N of t * t | R of t ref; fun times 0 f x = x | times n f x = times (n - 1) f (f x);";
    expect(lastReplyOf(`${tree} times ${SHOWN_DEPTH} S L`)).toContain("S L)");
    expect(lastReplyOf(`${tree} times ${SHOWN_DEPTH + 1} S L`)).toContain("S ...)");
    expect(lastReplyOf(`${tree} times 90 (fn t => N (t, t)) L`).length).toBeLessThan(2 * SHOWN_LENGTH);
    expect(lastReplyOf(`${tree} val r = ref L; r := R r; r`)).toBe("val it = ref (R (ref ...)) : t ref");
  });
});

describe("a declaration that fails", () => {
  test.each(["val x = (", "val x = 1 + true", "val x = hd [] + 1", "val x = 2 and 1 = 2"])(
    "%s binds nothing",
    (text) => {
      const { answers } = runMetaml(`val x = 1;\n${text};\nx;`);
      expect(answers.map(({ failure }) => failure !== null)).toEqual([false, true, false]);
      expect(answers[2].reply).toBe("val it = 1 : int");
    },
  );

  test("keeps the effects that it had", () => {
    expect(outputOf("val r = ref 0; (r := 1; 1 div 0); !r")).toMatch(/Div\nval it = 1 : int$/);
  });
});

test("a session that only checks runs nothing", () => {
  const { output, answers } = runMetaml('val x = (print "a"; 1 div 0); x + 1', { evaluate: false });
  expect(output).toBe("");
  expect(answers.map(({ checked }) => checked !== null)).toEqual([true, true]);
});
