import { expect, test } from "vitest";
import { pointedAt } from "./pointing";

/** `^` marks a cursor, or each end of a selection. */
function pointed(marked) {
  const start = marked.indexOf("^");
  const end = Math.max(start, marked.lastIndexOf("^") - 1);
  const text = marked.replaceAll("^", "");
  const span = pointedAt({ file: "main.cv", start, end }, { main: "main.cv", files: [{ path: "main.cv", text }] });
  return span && text.slice(span.start, span.end);
}

test.each([
  ["a + ^bc", "b"],
  ["a + bc^", "c"],
  ["f(x^)", "x"],
  ["f(x)^\ny", ")"],
  ["a^ + b ^* c", "+ b"],
  ['"http:/^/x"', "/"],
  [" ^  a", null],
  ["a^  ^b", null],
  ["a // no^te", null],
  ["a ^// note", null],
  ["^", null],
])("%j points at %j", (marked, expected) => {
  expect(pointed(marked)).toBe(expected);
});
