import { expect, test } from "vitest";
import { decodeSource } from "./decode";
import { FileError } from "./host";

const TEXT = 'x := "é€😀"\ny := 2\n';

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
  ["UTF-16LE", Buffer.from(TEXT, "utf16le")],
  ["UTF-16LE with a mark", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
  ["UTF-16BE", Buffer.from(TEXT, "utf16le").swap16()],
  ["UTF-16BE with a mark", Buffer.from(`\ufeff${TEXT}`, "utf16le").swap16()],
  ["CRLF", Buffer.from(TEXT.replaceAll("\n", "\r\n"))],
  ["CR", Buffer.from(TEXT.replaceAll("\n", "\r"))],
])("%s gives the same text", (_name, bytes) => {
  expect(decodeSource(bytes)).toBe(TEXT);
});

test("text that is not UTF-8 is Windows-1252", () => {
  expect(decodeSource(Uint8Array.of(0x63, 0xe9, 0x80, 0x93, 0x94, 0x9f, 0xa3))).toBe("cé€“”Ÿ£");
});

test("an empty file is empty text", () => {
  expect(decodeSource(new Uint8Array())).toBe("");
});

test("UTF-8 text may hold control characters", () => {
  expect(decodeSource(Buffer.from('"\x1b[1m\x01"'))).toBe('"\x1b[1m\x01"');
});

test.each(["utf8", "latin1", "utf16le"])("a stray NUL does not make %s text binary", (encoding) => {
  const text = "import Sys // £\0\nfunc main():\n  pass\n";
  expect(decodeSource(Buffer.from(text, encoding))).toBe(text);
});

test.each([
  ["It is a binary file, not source text", [0x89, 0x50, 0x4e, 0x47, 13, 10, 0x1a, 10, 0, 0, 0, 13]],
  ["It is a binary file, not source text", [1, 0, 2, 0, 3, 0]],
  ["It is a binary file, not source text", [0, 0, 0, 0]],
  ["It is UTF-32 text; save it as UTF-8", [0xff, 0xfe, 0, 0, 0x78, 0, 0, 0]],
  ["It is marked as UTF-16LE, but is not valid as that", [0xff, 0xfe, 0x78]],
])("refuses a file: %s", (reason, bytes) => {
  expect(() => decodeSource(Uint8Array.from(bytes))).toThrow(new FileError(reason));
});
