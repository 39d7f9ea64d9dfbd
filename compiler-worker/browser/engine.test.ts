import { expect, test } from "vitest";
import { converge } from "../converge/language";
import { errorAt } from "../source/failure";
import { createEngine } from "./engine";
import { createInspector } from "./inspector";
import { labelRecord } from "./labelled-record";
import { MAX_FAILURES } from "./run-reporter";

function eventsOf(text, views = [], language = converge()) {
  const events = [];
  const project = { main: "main.cv", files: [{ path: "main.cv", text }] };
  createEngine(language, () => 0).run({ project, views }, (event) => events.push(structuredClone(event)));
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

/** A language that takes a step and fails so many times as it runs. */
function growing(failures, failure = null) {
  const steps = [];
  const compile = ({ host }) => ({
    failure,
    viewsGrow: true,
    views: () => ({ modules: [{ file: "main" }], expansion: { steps, capped: null, record: "" } }),
    run() {
      steps.push({ kind: "run" });
      for (let count = 0; count < failures; count++) host.fail(errorAt("Wrong."));
      host.write("stdout", "on");
      return { kind: "exit", status: 1 };
    },
  });
  return { compile };
}

test("a run can outlive a failure, and the views that it adds to are sent again", () => {
  expect(eventsOf("", ["splices"], growing(1))).toMatchObject([
    { type: "expanded", expansion: { steps: [] } },
    { type: "compiled" },
    { type: "failed", failure: { diagnostic: { message: "Wrong." } } },
    { type: "output" },
    { type: "expanded", expansion: { steps: [{ kind: "run" }] } },
    { type: "viewed", modules: [{ file: "main" }] },
    { type: "finished", phase: "run" },
  ]);
});

test("only so many failures are sent", () => {
  const failed = eventsOf("", [], growing(1000)).filter(({ type }) => type === "failed");
  expect(failed).toHaveLength(MAX_FAILURES + 1);
  expect(failed.at(-1).failure.diagnostic.message).toBe("Only the first 200 errors are shown.");
});

test("views that explain a failed compilation are sent before its end", () => {
  const types = eventsOf("", ["derivation"], growing(0, errorAt("Stuck."))).map(({ type }) => type);
  expect(types).toEqual(["expanded", "viewed", "finished"]);
});

test("the inspector hands a record to the language that made it, and answers for a service that is missing", async () => {
  const inspector = createInspector((choice) => ({
    replay: (record) => ({ viewStep: () => [choice, record] }),
    services: () => ({}),
  }));
  const project = { main: "a", files: [], language: "hgmp", options: { typed: true } };
  await inspector.loadRecord(labelRecord(project, "two\nlines"));
  expect(inspector.viewStep(0)).toEqual([{ language: "hgmp", options: { typed: true } }, "two\nlines"]);
  expect(await inspector.consult("complete", [project, "a", 0])).toEqual([]);
});
