import { expect, test } from "vitest";
import { applyEvent, beginRun, failuresOf, hasFailed, NO_RUN } from "./run";

const project = { main: "main.cv", files: [] };
const compiled = (...files) => ({ type: "compiled", modules: files.map((file) => ({ file })), milliseconds: 2 });
const printed = (text, phase = "run") => ({ type: "output", chunks: [{ stream: "stdout", phase, text }] });
const exited = { type: "finished", phase: "run", outcome: { kind: "exit", status: 0 }, milliseconds: 3 };
const rejected = { type: "finished", phase: "compile", outcome: { kind: "error" }, milliseconds: 1 };

const after = (state, ...events) => events.reduce(applyEvent, beginRun(state, project));
const good = after(NO_RUN, compiled("A.cv", "main.cv"), printed("one\n"), exited);

function shown({ compiled, compiledIsOld, output, outputIsOld }) {
  const files = compiled?.modules.map(({ file }) => file);
  return { files, compiledIsOld, lines: output.lines.map(({ text }) => text), outputIsOld };
}

test("a run shows its modules, the main one first, its output and its times", () => {
  expect(shown(good)).toEqual({ files: ["main.cv", "A.cv"], compiledIsOld: false, lines: ["one"], outputIsOld: false });
  expect(good.report.milliseconds).toEqual({ compile: 2, run: 3 });
});

test("starting a run leaves the panes as they are", () => {
  expect(shown(after(good))).toEqual(shown(good));
});

test("broken source keeps the last good result and marks it old, until it is mended", () => {
  const broken = after(good, rejected);
  expect(shown(broken)).toEqual({ ...shown(good), compiledIsOld: true, outputIsOld: true });
  const mended = after(broken, compiled("main.cv"), exited);
  expect(shown(mended)).toEqual({ files: ["main.cv"], compiledIsOld: false, lines: [], outputIsOld: false });
});

test("what a splice printed before compilation failed is new output", () => {
  expect(shown(after(good, printed("splice\n", "compile"), rejected))).toMatchObject({
    compiledIsOld: true,
    lines: ["splice"],
    outputIsOld: false,
  });
});

test("an event after the end changes nothing", () => {
  expect(applyEvent(good, printed("late\n"))).toBe(good);
});

test("views that a run adds to, or that explain a failed compilation, replace the earlier ones and are not old", () => {
  const viewed = { type: "viewed", modules: [{ file: "B.cv" }] };
  const expanded = { type: "expanded", expansion: { steps: [{}] } };
  const grown = after(good, compiled("main.cv"), expanded, viewed, exited);
  expect(shown(grown)).toMatchObject({ files: ["B.cv"], compiledIsOld: false });
  expect(grown.recording.expansion).toBe(expanded.expansion);
  expect(shown(after(good, viewed, rejected))).toMatchObject({
    files: ["B.cv"],
    compiledIsOld: false,
    outputIsOld: true,
  });
});

test("failures that do not end the run are reported at once, in order, and only for that run", () => {
  const failed = (kind) => ({ type: "failed", failure: { kind } });
  const running = after(good, failed("error"), compiled("main.cv"), failed("exception"));
  expect(failuresOf(running.report)).toEqual([
    { failure: { kind: "error" }, phase: "compile" },
    { failure: { kind: "exception" }, phase: "run" },
  ]);
  const ended = applyEvent(running, exited);
  expect([ended, after(ended, compiled("main.cv"), exited)].map(({ report }) => hasFailed(report))).toEqual([
    true,
    false,
  ]);
});

test("where all views come of running, the last ones stay until the run has its own, which outlast a stop", () => {
  const viewed = { type: "viewed", modules: [{ file: "B.cv" }] };
  const stopped = { type: "interrupted", reason: { kind: "stopped" } };
  expect(after(good, compiled()).compiled).toBe(good.compiled);
  expect(shown(after(good, compiled(), stopped))).toMatchObject({ files: ["main.cv", "A.cv"], compiledIsOld: true });
  expect(shown(after(good, compiled(), viewed, stopped))).toMatchObject({ files: ["B.cv"], compiledIsOld: false });
});
