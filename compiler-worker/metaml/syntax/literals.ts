import type { Span } from "../../api";
import { MetamlError } from "../errors";
import type { Literal } from "./tree";
import { ESCAPES } from "./words";

export const NUMBER = /~?(?:0x[\da-fA-F]+|\d+(?:\.\d+)?(?:[eE]~?\d+)?)/y;

const INTEGER_BITS = 63;
const ESCAPE = /\\(?:\d{3}|u[\da-fA-F]{4}|\^[@-_]|\s+\\|.)/gsu;
const GAP = /\\\s+\\/y;

export function numberLiteral(written: string, span: Span): Literal {
  if (/^~?\d+[.eE]/.test(written)) {
    const value = Number(written.replaceAll("~", "-"));
    if (!Number.isFinite(value)) throw new MetamlError("syntax", "This number is too large for a real.", span);
    return { type: "real", value };
  }
  const digits = written.replace("~", "");
  // Reading a very long numeral exactly would take minutes.
  const magnitude = Number(digits) > 2 ** 64 ? 1n << 64n : BigInt(digits);
  const value = written === digits ? magnitude : -magnitude;
  if (BigInt.asIntN(INTEGER_BITS, value) !== value) {
    throw new MetamlError("syntax", `This number is too large for an int, which has ${INTEGER_BITS} bits.`, span);
  }
  return { type: "int", value: Number.isSafeInteger(Number(value)) ? Number(value) : value };
}

/** `written` is a closed string or a character, with its quotes. */
export function stringLiteral(written: string, span: Span): Literal {
  const opening = written.indexOf('"') + 1;
  const value = written.slice(opening, -1).replace(ESCAPE, (sequence: string, index: number) => {
    const meaning = meaningOf(sequence.slice(1));
    if (meaning !== null) return meaning;
    const start = span.start + opening + index;
    const hints = ['The usual escapes are \\n, \\t, \\", \\\\ and a code of three digits, from \\000 to \\255.'];
    const place = { ...span, start, end: start + sequence.length };
    throw new MetamlError("syntax", `Unknown escape '${sequence}'.`, place, { hints });
  });
  if (opening === 1) return { type: "string", value };
  if (value.length !== 1) throw new MetamlError("syntax", 'A char holds exactly one character, as in #"a".', span);
  return { type: "char", value };
}

function meaningOf(code: string): string | null {
  if (Object.hasOwn(ESCAPES, code)) return ESCAPES[code];
  if (/^\d{3}$/.test(code)) return Number(code) > 255 ? null : String.fromCharCode(Number(code));
  if (/^u..../.test(code)) return String.fromCharCode(Number.parseInt(code.slice(1), 16));
  if (/^\^./.test(code)) return String.fromCharCode(code.charCodeAt(1) - 64);
  return /^\s+\\$/.test(code) ? "" : null;
}

/** Where the string that opens at `start` ends, or `start` if its line ends first. */
export function closedStringEnd(text: string, start: number): number {
  for (let at = start + 1; at < text.length && text[at] !== "\n"; at++) {
    if (text[at] === '"') return at + 1;
    if (text[at] !== "\\") continue;
    const skipped = match(GAP, text, at) || match(/\\(?:\^\\|.)?/y, text, at);
    at += skipped.length - 1;
  }
  return start;
}

export function match(pattern: RegExp, text: string, index: number): string {
  pattern.lastIndex = index;
  return pattern.exec(text)?.[0] ?? "";
}
