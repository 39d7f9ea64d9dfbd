// Drives the built command as a process.

import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { get } from "node:http";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { build } from "vite";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { version } from "../../package.json";
import { decodePermalink } from "../../src/share/format/permalink";
import { MODES } from "../converge/testing/modes";

const folder = realpathSync(mkdtempSync(join(tmpdir(), "command-")));
const command = join(folder, "cli/converge.cjs");

const FILES = {
  "site/index.html": "<h1>The site</h1>",
  "site-secret/a.txt": "Its folder's name starts as the site's does.",
  "args.cv": "import Sys\nfunc main():\n  Sys::println(Sys::argv.to_str())\n  Sys::exit(3)\n",
  "splice.cv": `import Sys
func tree():
  Sys::println("compiling")
  return [| 6 * 7 |]
func main():
  if 1 < 2:
    Sys::println($<tree()>)
`,
  "raises.cv": 'import Sys\nfunc main():\n  Sys::println("before")\n  [][0]\n',
  "broken.cv": "func main():\n  oops\n",
  "endless.cv": 'import Sys\nfunc main():\n  while 1:\n    Sys::println("y")\n',
  "then-silent.cv": "import Sys\nfunc main():\n  for Sys::println(0.iter_to(100))\n  while 1:\n    pass\n",
  "hot-then-silent.cv": `import Sys
func main():
  n := 0
  while 1:
    n < 100001 & (n += 1) & n > 99900 & Sys::println(n)
`,
  "hot.cv": `import Sys
func half(n):
  return n.idiv(2)
func main():
  total := 0
  for n := 0.iter_to(10000):
    total += half(n)
  Sys::println(total)
`,
  "long.cv": `func main():\n${`  main("${"x".repeat(1000)}")\n`.repeat(1200)}`,
  "binary.cv": "\0\x01\x02\0",
};

