// Runs every `converge` block in the README and docs/, and compares it with the `output` block that follows.
//
// "```converge Name.cv" is a further file for the next program. The output is standard output and then standard error.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runSource } from "../compiler-worker/converge/testing/run-source";

const ROOT = join(import.meta.dirname, "..");
const DOCS = readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md"));
const PAGES = ["README.md", ...DOCS.map((name) => `docs/${name}`)];

function listingsIn(page) {
  const text = readFileSync(join(ROOT, page), "utf8");
  const blocks = [...text.matchAll(/^```(\w*) ?(.*)\n([\s\S]*?)^```$/gm)];
  const listings = [];
  let files = {};
  for (const [index, { 1: language, 2: path, 3: body, index: offset }] of blocks.entries()) {
    if (language !== "converge") continue;
    files[path || "main.cv"] = body;
    if (path) continue;
    const next = blocks[index + 1];
    const line = text.slice(0, offset).split("\n").length;
    listings.push({ place: `${page}:${line}`, files, output: next?.[1] === "output" ? next[3] : "(no output block)" });
    files = {};
  }
  return listings;
}

test.each(PAGES.flatMap(listingsIn))("the listing at $place prints what is shown", ({ files, output }) => {
  const { stdout, stderr } = runSource(files);
  expect(stdout + stderr).toBe(output);
});
