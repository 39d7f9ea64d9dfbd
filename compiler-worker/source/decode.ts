import { FileError } from "./host";

type Encoding = "utf-8" | "utf-16le" | "utf-16be";

const BYTE_ORDER_MARKS: readonly (readonly [Encoding, readonly number[]])[] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];
const UTF32_MARKS: readonly (readonly number[])[] = [
  [0xff, 0xfe, 0, 0],
  [0, 0, 0xfe, 0xff],
];

// Bytes 0x80 to 0x9f, where Windows-1252 leaves Latin-1. Some releases of Node decode it as Latin-1 throughout.
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what tell a binary file from text.
const BINARY_CHARACTER = /[\x01-\x06\x0e-\x19\x1c-\x1f]/;
/** Fewer zeros than this share of a file are strays in its text, and no sign of UTF-16 or of binary data. */
const STRAY_ZEROS = 1 / 16;

/**
 * The text of a source file, with `\n` line ends. It may be UTF-8 or UTF-16, with or without a byte-order mark;
 * any other text is read as Windows-1252. Throws a `FileError` if the file is not text.
 */
export function decodeSource(bytes: Uint8Array): string {
  return normaliseLineEnds(decodeText(bytes));
}

export function normaliseLineEnds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

function decodeText(bytes: Uint8Array): string {
  const startsWith = (mark: readonly number[]): boolean => mark.every((byte, index) => bytes[index] === byte);
  if (UTF32_MARKS.some(startsWith)) throw new FileError("It is UTF-32 text; save it as UTF-8");

  const marked = BYTE_ORDER_MARKS.find(([, mark]) => startsWith(mark))?.[0];
  const encoding = marked ?? guessEncoding(bytes);
  const text = decodeStrictly(bytes, encoding);
  if (text === null && marked) throw new FileError(`It is marked as ${marked.toUpperCase()}, but is not valid as that`);
  // A string literal may hold any control character, so valid UTF-8 without a NUL is text.
  if (text !== null && encoding === "utf-8" && !text.includes("\0")) return text;

  const guess = text ?? decodeWindows1252(bytes);
  if (isBinary(guess)) throw new FileError("It is a binary file, not source text");
  return guess;
}

function isBinary(text: string): boolean {
  let zeros = 0;
  for (let index = 0; index < text.length; index++) if (text[index] === "\0") zeros++;
  return zeros > text.length * STRAY_ZEROS || BINARY_CHARACTER.test(text);
}

/** Source code is largely ASCII, so in UTF-16 many of its code units have a zero byte, always on the same side. */
function guessEncoding(bytes: Uint8Array): Encoding {
  if (!bytes.includes(0)) return "utf-8";
  const zeros = [0, 0];
  for (let index = 0; index < bytes.length; index++) if (bytes[index] === 0) zeros[index % 2]++;
  if (Math.abs(zeros[0] - zeros[1]) < bytes.length * STRAY_ZEROS) return "utf-8";
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

function decodeStrictly(bytes: Uint8Array, encoding: Encoding): string | null {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

function decodeWindows1252(bytes: Uint8Array): string {
  const units = new Uint16Array(bytes).map((byte) => WINDOWS_1252.charCodeAt(byte - 0x80) || byte);
  return new TextDecoder("utf-16le").decode(new Uint8Array(units.buffer));
}
