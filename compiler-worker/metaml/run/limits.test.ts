import { describe, expect, test } from "vitest";
import { ALL_LIMITS, cappedProcess, TIME_LIMIT } from "../../testing/capped-process";
import { MAX_CALL_DEPTH, MAX_CODE_SIZE, MAX_LIST_LENGTH, MAX_STACK_VALUES, MAX_STRING_LENGTH } from "./limits";

const runTrials = cappedProcess("compiler-worker/metaml/testing/capped-process.ts");

const GIVEN = `
  fun sum 0 = 0 | sum n = n + sum (n - 1);
  fun times 0 f x = x | times n f x = times (n - 1) f (f x);
  fun upto n = List.tabulate (n, fn i => i);
  fun power 0 x = <1> | power n x = < ~x * ~(power (n - 1) x) >;
  datatype nat = Z | S of nat;`;

/** Each case is a program, and words that its last reply or its first failure must hold. */
function expectEndings(cases) {
  const each = (make) => Object.fromEntries(Object.entries(cases).map(([name, row]) => [name, make(...row)]));
  expect(runTrials(each((text) => GIVEN + text))).toEqual(each((_, words) => expect.stringContaining(words)));
}

const numbered = (count, make, between = "") => Array.from({ length: count }, (_, n) => make(n)).join(between);

describe("the machine", { timeout: TIME_LIMIT }, () => {
  test("runs long and deep programs", () => {
    const n = ALL_LIMITS ? 50_000 : 3000;
    const past = MAX_CALL_DEPTH + 1;
    const list = "val m = Mon (fn x => [x], fn xs => fn f => List.concat (map f xs));";
    expectEndings({
      "tail calls": [
        `fun f 0 = 7 | f n = (case n of _ => let val m = n - 1 in if true then f m else 0 end); f ${past}`,
        "= 7",
      ],
      "tail runs": [
        `val n = ref ${past}; val c = ref <0>; c := <if !n = 0 then 7 else (n := !n - 1; run (!c))>; run (!c)`,
        "= 7",
      ],
      "through map": ["fun f 0 = 0 | f n = 1 + hd (map f [n - 1]); f 100000", "= 100000"],
      "through foldr": ["fun f 0 = 0 | f n = foldr (fn (m, b) => b + f m) 1 [n - 1]; f 100000", "= 100000"],
      "through handlers": ["fun f 0 = 1 div 0 | f n = f (n - 1) handle Empty => 0; f 100000", "exception Div"],
      "through escapes": ["fun f 0 = <7> | f n = < ~(f (n - 1)) >; f 100000", "= <7>"],
      "through run": [`fun f 0 = 0 | f n = 1 + run <f (n - 1)>; f ${ALL_LIMITS ? 100_000 : 20_000}`, "0000 : int"],
      "a long list": ["val xs = upto 100000; (foldr op + 0 (map abs xs), xs = rev (rev xs))", "(4999950000,true)"],
      "a deep value": [`run (lift (times ${n} S Z)) = times ${n} S Z`, "= true"],
      "deep code": [`(run <fn x => ~(power ${n} <x>)>) 1`, "= 1 :"],
      "a sum": [numbered(n, () => "1", " + "), `= ${n}`],
      "a pattern": [`case upto ${n} of ${numbered(n, (i) => `x${i} :: `)} [] => x${n - 1}`, `= ${n - 1}`],
      statements: [`${list} Do m { ${numbered(n, (i) => `x${i} <- [${i}]; `)} [x0 + x${n - 1}] }`, `= [${n - 1}]`],
      declarations: [`val x = 0; ${"val x = x + 1; ".repeat(n)}`, `= ${n}`],
    });
  });

  test("has a named limit on all that can grow", () => {
    const text = `val s = times ${Math.log2(MAX_STRING_LENGTH)} (fn s => s ^ s) "a";`;
    // Each call holds its argument, and waits with the rest in a list.
    const wide = (calls) => `fun f 0 = 0 | f n = hd [${"n, ".repeat(1023)} f (n - 1)]; f ${calls}`;
    // A list of 999 nodes, so many times over, and what is left in single nodes.
    const code = (nodes) => `val c = lift (upto 998);
      val _ = <[${"~c, ".repeat(Math.floor((nodes - 2) / 999))} ${"[], ".repeat((nodes - 2) % 999)} []]>; 7`;
    expectEndings({
      "calls, within": [`sum ${MAX_CALL_DEPTH - 1}`, `= ${(MAX_CALL_DEPTH * (MAX_CALL_DEPTH - 1)) / 2}`],
      "calls, beyond": [`sum ${MAX_CALL_DEPTH} handle _ => 0`, "at most 1,200,000 calls"],
      "a string, within": [`${text} size (s ^ "")`, `= ${MAX_STRING_LENGTH}`],
      "a string, beyond": [`${text} s ^ "a"`, "at most 33,554,432 characters"],
      "strings joined, beyond": [`${text} String.concatWith "a" [s, ""]`, "at most 33,554,432 characters"],
      "a list, beyond": [`${text} explode (substring (s, 0, ${MAX_LIST_LENGTH + 1}))`, "at most 4,194,304 elements"],
      "code, within": [code(MAX_CODE_SIZE), "= 7"],
      "code, beyond": [code(MAX_CODE_SIZE + 1), "at most 1,000,000 nodes"],
      "doubled code": ["times 99 (fn c => < ~c + ~c >) <1>", "at most 1,000,000 nodes"],
      ...(ALL_LIMITS && {
        "a list, within": [`${text} length (explode (substring (s, 0, ${MAX_LIST_LENGTH})))`, `= ${MAX_LIST_LENGTH}`],
        "a doubled list": ["times 99 (fn xs => xs @ xs) [1]", "at most 4,194,304 elements"],
        "a doubled value, lifted": [
          "datatype t = L | N of t * t; lift (times 99 (fn t => N (t, t)) L)",
          "1,000,000 nodes",
        ],
        "values, within": [wide(MAX_STACK_VALUES / 1024 - 100), `= ${MAX_STACK_VALUES / 1024 - 100}`],
        "values, beyond": [wide(MAX_STACK_VALUES / 1024 + 1), "at most 16,777,216 values"],
      }),
    });
  });
});
