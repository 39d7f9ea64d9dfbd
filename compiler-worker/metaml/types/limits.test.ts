import { expect, test } from "vitest";
import { checkTypes, lastProblem, lastType } from "../testing/check-types";
import { MAX_TYPE_DEPTH, MAX_TYPE_SIZE } from "./limits";

const numbered = (count, make, between = "") => Array.from({ length: count }, (_, n) => make(n)).join(between);

test("long flat text has a type", () => {
  const n = 5000;
  expect(lastType(numbered(n, () => "1", " + "))).toBe("int");
  expect(lastType(`fn (${numbered(n, (i) => `x${i} :: `)} []) => x0 + 1`)).toBe("int list -> int");
  expect(lastType(`fn x => ${numbered(n, (i) => `if x = ${i} then <${i}> else `)} <0>`)).toBe("int -> <int>");
});

test("a type may be nested up to its limit", () => {
  const nested = (depth) => `let val x0 = 1 ${numbered(depth, (i) => `val x${i + 1} = <x${i}> `)} in x${depth} end`;
  expect(lastType(nested(MAX_TYPE_DEPTH))).toBe(`${"<".repeat(MAX_TYPE_DEPTH)}int${">".repeat(MAX_TYPE_DEPTH)}`);
  expect(lastProblem(nested(MAX_TYPE_DEPTH + 1)).report).toBe(
    "Limit reached: a type may be nested at most 1,000 deep.",
  );
});

test("a type may have as many parts as its limit", () => {
  // A row of 499 ints has 500 parts, and the tuple of the rows is one more.
  const table = (parts) =>
    `let val r = (${numbered(499, () => "1", ",")}) in (${numbered(499, () => "r,")} ${numbered(parts - 499 * 500 - 1, () => "1", ",")}) end`;
  expect(lastType(table(MAX_TYPE_SIZE))).toMatch(/^\(\(int \* int .* int\)$/);
  expect(lastProblem(table(MAX_TYPE_SIZE + 1)).report).toBe("Limit reached: a type may have at most 250,000 parts.");
});

test.each([
  ["functions", `let fun f0 x = (x, x) ${numbered(40, (i) => `fun f${i + 1} x = f${i} (f${i} x) `)} in 0 end`],
  ["abbreviations", `let type 'a t0 = 'a * 'a ${numbered(40, (i) => `type 'a t${i + 1} = 'a t${i} t${i} `)} in 0 end`],
  [
    "unification",
    `fn (${numbered(41, (i) => `x${i}`, ",")}) => (${numbered(40, (i) => `x${i} = (x${i + 1}, x${i + 1})`, ";")})`,
  ],
])("a type that doubles through %s meets a limit, and the next declaration is checked", (_, text) => {
  const [doubled, next] = checkTypes(`${text}; 1 + 1`);
  expect(doubled.problem.report).toMatch(/^Limit reached: a type may/);
  expect(next.types).toEqual(["int"]);
});

test("many uses of a large polymorphic type meet a limit", () => {
  const uses = (count) => `let fun f x = (${numbered(10_000, () => "x", ",")}) in ${"f; ".repeat(count)} 0 end`;
  expect(lastType(uses(200))).toBe("int");
  expect(lastProblem(uses(201)).report).toContain("at most 2,000,000 parts in all");
});

test("a huge type that is never written out is no obstacle, and is cut short on hover", () => {
  const [{ types, checked }] = checkTypes(`let fun id x = x in ${"id ".repeat(40)} 1 end`);
  expect(types).toEqual(["int"]);
  const longest = checked.typings.map(({ text }) => text()).reduce((a, b) => (a.length > b.length ? a : b));
  expect(longest).toContain("…");
  expect(longest.length).toBeLessThan(10_000);
});
