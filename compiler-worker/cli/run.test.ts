import { chmodSync, mkdirSync, mkdtempSync, realpathSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { converge } from "../converge/language";
import { errorAt } from "../source/failure";
import { runFile } from "./run";

const root = realpathSync(mkdtempSync(join(tmpdir(), "run-")));
const folder = join(root, "mes données (2)");
mkdirSync(folder);
afterAll(() => rmSync(root, { recursive: true, force: true }));

function save(name, contents) {
  writeFileSync(join(folder, name), contents);
  return join(folder, name);
}

function run(path, language = converge()) {
  const written = { stdout: "", stderr: "" };
  const write = (stream, text) => {
    written[stream] += text;
  };
  const status = runFile(language, path, [], {
    write,
    readInput: () => null,
    poll: () => false,
    styled: () => false,
  });
  return { status, ...written };
}

const MAIN = 'import Sys, Price\nfunc main():\n  Sys::println("£", Price::text.len())\n  Price::fault()\n';
const PRICE = 'text := """£\n5"""\nfunc fault():\n  "££" + [][0]\n';

const ENCODINGS = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16LE with a mark": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(text, "utf16le").swap16(),
  "Latin-1": (text) => Buffer.from(text, "latin1"),
};

test.each(Object.entries(ENCODINGS))("%s gives the same output and places with any line end", (_name, encode) => {
  for (const lineEnd of ["\n", "\r\n", "\r"]) {
    const saved = (text) => encode(text.trimEnd().replaceAll("\n", lineEnd));
    const [main, price] = [save("mon café.CV", saved(MAIN)), save("Price.CV", saved(PRICE))];
    const { stdout, stderr } = run(main);
    expect(stdout).toBe("£3\n");
    expect(stderr).toContain(`File "${main}", line 4, column 2, length 14\n`);
    expect(stderr).toContain(`File "${price}", line 4, column 9, length 5\n       "££" + [][0]\n`);
  }
});

function expectRefusal(name, reason) {
  const path = join(folder, `${name}.cv`);
  expect(() => run(path)).toThrow(`can not read '${path}': ${reason}`);
  const { status, stderr } = run(save("importer.cv", `import ${name}\n`));
  expect(status).toBe(1);
  expect(stderr).toContain(`\nCan't read '${path}': ${reason}\n`);
}

test("a binary file is named, whether it is run or imported", () => {
  save("Picture.cv", Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 1]));
  expectRefusal("Picture", "It is a binary file, not source text");
});

test("a huge file is named, whether it is run or imported", () => {
  const path = save("Film.cv", "");
  truncateSync(path, 20_000_000);
  const reason = "has more than 4,194,304 characters, which is the limit";
  expect(() => run(path)).toThrow(`can not read '${path}': It ${reason}`);
  expect(run(save("importer.cv", "import Film\n")).stderr).toBe(`Error: '${path}' ${reason}.\n`);
});

// Root may read any file, and Windows has no such permission.
test.runIf(process.getuid?.() > 0)("a forbidden file is named, whether it is run or imported", () => {
  chmodSync(save("Secret.cv", "x := 1"), 0);
  expectRefusal("Secret", "Permission denied");
});

test("a failure that a program outlives goes to standard error, and a change of options is given as flags", () => {
  const fix = { kind: "options", title: "Switch to the 2005 dialect", options: { dialect: "2005" } };
  const compile = ({ host }) => ({
    failure: null,
    run() {
      host.fail(errorAt("First."));
      host.write("stdout", "on");
      return errorAt("Second.", [], ["Look."], [fix]);
    },
  });
  expect(run(save("phrases", ""), { compile })).toEqual({
    status: 1,
    stdout: "on",
    stderr: `Error: First.
Error: Second.
Hint: Look.
Hint: Switch to the 2005 dialect: put '--dialect 2005' before the file's name.
`,
  });
});
