// What word processors, web pages and PDFs put in place of the characters that were typed. It knows no language.

import type { Fix, TextEdit } from "../api";
import type { SourceFile } from "./source-file";

export interface PastedCharacter {
  /** `a no-break space` */
  readonly name: string;
  /** What was most likely typed. Empty if nothing was. */
  readonly plain: string;
  /** Where text that has it was copied from: `a terminal`. */
  readonly origin: string;
}

/**
 * Where the text to leave alone ends, if any starts at this index: a closed string, a comment, or a character that the
 * language does use. Otherwise the index itself. It is asked about ascending indices.
 */
export type VerbatimEnd = (index: number) => number;

const ESCAPE = "\x1b";
const COLOUR_CODE = new RegExp(`${ESCAPE}\\[[\\d;]*[mK]`, "y");

const decomposed = (char: string): string => char.normalize("NFKC");

type Kind = readonly [pattern: RegExp, name: string, plain: string | ((char: string) => string), origin?: string];

/** The first that matches counts. */
const KINDS: readonly Kind[] = [
  [/[\u00a0\u2007\u202f]/, "a no-break space", " "],
  [/[\u2000-\u200a\u205f\u3000]/, "a typesetter's space", " "],
  [/[\u200b\u2060\ufeff]/, "a zero-width space", ""],
  [/\u00ad/, "a soft hyphen", ""],
  [/[\u200c-\u200f\u202a-\u202e\u2061-\u2069]/, "an invisible formatting mark", ""],
  [new RegExp(ESCAPE), "a colour code", "", "a terminal"],
  [/\0/, "a NUL", "", "another program's output"],
  [/\cZ/, "an end-of-file mark", "", "a DOS file"],
  [/\f/, "a page break", ""],
  [/[\u0085\u2028\u2029\v]/, "a word processor's line break", "\n"],
  [/[\u201c-\u201f\u2033]/, "a curly quote", '"'],
  [/[\u2018-\u201b\u2032]/, "a curly quote", "'"],
  [/[\ufb00-\ufb06]/, "a ligature", decomposed],
  [/\u00ab/, "a ligature", "<<"],
  [/\u00bb/, "a ligature", ">>"],
  [/\u2026/, "an ellipsis", "..."],
  [/\u2212/, "a typeset minus sign", "-"],
  [/[\u2010-\u2015]/, "a typeset dash", "-"],
  [/[\u2264\u2a7d]/, "a typeset comparison", "<="],
  [/[\u2265\u2a7e]/, "a typeset comparison", ">="],
  [/\u2217/, "a typeset asterisk", "*"],
  [/\u2223/, "a typeset bar", "|"],
  [/[\uff01-\uff5e]/, "a full-width character", decomposed],
];

export function pastedCharacter(char: string): PastedCharacter | null {
  const kind = char > "~" || char < " " ? KINDS.find(([pattern]) => pattern.test(char)) : undefined;
  if (!kind) return null;
  const [, name, plain, origin = "a PDF, a web page or a word processor"] = kind;
  return { name, plain: typeof plain === "string" ? plain : plain(char), origin };
}

/** For a message, where the character alone could be invisible or pass for another: `'“' (U+201C, a curly quote)`. */
export function describeCharacter(char: string): string {
  const code = `U+${(char.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
  const name = pastedCharacter(char)?.name;
  if (/[\p{C}\p{Z}]/u.test(char)) return name ? `${code} (${name})` : code;
  return name ? `'${char}' (${code}, ${name})` : `'${char}'`;
}

export function pastedCharacterHints(char: string): string[] {
  const pasted = pastedCharacter(char);
  if (!pasted) return [];
  const { name, plain, origin } = pasted;
  return [`Text copied from ${origin} can bring ${name}. ${cureWith(plain)}`];
}

function cureWith(plain: string): string {
  if (plain === "") return "Delete it.";
  if (plain === " ") return "Type an ordinary space.";
  if (plain === "\n") return "Start a new line.";
  return isQuote(plain) ? `Type a straight one: ${plain}` : `Type '${plain}'.`;
}

/** One fix for all the pasted characters of a file, if it has any. What stands between curly quotes is a string too. */
export function pastedCharacterFixes({ text, displayPath }: SourceFile, verbatimEnd: VerbatimEnd): Fix[] {
  const edits: TextEdit[] = [];
  const replace = (start: number, plain: string): void => {
    if (text[start] !== plain) edits.push({ start, end: start + 1, text: plain });
  };
  for (let index = 0; index < text.length; ) {
    const skipped = verbatimEnd(index);
    COLOUR_CODE.lastIndex = index;
    if (skipped === index && COLOUR_CODE.test(text)) {
      edits.push({ start: index, end: COLOUR_CODE.lastIndex, text: "" });
      index = COLOUR_CODE.lastIndex;
      continue;
    }
    const quoted = skipped > index ? null : quotedAt(text, index);
    if (quoted) {
      for (const [start, plain] of quoted.replacements) replace(start, plain);
    } else if (skipped === index) replace(index, plainOf(text[index]));
    index = quoted?.end ?? Math.max(skipped, index + 1);
  }
  if (edits.length === 0) return [];
  const title = edits.length === 1 ? "Fix the pasted character" : `Fix all ${edits.length} pasted characters`;
  return [{ kind: "edit", title, file: displayPath, edits }];
}

export interface Quoted {
  readonly end: number;
  /** What makes it a string in straight quotes. */
  readonly replacements: readonly (readonly [index: number, plain: string])[];
}

/** The string that opens at `start`, taking any quote for a straight one. Only tripled quotes can span lines. */
export function quotedAt(text: string, start: number): Quoted | null {
  const quote = plainOf(text[start]);
  if (!isQuote(quote)) return null;
  const quotesAt = (index: number, count: number): boolean =>
    text.slice(index, index + count).replace(/./g, plainOf) === quote.repeat(count);
  const width = quote === '"' && quotesAt(start, 3) ? 3 : 1;
  const marks = (index: number): [number, string][] => Array.from({ length: width }, (_, n) => [index + n, quote]);
  const escapes: [number, string][] = [];
  let straight: number | null = null;
  for (let at = start + width; at < text.length && (width === 3 || text[at] !== "\n"); at++) {
    if (text[at] === "\\") {
      if (quotesAt(++at, 1)) escapes.push([at, quote]);
    } else if (!quotesAt(at, width) || (width === 3 && quotesAt(at + 3, 1))) continue;
    else if (width === 1 && text[at] === quote) {
      straight ??= at;
      escapes.push([at, `\\${quote}`]);
    } else if (quote === '"' || !/\p{L}/u.test(text[at + 1] ?? "")) {
      // A straight quote with no partner before this one closed the string itself, and this one opens the next.
      if (escapes.filter(([index]) => text[index] === quote && text[index - 1] !== "\\").length % 2 === 1) break;
      return { end: at + width, replacements: [...marks(start), ...escapes, ...marks(at)] };
    }
  }
  if (straight === null) return null;
  return { end: straight + 1, replacements: [...marks(start), ...escapes.filter(([index]) => index < straight)] };
}

function plainOf(char: string): string {
  return pastedCharacter(char)?.plain ?? char;
}

function isQuote(char: string): boolean {
  return char === '"' || char === "'";
}
