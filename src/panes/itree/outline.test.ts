import { expect, test } from "vitest";
import { expandedTo, outlineRows } from "./outline";

const nodes = [-1, 0, 1, 2, 0].map((parent) => ({ parent }));
const listings = [{ file: "main.cv", listing: { nodes } }];

test("a collapsed node hides what is inside it, and nothing else", () => {
  const rows = outlineRows(listings, new Set([nodes[1]]));
  expect(rows.map(({ index, depth, hasChildren }) => [index, depth, hasChildren])).toEqual([
    [0, 0, true],
    [1, 1, true],
    [4, 1, false],
  ]);
});

test("revealing a node opens its ancestors alone", () => {
  const collapsed = new Set([nodes[1], nodes[2]]);
  expect(expandedTo(nodes[2], listings, collapsed)).toEqual(new Set([nodes[2]]));
  expect(expandedTo(nodes[4], listings, collapsed)).toBe(collapsed);
});
