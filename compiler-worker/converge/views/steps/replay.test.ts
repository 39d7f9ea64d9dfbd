import { expect, test } from "vitest";
import { createEngine } from "../../../browser/engine";
import { readLabel } from "../../../browser/labelled-record";
import { converge } from "../../language";
import { RECORDING_CAPS } from "../../limits";
import { projectOf } from "../../testing/compile-source";
import { Replay } from "./replay";

function eventsOf(source, views = ["itree", "splices"]) {
  const events = [];
  createEngine(converge(), () => 0).run({ project: projectOf(source), views }, (event) => events.push(event));
  return events;
}

function record(source) {
  const events = eventsOf(source);
  const { expansion } = events.find(({ type }) => type === "expanded");
  const modules = events.find(({ type }) => type === "compiled")?.modules;
  return { ...expansion, modules, replay: new Replay(readLabel(expansion.record).record) };
}

function content(part) {
  if (part.kind === "code") return part.listing.text;
  if (part.kind === "items") return part.items.map(({ label, listing }) => [label, listing.text.split("\n")[0]]);
  if (part.kind === "names") return part.names.map(({ from, to }) => [from.text, to?.text]);
  return part.kind === "text" ? part.text : (part.outcome.diagnostic ?? part.outcome.traceback).message;
}

const byTitle = (parts) => Object.fromEntries(parts.map((part) => [part.title, content(part)]));

const POWER = `import Sys
unused := 1
func expand(n, x):
  if n == 0:
    return [| 1 |]
  return [| $c{x} * $c{expand(n - 1, x)} |]
func mk_power(n):
  Sys::println("making ", n)
  return [| func (&x) { return $c{expand(n, [| &x |])} } |]
cube := $<mk_power(3)>
func main():
  Sys::println(cube(2))
`;

test("a step shows the splice, why each definition is in its module, its output and its tree", () => {
  const { steps, replay } = record(POWER);
  expect(steps).toMatchObject([{ kind: "splice", text: "$<mk_power(3)>", location: { line: 10 }, failed: false }]);
  const shown = byTitle(replay.viewStep(0).parts);
  expect(shown["Splice expression"]).toBe("mk_power(3)");
  expect(shown["Temporary module"]).toEqual([
    ["Here because mk_power uses Sys", "import Sys"],
    ["Here because mk_power uses expand", "func expand(n, x):"],
    ["Here because the splice uses mk_power", "func mk_power(n):"],
    ["Added by the compiler, and called to evaluate the splice", "func splice():"],
  ]);
  expect(shown.Printed).toBe("making 3\n");
  expect(shown["In place"]).toContain("x * (x * (x * 1))");
});

test("quotes come in the order in which they finish, with what was inserted", () => {
  const { replay } = record(POWER);
  const { steps, total } = replay.viewStep(0).inner;
  expect(steps.slice(0, 5).map(({ text }) => text)).toEqual(["x", "1", "x * 1", "x * (x * 1)", "x * (x * (x * 1))"]);
  expect(total).toBe(6);
  expect(POWER.slice(steps[1].span.start, steps[1].span.end)).toBe("[| 1 |]");
  expect(byTitle(replay.viewInnerStep(0, 3)).Inserted).toEqual([
    ["$c{x}", "x"],
    ["$c{expand(n - 1, x)}", "x * 1"],
  ]);
});

test("at each step earlier splices are replaced and later ones wait", () => {
  const { replay } = record("a := $<[| 1 |]>\nb := $<[| 2 |]>\nc := $<[| 3 |]>\nfunc main():\n  pass\n");
  const { text, nodes } = replay.viewStep(1).module;
  expect(text).toContain("a := 1\nb := 2\nc := $<[| 3 |]>");
  const textsOf = (holds) => nodes.filter(holds).map(({ start, end }) => text.slice(start, end));
  expect(textsOf(({ splice }) => splice === 1)).toEqual(["2"]);
  expect(textsOf(({ waiting }) => waiting)).toEqual(["$<[| 3 |]>"]);
});

test("steps follow compilation across modules, and a nested splice comes before its own", () => {
  const { steps, replay } = record({
    "main.cv": "import CEI, M\na := $<CEI::lift($<M::two()> + 1)>\nfunc main():\n  pass\n",
    "M.cv": "n := $<[| 2 |]>\nfunc two():\n  return [| 2 |]\n",
  });
  expect(steps.map(({ location, depth }) => [location.file, depth])).toEqual([
    ["M.cv", 0],
    ["main.cv", 1],
    ["main.cv", 0],
  ]);
  expect(replay.viewStep(1).module.text).toContain("a := $<CEI::lift(2 + 1)>");
  expect(replay.viewStep(2).module.text).toContain("a := 3");
});

test("renaming and capture are shown, with the names that the finished module has", () => {
  const { replay, modules } = record("func main():\n  x := 1\n  $<[| &x := 2 |]>\n  $c<[| &x := 3 |]>\n");
  expect(byTitle(replay.viewStep(0).parts)).toMatchObject({ Renamed: [["x", "x₁"]], "In place": "x₁ := 2" });
  expect(byTitle(replay.viewStep(1).parts).Captured).toEqual([["x", undefined]]);
  expect(replay.viewStep(1).module).toEqual(modules[0].itree);
});

test.each([
  ["raises", "$<1 / 0>", /Number_Exception/],
  ["gives no tree", "$<1>", /Int/],
  ["uses a run-time variable", "$<y>", /Unknown variable 'y'/],
  ["gives a tree that is rejected in place", "$<[| &y |]>", /Unknown variable/],
])("a splice that %s is a step, after those before it", (_, splice, message) => {
  const { steps, replay } = record(`a := $<[| 1 |]>\nfunc main():\n  y := 1\n  z := ${splice}\n`);
  expect(steps.map(({ failed }) => failed)).toEqual([false, true]);
  expect(byTitle(replay.viewStep(1).parts).Error).toMatch(message);
  expect(replay.viewStep(1).module.text).toContain("a := 1");
});

test("a splice with 100,000 quotes keeps the first of them, and says so", () => {
  const source = "func f():\n  for 0.iter_to(99999):\n    [| 1 |]\n  return [| 2 |]\nx := $<f()>\n";
  const { capped, replay } = record(source);
  const { steps, total } = replay.viewStep(0).inner;
  expect([steps.length, total]).toEqual([RECORDING_CAPS.quotesPerSplice, 100_000]);
  expect(capped).toMatch(/too many quotes/);
});

test("the splice that fails is recorded even past the cap", () => {
  const { steps, capped } = record(`func main():\n${"  $<[| 1 |]>\n".repeat(RECORDING_CAPS.splices + 1)}  $<1>\n`);
  expect(steps).toHaveLength(RECORDING_CAPS.splices + 1);
  expect(steps.at(-1).failed).toBe(true);
  expect(capped).toMatch(/first 5,000 splices/);
});

test("nothing is recorded unless it is asked for", () => {
  expect(eventsOf(POWER, ["itree"]).map(({ type }) => type)).not.toContain("expanded");
});
