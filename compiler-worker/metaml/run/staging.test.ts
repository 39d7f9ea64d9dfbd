import { describe, expect, test } from "vitest";
import { printCode } from "../print/print";
import { lastReplyOf, outputOf, runMetaml } from "../testing/run-metaml";

const value = (text) =>
  lastReplyOf(text)
    .replace(/^val it =\s(.*?)\s: .*$/s, "$1")
    .trim();

describe("staging", () => {
  test.each([
    ["a binder captures nothing", "fun k c = <fn x => ~c>; <fn x => ~(k <x>)>", "<fn a => fn b => a>"],
    [
      "nor in a recursive generator",
      "fun f 0 c = c | f n c = <let val x = ~(lift n) in ~(f (n - 1) <~c * 10 + x>) end>; run (f 3 <0>)",
      "321",
    ],
    ["a value persists under its name", "(run <fn n => <n + 1>>) 6", "<%n %+ 1>"],
    ["code persists as a value", "val c = <1>; (<c>, run (run <c>))", "(<%c>,1)"],
    ["a reference persists as itself", "val r = ref 0; run <r := 5>; run <!(~(lift r))>", "5"],
    [
      "an inner escape waits for its stage",
      "val r = ref 0; val c = <<~(r := 1; <2>)>>; val a = !r; (a, run c, !r)",
      "(0,<2>,1)",
    ],
    ["a double escape does not wait", "fun f c = <<~~c + 1>>; run (run (f <<2>>))", "3"],
    [
      "escapes are evaluated from left to right",
      "val r = ref 0; fun n () = (r := !r + 1; lift (!r)); <[~(n ()), ~(n ())]>",
      "<[1,2]>",
    ],
    ["`run` inside code", "run <run <run <4>>>", "4"],
    [
      "`lift` spells out data",
      'lift ([SOME ~1, NONE], {a = 1.5, b = #"c"}, "s", true, ())',
      '<([SOME ~1,NONE],{a = 1.5, b = #"c"},"s",true,())>',
    ],
    ["`lift` of code", "lift <1>", "<<1>>"],
    ["open code may be mentioned by code that is run", "<fn x => ~(run <<x>>)>", "<fn a => a>"],
    ["a local exception persists", "let exception E in run <raise E> handle E => 1 end", "1"],
    [
      "an exception declared in code captures nothing",
      "fun f 0 c = c | f n c = <let exception E in ~(f (n - 1) (if n = 2 then <raise E> else c)) handle E => ~(lift n) end>; run (f 2 <0>)",
      "2",
    ],
    ["code patterns work in generated code", "(run <fn <~x + ~y> => y | c => c>) <1 + 2>", "<2>"],
    [
      "a code pattern may mention an open variable",
      "<fn x => ~(case <x + 1> of <x + ~y> => y | _ => <0>)>",
      "<fn a => 1>",
    ],
  ])("%s", (_, text, expected) => expect(value(text)).toBe(expected));

  test("a variable may be bound inside a bracket that mentions an outer binding of it", () => {
    const text = `val <fn y => ~(f <y>)> = <fn y => (fn z => run <z * 10 + y>) (1 + 1)>;
                  run (f (f <3>));`;
    expect(value(text)).toBe("43");
  });

  test.each([
    ["code", "fun f c = <<~c + 1>>; run (run <fn x => ~(f <x>)> 5)", "6"],
    ["a list of code", "fun f cs = <hd cs>; run (run <fn x => fn y => ~(f [<x - y>])> 5 1)", "4"],
    ["a function", "run (run <fn a => ~((fn x => <x>) (fn x => <a>)) 0> 5)", "5"],
    [
      "a recursive function, partly applied",
      "run (run <fn x => ~(let fun p c 0 = c | p c n = <x * ~(p c (n - 1))> val q = p <x> in <q 2> end)> 3)",
      "27",
    ],
    ["an operator", "infix ++; run (run <fn x => ~(let fun a ++ b = <x + a * b> in <2 ++ 3> end)> 1)", "7"],
    ["a function, through safe beta", "val g = <fn a => ~((fn x => <x 0>) (fn _ => <a>))>; run (run <~g 5>)", "5"],
    [
      "a function, for a later stage",
      "run (run <fn a => <fn b => ~~(let fun f () = <<a - b>> in < <~(run (f ()))> > end)>> 5) 2",
      "3",
    ],
  ])("a variable that hides in %s that persists still gets its value", (_, text, expected) => {
    expect(value(text)).toBe(expected);
  });

  test("running open code is an error that no handler catches, at the variable", () => {
    const text = "<fn x => ~(run <x> handle _ => <0>)>";
    const { traceback } = runMetaml(text).answers[0].failure;
    expect(traceback.message).toBe("Cannot run open code: 'x' is a variable bound in phase 1 used too early.");
    expect(traceback.frames.map(({ locations }) => locations[0].start)).toEqual([11, 16]);
  });

  test("a function hidden in an exception cannot be lifted", () => {
    expect(lastReplyOf("exception F of int -> int; lift (F abs)")).toMatch(/lift/);
  });

  test("`feature` switches one reduction, for one session", () => {
    expect(outputOf("feature 1; <(fn x => x) 1>").split("\n")).toEqual([
      "Safe-beta is off.",
      "val it = false : bool",
      "val it = <(fn a => a) 1> : <int>",
    ]);
    expect(value("<(fn x => x) 1>")).toBe("<1>");
    expect(lastReplyOf("feature 5")).toContain("There is no feature 5.");
  });

  test.each([true, false])("a recorder hears escapes, reductions and runs (ends wanted: %s)", (wantsEnd) => {
    const heard = [];
    const recorder = {
      beginEscape: () => heard.push("~"),
      escape: (_, code) => heard.push(printCode(code)) && code,
      beginRun: (_, code) => heard.push(`run ${printCode(code)}`) && wantsEnd,
      endRun: (_, result) => heard.push(result),
      reduction: (rule) => heard.push(rule),
    };
    const { output } = runMetaml("1 + (fn c => run c) <~<fn x => x + 1> 2>", { recorder });
    expect(output).toBe("val it = 4 : int\n");
    expect(heard).toEqual(["~", "fn a => a %+ 1", "Safe beta", "run 2 %+ 1", ...(wantsEnd ? [3] : [])]);
  });
});
