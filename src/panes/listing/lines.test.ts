import { expect, test } from "vitest";
import { indexListing, lineOfOffset, segmentsOf } from "./lines";

const indexed = indexListing({
  text: "if a:\n  b + 1\n",
  tokens: [
    { start: 0, end: 2, style: "keyword" },
    { start: 12, end: 13, style: "number" },
  ],
  nodes: [
    { parent: -1, start: 0, end: 13 },
    { parent: 0, start: 0, end: 13 },
    { parent: 1, start: 8, end: 13 },
    { parent: 2, start: 8, end: 9 },
    { parent: 2, start: 12, end: 13 },
  ],
});

test("a line splits wherever its style or its innermost node changes, and indentation has no node", () => {
  expect(segmentsOf(indexed, 1).map(({ text, token, node }) => [text, token?.style ?? null, node])).toEqual([
    ["  ", null, -1],
    ["b", null, 3],
    [" + ", null, 2],
    ["1", "number", 4],
  ]);
});

test("a final line end starts no line", () => {
  expect([0, 5, 6, 14].map((offset) => lineOfOffset(indexed, offset))).toEqual([0, 0, 1, 1]);
});
