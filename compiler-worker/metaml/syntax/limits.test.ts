import { expect, test } from "vitest";
import { cappedProcess, TIME_LIMIT } from "../../testing/capped-process";
import { MAX_SOURCE_NESTING } from "./limits";

const runTrials = cappedProcess("compiler-worker/metaml/testing/capped-process.ts");

/** What comes first, what opens, the middle, what closes, and how many levels each opening takes. */
const NESTINGS = {
  parentheses: ["", "(", "1", ")", 1],
  records: ["", "{a = ", "1", "}", 1],
  brackets: ["", "<", "1", ">", 1],
  cases: ["", "case 1 of _ => ", "1", "", 1],
  lets: ["", "let fun a b = ", "1", " in 1 end", 2],
  locals: ["", "local ", "val a = 1", " in val a = a end", 1],
  blocks: ["val m = Mon (SOME, fn x => fn f => f (valOf x)); val n = SOME 1;", "Do m { x <- ", "n", "; n }", 1],
  patterns: ["fun f ", "[", "a", "]", 1, " = 1"],
  types: ["type t = ", "", "int", " list", 1],
};

test("text of every kind nests up to the limit, and no further", { timeout: TIME_LIMIT }, () => {
  const programs = {};
  const endings = {};
  for (const [name, [first, opener, middle, closer, levels, last = ""]] of Object.entries(NESTINGS)) {
    const nested = (count) => first + opener.repeat(count) + middle + closer.repeat(count) + last;
    const most = Math.floor((MAX_SOURCE_NESTING - 2) / levels);
    programs[`${name}, within`] = `${nested(most)}; 7`;
    endings[`${name}, within`] = expect.stringContaining("val it = 7");
    programs[`${name}, beyond`] = `${nested(most + 3)}; 7`;
    endings[`${name}, beyond`] = expect.stringContaining("text may be nested at most 250 deep");
  }
  expect(runTrials(programs)).toEqual(endings);
});
