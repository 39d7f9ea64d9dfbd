import { expect, test } from "vitest";
import { CONVERGE } from "../languages/converge";
import { HGMP } from "../languages/hgmp";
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
  expect([" P/M ", "M.cv", "M.CV", "in-2.txt"].map((name) => pathFromName(name, CONVERGE))).toEqual([
    "P/M.cv",
    "M.cv",
    "M.cv",
    "in-2.txt",
  ]);
});

test.each([
  ["P/Q/M_2.cv", null],
  ["data/in-2.txt", null],
  [`${"m".repeat(252)}.cv`, null],
  [`${"m".repeat(253)}.cv`, "Use at most 255 characters."],
  ["M.hgmp", ".hgmp is the extension of HGMP calculus. Choose that language in the toolbar."],
  ["in-2.cv", expect.stringContaining("so that the file can be imported")],
  [".cv", "Give the file a name."],
  ["MAIN.cv", "There is already a file called main.cv."],
  ["my file.cv", expect.stringContaining("so that the file can be imported")],
  ["../M.cv", expect.stringContaining("so that the file can be imported")],
])("the path %s", (path, problem) => {
  expect(pathProblem(path, ["main.cv"], CONVERGE)).toEqual(problem);
});

test("a language of one file keeps its extension, and its name need not be importable", () => {
  const paths = ["fig-3", "a.HGMP", "a.txt"].map((name) => pathFromName(name, HGMP));
  expect(paths).toEqual(["fig-3.hgmp", "a.hgmp", "a.txt.hgmp"]);
  expect(paths.map((path) => pathProblem(path, [], HGMP))).toEqual([null, null, null]);
});

test("the language follows the main file's extension", () => {
  const mixed = { ...withFile(withoutFile(project, "A.cv"), "t.hgmp", "1"), options: { dialect: "2005" } };
  expect(withoutFile(mixed, "main.cv")).toEqual({
    language: "hgmp",
    main: "t.hgmp",
    files: [{ path: "t.hgmp", text: "1" }],
  });
});
