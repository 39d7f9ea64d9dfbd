import { expect, test } from "vitest";
import { converge } from "../converge/language";
import { createEngine } from "./engine";

function eventsOf(text, views = []) {
  const events = [];
  const project = { main: "main.cv", files: [{ path: "main.cv", text }] };
  createEngine(converge(), () => 0).run({ project, views }, (event) => events.push(structuredClone(event)));
  return events;
}

const TALKATIVE = `import Sys
func tree():
  Sys::print("early")
  return [| "late" |]
func main():
  Sys::print($<tree()>)
`;

test("a run reports compile-time output, the views, run-time output and its end, in that order", () => {
  expect(eventsOf(TALKATIVE)).toMatchObject([
    { type: "output", chunks: [{ phase: "compile", stream: "stdout", text: "early" }] },
    { type: "compiled", modules: [{ file: "main.cv" }] },
    { type: "output", chunks: [{ phase: "run", stream: "stdout", text: "late" }] },
    { type: "finished", phase: "run", outcome: { kind: "exit", status: 0 } },
  ]);
});

test("only the views that were asked for are made", () => {
  const [module] = eventsOf(TALKATIVE, ["itree"]).find(({ type }) => type === "compiled").modules;
  expect(module.itree.text).toContain('Sys::print("late")');
  expect(module.bytecode).toBeNull();
});

test("a compile error is the only event, with a span into the project's text", () => {
  const locations = [{ file: "main.cv", start: 20, end: 24, line: 2 }];
  expect(eventsOf('func main():\n  "😀"+oops\n')).toMatchObject([
    { type: "finished", phase: "compile", outcome: { kind: "error", diagnostic: { locations } } },
  ]);
});

test("the frames of a recursion reach the page as one object for each place", () => {
  const { outcome } = eventsOf("func f(n):\n  1 / n\n  f(n - 1)\nfunc main():\n  f(100)\n").at(-1);
  const own = outcome.traceback.frames.filter(({ name }) => name === "f");
  expect(own).toHaveLength(101);
  expect([...new Set(own)].map(({ locations }) => locations[0].line)).toEqual([3, 2]);
});
