import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { runProject } from "../../compiler-worker/converge/testing/run-source";
import { transcriptOf } from "../../compiler-worker/testing/transcript";
import { profileOf } from "../languages";
import { hasPane } from "../languages/panes";
import { panesOf, piecesOf } from "./lesson";
import { awaitsEdit, CHAPTERS, LESSONS, programOf, withEdit } from "./lessons";
import { FIRST_LESSON } from "./state";

const ADDER = "val adder = fn : <int> -> <int -> int>\n";

// What each lesson gives as it stands, and after its edit. Links hold these names, so none is ever changed or removed.
const RESULTS = {
  hello: ["Hello, world!\n", "Hello, Converge!\n"],
  functions: ["Hello, Ada\n20\n", "Hello, Ada\n625\n"],
  collections: ["Last: Mars\nVenus: 0\nEarth: 1\nMars: 2\n", "Last: Mars\nEarth: 1\nMars: 2\n"],
  failure: ["n < 5 gives 5\nn is between 1 and 5\n", "n > 5 gives 5\nn is out of range\n"],
  alternatives: ["Half of 10: 5\nHalf of 7: odd\nHalf of 12 is big: 6\n", "Half of 10: 5\nHalf of 12 is big: 6\n"],
  generators: ["3\n2\n1\nLift off!\n", expect.stringMatching(/^3\n2\n1\n<Object@\w+>\nLift off!\n$/)],
  backtracking: ["4 and 6\n5 and 5\n6 and 4\n", "4 and 6\n"],
  classes: ["Nemo: ...\nRex: Woof\n", "Nemo: Woof\nRex: Woof\n"],
  exceptions: [
    "Caught: Division by zero.\nEach gets 3\n",
    "Caught: Division by zero.\nNumber_Exception: Division by zero.",
  ],
  modules: ["Sides: 4\nArea: 25\n", "Sides: 4\nArea: 20\n"],
  splices: ["Working out fib(10)\n55\n", "Working out fib(20)\n6765\n"],
  "quasi-quotes": ["Code: 2 + 3\nValue: 5\n", "Code: 6 * 7\nValue: 42\n"],
  insertions: ["9\n", "81\n"],
  "building-code": ["8\n", "32\n"],
  stages: ["Hip\nHip\nHooray x 3\n", "Unknown variable 'count'."],
  hygiene: ["tick 2\ntick 1\nMy n is 100\n", "tick 4\ntick 3\ntick 2\ntick 1\nMy n is 100\n"],
  capture: ["Score: 0\n", "Score: 42\n"],
  "original-names": ["** theirs **\n(mine)\n", "** theirs **\n(my mine)\n"],
  "generated-errors": ["Number_Exception: Division by zero.", "3\n"],
  "dsl-blocks": ["Buy 2 lemons\nBuy a bag of flour\n", "Buy 2 lemons\nBuy a bag of flour\nBuy 6 eggs\n"],
  grammars: ["On to York\nOn to Hull\n", "On to York\nOn to Hull\nOn to Goole\n"],
  "dsl-errors": ["In all: 2300 g\n", "Use g or kg."],
  "power-converge": ["generating\nstarting\n8\n", "starting\ngenerating\n8\n"],
  "power-hgmp": ["generating\nstarting\n8\n", "starting\ngenerating\n8\n"],
  "power-metaml": [
    expect.stringMatching(/\nstarting\n.*\ngenerating\nval code = <fn a => a %\* .*\n.*\nval it = 8 : int\n$/),
    expect.stringMatching(/\nval it = 32 : int\n$/),
  ],
  "capture-converge": ["101\n", "2\n"],
  "capture-hgmp": ["2\n", "101\n"],
  "capture-metaml": [`${ADDER}val it = 101 : int\n`, `${ADDER}Unknown name 'x'.\n`],
  "ill-typed-converge": [
    "generating\nstarting\n42\n",
    expect.stringMatching(/^generating\nstarting\nType_Exception: /),
  ],
  "ill-typed-hgmp": [
    "generating\nstarting\n42\n",
    expect.stringMatching(/^generating\nType error in the check of the compiled program/),
  ],
  "ill-typed-metaml": [
    expect.stringMatching(/^Type error: .*string.*int.*\n$/),
    "starting\ngenerating\nval it = 42 : int\n",
  ],
};

test("every published lesson is there, and every program has a lesson", () => {
  const names = LESSONS.map(({ name }) => name);
  expect(names).toEqual(Object.keys(RESULTS));
  expect(names[0]).toBe(FIRST_LESSON);
  expect(readdirSync("src/tour/programs").sort()).toEqual(names.sort());
});

test.each(LESSONS)("$name gives its result, and what it promises after its edit", async (lesson) => {
  const program = programOf(lesson);
  expect([await transcriptOf(program), await transcriptOf(withEdit(program, lesson))]).toEqual(RESULTS[lesson.name]);
});

test.each(LESSONS)("$name names real panes, has one place for its edit, and fits the Source pane", (lesson) => {
  expect(lesson.look).toMatch(/\[\[\w+\]\]/);
  const profile = profileOf(programOf(lesson));
  const panes = ["source", "itree", "bytecode", "output", "traceback", "splices"];
  expect(panes.filter((pane) => hasPane(profile, pane))).toEqual(expect.arrayContaining(panesOf(lesson)));
  const { files, main } = programOf(lesson);
  expect(files.find(({ path }) => path === (lesson.edit.file ?? main)).text.split(lesson.edit.from)).toHaveLength(2);
  expect(files.flatMap(({ text }) => text.split("\n")).filter((line) => line.length > 52)).toEqual([]);
});

test.each(LESSONS)("$name offers its edit until it is made", (lesson) => {
  const program = programOf(lesson);
  expect([awaitsEdit(program, lesson), awaitsEdit(withEdit(program, lesson), lesson)]).toEqual([true, false]);
});

test("the error in the recipe is at the unit alone", () => {
  const lesson = LESSONS.find(({ name }) => name === "dsl-errors");
  expect(runProject(withEdit(programOf(lesson), lesson)).stderr).toContain('"main.cv", line 5, column 6, length 2');
});

test("marks inside code are code", () => {
  expect(piecesOf("`[[a]] ** b **` in [[itree]] is **new**").filter(({ text }) => text !== "")).toEqual([
    { kind: "code", text: "[[a]] ** b **" },
    { kind: "text", text: " in " },
    { kind: "pane", pane: "itree" },
    { kind: "text", text: " is " },
    { kind: "strong", text: "new" },
  ]);
});

test("each stop of the last chapter has the same three languages", () => {
  const languages = CHAPTERS.at(-1).stops.map((stop) => stop.map((lesson) => profileOf(programOf(lesson)).name));
  expect(languages).toEqual(Array(3).fill(["converge", "hgmp", "metaml"]));
});
