import { expect, test } from "vitest";
import { parseCommand } from "./arguments";

const base = "http://127.0.0.1:8421/";
const parse = (line) => parseCommand(line.split(" ").filter((word) => word !== ""));

test.each([
  ["run a.cv x --help", { name: "run", file: "a.cv", args: ["x", "--help"] }],
  ["a.cv run", { name: "run", file: "a.cv", args: ["run"] }],
  ["-f a.cv", { name: "run", file: "a.cv", args: [] }],
  ["run serve", { name: "run", file: "serve", args: [] }],
  ["run -- -a.cv", { name: "run", file: "-a.cv", args: [] }],
  ["run --vm interpret a.cv --vm", { name: "run", file: "a.cv", args: ["--vm"], vm: "interpret" }],
  ["--vm=translate a.cv", { name: "run", file: "a.cv", args: [], vm: "translate" }],
  ["expand a.cv", { name: "expand", file: "a.cv" }],
  ["expand --steps a.cv", { name: "steps", file: "a.cv" }],
  ["expand a.cv --steps", { name: "steps", file: "a.cv" }],
  ["--dialect 2005 a.cv --typed", { name: "run", file: "a.cv", args: ["--typed"], options: { dialect: "2005" } }],
  ["bytecode --dialect=2005 a", { name: "bytecode", file: "a", options: { dialect: "2005" } }],
  ["run A.HGMP", { name: "run", file: "A.HGMP", args: [], language: "hgmp" }],
  ["a.hgmp.cv", { name: "run", file: "a.hgmp.cv", args: [] }],
  ["expand --typed --steps a.hgmp", { name: "steps", file: "a.hgmp", language: "hgmp", options: { typed: true } }],
  ["expand --typed --typed=false a.hgmp", { name: "expand", file: "a.hgmp", language: "hgmp" }],
  ["--typed=true link a.hgmp", { name: "link", files: ["a.hgmp"], base, language: "hgmp", options: { typed: true } }],
  ["link --dialect 2005 a.cv B.cv", { name: "link", files: ["a.cv", "B.cv"], base, options: { dialect: "2005" } }],
  ["serve", { name: "serve", port: null }],
  ["serve --port 0", { name: "serve", port: 0 }],
  ["serve --port=65535", { name: "serve", port: 65535 }],
  ["run --help", { name: "help" }],
  ["--version", { name: "version" }],
])("converge %s", (line, command) => {
  expect(parse(line)).toEqual(command);
});

test.each([
  ["", "no file given"],
  ["run --steps a.cv", "--steps goes with expand"],
  ["run --vm a.cv", "--vm needs 'interpret' or 'translate', not 'a.cv'"],
  ["expand --vm translate a.cv", "--vm goes with run"],
  ["--vm translate serve", "--vm goes with run"],
  ["--fast a.cv", "unknown option '--fast'"],
  ["bytecode a.cv b.cv", "bytecode takes one file, but 'b.cv' follows 'a.cv'"],
  ["--typed a.cv", "--typed goes with a .hgmp file, but 'a.cv' is Converge"],
  ["link --dialect 2005 a.hgmp", "--dialect goes with a .cv file, but 'a.hgmp' is HGMP"],
  ["--dialect 2007 a.cv", "unknown dialect '2007'; the only one is 2005"],
  ["run --dialect", "--dialect needs a name: 2005"],
  ["--typed=yes a.hgmp", "--typed takes no value but 'true' or 'false', not 'yes'"],
  ["bytecode a.hgmp", "'a.hgmp' is HGMP, which has no bytecode"],
  ["--typed serve", "serve does not take '--typed'"],
  ["serve a.cv", "serve does not take 'a.cv'"],
  ["serve --port 65536", "--port needs a number from 0 to 65535, not '65536'"],
])("converge %s is refused", (line, message) => {
  expect(() => parse(line)).toThrow(message);
});
