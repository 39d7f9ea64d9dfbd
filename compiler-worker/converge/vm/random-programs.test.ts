import { expect, test } from "vitest";
import { MODES } from "../testing/modes";
import { randomProgram } from "../testing/random-program/generate";
import { runSource } from "../testing/run-source";

const COUNT = Number(process.env.RANDOM_PROGRAMS ?? 20);
const FIRST_SEED = Number(process.env.RANDOM_SEED ?? 0);
const SEEDS = Array.from({ length: COUNT }, (_, index) => FIRST_SEED + index);

test.each(SEEDS)("random program %i does the same in every mode", (seed) => {
  const text = randomProgram(seed);
  const [expected, ...others] = MODES.map(({ name, vm }) => {
    const { stdout, stderr, status } = runSource(text, { vm });
    return { name, lines: `${stdout}\n${stderr}\nexit ${status}`.split("\n") };
  });
  // Each round prints a line, so the program compiled and ran for long enough to get hot.
  expect(expected.lines.length, text).toBeGreaterThan(400);
  for (const { name, lines } of others) {
    const index = Math.max(
      0,
      expected.lines.findIndex((line, at) => line !== lines[at]),
    );
    expect(lines[index], `${text}\nLine ${index + 1} of the output in mode ${name}`).toBe(expected.lines[index]);
  }
});

test("a seed always gives the same program, and the next seed another", () => {
  expect(randomProgram(1)).toBe(randomProgram(1));
  expect(randomProgram(1)).not.toBe(randomProgram(2));
});
