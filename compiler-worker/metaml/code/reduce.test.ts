import { describe, expect, test } from "vitest";
import { outputOf } from "../testing/run-metaml";
import { MAX_REDUCTION_SIZE } from "./redex";

const MONADS = `datatype 'a st = St of int -> 'a * int;
fun perform (St f) n = f n;
val m = Mon (fn x => St (fn n => (x, n)), fn m => fn k => St (fn n => let val (x, n) = perform m n in perform (k x) n end));
val other = Mon (fn x => St (fn n => (x, 0)), fn m => fn k => k (#1 (perform m 0)));
val tick = St (fn n => (n, n + 1));
fun put n = St (fn _ => ((), n));
fun say s = St (fn n => (print s; ((), n)));
fun noisy x = (print "!"; Return m x);`;

/** The value in the last reply. */
const lastValue = (text) =>
  /^val it =\s(.*)\s: [^:]*$/s
    .exec(outputOf(text).replace(/^.*\n(?=val it =)/s, ""))?.[1]
    .replace(/\s+/g, " ")
    .trim() ?? outputOf(text);
const withMonads = (text) => lastValue(`${MONADS}\n${text}`);

describe("safe beta and eta", () => {
  test.each([
    ["<(fn x => x + x) 5>", "<5 %+ 5>"],
    ["<fn y => (fn x => (x, x)) y>", "<fn a => (a,a)>"],
    ["<(fn (x : int) => [x]) 5>", "<[5]>"],
    ["<(fn _ => 1) ()>", "<1>"],
    ["<(fn x => fn y => x - y) 1 2>", "<1 %- 2>"],
    ["<fn y => (fn 0 => 1 | n => n) y>", "<fn a => (case a of 0 => 1 | b => b)>"],
    ["<(fn x => x) (1 + 2)>", "<(fn a => a) (1 %+ 2)>"],
    ["<(fn f => f 1) (fn x => x)>", "<(fn a => a 1) (fn b => b)>"],
    ["<(fn 0 => 1) 2>", "<(fn 0 => 1) 2>"],
    ["<fn x => length x>", "<%length>"],
    ["<fn f => fn x => f 1 x>", "<fn a => fn b => a 1 b>"],
    ["<let val rec f = fn x => f x in 1 end>", "<let fun a b = a b in 1 end>"],
  ])("%s is %s", (text, code) => expect(lastValue(text)).toBe(code));
});

describe("let-hoisting", () => {
  test("keeps apart the variables of code that is spliced twice", () => {
    const text = `val r = ref 0;
      fun nest inner = <let val x = (r := !r + 1; !r) in ~(inner <x>) end>;
      fun twice <let val x = ~e in ~(f <x>) end> = <let val x = ~e in ~(f <x>) end>;
      val c = <fn k => let val x = (r := !r + 1; !r) in k + x end>;
      run <let val a = ~c 0 val b = ~c a in (a, b) end>`;
    expect(lastValue(text)).toBe("(1,3)");
  });

  test("leaves an exception in its own scope", () => {
    expect(lastValue("<let val x = let exception E in 1 end in x end>")).toMatch(/^<let val a = let exception E in/);
  });
});

describe("the monad laws", () => {
  test.each([
    ["<Do m { x <- Return m 5; put x }>", "<%put 5>"],
    ["<Do m { x <- tick; y <- tick; Return m y }>", "<Do %m { a <- %tick ; %tick }>"],
    ["<Do m { x <- Do m { put 1; tick }; Do m { put x; tick } }>", "<Do %m { %put 1 ; a <- %tick ; %put a ; %tick }>"],
    ["<Do m { x <- Return m 1 + 2; put x }>", "<Do %m { a <- Return %m 1 %+ 2 ; %put a }>"],
    ["<Do m { Return m (); tick }>", "<Do %m { Return %m () ; %tick }>"],
    ["<Do m { x <- Return other 5; put x }>", "<Do %m { a <- Return %other 5 ; %put a }>"],
    ['<Do m { x <- Return m "a"; say x }>', '<%say "a">'],
    ["<Do m { x <- Return m 5; noisy x }>", "<Do %m { a <- Return %m 5 ; %noisy a }>"],
    ["<Do m { x <- Return m 0; put (1 div x) }>", "<Do %m { a <- Return %m 0 ; %put (1 %div a) }>"],
    ["<Do m { tick; x <- Return m 5; noisy x }>", "<Do %m { %tick ; %noisy 5 }>"],
  ])("%s is %s", (text, code) => {
    const spaced = (printed) => printed.replaceAll(" ", "");
    expect(spaced(withMonads(text))).toBe(spaced(code));
  });

  test("keep apart the variables of code that is spliced twice", () => {
    const text = `val c = <Do m { x <- tick; tick; Return m x }>;
      perform (run <Do m { a <- ~c; b <- ~c; Return m (a, b) }>) 0`;
    expect(withMonads(text)).toBe("((0,2),4)");
  });
});

test.each([
  [1, "<(fn x => x) 1>", "<(fn a => a) 1>"],
  [2, "<fn x => length x>", "<fn a => %length a>"],
  [3, "<let val x = 1 in let val y = 2 in y end end>", "<let val a = 1 in let val b = 2 in b end end>"],
  [4, "<Do m { x <- Return m 1; put x }>", "<Do %m { a <- Return %m 1; %put a }>"],
])("feature %i alone turns off its reduction", (feature, text, code) => {
  const others = [1, 2, 3, 4].filter((each) => each !== feature).map((each) => `feature ${each};`);
  expect(withMonads(`feature ${feature}; ${text}`).replaceAll(" ", "")).toBe(code.replaceAll(" ", ""));
  expect(withMonads(`${others.join(" ")} ${text}`)).toBe(withMonads(text));
});

describe("large code", () => {
  const sum = "fun sum 0 x = x | sum n x = <~(sum (n - 1) x) + 1>;";

  test("a reduction that would copy too much is left undone", () => {
    const isReduced = (size) =>
      lastValue(`${sum} case <(fn x => ~(sum ${size} <x>)) 1> of <~_ + 1> => true | _ => false`);
    expect(isReduced(MAX_REDUCTION_SIZE)).toBe("true");
    expect(isReduced(MAX_REDUCTION_SIZE + 1)).toBe("false");
  });

  test("what a reduction need not copy may be of any size and depth", () => {
    expect(lastValue(`${sum} case <(fn x => ~(sum 20000 <0>) - x) 1> of <~_ - ~y> => y`)).toBe("<1>");
  });
});
