import { expect, test } from "vitest";
import { carryPosition, listedSteps } from "./position";

function recording(text) {
  const steps = [...text.matchAll(/\$<.*?>/g)].map(({ 0: splice, index }) => ({
    location: { file: "main.cv", start: index, end: index + splice.length },
  }));
  return { project: { main: "main.cv", files: [{ path: "main.cv", text }] }, expansion: { steps } };
}

const carried = (before, after) => carryPosition({ step: 1, inner: 2 }, recording(before), recording(after));

test("the position follows its splice through an edit", () => {
  expect(carried("a $<a>\n$<b>", "c $<c>\na $<a>\n$<b>")).toEqual({ step: 2, inner: 2 });
  expect(carried("$<a>\n$<f(3)>", "$<a>\n$<f(40)>")).toEqual({ step: 1, inner: 2 });
});

test("when its splice goes, the position moves to the last step, or ends", () => {
  expect(carried("$<a>\n$<b>", "$<a>\n")).toEqual({ step: 0, inner: null });
  expect(carried("$<a>\n$<b>", "")).toBeNull();
});

test("a library step is listed on request, or if it failed or is the current one", () => {
  const steps = [{ library: true }, { library: true }, { library: false }, { library: true, failed: true }];
  expect(listedSteps(steps, false, 1)).toEqual([1, 2, 3]);
  expect(listedSteps(steps, true, null)).toEqual([0, 1, 2, 3]);
});

test("of several steps from one place, the position keeps to its own", () => {
  const once = recording("$<a>");
  const twice = { ...once, expansion: { steps: [...once.expansion.steps, ...once.expansion.steps] } };
  expect(carryPosition({ step: 1, inner: null }, twice, twice)).toEqual({ step: 1, inner: null });
});
