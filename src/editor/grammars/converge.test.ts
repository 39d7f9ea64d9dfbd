import fc from "fast-check";
import { expect, test } from "vitest";
import { dslBlocks, FIRST_LINE, tokenizeLine } from "./converge";

/** The pieces of `text` that have `style`. */
function styled(text, style) {
  let state = FIRST_LINE;
  return text.split("\n").flatMap((line) => {
    const { tokens, state: next } = tokenizeLine(line, state);
    state = next;
    return tokens.flatMap((token, i) => (token.style === style ? [line.slice(token.start, tokens[i + 1]?.start)] : []));
  });
}

test.each([
  ["func f(x): return null", "keyword", ["func", "return", "null"]],
  ["func f(x): return null", "definition", ["f"]],
  ["Sys::println(a.len(), 0x1f, 1.5)", "module", ["Sys"]],
  ["Sys::println(a.len(), 0x1f, 1.5)", "slot", ["len"]],
  ["Sys::println(a.len(), 0x1f, 1.5)", "number", ["0x1f", "1.5"]],
  ['"a // \\" b" // note', "string", ['"a // \\" b"']],
  ['"a // \\" b" // note', "comment", ["// note"]],
  ['x := """a\nif b""" + c', "string", ['"""', "a", 'if b"""']],
  ["[| &x * $c{f(Set{1})} |]", "meta", ["[|", "&", "$c{", "}", "|]"]],
  ["[d| x := $<<f($<<g()>>)>> |]", "meta", ["[d|", "$<<", "$<<", ">>", ">>", "|]"]],
  ["if $<<debug()>>:\n  pass", "keyword", ["if", "pass"]],
  ["$<f(a > b)> > c", "meta", ["$<", ">"]],
  ["a & b | c", "meta", []],
  ["$<<dsl>>:\n  if any text\nif b", "dsl", ["  if any text"]],
  ["$<<dsl>> <<1 + 2>>", "dsl", ["1 + 2"]],
])("in %j, the %s tokens", (text, style, expected) => {
  expect(styled(text, style)).toEqual(expected);
});

test("any line is covered by tokens in order", () => {
  const line = fc.string({ unit: fc.constantFrom(...'$c<>{}[]|&"\\/: a1😀') });
  const property = fc.property(line, (text) => {
    const starts = tokenizeLine(text, FIRST_LINE).tokens.map(({ start }) => start);
    return starts.every((start, index) => (index === 0 ? start === 0 : start > starts[index - 1]));
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test.each([
  ["x := $<<f>>:\n\n  a\n\n  b\n\ny", [[3, 5]]],
  [
    "func f(:\n  $c<<g(1)>>:\n    a\n  $<<h>>:\n    b\n  c",
    [
      [3, 3],
      [5, 5],
    ],
  ],
  ["x := $<<f(1, \\\n    2)>>:\n  a\nb", [[3, 3]]],
  ["$<<f>>:\nb", []],
  ['"""\n$<<f>>:\n  a"""', []],
])("the DSL blocks of %j", (text, expected) => {
  expect(dslBlocks(text.split("\n")).map(({ first, last }) => [first, last])).toEqual(expected);
});
