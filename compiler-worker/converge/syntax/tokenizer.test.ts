import { expect, test } from "vitest";
import { faultIn, fileOf } from "../testing/parse-text";
import { tokenizeFile } from "./parse";

const tokens = (text) => tokenizeFile(fileOf(text), "M");
const types = (text) =>
  tokens(text)
    .map(({ type }) => type)
    .join(" ");

test.each([
  ["1.5 1. .5", "FLOAT INT . . INT"],
  ["0.iter_to(3)", "INT . ID ( INT )"],
  ["0xfF 0X1 1e3", "INT INT ID INT ID"],
  ["-1", "- INT"],
  ["Dict{ Dict { Set{ MySet{", "DICT{ ID { SET{ ID {"],
  ["a::b:=c>>=d", "ID :: ID := ID >> = ID"],
  ["[|a|] [d|", "[| ID |] [D|"],
  ["if iffy If null self a.class", "IF ID ID ID ID ID . CLASS"],
  ["a // b\n// c", "ID"],
  ["#!/usr/bin/converge\na", "ID"],
  ["", ""],
  ["a\n\n \t\nb", "ID NEWLINE ID"],
  ["  a\n  b", "ID NEWLINE ID"],
  ["a\n b\n     c\nd", "ID INDENT ID INDENT ID DEDENT DEDENT NEWLINE ID"],
  ["a\n  b\n    c\n", "ID INDENT ID INDENT ID DEDENT DEDENT"],
  ["a\n    b\n  c", "ID INDENT ID DEDENT INDENT ID DEDENT"],
  ["a\n  b\n// c\n      // d\n  e", "ID INDENT ID NEWLINE ID DEDENT"],
  ["a\n\tb", "ID NEWLINE ID"],
  ["(a\nb)", "( ID NEWLINE ID )"],
  ["a \\ \n  // c\n\n      b\nc", "ID ID NEWLINE ID"],
  ["a \\ // c\nb", "ID \\ NEWLINE ID"],
  [">>:\n  # raw\na", ">> : DSL_BLOCK NEWLINE ID"],
  [">>: // c\n  a", ">> : INDENT ID DEDENT"],
  [">><<#>>:\n  a", ">> << DSL_BLOCK >> : INDENT ID DEDENT"],
])("the tokens of %j are %s", (text, expected) => expect(types(text)).toBe(expected));

test.each([
  [String.raw`"\n\t\r\0"`, "\n\t\r\0"],
  [String.raw`"\x41\d\\\""`, 'x41d\\"'],
  [`'say "hi"'`, 'say "hi"'],
  ['""', ""],
  ['"a\\\nb"', "a\nb"],
  ['"""a\n  b\n \t\n\n  """', "a\n  b\n  "],
  ['"""say "hi""""', 'say "hi"'],
  ['"a // b"', "a // b"],
])("the string %j holds %j", (text, value) => expect(tokens(text).map((token) => token.value)).toEqual([value]));

test.each([
  [">>:\n\n  a // b\n\n    c\n\nd", "  a // b\n\n    c"],
  [">>:\n  a\n// b\n  c", "  a"],
  [">><< a > b >>", " a > b "],
])("the DSL text of %j is %j", (text, value) =>
  expect(tokens(text).find(({ type }) => type === "DSL_BLOCK").value).toBe(value),
);

test("positions count characters, and a layout token stands at the end of the token before it", () => {
  const spans = tokens('"😀" a  // c\n  b').map(({ offset, length }) => `${offset}+${length}`);
  expect(spans).toEqual(["0+3", "4+1", "5+0", "14+1", "15+0"]);
});

test.each([
  ["a # b", "Unknown char '#'", 2],
  ["a 😀", "Unknown char '😀'", 2],
  ['"a\nb"', `String quoted by '"' can not contain a newline`, 2],
  ["'a\nb'", "String quoted by ''' can not contain a newline", 2],
  ['a "b', "Unterminated string", 2],
  ['a """b\n', "Unterminated string", 2],
  ['a "b\\', "Unterminated string", 2],
  ["  a\n b", "Indentation can not fall below base level", 4],
  ["a\n  b \\\n c", "Can't decrease indentation level after a line continuation", 8],
  [">><<a\n>>", "DSL fragments must begin and end on the same line", 4],
])("%j is the fault: %s", (text, message, offset) =>
  expect(faultIn(text)).toMatchObject({ message, src: { offset, length: 1 } }),
);
