import { expect, test } from "vitest";
import { runMain, transcript } from "../testing/run-source";

const DEFINITIONS = `import C_Strings, Functional, Maths, Numbers, Sort, Strings
func minus(a, b):
    return a - b
func never(*args):
    fail
func noisy_less(a, b):
    Sys::print(a, "<", b, " ")
    return a < b
func sorted(list, less):
    Sort::sort(list, less)
    return list`;

test.each([
  ['Strings::format("%s%%%d %f%", "%d", 1, 2.5)', "%d%1 2.500000%"],
  ['Strings::format("%q")', "Parameters_Exception: Too few parameters passed for format string."],
  ['Strings::format("%q", 1)', "Exception: Unknown identifier 'q'"],
  ['C_Strings::join("abc", "-")', "a-b-c"],
  ['Strings::split("aaa", "aa"), Strings::split(",", ","), Strings::split("", ",")', '["", "a"][""][]'],
  ['Strings::split("ab", "")', '["", "a", "b"]'],
  ['Strings::lcp(["abc", "abd"]), Strings::lcp([]), Strings::lcp(["😀", "😁"])', "ab"],
  ["Functional::map(never, [1])", "Exception: Function passed to 'map' did not return an element."],
  ["Functional::foldl(minus, [1], 5), Functional::foldl(minus, [1]), Functional::foldl(minus, [], 7)", "417"],
  ["Functional::foldl(minus, [])", "Exception: foldl passed an empty list and no initializer."],
  ["Functional::foldl(never, [1, 2])", "Exception: Function passed to foldl did not return an element."],
  ["Maths::max(1, 1.0), Maths::min([3, 1])", "1[3, 1]"],
  ["Maths::min()", "Parameters_Exception: Minimum value can only be computed when passed one or more objects"],
  ['Numbers::parse("0x1f"), Numbers::parse(2.9)', "312"],
  ['Numbers::parse("1.5")', "Number_Exception: Number '\"1.5\"' not valid."],
  ["sorted([2, 4, 1, 3], noisy_less)", "4<3 4<1 2<4 2<3 3<1 2<3 1<2 [1, 2, 3, 4]"],
  ["sorted([1, 2, 3, 4, 5], never)", "[2, 3, 4, 5, 1]"],
])("%s", (expression, printed) => {
  expect(transcript(runMain(`Sys::print(${expression})`, DEFINITIONS))).toBe(printed);
});
