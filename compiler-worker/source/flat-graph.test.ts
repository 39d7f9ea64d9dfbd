import { expect, test } from "vitest";
import { flatten, unflatten } from "./flat-graph";

test("keeps what JSON would spoil", () => {
  const data = { numbers: [2n ** 63n, -0, Number.NaN, -Infinity, 1.5], text: "\ud800", lookalike: ["bigint", "1"] };
  expect(unflatten(flatten(data))).toEqual(data);
});

test("keeps sharing", () => {
  const shared = { name: "x" };
  const [first, second] = unflatten(flatten([shared, shared]));
  expect(first).toBe(second);
});

test("takes a chain of any length", () => {
  let chain = { next: null };
  for (let length = 1; length < 100_000; length++) chain = { next: chain };
  let length = 0;
  for (let link = unflatten(flatten(chain)); link; link = link.next) length++;
  expect(length).toBe(100_000);
});
