import type { Span } from "../../api";
import { describeCharacter, pastedCharacterFixes, pastedCharacterHints } from "../../source/pasted-characters";
import type { SourceFile } from "../../source/source-file";
import { HgmpError } from "../errors";
import { ESCAPES, KEYWORDS, NAME } from "./words";

export interface Token extends Span {
  /** A `word` is a keyword or punctuation. */
  readonly kind: "name" | "integer" | "string" | "word" | "end";
  /** A word in its ASCII spelling, or a name or string without its quotes and escapes. */
  readonly text: string;
}

const SPACE = /[ \t\n]+|\/\/[^\n]*/y;
const NAME_HERE = new RegExp(NAME.source, "uy");
const DIGITS = /\d+/y;
const SYMBOL = /let↓|->|[\\.,;=<+*()[\]{}λμµ×↑↓→-]/y;
const ML_WORD = /(?:up|down)(?=\s*\{)/y;

const ASCII_SPELLINGS: Readonly<Record<string, string>> = {
  λ: "\\",
  μ: "rec",
  µ: "rec",
  "×": "*",
  "↑": "up",
  "↓": "down",
  "let↓": "letdown",
  "→": "->",
};

/** What people bring from other languages. The first that matches counts. */
const FOREIGN: readonly (readonly [RegExp, hint: string])[] = [
  [/==/y, "Equality is written '='."],
  [/=>/y, "A function is written '\\x. M'."],
  [/<=|>=?|!=/y, "The only comparisons are '=' and '<'."],
  [/#|\/\*|\(\*/y, "A comment starts with '//'."],
  [/[/%^]/y, "The only arithmetic is '+', '-' and '*'."],
  [/'/y, "A string is written in double quotes."],
  [/:/y, "Types are inferred. Only eval takes one, as in 'eval[Int](M)'."],
  [/\[\||\$/y, "Code is quoted with 'up{M}' and spliced with 'down{M}'."],
];

/** The first token at or after `from`. */
export function tokenAt(source: SourceFile, from: number): Token {
  const { text, displayPath: file } = source;
  let start = from;
  for (let space = match(SPACE, text, start); space; space = match(SPACE, text, start)) start += space.length;
  const token = (kind: Token["kind"], written: string, meaning = written): Token => {
    return { kind, text: meaning, file, start, end: start + written.length };
  };
  if (start === text.length) return token("end", "");
  if (text[start] === '"' || text[start] === "`") return quotedToken(source, start);

  const digits = match(DIGITS, text, start);
  if (digits) {
    const junk = match(/\.\d+|[A-Za-z_]\w*/y, text, start + digits.length);
    if (!junk) return token("integer", digits);
    const hints = junk[0] === "." ? ["The calculus has only whole numbers."] : [];
    throw new HgmpError("syntax", `'${digits}${junk}' is not an integer.`, token("integer", digits + junk), { hints });
  }
  if (/[^\w\s]/.test(text[start])) {
    for (const [pattern, hint] of FOREIGN) {
      const foreign = match(pattern, text, start);
      if (foreign) throw new HgmpError("syntax", `Unexpected '${foreign}'.`, token("word", foreign), { hints: [hint] });
    }
  }
  const symbol = match(SYMBOL, text, start) || match(ML_WORD, text, start);
  if (symbol) return token("word", symbol, ASCII_SPELLINGS[symbol] ?? symbol);
  const name = match(NAME_HERE, text, start);
  if (name) return token(KEYWORDS.has(name) ? "word" : "name", name);

  const char = String.fromCodePoint(text.codePointAt(start) ?? 0);
  throw strayCharacter(source, `Unexpected character ${describeCharacter(char)}.`, char, token("word", char));
}

function quotedToken(source: SourceFile, start: number): Token {
  const { text, displayPath: file } = source;
  const kind = text[start] === '"' ? "string" : "name";
  const end = closedAt(text, start);
  if (end === start) {
    const line = match(/[^\n]*/y, text, start);
    const span = { file, start, end: start + line.length };
    throw strayCharacter(source, `This ${kind} is not closed on its line.`, /[“”]/.exec(line)?.[0] ?? "", span);
  }
  const meaning = text.slice(start + 1, end - 1).replace(/\\(.)/gsu, (written, letter: string, index: number) => {
    if (Object.hasOwn(ESCAPES, letter)) return ESCAPES[letter];
    const span = { file, start: start + 1 + index, end: start + 1 + index + written.length };
    const hints = ['The escapes are \\n, \\r, \\t, \\" and \\\\.'];
    throw new HgmpError("syntax", `Unknown escape '${written}'.`, span, { hints });
  });
  return { kind, text: meaning, file, start, end };
}

/** Where the quoted text that opens at `start` ends, or `start` if its line ends first. */
function closedAt(text: string, start: number): number {
  for (let at = start + 1; at < text.length && text[at] !== "\n"; at++) {
    if (text[at] === text[start]) return at + 1;
    if (text[at] === "\\" && text[at + 1] !== "\n") at++;
  }
  return start;
}

function strayCharacter(source: SourceFile, message: string, char: string, span: Span): HgmpError {
  const hints = char === "" ? [] : pastedCharacterHints(char);
  const fixes = hints.length === 0 ? [] : pastedCharacterFixes(source, (index) => verbatimEnd(source.text, index));
  return new HgmpError("syntax", message, span, { hints, fixes });
}

function verbatimEnd(text: string, index: number): number {
  if (text[index] === '"' || text[index] === "`") return closedAt(text, index);
  return index + match(/\/\/[^\n]*|'/y, text, index).length;
}

function match(pattern: RegExp, text: string, index: number): string {
  pattern.lastIndex = index;
  return pattern.exec(text)?.[0] ?? "";
}
