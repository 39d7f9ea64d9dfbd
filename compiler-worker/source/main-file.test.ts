import { expect, test } from "vitest";
import { FileError } from "./host";
import { MAX_SOURCE_LENGTH } from "./limits";
import { readMainFile } from "./main-file";

const read = (bytes) =>
  readMainFile({ displayPath: (path) => path.slice(1), files: { canonical: (path) => path, read: bytes } }, "/a");

test("a main file is decoded, and a range of it is located in characters", () => {
  const file = read(() => Buffer.from("\ufeffx\r\n😀 λ😀", "utf16le"));
  expect(file.text).toBe("x\n😀 λ😀");
  expect(file.locateRange({ start: 5, end: 8 })).toMatchObject({ file: "a", line: 2, column: 2, length: 2, end: 8 });
});

test("one that is too long, binary or missing is named with the reason", () => {
  const reason = (bytes) => read(bytes).diagnostic.message;
  expect(read(() => Buffer.alloc(MAX_SOURCE_LENGTH, "x")).length).toBe(MAX_SOURCE_LENGTH);
  expect(reason(() => Buffer.alloc(MAX_SOURCE_LENGTH + 1, "x"))).toMatch(/^'a' has more than 4,194,304 characters/);
  expect(reason(() => Buffer.from([0x89, 1, 2]))).toBe("Can't read 'a': It is a binary file, not source text");
  const missing = () => {
    throw new FileError("No such file or directory");
  };
  expect(reason(missing)).toBe("Can't read 'a': No such file or directory");
});
