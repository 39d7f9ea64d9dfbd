// Ties each row of docs/limits.md to the constant that it links to.

import { readdirSync, readFileSync } from "node:fs";
import { posix, resolve } from "node:path";
import { expect, test } from "vitest";

/** No program can run into these: they only choose how work is done, or follow from a limit that is listed. */
const UNLISTED = ["MAX_SOURCE_BYTES", "MAX_REPEATED_ORIGINS", "MAX_TRANSLATED_DEPTH", "MAX_TRANSLATED_CROSSINGS"];

const rows = readFileSync("docs/limits.md", "utf8")
  .split("\n")
  .filter((line) => line.startsWith("|") && !/^\| (What |-)/.test(line))
  .map((line) => {
    const [, figure, unit, name, link] = /\| ([\d,]+)( MB)? +\| \[`([\w.]+)`\]\((.+)\) +\|$/.exec(line);
    return { name, file: posix.join("docs", link), value: Number(figure.replaceAll(",", "")) * (unit ? 2 ** 20 : 1) };
  });

test.each(rows)("$name in $file is $value", async ({ name, file, value }) => {
  expect(await import(resolve(file))).toHaveProperty(name, value);
});

test("every limit in a limits.ts has a row", () => {
  const declared = readdirSync("compiler-worker", { recursive: true })
    .map((name) => `compiler-worker/${name}`.replaceAll("\\", "/"))
    .filter((file) => file.endsWith("/limits.ts"))
    .flatMap((file) =>
      Array.from(readFileSync(file, "utf8").matchAll(/export const (MAX_\w+)/g), ([, name]) => ({ name, file })),
    );
  expect(declared.length).toBeGreaterThan(10);
  const hasRow = ({ name, file }) => rows.some((row) => row.name === name && row.file === file);
  expect(declared.filter((limit) => !hasRow(limit) && !UNLISTED.includes(limit.name))).toEqual([]);
});
