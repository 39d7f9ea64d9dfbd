import { expect, test } from "vitest";
import { converge } from "../converge/language";
import { createEngine } from "./engine";

/** Answers each wait with the next line, and then ends the input. Gives every event. */
function converse(text, lines) {
  const request = { project: { main: "main.cv", files: [{ path: "main.cv", text }] }, views: [] };
  const events = [];
  let time = 0;
  const engine = createEngine(converge(), () => time++);
  const run = (resume) => engine.run({ ...request, resume }, (event) => events.push(structuredClone(event)));
  run();
  while (events.at(-1).type === "waiting") {
    const line = lines.shift();
    run({ journal: events.at(-1).journal, answer: { text: line ?? "", ends: line === undefined } });
  }
  return events;
}

const printed = (events) => events.flatMap(({ chunks = [] }) => chunks.map(({ text }) => text)).join("");

test("a resumed run sees the same chance, clocks and names, and repeats no event", () => {
  const events = converse(
    `import Builtins, File, Random, Sys, Time
func main():
  seen := []
  while 1:
    f := File::temp_file()
    seen.append([Random::random(), Time::current(), Time::current_mono(), f.path, File::mtime(f.path), Builtins::Object.new()])
    Sys::println(seen[-1])
    if not Sys::stdin.readln():
      break
  for Sys::println(seen.iter())
`,
    ["a\n", "b\n"],
  );
  const lines = printed(events).trimEnd().split("\n");
  expect(new Set(lines).size).toBe(3);
  expect(lines.slice(3)).toEqual(lines.slice(0, 3));
  expect(events.filter(({ type }) => type === "compiled")).toHaveLength(1);
});

test("no program can catch the wait, not even in the to_str of an uncaught exception", () => {
  const events = converse(
    `import Exceptions, Sys
class E(Exceptions::User_Exception):
  func to_str(self):
    try:
      return Sys::stdin.readln()
    catch Exceptions::Exception:
      Sys::println("caught")
func main():
  raise E.new("")
`,
    ["typed\n"],
  );
  expect(printed(events)).toBe("");
  expect(events.at(-1).outcome.traceback.message).toBe("typed\n");
});
