import { expect, test, vi } from "vitest";
import { prepareRun } from "../../browser/engine";
import { converge } from "../language";
import { LATE_PARTS } from "./fetched";

vi.mock("./access", () => import("./fetched"));

const text = `import CEI, Exceptions, Random, Sys
func main():
  drawn := Random::random()
  Sys::println(drawn, " ", Sys::stdin.readln().stripped())
  try:
    CEI::dsl_parse("a", [], [], [], "s ::= \\"ID\\"", "s")
  catch Exceptions::Exception into e:
    pass
  Sys::println(drawn)
`;

test("a run that lacks a part is made again with the same chance and input, and reports nothing twice", async () => {
  const request = { project: { main: "main.cv", files: [{ path: "main.cv", text }] }, views: [] };
  const events = [];
  const prepare = (resume) => prepareRun(converge(), { ...request, resume }, (event) => events.push(event), Date.now);
  expect(prepare()()).toBe(true);
  const attempt = prepare({ journal: events.at(-1).journal, answer: { text: "typed\n", ends: false } });
  expect(attempt()).toBe(false);
  await LATE_PARTS.fetch();
  expect(attempt()).toBe(true);
  expect(events.flatMap(({ chunks = [] }) => chunks.map(({ text }) => text)).join("")).toMatch(/^(\S+) typed\n\1\n$/);
  expect(events.filter(({ type }) => type === "compiled")).toHaveLength(1);
  expect(events.at(-1)).toMatchObject({ type: "finished", outcome: { kind: "exit", status: 0 } });
});
