import { expect, test } from "vitest";
import { parseCommand } from "./arguments";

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
  ["serve a.cv", "serve does not take 'a.cv'"],
  ["serve --port 65536", "--port needs a number from 0 to 65535, not '65536'"],
])("converge %s is refused", (line, message) => {
  expect(() => parse(line)).toThrow(message);
});
