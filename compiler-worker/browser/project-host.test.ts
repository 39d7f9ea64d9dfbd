import { expect, test } from "vitest";
import { createProjectHost } from "./project-host";

const paths = ["main.cv", "P/M.cv", "P/Q/N.cv"];
const { files } = createProjectHost({ main: "main.cv", files: paths.map((path) => ({ path, text: "é" })) }, {});

test("the files' paths imply their folders", () => {
  expect(["/", "/P/Q", "/P/M.cv", "/M.cv"].map((path) => files.kind(path))).toEqual(["folder", "folder", "file", null]);
  expect(files.list("/P")).toEqual(["M.cv", "Q"]);
  expect([...files.read("/P/M.cv")]).toEqual([0xc3, 0xa9]);
});

test("no path leads above the project", () => {
  expect(files.canonical("/../P/./Q/../../../main.cv")).toBe("/main.cv");
});

test("a fault is named as the C library would name it", () => {
  expect(() => files.read("/P")).toThrow("Is a directory");
  expect(() => files.list("/main.cv")).toThrow("Not a directory");
  expect(() => files.canonical("/gone.cv")).toThrow("No such file or directory");
});
