import { describe, expect, test } from "vitest";
import { createEngine } from "../../browser/engine";
import { open } from "../language";
import { viewSource } from "../testing/view-source";
import { MAX_RUNS_LISTED, MAX_STEPS_OF_A_DECLARATION } from "./history";
import { MAX_NOTES } from "./marks";
import { replay } from "./replay";

const POWER = "fun power 0 x = <1> | power n x = <~x * ~(power (n - 1) x)>;\n";

const stepsOf = (text) => viewSource(text).expansion.steps.map(({ depth, text }) => "  ".repeat(depth) + text);
const textsOf = (listing, test) => listing.nodes.filter(test).map(({ start, end }) => listing.text.slice(start, end));
const partsOf = ({ parts }) => parts.map((part) => `${part.title}: ${part.listing?.text ?? part.text ?? part.kind}`);

describe("marks", () => {
  const tintsOf = (text) =>
    viewSource(text).modules[0].marks.tints.map(({ span, level }) => `${level} ${text.slice(span.start, span.end)}`);

  test.each([
    ["<fn n => <n + ~n>>;", ["1 <fn n => ", "2 <n + ", "1 ~n", "2 >", "1 >"]],
    ["fn <~x + 1> => x;", ["1 <", "1  + 1>"]],
    ["<1> + 2;", ["1 <1>"]],
  ])("%s is tinted by level", (text, expected) => {
    expect(tintsOf(text)).toEqual(expected);
  });

  test("each declaration has its reply or its error", () => {
    const text = "val z = <1>;\nz + 1;\n1 div 0;\nrun z;";
    const { modules, failures, outcome } = viewSource(text);
    const notes = modules[0].marks.notes;
    expect(notes.map(({ failed }) => failed)).toEqual([undefined, true, true, undefined]);
    expect(notes.map(({ span }) => text.slice(0, span.end).split("\n").length)).toEqual([1, 2, 3, 4]);
    expect(notes[3].text).toBe("val it = 1 : int");
    expect(failures.map(({ kind }) => kind)).toEqual(["error", "exception"]);
    expect(outcome).toEqual({ kind: "exit", status: 1 });
  });

  test("past the cap, a note says where the replies are", () => {
    const { notes } = viewSource("1;".repeat(MAX_NOTES + 2)).modules[0].marks;
    expect(notes).toHaveLength(MAX_NOTES + 1);
    expect(notes.at(-1).text).toContain("The rest are in Output");
  });

  test("a declaration that never ends leaves the replies before it on show", () => {
    const project = { main: "a.mml", files: [{ path: "a.mml", text: "1; fun loop () = loop (); loop ();" }] };
    let time = 0;
    const shown = [];
    createEngine(open(), () => (time += 100)).run({ project, views: ["marks"] }, (event) => {
      if (event.type !== "viewed") return;
      shown.push(event.modules[0].marks.notes.length);
      if (shown.at(-1) === 2) throw new Error("stopped from outside");
    });
    expect(shown.at(-1)).toBe(2);
  });
});

describe("the listing", () => {
  test("has each code value, and other code that was run", () => {
    expect(viewSource("val z = <1 + 2>; run z; val n = run <fn x => x> 3;").modules[0].program).toBe(
      "val z =\n  <1 %+ 2>\n\nrun\n  <fn a => a>",
    );
    expect(viewSource("1;").modules[0].itree).toBeNull();
  });

  test("has only the first runs of a loop", () => {
    const { program } = viewSource("map (fn n => run (lift n)) [1, 2, 3, 4, 5, 6, 7];").modules[0];
    expect(program.match(/run/g)).toHaveLength(MAX_RUNS_LISTED);
  });

  test("links each copy of a piece of code to its brackets and its own escape", () => {
    const text = "val a = <7>; val b = <~a + ~(a)>;";
    const { nodes } = viewSource(text).modules[0].itree;
    const sevens = nodes.filter(({ kind }) => kind === "literal");
    expect(sevens.map(({ spans }) => spans.map(({ start, end }) => text.slice(start, end)))).toEqual([
      ["7"],
      ["7", "~a"],
      ["7", "~(a)"],
    ]);
  });
});