beforeAll(async () => {
  await build({ configFile: "vite.cli.config.ts", logLevel: "error", build: { outDir: dirname(command) } });
  for (const [path, text] of Object.entries(FILES)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

function converge(...args) {
  const options = { cwd: folder, encoding: "utf8", timeout: 30_000 };
  const { status, stdout, stderr } = spawnSync(process.execPath, [command, ...args], options);
  return { status, stdout, stderr };
}

function start(...args) {
  const child = spawn(process.execPath, [command, ...args], { cwd: folder });
  onTestFinished(() => child.kill());
  return child;
}

async function outputUntil(child, ending) {
  let text = "";
  while (!text.endsWith(ending)) text += (await once(child.stdout, "data"))[0];
  return text;
}

test.each([["run"], ["-f"], []])("run passes on arguments and the exit status, spelled %j", (...words) => {
  expect(converge(...words, "args.cv", "a b", "-f")).toEqual({ status: 3, stdout: '["a b", "-f"]\n', stderr: "" });
});

test("run prints compile-time output first", () => {
  expect(converge("run", "splice.cv")).toEqual({ status: 0, stdout: "compiling\n42\n", stderr: "" });
});

test("an uncaught exception keeps the output, and its traceback has no colour in a pipe", () => {
  const { status, stdout, stderr } = converge("run", "raises.cv");
  expect({ status, stdout }).toEqual({ status: 1, stdout: "before\n" });
  expect(stderr).toContain('raises.cv", line 4, column 2, length 5\n');
  expect(stderr).not.toContain("\x1b");
});

// Of the ways to get a terminal, util-linux's `script` is the one that needs no native package.
const hasScript = spawnSync("script", ["--version"], { encoding: "utf8" }).stdout?.includes("util-linux");

test.runIf(hasScript)("a report on a terminal has colour, unless NO_COLOR is set", () => {
  const onTerminal = (NO_COLOR) =>
    spawnSync("script", ["-qc", `"${process.execPath}" "${command}" broken.cv`, "/dev/null"], {
      cwd: folder,
      encoding: "utf8",
      env: { ...process.env, TERM: "xterm", NO_COLOR },
    }).stdout;
  expect(onTerminal("")).toContain("\x1b[1;31mError:");
  expect(onTerminal("1")).toMatch(/^Error:/);
});

test.each(["run", "expand", "bytecode"])("%s reports a compile error with status 1", (name) => {
  expect(converge(name, "broken.cv")).toEqual({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("Unknown variable 'oops'"),
  });
});

test("expand prints the program after its splices, and what they print goes to standard error", () => {
  const { status, stdout, stderr } = converge("expand", "splice.cv");
  expect({ status, stderr }).toEqual({ status: 0, stderr: "compiling\n" });
  expect(stdout).toContain("Sys::println(6 * 7)");
  expect(stdout).not.toContain("$<");
});

test("expand --steps prints each step, with what it printed and gave", () => {
  const { status, stdout } = converge("expand", "--steps", "splice.cv");
  expect(status).toBe(0);
  expect(stdout).toMatch(/^Step 1 of 1: splice \$<.*, line \d+\n {2}Splice expression:\n/);
  expect(stdout).toContain("  Printed:\n    compiling\n");
  expect(stdout).toMatch(/ {2}In place:\n {4}6 \* 7\n$/);
});

test("bytecode prints each function, with failure targets", () => {
  const { status, stdout, stderr } = converge("bytecode", "splice.cv");
  expect({ status, stderr }).toEqual({ status: 0, stderr: "compiling\n" });
  expect(stdout).toMatch(/^main\(\):\n +0 .* else \d+$/m);
});

test("--help and --version", () => {
  expect(converge("--help")).toMatchObject({ status: 0, stdout: expect.stringContaining("converge run FILE [ARGS]") });
  expect(converge("--version")).toEqual({ status: 0, stdout: `converge ${version}\n`, stderr: "" });
});

test.each([
  ["--fast", 2, "unknown option '--fast' (see 'converge --help')"],
  ["gone.cv", 1, "can not read 'gone.cv': No such file or directory"],
  ["site", 1, "can not read 'site': Is a directory"],
  ["binary.cv", 1, "can not read 'binary.cv': It is a binary file, not source text"],
])("converge %s is refused in one line", (word, status, message) => {
  expect(converge(word)).toEqual({ status, stdout: "", stderr: `converge: ${message}\n` });
});

const flagsFor = (vm) => (vm ? ["--vm", vm] : []);

test.each(MODES)("all output leaves even if the program then falls silent for ever: $name", async ({ vm }) => {
  for (const [file, ending, lines] of [
    ["then-silent.cv", "99\n", 101],
    ["hot-then-silent.cv", "100001\n", 102],
  ]) {
    const child = start(...flagsFor(vm), file);
    expect((await outputUntil(child, ending)).split("\n")).toHaveLength(lines);
    child.kill();
  }
});

test.each(MODES)("the interpreter takes over where making code is forbidden: $name", ({ vm }) => {
  const words = ["--disallow-code-generation-from-strings", command, ...flagsFor(vm), "hot.cv"];
  const result = spawnSync(process.execPath, words, { cwd: folder, encoding: "utf8", timeout: 30_000 });
  expect(result).toMatchObject({ status: 0, stdout: "24995000\n", stderr: "" });
});

test.each([
  ["run", "endless.cv"],
  ["expand", "long.cv"],
  ["bytecode", "long.cv"],
])("%s %s ends quietly when its reader goes", async (name, file) => {
  const child = start(name, file);
  await once(child.stdout, "data");
  child.stdout.destroy();
  const [[status], errors] = await Promise.all([once(child, "exit"), child.stderr.toArray()]);
  expect({ status, errors }).toEqual({ status: 141, errors: [] });
});

test("serve gives the site and nothing beside it, and says when its port is taken", async () => {
  const announcement = await outputUntil(start("serve", "--port", "0"), "\n");
  const [address, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(announcement);
  expect(await (await fetch(address)).text()).toBe("<h1>The site</h1>");
  // `fetch` would tidy these paths before it sent them.
  const statusOf = async (path, headers = {}) =>
    (await once(get({ host: "127.0.0.1", port, path, headers }), "response"))[0].resume().statusCode;
  symlinkSync(join(folder, "args.cv"), join(folder, "site/out.cv"));
  symlinkSync(folder, join(folder, "site/up"));
  symlinkSync("index.html", join(folder, "site/in.html"));
  const ups = ["../", "..%2f", "%2e%2e/", "%252e%252e/", "..\\", "..%5c", "%c0%ae%c0%ae/", "up/", `${folder}/`];
  for (const path of [...ups.map((up) => `/${up}args.cv`), "/out.cv", "/../site-secret/a.txt", "/%00", "/%"]) {
    expect(await statusOf(path), path).toBe(404);
  }
  expect(await statusOf("/in.html?embed", { range: "bytes=9-1" })).toBe(200);
  expect(converge("serve", "--port", port)).toEqual({
    status: 1,
    stdout: "",
    stderr: `converge: can not listen on port ${port}: It is in use; choose another with --port\n`,
  });
});

test("the command runs whether its code cache is sound, damaged or missing", () => {
  const copy = join(folder, "copy");
  cpSync(dirname(command), copy, { recursive: true });
  const caches = readdirSync(copy)
    .filter((name) => name.endsWith(".cache"))
    .map((name) => join(copy, name));
  const script = `process.argv = ["node", "converge", "run", "splice.cv"];
    const { scripts } = require("./copy/converge.cjs");
    process.once("beforeExit", () => console.log([...new Set([...scripts.values()].map((s) => String(s.cachedDataRejected)))].join()));`;
  const printed = () => spawnSync(process.execPath, ["-e", script], { cwd: folder, encoding: "utf8" }).stdout;
  expect(printed().split("\n").sort()).toEqual(["", "42", "compiling", "false"]);
  for (const cache of caches) writeFileSync(cache, "not a cache");
  expect(printed().split("\n").sort()).toEqual(["", "42", "compiling", "true"]);
  for (const cache of caches) rmSync(cache);
  expect(printed().split("\n").sort()).toEqual(["", "42", "compiling", "undefined"]);
});

test("a file past the limit is refused without being read to its end", () => {
  writeFileSync(join(folder, "huge.cv"), "");
  truncateSync(join(folder, "huge.cv"), 3 * 2 ** 30);
  writeFileSync(join(folder, "imports-huge.cv"), "import huge\n");
  for (const main of ["huge.cv", "imports-huge.cv"]) {
    const { status, stderr } = converge("run", main);
    expect(stderr).toMatch(/^.*huge\.cv'.* has more than 4,194,304 characters, which is the limit\.?\n$/);
    expect(status).not.toBe(0);
  }
});

test("runaway recursion gives a short traceback that names the limit", () => {
  writeFileSync(join(folder, "runaway.cv"), "func main():\n  main()\n");
  const { stderr } = converge("run", "runaway.cv");
  expect(stderr).toMatch(/\[Frames 2 to [\d,]+ repeat frame 1\]/);
  expect(stderr).toContain("More than 250,000 calls are in progress, which is the limit.");
  expect(stderr.split("\n").length).toBeLessThan(30);
});

test("MetaML answers each declaration, goes on after an error, and is run to be expanded", () => {
  writeFileSync(join(folder, "sum.MML"), "val z = <1 + ~<2>>;\nz + 1;\nrun z;\n");
  const replies = "val z = <1 %+ 2> : <int>\nval it = 3 : int\n";
  expect(converge("sum.MML")).toEqual({ status: 1, stdout: replies, stderr: expect.stringContaining("line 2") });
  expect(converge("expand", "sum.MML")).toMatchObject({ status: 1, stdout: "val z =\n  <1 %+ 2>\n" });
  expect(converge("expand", "--steps", "sum.MML").stdout).toMatch(/^Step 1 of 2: escape ~<2> → 2 .*run z → 3/s);
  const { hash } = new URL(converge("link", "sum.MML").stdout);
  expect(decodePermalink(hash.slice("#v1=".length))).toMatchObject({ project: { language: "metaml" } });
});

test("the extension and the options choose the language, and a link carries the choice", () => {
  writeFileSync(join(folder, "sum.HGMP"), "if true then down{ast_add(up{1}, up{2})} else false\n");
  writeFileSync(join(folder, "old.cv"), "import Sys\nfunc main():\n  Sys.println($<<[| 1 |]>>)\n");
  expect(converge("sum.HGMP")).toEqual({ status: 0, stdout: "3\n", stderr: "" });
  expect(converge("--typed", "sum.HGMP")).toMatchObject({ status: 1, stderr: expect.stringContaining("Type error") });
  expect(converge("expand", "sum.HGMP").stdout).toBe("if true then 1 + 2 else false\n");
  expect(converge("expand", "--steps", "sum.HGMP").stdout).toMatch(/^Step 1 of 1: downML/);
  expect(converge("old.cv").stderr).toContain("put '--dialect 2005' before the file's name.\n");
  expect(converge("--dialect", "2005", "old.cv")).toEqual({ status: 0, stdout: "1\n", stderr: "" });
  const { hash } = new URL(converge("link", "--typed", "sum.HGMP").stdout);
  expect(decodePermalink(hash.slice("#v1=".length))).toMatchObject({
    project: { language: "hgmp", options: { typed: true } },
  });
});
