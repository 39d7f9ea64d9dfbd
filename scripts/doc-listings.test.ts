// Runs every `converge` block in the README and docs/, and compares it with the `output` block that follows.
//
// "```converge Name.cv" is a further file for the next program. The output is standard output and then standard error.
// A `converge-2005` block is in that dialect, and an `hgmp` or `metaml` block in that language.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { run2005 } from "../compiler-worker/converge/testing/run-2005";
import { runSource } from "../compiler-worker/converge/testing/run-source";
import { BASIS } from "../compiler-worker/metaml/basis";
import { transcriptOf } from "../compiler-worker/testing/transcript";

const ROOT = join(import.meta.dirname, "..");
const DOCS = readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md"));
const PAGES = ["README.md", ...DOCS.map((name) => `docs/${name}`)];
const RUNNERS = {
  converge: runSource,
  "converge-2005": run2005,
  hgmp: runnerOf("hgmp", "main.hgmp"),
  metaml: runnerOf("metaml", "main.mml"),
};

/** An error is shown by its message alone, on a line among the rest. */
function runnerOf(language, main) {
  return async (files) => {
    const transcript = await transcriptOf({ language, main, files: [{ path: main, text: files["main.cv"] }] });
    return { stdout: transcript.replace(/[^\n]$/, "$&\n"), stderr: "" };
  };
}

function listingsIn(page) {
  const text = readFileSync(join(ROOT, page), "utf8");
  const blocks = [...text.matchAll(/^```([\w-]*) ?(.*)\n([\s\S]*?)^```$/gm)];
  const listings = [];
  let files = {};
  for (const [index, { 1: language, 2: path, 3: body, index: offset }] of blocks.entries()) {
    if (!Object.hasOwn(RUNNERS, language)) continue;
    files[path || "main.cv"] = body;
    if (path) continue;
    const next = blocks[index + 1];
    const line = text.slice(0, offset).split("\n").length;
    const output = next?.[1] === "output" ? next[3] : "(no output block)";
    listings.push({ place: `${page}:${line}`, run: RUNNERS[language], files, output });
    files = {};
  }
  return listings;
}

test.each(PAGES.flatMap(listingsIn))("the listing at $place prints what is shown", async ({ run, files, output }) => {
  const { stdout, stderr } = await run(files);
  expect(stdout + stderr).toBe(output);
});

test("docs/metaml.md lists all of the basis, and no more", () => {
  const section = readFileSync(join(ROOT, "docs/metaml.md"), "utf8").split("## The basis")[1];
  const rows = [...section.matchAll(/^\| (?:None|`(\w+\.)`) +\| `(.*)` +\|$/gm)];
  const listed = rows.flatMap(([, prefix = "", names]) => names.split(" ").map((name) => prefix + name));
  expect(listed.sort()).toEqual(BASIS.map(({ name }) => name).sort());
});
