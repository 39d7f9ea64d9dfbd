import { expect, test } from "vitest";
import { outputOf } from "../testing/run-metaml";

const PREAMBLE = "val five = 5; val inc = fn x => x + 1; val alias = inc;";

/** What `result` is if `code` matches `pattern`, or "no". */
function matched(code, pattern, result = "()", preamble = PREAMBLE) {
  const output = outputOf(`${preamble}\n(case ${code} of ${pattern} => SOME (${result}) | _ => NONE);`);
  const value = /val it =\s(.*)\s: [^:]*$/s.exec(output)?.[1].replace(/\s+/g, " ").trim() ?? output;
  return value === "NONE" ? "no" : value.replace(/^SOME ?/, "");
}

test.each([
  ["<5>", "<5>", "()", "()"],
  ["<6>", "<5>", "()", "no"],
  ["<five>", "<5>", "()", "()"],
  ["<2 + 3>", "<5>", "()", "no"],
  ["<1 + 2 * 3>", "<~x + ~y>", "x, y", "(<1>,<2 %* 3>)"],
  ["<1 - 2>", "<~x + ~y>", "x", "no"],
  ["<op + (1, 2)>", "<~x + ~y>", "y", "<2>"],
  ["<(1 : int) + 2>", "<1 + ~y>", "y", "<2>"],
  ["<alias 1>", "<inc ~x>", "x", "<1>"],
  ["let val inc = fn x => x + 2 in <inc 1> end", "<inc ~x>", "x", "no"],
  ["<SOME (1, true)>", "<SOME (~x, false)>", "x", "no"],
  ["<[1, 2, 3]>", "<~x :: ~xs>", "x, xs", "(<1>,<[2,3]>)"],
  ["<1 :: nil>", "<[~x]>", "x", "<1>"],
  ["<[1, 2]>", "<[~x]>", "x", "no"],
  ["<{b = 2, a = 1}>", "<{a = ~x, b = ~y}>", "x, y", "(<1>,<2>)"],
  ["<if true then 1 else 2>", "<if true then ~x else ~_>", "x", "<1>"],
  ["<true orelse false>", "<~x andalso ~y>", "x", "no"],
  ["<fn p => fn q => p + 1>", "<fn x => fn y => x + 1>", "()", "()"],
  ["<fn p => fn q => q + 1>", "<fn x => fn y => x + 1>", "()", "no"],
  ["<fn p => p * p + 0>", "<fn x => ~(f <x>) + 0>", "f <7>", "<7 %* 7>"],
  ["<fn p => fn q => p - q>", "<fn x => fn y => ~(f <y> <x>)>", "f <1> <2>", "<2 %- 1>"],
  ["<fn g => g 1 + 0>", "<fn x => ~(f <x>) + 0>", "f <fn n => n * 2>", "<1 %* 2>"],
  ["<let val p = 1 val q = p in q end>", "<let val x = 1 in ~(f <x>) end>", "f <9>", "<let val a = 9 in a end>"],
])("%s against %s gives, for %s, %s", (code, pattern, result, expected) => {
  expect(matched(code, pattern, result)).toBe(expected);
});

test("a pattern variable does not let a bound variable escape", () => {
  expect(matched("<fn p => p + 1>", "<fn x => ~y + 1>", "y")).not.toMatch(/^</);
});

test("a variable of an enclosing bracket matches only itself", () => {
  const text = "<fn x => fn y => ~(case <y + 1> of <x + 1> => <1> | <y + 1> => <2> | _ => <3>)>;";
  expect(outputOf(text)).toContain("<fn a => fn b => 2>");
});

test("a higher-order variable can be applied to its own result", () => {
  const code = "<fn p => (fn q => p * q) (1 + 1)>";
  expect(matched(code, "<fn x => ~(f <x>)>", "run (f (f <3>))")).toBe("12");
});

test("deep code is matched and instantiated", () => {
  const sum = "fun sum 0 x = x | sum n x = <~(sum (n - 1) x) + 1>;";
  expect(matched("<fn p => ~(sum 20000 <p>)>", "<fn x => ~(f <x>)>", "run (f <1>)", sum)).toBe("20001");
});

test.each([
  ["fun f <~x '<' ~y> = <~x - 1>", `<"a" '<' "b">`],
  ["fun f <(~x : int) = ~y> = <~x + 1>", '<"a" = "b">'],
  ["fun f <~g ~x> = <~x 1 + 1>", '<size "a">'],
])("a type that %s wrongly assumes is an error of the program", (rule, code) => {
  expect(outputOf(`${rule}; run (f ${code}); 1;`)).toMatch(/met a value of the wrong type\.\nval it = 1 : int$/);
});
