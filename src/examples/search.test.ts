import { expect, test } from "vitest";
import { EXAMPLES } from "./index";
import { nearestFirst, search } from "./search";
import { SOURCE_TEXTS } from "./sources";

const find = (query) => search(EXAMPLES, SOURCE_TEXTS, query).map(({ example, line }) => [example.name, line]);

test("an empty query finds everything, in order", () => {
  expect(find("  ")).toEqual(EXAMPLES.map(({ name }) => [name, undefined]));
});

test("titles, summaries and topics match in any case, and every word must", () => {
  expect(find("EIGHT")).toEqual([["queens", undefined]]);
  expect(find("booleans")).toEqual([["failure", undefined]]);
  expect(find("dsls phrases")).toEqual([["durations", undefined]]);
  expect(find("queens phrases")).toEqual([]);
});

test("code matches literally, in any file, and comes with its line", () => {
  expect(find("IMod_Gen.new(")).toEqual([["query", "return IMod_Gen::IMod_Gen.new().gen(clause[-1])"]]);
  expect(find(".*")).toEqual([]);
});

test("a match in the description comes before one in the code", () => {
  expect(find("traceback")[0]).toEqual(["traceback", undefined]);
  expect(find("exceptions")[0]).toEqual(["exceptions", undefined]);
});

test("the examples of the language on show come first", () => {
  const firstFor = (choice) => nearestFirst(EXAMPLES, choice)[0].name;
  expect(nearestFirst(EXAMPLES, {})).toEqual(EXAMPLES);
  expect(firstFor({ options: { dialect: "2005" } })).toBe("polynomial-2005");
  expect(firstFor({ language: "hgmp", options: { typed: true } })).toBe("hgmp-power");
  expect(firstFor({ language: "metaml" })).toBe("metaml-power");
});
