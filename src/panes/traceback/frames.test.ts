import { expect, test } from "vitest";
import { excerptOf, groupFrames } from "./frames";

const frame = (name, start) => ({ name, locations: [{ file: "main.cv", start, end: start + 1 }] });

test("a run of identical frames is folded, and the numbering counts them all", () => {
  const groups = groupFrames([frame("main", 0), frame("f", 5), frame("f", 5), frame("f", 5), frame("f", 9)]);
  expect(groups.map(({ number, repeats }) => [number, repeats])).toEqual([
    [1, 0],
    [2, 2],
    [5, 0],
  ]);
});

test("an excerpt drops the indentation, and ends with its line", () => {
  const line = { lineText: "    return a + b", lineStart: 100 };
  expect(excerptOf({ ...line, start: 111, end: 112 })).toEqual(["return ", "a", " + b"]);
  expect(excerptOf({ ...line, start: 111, end: 200 })).toEqual(["return ", "a + b", ""]);
});

test("a folded cycle is left out, while a folded run of one frame is counted", () => {
  const [f, g] = [frame("f", 5), frame("g", 9)];
  const cycle = { start: 2, end: 5, summary: "" };
  const groups = groupFrames([f, g, f, g, f, g, g, g, g], [cycle, { start: 6, end: 8, summary: "" }]);
  expect(groups.map(({ number, repeats, fold }) => [number, repeats, fold])).toEqual([
    [1, 0, undefined],
    [2, 0, cycle],
    [6, 3, undefined],
  ]);
});
