import { expect, test } from "vitest";
import { runMain, transcript } from "../testing/run-source";

const run = (statements) => transcript(runMain(statements, "import Array\nA := Array::Array"));

test.each([
  ['A.new("i", null).len()', "0"],
  ['Builtins::List.new(A.new("i32", [2147483648, -2.9, 9223372036854775807]))', "[-2147483648, -2, -1]"],
  ['A.new("i64be", [9223372036854775807])[-1]', "9223372036854775807"],
  ['A.new("i32be", [1633837924]), A.new("i32le", [1633837924])', "abcddcba"],
  ['A.new("i32be", "abcd")[0]', "1633837924"],
  ['A.new("f", A.new("i", [2]))[0], " ", A.new("i", A.new("f", [2.5]))[0]', "2.000000 2"],
  ['A.new("i16")', "Array_Exception: Unknown array type 'i16'."],
  ['A.new("i32", "abcde")', "Array_Exception: Data of len 5 not aligned to a multiple of 4."],
  ['A.new("i32", "ab€d")', "Array_Exception: Character 2 has the code 8364, which is not a byte."],
  ['A.new("i", [1])[1]', "Bounds_Exception: 1 exceeds upper bound 1."],
  ['A.new("i", ["1"])', "Type_Exception: Expected to be conformant to Number, but got instance of Builtins::String."],
])("%s", (expression, printed) => {
  expect(run(`Sys::print(${expression})`)).toBe(printed);
});

test("an Array can be extended with itself", () => {
  expect(run('a := A.new("i", [1, 2])\nfor 0.iter_to(12):\n    a.extend(a)\nSys::print(a.to_str().len())')).toBe(
    "65536",
  );
});

test("a subclass's init gets null for no data, and its slices are plain", () => {
  const cls =
    "import Array\nclass Sub(Array::Array):\n    func init(self, type, data):\n        if data is null:\n            Sys::print(type)";
  expect(transcript(runMain('Sys::print(Sub.new("f")[0 : 0].instance_of.name)', cls))).toBe("fArray");
});
