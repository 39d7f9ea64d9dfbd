import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { absolutePath, createProjectHost } from "../../browser/project-host";
import { open } from "../language";
import { comparableLines } from "./replies";

const FOLDER = join(import.meta.dirname, "programs");
const NAMES = readdirSync(FOLDER).flatMap((file) => /^(.*)\.mml$/.exec(file)?.[1] ?? []);
const read = (file) => readFileSync(join(FOLDER, file), "utf8");

/** With failures worded as top-level.sml words them. */
function repliesTo(text) {
  let output = "";
  const host = createProjectHost(
    { main: "main.mml", files: [{ path: "main.mml", text }] },
    {
      write: (_stream, written) => (output += written),
      fail: (failure) => (output += `${failure.kind === "error" ? "rejected" : failure.traceback.message}\n`),
      warn: () => {},
      poll: null,
    },
  );
  open()
    .compile({ mainPath: absolutePath("main.mml"), host, views: [] })
    .run();
  return output;
}

test.each(NAMES)("%s gets the replies that Poly/ML gave", (name) => {
  expect(comparableLines(repliesTo(read(`${name}.mml`)))).toEqual(comparableLines(read(`${name}.out`)));
});

test("the comparison overlooks layout, and nothing that has a meaning", () => {
  const same = (a, b) => comparableLines(`val x = ${a}`)[0] === comparableLines(`val x = ${b}`)[0];
  expect(same("fn : ['b,'c].(('c * 'b) -> 'b list)", "fn: 'a * 'b -> 'b list")).toBe(true);
  expect(same('(1,"a") : (int * string)', '(1, "a"): int * string')).toBe(true);
  for (const [a, b] of [
    ['"a b": string', '"ab": string'],
    ["~1: int", "1: int"],
    ["fn: 'a -> 'a", "fn: 'a -> 'b"],
    ["fn: 'a -> int", "fn: ''a -> int"],
    ["fn: (int -> int) -> int", "fn: int -> int -> int"],
    ["[]: (int * int) list", "[]: int * int list"],
    ["fn: {a: int} -> int", "fn: {b: int} -> int"],
  ]) {
    expect(same(a, b), a).toBe(false);
  }
});
