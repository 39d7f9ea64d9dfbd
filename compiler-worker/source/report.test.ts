import { expect, test } from "vitest";
import { exitStatus, formatDiagnostic, formatOutcome, formatTraceback } from "./report";

function at(file, line, lineText, column, length) {
  return { file, line, column, length, lineText, lineStart: 100, start: 100 + column, end: 100 + column + length };
}

const unknown = {
  severity: "error",
  message: "Unknown variable 'totl'.",
  locations: [at("t.cv", 7, "    return totl + 1", 11, 4)],
  hints: ["Did you mean 'total'?"],
};

test("a compile error has its locations, then its message, then its hints", () => {
  expect(formatDiagnostic(unknown, false)).toBe(`Error:
  File "t.cv", line 7, column 11, length 4:
     return totl + 1
Unknown variable 'totl'.
Hint: Did you mean 'total'?`);
});

test("a diagnostic without locations is one line", () => {
  expect(formatDiagnostic({ severity: "warning", message: "Slow.", locations: [], hints: [] }, false)).toBe(
    "Warning: Slow.",
  );
});

test("a frame shows all its locations, and numbers only the first", () => {
  const frames = [
    { name: "main", locations: [at("M.cv", 2, "  return [| l[0] |]", 12, 4), at("t.cv", 4, "\t$<m()>", 1, 6)] },
    { name: "Builtins::List.get", locations: [] },
  ];
  expect(formatTraceback({ frames, message: "Bounds_Exception: 0", hints: ["Empty."] }, false)).toBe(
    `Traceback (most recent call at bottom):
  1: File "M.cv", line 2, column 12, length 4
       return [| l[0] |]
     File "t.cv", line 4, column 1, length 6
       $<m()>
  2: (internal), in Builtins::List.get
Bounds_Exception: 0
Hint: Empty.`,
  );
});

test("a styled span is bold and underlined, with dots if it runs past its line", () => {
  expect(formatDiagnostic(unknown, true)).toContain("     return \x1b[1;4mtotl\x1b[0m + 1\n");
  const long = { ...unknown, locations: [at("t.cv", 1, "  func f():", 2, 30)] };
  expect(formatDiagnostic(long, true)).toContain("     \x1b[1;4mfunc f():...\x1b[0m\n");
});

test("an exit reports nothing, and its status is taken modulo 256", () => {
  expect(formatOutcome({ kind: "exit", status: 3 }, false)).toBe("");
  expect([259, -1].map((status) => exitStatus({ kind: "exit", status }))).toEqual([3, 255]);
  expect(exitStatus({ kind: "error", diagnostic: unknown })).toBe(1);
});
