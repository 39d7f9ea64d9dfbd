import fc from "fast-check";
import { expect, test } from "vitest";
import { carrySpan, liesUnder, lineAt } from "./spans";

const at = (start, end, file = "main.cv") => ({ file, start, end });
const project = (text) => ({ main: "main.cv", files: [{ path: "main.cv", text }] });

test("code lies under what holds it only if it took the same route from there", () => {
  const quote = at(10, 30, "M.cv");
  const part = at(12, 15, "M.cv");
  expect(liesUnder([part, at(50, 60)], [quote, at(50, 60)])).toBe(true);
  expect(liesUnder([part, at(70, 80)], [quote, at(50, 60)])).toBe(false);
  expect(liesUnder([at(0, 1), part, at(50, 60)], [quote, at(50, 60)])).toBe(true);
  expect(liesUnder([at(12, 15)], [quote])).toBe(false);
  expect(liesUnder([part], [])).toBe(false);
});

test("a span stays before an edit, moves after it, and grows around it", () => {
  const carry = (span) => carrySpan(span, project("aa bb cc"), project("aa bXXb cc"));
  expect([at(0, 2), at(3, 5), at(6, 8)].map(carry)).toEqual([at(0, 2), at(3, 7), at(8, 10)]);
});

test("a span is lost when an edit cuts into it or its file goes", () => {
  expect(carrySpan(at(3, 5), project("aa bb cc"), project("aa bc"))).toBeNull();
  expect(carrySpan(at(0, 1, "Gone.cv"), project("a"), project("a"))).toBeNull();
});

test("a carried span is always within the new text", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "b"), maxLength: 8 });
  const property = fc.property(text, text, fc.nat(8), fc.nat(8), (before, after, a, b) => {
    const [start, end] = [a, b].map((offset) => Math.min(offset, before.length)).sort();
    const span = carrySpan(at(start, end), project(before), project(after));
    return span === null || (span.start >= 0 && span.start <= span.end && span.end <= after.length);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test("a line end belongs to the line that it ends", () => {
  expect([0, 1, 2, 4].map((offset) => lineAt("a\nb\n", offset))).toEqual([1, 1, 2, 3]);
});
