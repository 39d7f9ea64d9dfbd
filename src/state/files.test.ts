import { expect, test } from "vitest";
import { pathFromName, pathProblem, withFile, withFileRenamed, withoutFile } from "./files";

const project = withFile({ main: "main.cv", files: [{ path: "main.cv", text: "m" }] }, "A.cv", "a");

test("writing the same text is no change", () => {
  expect(withFile(project, "A.cv", "a")).toBe(project);
});

test("the main file stays main when renamed, and is succeeded when deleted", () => {
  expect(withFileRenamed(project, "main.cv", "app.cv").main).toBe("app.cv");
  expect(withoutFile(project, "main.cv")).toEqual({ main: "A.cv", files: [{ path: "A.cv", text: "a" }] });
});

test("the last file cannot be deleted", () => {
  const single = withoutFile(project, "A.cv");
  expect(withoutFile(single, "main.cv")).toBe(single);
});

test("a name may leave out its extension", () => {
  expect([" P/M ", "M.cv", "M.CV", "in-2.txt"].map(pathFromName)).toEqual(["P/M.cv", "M.cv", "M.cv", "in-2.txt"]);
});

test.each([
  ["P/Q/M_2.cv", null],
  ["data/in-2.txt", null],
  [`${"m".repeat(252)}.cv`, null],
  [`${"m".repeat(253)}.cv`, "Use at most 255 characters."],
  [".cv", "Give the file a name."],
  ["MAIN.cv", "There is already a file called main.cv."],
  ["my file.cv", expect.stringContaining("so that the file can be imported")],
  ["../M.cv", expect.stringContaining("so that the file can be imported")],
])("the path %s", (path, problem) => {
  expect(pathProblem(path, ["main.cv"])).toEqual(problem);
});
