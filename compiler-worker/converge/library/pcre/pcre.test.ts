import { expect, test } from "vitest";
import { runMain, transcript } from "../../testing/run-source";

const quote = (text) => `"${text.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n").replaceAll("\r", "\\r")}"`;

function search(pattern, text, start = 0, group = 0) {
  const call = `PCRE::compile(${quote(pattern)}).search(${quote(text)}, ${start})`;
  return transcript(runMain(`if m := ${call}:\n    Sys::print(m[${group}], m.get_indexes(${group}))`, "import PCRE"));
}

test.each([
  ["", "", "[0, 0]"],
  ["a.b", "a\nb", "a\nb[0, 3]"],
  ["a$", "a\ra\n", "a[2, 3]"],
  ["\\n^", "a\n", ""],
  ["^b", "a\nb", "b[2, 3]"],
  ["\\Ab", "a\nb", ""],
  ["a\\Z", "a\na\n", "a[2, 3]"],
  ["a\\z", "a\n", ""],
  ["\\s", "\u00a0 ", " [1, 2]"],
  ["[^\\S]", "\u00a0 ", " [1, 2]"],
  ["\\:\\=\\<\\-\\#\\ \\é", ":=<-# é", ":=<-# é[0, 7]"],
  ["\\Qa.*\\E+", "a.**", "a.**[0, 4]"],
  ["[]a]+[^]]", "]a]b", "]a]b[0, 4]"],
  ["[\\w-.]+[a-\\d]+", "a-.-1", "a-.-1[0, 5]"],
  ["a{,2}}]{x", "a{,2}}]{x", "a{,2}}]{x[0, 9]"],
  ["a{2,3}?", "aaa", "aa[0, 2]"],
  ["[[:punct:][:digit:]]+[[:^alpha:]]", "a_1 ", "_1 [1, 4]"],
  ["(?i)[a-c]\\x44", "Bd", "Bd[0, 2]"],
  ["(?P<n>a)(?<m>b)\\2(?P=n)\\k<m>", "abbab", "abbab[0, 5]"],
  ["(?<=a)b(?!c)", "abcab", "b[4, 5]"],
  ["a++a", "aaa", ""],
  ["(?>a|ab)(c)\\1", "abcc acc", "acc[5, 8]"],
  ["(?x) a + # many\n b(?#note)", "aab", "aab[0, 3]"],
  ["(?-s:.).", "\na\n", "a\n[1, 3]"],
  ["\\101\\cJ\\x{1F600}", "A\n😀", "A\n😀[0, 3]"],
  ["b.", "😀b😀", "b😀[1, 3]"],
  ["\\B", "a😀b", ""],
])("%j in %j", (pattern, text, printed) => {
  expect(search(pattern, text)).toBe(printed);
});

test("start counts characters, from either end, and may be the length", () => {
  expect([1, -1, 3, 4].map((start) => search(".?", "😀a😀", start))).toEqual([
    "a[1, 2]",
    "😀[2, 3]",
    "[3, 3]",
    "Bounds_Exception: 4 exceeds upper bound 3.",
  ]);
});

test("groups are indexed as a List is, whatever atomic groups there are", () => {
  expect([1, -1, 3].map((group) => search("x*+(a)?(b)", "b", 0, group))).toEqual([
    "[-1, -1]",
    "b[0, 1]",
    "Bounds_Exception: 3 exceeds upper bound 3.",
  ]);
});

test.each(["(", ")", "[a", "*", "a**", "a{2,1}", "[z-a]", "\\", "\\1", "[[:no:]]", "a(?i)b", "(?R)", "(?(1)a)", "\\K"])(
  "%s is refused",
  (pattern) => {
    expect(search(pattern, "a")).toMatch(/^PCRE_Exception: /);
  },
);

test("a pattern too large for the host is refused", () => {
  expect(search("(a)".repeat(40_000), "a")).toBe("PCRE_Exception: The pattern is too large.");
});
