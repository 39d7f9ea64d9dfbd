import { describe, expect, test } from "vitest";
import { lastReplyOf, runMetaml } from "../testing/run-metaml";

const value = (text) => lastReplyOf(text).replace(/^val it = (.*?) : .*$/s, "$1");

/** The frames of the last declaration's traceback: a name, and the text at which each stands. */
function traceOf(text) {
  const { frames } = runMetaml(text).answers.at(-1).failure.traceback;
  return frames.map(({ name, locations: [at] }) => (at ? `${name}: ${text.slice(at.start, at.end)}` : name));
}

describe("evaluation", () => {
  test.each([
    ["a closure keeps its own variables", "map (fn f => f 1) (map (fn n => fn x => x + n) [1, 2])", "[2,3]"],
    ["through functions that do not use them", "(fn a => fn b => fn c => fn d => a - d) 9 0 0 2", "7"],
    [
      "a partial call can be used twice",
      "fun f a b c = [a, b, c]; let val g = f 1 2 in (g 3, g 4) end",
      "([1,2,3],[1,2,4])",
    ],
    ["clauses are tried in order", "fun f 0 _ = 1 | f _ 0 = 2 | f _ _ = 3; [f 0 0, f 1 0, f 1 1]", "[1,2,3]"],
    [
      "local functions call each other",
      "let fun e 0 = true | e n = d (n - 1) and d 0 = false | d n = e (n - 1) in e 9 end",
      "false",
    ],
    ["`and` binds at once", "let val x = 1 in let val x = 2 and y = x in (x, y) end end", "(2,1)"],
    [
      "a loop's closures differ",
      "val r = ref 0; val fs = ref [fn () => 9]; while !r '<' 2 do let val n = !r in fs := (fn () => n) :: !fs; r := n + 1 end; map (fn f => f ()) (!fs)",
      "[1,0,9]",
    ],
    ["fields are evaluated as written", "val r = ref 0; {b = (r := 1; !r), a = (r := !r + 1; !r)}", "{a = 2, b = 1}"],
    ["numbered fields are a tuple", "case {2 = 5, 1 = 4} of (a, b) => (a, #2 (a, b))", "(4,5)"],
    ["`::` has a pair as its argument", "case [1, 2] of op :: pair => pair", "(1,[2])"],
    ["nested patterns", 'case [SOME (ref #"a"), NONE] of all as [SOME (ref #"a"), _] => length all | _ => 0', "2"],
    ["a handler restores the operands", "1 + (2 + (3 + hd []) handle Empty => 10)", "11"],
    ["a handler ends with its body", "((1 handle Div => 2) + 1 div 0) handle Div => 3", "3"],
    [
      "equality is structural",
      '([SOME (1, {a = #"x"})] = [SOME (1, {a = #"x"})], [1] = [1, 2], ref 1 = ref 1)',
      "(true,false,false)",
    ],
    [
      "ints are exact across 2^53",
      "(9007199254740991 + 2, 9007199254740993 - 2 = 9007199254740991)",
      "(9007199254740993,true)",
    ],
    [
      "`Do` binds in order",
      "val m = Mon (fn x => [x], fn xs => fn f => List.concat (map f xs)); Do m { x <- [1, 2]; y <- [10, 20]; Return m (x + y) }",
      "[11,21,12,22]",
    ],
  ])("%s", (_, text, expected) => expect(value(text)).toBe(expected));

  test.each([
    ["(fn 1 => 1) 2", "Match"],
    ["val SOME x = NONE : int option", "Bind"],
    ["1 mod 0", "Div"],
    ["4611686018427387903 + 1", "Overflow"],
    ["~4611686018427387904 div ~1", "Overflow"],
    ["floor 1E30", "Overflow"],
    ["nth 0 [1]", "Subscript"],
    ['error "no" + 1', 'Fail "no"'],
  ])("%s raises %s", (text, name) => expect(lastReplyOf(text)).toBe(`uncaught exception ${name}`));

  test("loops and calls poll", () => {
    for (const text of [
      "while true do ()",
      "fun f x = f x; f 1 : int",
      "fun f () = (hd [] handle Empty => f ()) : int; f ()",
    ]) {
      let polls = 0;
      const poll = () => {
        if (++polls === 5) throw new Error("stopped");
      };
      expect(() => runMetaml(text, { poll })).toThrow("stopped");
    }
  });

  test("a program is stopped when memory runs out", () => {
    const { output } = runMetaml("fun f xs = f (1 :: xs) : int; f []; 1", { hasRoomFor: () => false });
    expect(output).toContain("Limit reached: the program has run out of memory.\nval it = 1 : int");
  });
});

describe("a traceback", () => {
  test("names each call in progress, those of the basis too", () => {
    expect(traceOf("fun f xs = 1 + hd xs; map f [[]]")).toEqual(["<top level>: map f [[]]", "map", "f: hd xs", "hd"]);
  });

  test("starts where the exception was raised, after passing handlers that do not match", () => {
    const text = "fun f x = 1 div x; fun g x = f x handle Empty => 0; g 0 handle Bind => 0";
    expect(traceOf(text)).toEqual(["<top level>: g 0", "g: f x", "f: 1 div x"]);
  });

  test("points into the brackets that generated code came from", () => {
    const text = "fun half c = <~c div 0>; run (half <1>)";
    expect(traceOf(text)).toEqual(["<top level>: run (half <1>)", "<generated code>: ~c div 0"]);
  });

  test("folds a long recursion", () => {
    const { traceback } = runMetaml("fun f 0 = hd [] | f n = 1 + f (n - 1); f 1000").answers[1].failure;
    expect(traceback.folds).toEqual([{ start: 2, end: 1000, summary: "Frames 3 to 1000 repeat frame 2" }]);
  });
});
