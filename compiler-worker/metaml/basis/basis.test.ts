import { expect, test } from "vitest";
import { lastReplyOf, runMetaml } from "../testing/run-metaml";
import { BASIS } from "./index";

test("each name stands once, has a one-line summary, and can be evaluated", () => {
  expect(new Set(BASIS.map(({ name }) => name)).size).toBe(BASIS.length);
  expect(BASIS.filter(({ summary }) => !/^.{5,100}\.$/.test(summary))).toEqual([]);
  const failing = BASIS.filter(({ name }) => !lastReplyOf(`val it = op ${name} ;`).startsWith("val it = "));
  expect(failing.map(({ name }) => name)).toEqual([]);
});

test("each function that is written in MetaML has the type that it declares", () => {
  for (const { name, type, source } of BASIS.filter((entry) => entry.source)) {
    const { answers, output } = runMetaml(`val written : ${type} = ${source}; val declared = op ${name};`);
    expect(
      answers.map(({ failure }) => failure),
      `${name}: ${output}`,
    ).toEqual([null, null]);
    expect(answers[0].bindings[0].type, name).toBe(answers[1].bindings[0].type);
  }
});

test.each([
  ["nth 1 [7, 8]", "7"],
  ['(StringCvt.padLeft #"0" 3 "7", StringCvt.padRight #"." ~1 "ab")', '("007","ab")'],
  ["toString ~3", '"~3"'],
  ["List.partition (fn n => n mod 2 = 0) [1, 2, 3]", "([2],[1,3])"],
  ["List.collate Int.compare ([1, 2], [1])", "GREATER"],
  ["List.getItem [1, 2]", "SOME (1,[2])"],
  ["ListPair.foldr (fn (a, b, c) => a * b :: c) [] ([1, 2, 3], [4, 5])", "[4,10]"],
  ["(Int.max (1, valOf Int.maxInt), Int.sign ~4)", "(4611686018427387903,~1)"],
  ["(~9007199254740993 div 2, ~9007199254740993 mod 2)", "(~4503599627370497,1)"],
  ['(Int.fromString "007x", Int.fromString "0", Real.fromString " ~1.5e~2x")', "(SOME 7,SOME 0,SOME ~0.015)"],
  ["map Real.toString [1.0 / 3.0, 1E11, 1E12, 1E~7]", '["0.333333333333","100000000000.0","1E12","1E~7"]'],
  ['("a" \'<\' "b", #"b" <= #"a", 1.5 >= 1.5, 0.0 / 0.0 \'<\' 1.0)', "(true,false,true,false)"],
  ['String.map Char.toUpper "aé1"', '"Aé1"'],
  ['String.toString "a\\n"', '"a\\\\n"'],
  ['(exnName Div, exnMessage (Fail "x"))', '("Div","Fail \\"x\\"")'],
  ["(Option.filter not true, Option.join (SOME (SOME 1)), 1 before ())", "(NONE,SOME 1,1)"],
])("%s is %s", (text, value) => expect(lastReplyOf(text)).toContain(`val it = ${value} : `));
