import { expect, test } from "vitest";
import { grammar } from "./metaml";

function styled(line, state = 0) {
  const { tokens } = grammar.tokenizeLine(line, state);
  return tokens
    .map(({ start, style }, index) => `${style} ${line.slice(start, tokens[index + 1]?.start)}`)
    .filter((token) => !token.startsWith("plain"));
}

test.each([
  ["<fn x => ~y>", ["meta <", "keyword fn", "meta ~", "meta >"]],
  ["-| val runs = run z", ["comment -|", "keyword val", "definition runs", "meta run"]],
  ["x '<' 2.5 '>=' y", ["number 2.5"]],
  ["Do m { x <- f : 'a -> T }", ["keyword Do", "slot 'a", "module T"]],
  ['"(* \\"" #"a" "open', ['string "(* \\""', 'string #"a"', 'string "open']],
])("%s is coloured", (line, expected) => {
  expect(styled(line)).toEqual(expected);
});

test("comments nest, across lines", () => {
  expect(grammar.tokenizeLine('1 (* a (* " *) (*', 0).state).toBe(2);
  expect(styled("*)*) 2", 2)).toEqual(["comment *)", "comment *)", "number 2"]);
});