describe("steps", () => {
  test("escapes nest, and come before the run of their code", () => {
    expect(stepsOf(`${POWER}run <~(power 1 <5>)>;`)).toEqual([
      "  ~x → 5",
      "  ~(power (n - 1) x) → 1",
      "~(power 1 <5>) → 5 %* 1",
      "run <~(power 1 <5>)> → 5",
    ]);
  });

  test("a reduction is shown before and after", () => {
    const { expansion } = viewSource("val g = <fn x => x :: [x]>; <~g 2>;");
    expect(partsOf(replay(expansion.record).viewStep(1))).toEqual(["Before: (fn a => a :: [a]) 2", "After: 2 :: [2]"]);
  });

  test("the code at a step has that step's part, and those that wait", () => {
    const { expansion } = viewSource("fun id x = <~x>; <(~<1>, ~(id <2>), ~<3>)>;");
    const { module } = replay(expansion.record).viewStep(1);
    expect(textsOf(module, ({ splice }) => splice === 0)).toEqual(["1"]);
    expect(textsOf(module, ({ splice }) => splice === 1)).toEqual(["2"]);
    expect(textsOf(module, ({ waiting }) => waiting)).toEqual(["3"]);
  });

  test("code that no declaration keeps is listed at its step", () => {
    const { expansion } = viewSource("[<1 + ~<2>>];");
    expect(textsOf(replay(expansion.record).viewStep(0).module, ({ splice }) => splice === 0)).toEqual(["2"]);
  });

  test("an uncaught exception fails the innermost step, and a handled one fails none", () => {
    const { expansion } = viewSource("<1 + ~(run <raise Div>)>;");
    expect(expansion.steps).toMatchObject([{ text: "(run <raise Div>) fails", failed: true }]);
    expect(partsOf(replay(expansion.record).viewStep(0)).at(-1)).toBe("Error: error");
    expect(stepsOf("(<~(raise Div)> handle Div => <~<1>>; raise Div);")).toEqual(["~<1> → 1"]);
  });

  test("an error past the cap fails the innermost step that was kept", () => {
    const { expansion } = viewSource("fun f 0 = raise Div | f n = <~(f (n - 1))>; f 600;");
    expect(expansion.steps).toMatchObject([{ text: "~(f (n - 1)) fails", failed: true }]);
  });

  test("a run shows its code and its value, which may be code", () => {
    const { expansion } = viewSource("val c = <<1>>; run (run c);");
    const partsAt = (step) => partsOf(replay(expansion.record).viewStep(step));
    expect(partsAt(0)).toEqual(["Run: run c", "Code that is run: <<1>>", "Value: <1>"]);
    expect(partsAt(1).at(-1)).toBe("Value: 1");
  });

  test("a persistent value stays out of the record", () => {
    const { expansion } = viewSource("val xs = List.tabulate (50000, fn n => n); run <length xs>;");
    expect(expansion.record.length).toBeLessThan(5_000);
  });

  test("deep code is capped with a note, and the next declaration has steps of its own", () => {
    const { expansion, modules } = viewSource(`${POWER}val f = run <fn y => ~(power 5000 <y>)>; run <2>;`);
    expect(expansion.steps).toHaveLength(MAX_STEPS_OF_A_DECLARATION + 1);
    expect(expansion.capped).toMatch(/^Only 501 of 10,003 steps were kept/);
    expect(expansion.steps[499].text).toBe("~(power 5000 <y>) → code of 15,001 nodes");
    expect(modules[0].program).toContain("run\n  <2>");
    expect(replay(expansion.record).viewStep(499).parts).toHaveLength(2);
  });
});
