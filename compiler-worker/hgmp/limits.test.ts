import { describe, expect, test } from "vitest";
import { ALL_LIMITS, cappedProcess, TIME_LIMIT } from "../testing/capped-process";
import {
  MAX_ANNOTATION_SIZE,
  MAX_CALL_DEPTH,
  MAX_INTEGER_DIGITS,
  MAX_PRINTED_LENGTH,
  MAX_SOURCE_NESTING,
  MAX_TERM_SIZE,
  MAX_WAITING_TERMS,
} from "./limits";
import { runHgmp } from "./testing/run-hgmp";

const runTrials = cappedProcess("compiler-worker/hgmp/testing/capped-process.ts");

/** Each case is a program, and words that its output must hold. */
function expectEndings(cases, typed = false) {
  const each = (make) => Object.fromEntries(Object.entries(cases).map(([name, row]) => [name, make(...row)]));
  expect(runTrials(each((text) => ({ text, typed })))).toEqual(each((_, words) => expect.stringContaining(words)));
}

const numbered = (count, make, between = "") => Array.from({ length: count }, (_, n) => make(n)).join(between);
const sum = (count) => `(rec f. \\n. if n = 0 then 0 else n + f (n - 1)) ${count}`;
const loop = (count, step = "a", start = "7") =>
  `(rec f. \\n a. if n = 0 then a else f (n - 1) (${step})) (${count}) (${start})`;
const doubled = (times, leaf = "up{1}") => loop(times, "ast_add(a, a)", leaf);
const nested = (open, inner, close, depth) => open.repeat(depth) + inner + close.repeat(depth);

describe("limits", { timeout: TIME_LIMIT }, () => {
  test("long and deep programs work, with types", () => {
    const n = ALL_LIMITS ? 50_000 : 5000;
    const ones = numbered(n, () => "1", " + ");
    const chain = (word) => `${word} x0 = 0 in ${numbered(n, (i) => `${word} x${i + 1} = x${i} + 1 in `)} x${n}`;
    const power = "letdown M = rec p. \\n. if n = 1 then up{x} else up{x * down{p (n - 1)}} in";
    const cases = {
      recursion: [sum(100_000), "5000050000"],
      sum: [ones, `${n}`],
      "a sum through two levels": [`eval[Int](down{up{up{${ones}}}})`, `${n}`],
      sequence: [`${"1; ".repeat(n)}42`, "42"],
      lets: [chain("let"), `${n}`],
      letdowns: [chain("letdown"), `${n}`],
      "a function of many variables": [
        `${numbered(5000, (i) => `let x${i} = ${i} in `)} \\y. ${numbered(5000, (i) => `x${i}`, " + ")}`,
        "\\y. 0 + 1 + 2",
      ],
      "else if": [`${"if false then 0 else ".repeat(n)}42`, "42"],
      "a long type": [`${"\\x. ".repeat(n)}1`, "\\x. \\x."],
      "a type that doubles": [
        `let p0 = 1 in ${numbered(100, (i) => `let p${i + 1} = \\f. f p${i} p${i} in `)} p100 = 1`,
        "Type error",
      ],
      "generated code": [`${power} down{up{\\x. down{M ${2 * n}}}} 1 + 41`, "42"],
      "closures in closures": [loop(2 * n, "\\x. a x", "\\x. x"), "\\x. (\\x. (\\x."],
      "ups and downs": [nested("down{up{", "42", "}}", 200), "42"],
    };
    expectEndings(cases, true);
  });

  test("just inside each limit", () => {
    expectEndings({
      annotation: [`eval[${"Int -> ".repeat(MAX_ANNOTATION_SIZE)}Int](up{42})`, "42"],
      digits: [`${"9".repeat(MAX_INTEGER_DIGITS)} + 0`, "999"],
      size: [`${doubled(Math.floor(Math.log2(MAX_TERM_SIZE / 3)))}; 42`, "42"],
      text: [doubled(4, `lift("${"a".repeat(MAX_PRINTED_LENGTH / 16 - 30)}")`), "ast_add("],
      ...(ALL_LIMITS && {
        nesting: [nested("(", "42", ")", MAX_SOURCE_NESTING - 1), "42"],
        waiting: [sum(MAX_WAITING_TERMS - 10), "499990500045"],
        calls: [`(rec f. \\n. if n = 1 then 42 else f (n - 1)) ${MAX_CALL_DEPTH}`, "42"],
      }),
    });
  });

  test("past each limit, the error names it", () => {
    const [waiting, calls, nodes] = ["1,000,000 terms may wait", "2,000,000 calls", "2,000,000 nodes"];
    const functions = (word) => `${word} f = \\x. x in ${`${word} f = \\x. f (f x) in `.repeat(40)} f`;
    expectEndings({
      annotation: [`eval[${"Int -> ".repeat(MAX_ANNOTATION_SIZE + 1)}Int](up{1})`, "200 arrows"],
      literal: ["9".repeat(MAX_INTEGER_DIGITS + 1), "20,000 digits"],
      digits: [`${"9".repeat(MAX_INTEGER_DIGITS)} + 1`, "20,000 digits"],
      squaring: [loop(-1, "a * a"), "20,000 digits"],
      size: [doubled(Math.ceil(Math.log2(MAX_TERM_SIZE / 3))), nodes],
      "a function that doubles": [functions("let"), nodes],
      text: [doubled(4, `lift("${"a".repeat(MAX_PRINTED_LENGTH / 16)}")`), "33,554,432 characters"],
      nesting: [nested("(", "42", ")", MAX_SOURCE_NESTING), "nested at most 250,000"],
      waiting: ["down{(rec f. \\n. 1 + f n) 0}", waiting],
      omega: ["(\\x. x x) (\\x. x x)", calls],
      ...(ALL_LIMITS && {
        calls: [`(rec f. \\n. if n = 0 then 42 else f (n - 1)) ${MAX_CALL_DEPTH}`, calls],
        "growing closures": [loop(-1, "\\x. a x"), calls],
        "growing code": [loop(-1, "up{1 + down{a}}", "up{1}"), nodes],
        "letdowns that double": [
          `letdown f0 = \\x. x in ${numbered(40, (i) => `letdown f${i + 1} = \\x. f${i} (f${i} x) in `)} 1`,
          nodes,
        ],
        "evals without end": ["(rec f. \\c. eval(c); f c) up{1}", calls],
      }),
    });
  });
});

test.each([
  ["running", "(\\x. x x) (\\x. x x)"],
  ["compiling", nested("up{", "1", "}", 100)],
])("the host is polled while %s, and may abandon the work", (_, text) => {
  const poll = () => {
    throw new Error("abandoned");
  };
  expect(() => runHgmp(text, { poll })).toThrow("abandoned");
});
