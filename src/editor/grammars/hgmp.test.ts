import { expect, test } from "vitest";
import { grammar } from "./hgmp";

function styled(line) {
  const { tokens } = grammar.tokenizeLine(line, null);
  return tokens
    .map(({ start, style }, index) => `${style} ${line.slice(start, tokens[index + 1]?.start)}`)
    .filter((token) => !token.startsWith("plain"));
}

test.each([
  ["λx. ↑{x}", ["keyword λ", "definition x", "meta ↑", "meta {", "meta }"]],
  ["let↓ f = upper in 12", ["meta let↓", "definition f", "keyword in", "number 12"]],
  ['ast_var("a // b") // "c', ["module ast_var", 'string "a // b"', 'comment // "c']],
  ['eval[Int]("open \\"', ["meta eval", "slot Int", 'string "open \\"']],
])("%s is coloured", (line, expected) => {
  expect(styled(line)).toEqual(expected);
});
