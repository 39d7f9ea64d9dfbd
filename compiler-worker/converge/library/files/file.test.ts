import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { runFile } from "../../../cli/run";
import { converge } from "../../language";
import { runMain, runProject, transcript } from "../../testing/run-source";

const PRELUDE = `import Curses, File, Platform::Env, Platform::Exec, Random, Time, C_Time, POSIX_File
func p(*xs):
    Sys::println(xs)
func t(f):
    try:
        f()
    catch Exceptions::Exception into e:
        Sys::println(e.msg)
`;

const inBrowser = (statements) => transcript(runMain(statements, PRELUDE));

function underNode(statements) {
  const [home, folder] = [process.cwd(), mkdtempSync(join(tmpdir(), "files-"))];
  onTestFinished(() => {
    process.chdir(home);
    rmSync(folder, { recursive: true });
  });
  process.chdir(folder);
  writeFileSync("main.cv", `import Sys, Exceptions\n${PRELUDE}func main():\n${statements.replace(/^/gm, "    ")}\n`);
  let output = "";
  const write = (_stream, text) => (output += text);
  runFile(converge(), "main.cv", [], { write, readInput: () => null, poll() {}, styled: () => false });
  return output;
}

const OPEN = 'f := File::open("a", "w+")\n';

describe.each([
  ["in the browser", inBrowser],
  ["under Node", underNode],
])("%s", (_host, run) => {
  test.each([
    [
      "read counts characters, and seek bytes",
      `${OPEN}f.write("é😀z")\nf.seek(0)\np(f.read(2).len(), f.read(null))\nf.seek(2)\np(f.read(1))`,
      '[2, "z"]\n["😀"]',
    ],
    [
      "reading and writing share a position",
      `${OPEN}f.write("abcd")\nf.seek(0)\nf.read(1)\nf.write("X")\np(f.read())\nf.seek(0)\np(f.read())`,
      '["cd"]\n["aXcd"]',
    ],
    [
      "a gap is filled with zeros",
      `${OPEN}f.seek(2)\np(f.read())\nf.write("a")\nf.seek(0)\np(f.read(1).int_val(), f.read().len())`,
      '[""]\n[0, 2]',
    ],
    [
      "appending ignores seek",
      `${OPEN}f.write("ab")\ng := File::open("a", "a+")\np(g.read(1))\ng.seek(0)\ng.write("c")\ng.seek(0)\np(g.read())`,
      '["a"]\n["abc"]',
    ],
    [
      "b gives bytes",
      `${OPEN}f.write("é")\ng := File::open("a", "rb+")\np(g.read())\nt(func () { g.write("€") })`,
      `["Ã©"]\nA file opened with 'b' takes only characters with codes from 0 to 255.`,
    ],
    [
      "a character may straddle two reads",
      `${OPEN}f.write("a" + "é" * 20000)\nf.seek(0)\np(f.read(10000)[-1], f.readln().len())`,
      '["é", 10001]',
    ],
    [
      "readln cannot be resumed after close",
      `${OPEN}f.write("a\\nb\\n")\nf.seek(0)\nt(func () { for f.readln() & f.close() })`,
      "File previously closed.",
    ],
    [
      "a descriptor can be opened",
      `${OPEN}File::open(f.fileno(), "w").write("x")\nf.seek(0)\np(f.read())\nt(func () { File::open(9999, "r") })`,
      '["x"]\nBad file descriptor',
    ],
    [
      "a missing folder is not made",
      't(func () { File::open("no/a", "w") })',
      "File 'no/a': No such file or directory.",
    ],
    ["a file is no folder", 't(func () { File::open("main.cv/a", "w") })', "File 'main.cv/a': Not a directory."],
    [
      "a folder is no file",
      't(func () { File::open(".", "w") })\nt(func () { File::open(".", "r").read() })',
      "File '.': Is a directory.\nRead error.",
    ],
    [
      "bad modes and offsets",
      `${OPEN}t(func () { File::open("a", "q") })\nt(func () { f.seek(-1) })\nt(func () { Sys::stdout.seek(0) })`,
      "File 'a': Invalid argument.\nFile 'a': Invalid argument.\nIllegal seek",
    ],
    [
      "an empty path names nothing",
      'not File::exists("") & t(func () { File::rm("") })',
      "File '': No such file or directory.",
    ],
    [
      "temporary files stay out of the folder",
      'f := File::temp_file()\nfor p(File::iter_dir_entries("."))\nFile::rm(f.path)',
      '["main.cv"]',
    ],
    [
      "mtime is an Instant",
      `${OPEN}(Time::current() - File::mtime("a")).sec < 60 & File::File is POSIX_File::File & p(C_Time::current().len())`,
      "[2]",
    ],
    [
      "variables",
      'Env::set_var("CV_TEST", "")\np(Env::get_var("CV_TEST"))\nt(func () { Env::get_var("toString") })',
      `[""]\nKey '"toString"' not found.`,
    ],
    [
      "a file is no terminal",
      `${OPEN}t(func () { Curses::setupterm(null, f) })\nt(func () { Curses::tigetstr("bold") })`,
      "Can't find terminfo database.\n'bold' not found or absent.",
    ],
  ])("%s", (_name, statements, output) => {
    expect(run(statements)).toBe(`${output}\n`);
  });
});

test("Instants subtract, compare and print", () => {
  const statements = `a := Time::mk_timespec(1, 0)\nb := Time::Instant.new(3, 500000000)
p(a - b, a.as_float(), b.as_float(), a.get_slot("<")(b), b > a & 1, a != b & 1, a == b | 0)
t(func () { Time::Instant.new(0, 1000000000) })`;
  expect(inBrowser(statements)).toBe("[<Instance -3s 500000000ns>, 1, 3.500000, 1, 1, 1, 0]\nInvalid nsec value\n");
});

test("an entry needs a name after a separator, and nothing can be plucked from nothing", () => {
  const statements = `for x := ["/a", "/ab", "/a/", "/a/b", "/a/b/c"].iter() & File::is_entry_in_dir("/a", x) & p(x)
p(Random::pluck([]) | "none")`;
  expect(inBrowser(statements)).toBe('["/a/b"]\n["none"]\n');
});

test("only Node has a shell", () => {
  expect(underNode('p(Exec::sh_cmd("exit 3"))')).toBe("[3]\n");
  expect(inBrowser('Exec::sh_cmd("exit 3")')).toBe("Exception: Programs can not be started here.");
});

test("the browser's files are bounded, and emptying one makes room", () => {
  const fill = `${OPEN}f.seek(16777215)\nf.write("a")\n`;
  const full = "No space left on device (in the playground, a run can write at most";
  expect(inBrowser(`${fill}${fill}p(1)\nf.write("b")`)).toBe(`[1]\nFile_Exception: File 'a': ${full} 16 MB).`);
  expect(inBrowser('for File::open(0.iter_to(2000).to_str(), "w")')).toBe(
    `File_Exception: File '1000': ${full} 1000 files).`,
  );
});

test("a splice that reads a line leaves the rest of the input", () => {
  const text = "import CEI, Sys\nfunc main():\n  Sys::print(Sys::stdin.read(), $<CEI::lift(Sys::stdin.readln())>)\n";
  expect(runProject({ main: "m.cv", files: [{ path: "m.cv", text }], input: "a\nb\nc\n" }).stdout).toBe("b\nc\na\n");
});
