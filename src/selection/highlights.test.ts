import { expect, test } from "vitest";
import { createEngine } from "../../compiler-worker/browser/engine";
import { converge } from "../../compiler-worker/converge/language";
import { textOf, withFile } from "../state/files";
import { highlightsOf, NO_HIGHLIGHTS } from "./highlights";

const MAIN = `import Sys, Macros

func main():
  // Two uses of one quote.
  Sys::println($<Macros::halve([| 10 |])>)
  Sys::println($<Macros::halve([| "ten" |])>)
`;
const MACROS = "func halve(x):\n  return [| ${x} / 2 |]\n";
const project = {
  main: "main.cv",
  files: [
    { path: "main.cv", text: MAIN },
    { path: "Macros.cv", text: MACROS },
  ],
};

const events = [];
createEngine(converge(), () => 0).run({ project, views: ["itree", "bytecode"] }, (event) => events.push(event));
const compiled = { project, modules: events.find(({ type }) => type === "compiled").modules };
const listing = compiled.modules.find(({ file }) => file === "main.cv").itree;
const { traceback } = events.at(-1).outcome;

const source = (span, from = project) => textOf(from, span.file).slice(span.start, span.end);
const code = (node) => listing.text.slice(node.start, node.end);
const inMain = ({ items }) => [...items].filter((node) => listing.nodes.includes(node)).map(code);
const nodeFor = (text) => ({ kind: "node", listing, index: listing.nodes.findIndex((node) => code(node) === text) });

function cursorAt(file, text, current = project) {
  const start = textOf(current, file).indexOf(text);
  return highlightsOf({ kind: "source", range: { file, start, end: start } }, compiled, current);
}

test("a cursor in a quote lights all that the quote became, in another file too", () => {
  const { span, nodes } = cursorAt("Macros.cv", "/ 2");
  expect(source(span)).toBe("${x} / 2");
  expect(inMain(nodes)).toEqual(expect.arrayContaining(["10 / 2", '"ten" / 2']));
  expect(code(nodes.first)).toBe("10 / 2");
});

test("a cursor in a comment lights nothing", () => {
  expect(cursorAt("main.cv", "uses")).toBe(NO_HIGHLIGHTS);
});

test("a generated node leads to its quote, by way of its own splice", () => {
  const { span, trail } = highlightsOf(nodeFor("10 / 2"), compiled, project);
  expect([span.file, source(span)]).toEqual(["Macros.cv", "${x} / 2"]);
  expect(source(trail.at(-1))).toContain("halve([| 10 |])");
});

test("two trees from one quote light different instructions, each of which leads back", () => {
  const [first, second] = ["10 / 2", '"ten" / 2'].map((text) => [
    ...highlightsOf(nodeFor(text), compiled, project).instructions.items,
  ]);
  expect(first.filter((instruction) => second.includes(instruction))).toEqual([]);
  const back = (instruction) => inMain(highlightsOf({ kind: "instruction", instruction }, compiled, project).nodes);
  expect([back(first.at(-1)), back(second.at(-1))]).toEqual([["10 / 2"], ['"ten" / 2']]);
});

test("a traceback's location lights the one node and the instructions that raised", () => {
  const chain = traceback.frames.findLast(({ locations }) => locations.length > 0).locations;
  const { nodes, instructions } = highlightsOf({ kind: "location", span: chain[0], chain, project }, compiled, project);
  expect(inMain(nodes)).toEqual(['"ten" / 2']);
  expect(instructions.items.size).toBeGreaterThan(0);
});

test("an old result stays linked to source that has been edited since", () => {
  const edited = withFile(project, "Macros.cv", `this does not parse\n${MACROS}`);
  expect(source(highlightsOf(nodeFor("10 / 2"), compiled, edited).span, edited)).toBe("${x} / 2");
  expect(inMain(cursorAt("Macros.cv", "/ 2", edited).nodes)).toContain("10 / 2");
});
