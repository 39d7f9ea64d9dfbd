import { expect, test } from "vitest";
import { findDifference } from "./compare";

const project = { main: "t.cv", files: [{ path: "t.cv", text: "" }] };
const place = (file, line) => `File "${file}", line ${line}, column 2, length 3\n`;

function difference(errorDetails, result) {
  const recorded = { name: "t", project, input: "", stdout: "a\n", status: 1, errorDetails };
  return findDifference(recorded, { status: 1, stdout: "a\n", stderr: "", ...result });
}

test("status, output and message must match", () => {
  expect(difference([], { status: 0 })).toBe("want exit 1, got 0");
  expect(difference([], { stdout: "a\nb" })).toBe('output, line 2: want "", got "b"');
  expect(difference(["says Oops."], { stderr: "Fine." })).toBe("the error should say: Oops.");
  expect(difference(["says Oops."], { stderr: "Error: Oops.\n" })).toBeNull();
});

test("locations in the case's own files must match, and others are ignored", () => {
  expect(difference(["at t.cv:1:2+3"], { stderr: place("t.cv", 1) + place("Strings.cv", 9) })).toBeNull();
  expect(difference(["at t.cv:1:2+3"], { stderr: place("t.cv", 1) + place("t.cv", 9) })).toBe(
    'locations, line 2: want undefined, got "at t.cv:9:2+3"',
  );
});

test("a syntax error may be up to two lines late", () => {
  const conforms = (line) => difference(["near t.cv:4"], { stderr: place("t.cv", line) }) === null;
  expect([3, 4, 6, 7].map(conforms)).toEqual([false, true, true, false]);
});
