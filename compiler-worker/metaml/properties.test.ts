// docs/testing.md says how to try more programs.

import { describe, expect, test } from "vitest";
import { Dice } from "../testing/dice";
import { PREAMBLE, randomProgram } from "./testing/random-program/program";
import { runMetaml } from "./testing/run-metaml";

const COUNT = Number(process.env.METAML_PROGRAMS ?? 28);
const CHOICES = Number(process.env.METAML_CHOICES ?? 1);
const SEED = Number(process.env.METAML_SEED ?? 0);
const TIME_LIMIT = 60_000 + COUNT * 2000;

const FEATURES = [1, 2, 3, 4];
/** Every choice of them but all and none. */
const MIXTURES = Array.from({ length: 14 }, (_, n) => FEATURES.filter((_, bit) => ((n + 1) >> bit) & 1));
const OWN_EXCEPTIONS = /^uncaught exception (Oops|Div)\b/;

function* programs(count, faultEvery = 0) {
  for (let seed = SEED; seed < SEED + count; seed++)
    yield `(* ${seed} *)\n${randomProgram(new Dice(seed), faultEvery)}`;
}

/** What a program prints and raises, and the values of its results. Other replies may hold code, which does change. */
function behaviourOf(text, off, recorder = null) {
  const switches = off.map((feature) => `val _ = feature ${feature};`).join(" ");
  const { output } = runMetaml(`${switches}\n${PREAMBLE}val start = ();\n${text}`, { recorder });
  return output.slice(output.indexOf("val start")).replace(/^val v\d+ =.*(\n[ <].*)*/gm, "");
}

function tallying(tally) {
  const count = (what) => {
    tally[what] = (tally[what] ?? 0) + 1;
  };
  return {
    beginEscape: () => count("escape"),
    escape: (_, code) => code,
    beginRun: () => count("run"),
    unwind() {},
    reduction: count,
  };
}

/** Types are erased, so a wrong value could pass unnoticed, unless it is read back at the type that it is said to have. */
function expectNoTypeError(text, { answers }) {
  for (const { failure } of answers) {
    if (failure?.traceback) expect(failure.traceback.message, text).toMatch(OWN_EXCEPTIONS);
  }
  const results = answers.map(({ reply }) => reply).filter((reply) => /^val result\d[^…]*$/.test(reply));
  const readBack = runMetaml(`${PREAMBLE}${results.join(";\n")}`, { evaluate: false });
  expect(readBack.output, text).toBe("");
  return results.length;
}

describe("random programs", { timeout: TIME_LIMIT }, () => {
  test("one that is built to be well typed is accepted, and meets no type error when run", () => {
    let results = 0;
    for (const text of programs(COUNT)) {
      const run = runMetaml(PREAMBLE + text);
      const refusals = run.answers.flatMap(({ failure }) => failure?.diagnostic?.message ?? []);
      expect(refusals, text).toEqual([]);
      results += expectNoTypeError(text, run);
    }
    expect(results).toBeGreaterThan(COUNT);
  });

  test("whatever is accepted of one with parts of the wrong type meets no type error when run", () => {
    const tally = { refused: 0, results: 0 };
    for (const text of programs(COUNT, 80)) {
      const run = runMetaml(PREAMBLE + text);
      tally.refused += run.answers.filter(({ declaration, checked }) => declaration && !checked).length;
      tally.results += expectNoTypeError(text, run);
    }
    expect(Math.min(tally.refused, tally.results)).toBeGreaterThan(COUNT / 2);
  });

  test("no choice of safe reductions changes a result, an effect or their order", () => {
    const tally = {};
    let turn = 0;
    for (const text of programs(COUNT)) {
      const expected = behaviourOf(text, FEATURES);
      expect(behaviourOf(text, [], tallying(tally)), text).toBe(expected);
      for (let tried = 0; tried < CHOICES; tried++) {
        const off = MIXTURES[turn++ % MIXTURES.length];
        expect(behaviourOf(text, off), `With features [${off}] off:\n${text}`).toBe(expected);
      }
    }
    const rules = ["Associativity", "Left identity", "Let-hoisting", "Right identity", "Safe beta", "Safe eta"];
    expect(Object.keys(tally).sort()).toEqual([...rules, "escape", "run"]);
    if (process.env.METAML_PROGRAMS) console.log(tally);
  });
});
