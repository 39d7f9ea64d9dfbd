// A file's lines and raw text as they look on the screen, where a tab or a no-break space indents and curly quotes
// make a string. The tokenizer sees none of that, so a fix for them starts from here.

import { pastedCharacter, quotedAt } from "../../source/pasted-characters";

/** A line that is neither blank nor the inside of a string. */
export interface OutlineLine {
  readonly start: number;
  readonly indentation: string;
  readonly role: "code" | "continuation" | "comment" | "dsl";
  /** The line that a continuation or a DSL's line belongs to. */
  readonly head: OutlineLine | null;
}

export interface Outline {
  readonly lines: readonly OutlineLine[];
  /** The end of each comment, piece of DSL text and string in straight quotes, by its start. */
  readonly verbatim: ReadonlyMap<number, number>;
}

export const SHEBANG = /^[ \t]*#!.*/;

const COMMENT = /\/\/[^\n]*/y;
const BLOCK_OPENER = /(?:>>|»)[^\S\n]*:[\p{Zs}\p{Cf}\t]*(?=\n)/uy;
const PHRASE_OPENER = /(?:>>|»)[^\S\n]*(?:<<|«)/y;
const PHRASE = /[^\n]*?(?=>>|»|\n|$)/y;
const CONTINUATION = /\\[\p{Zs}\p{Cf}\t]*(?=\n)/uy;
/** The widest that a tab is commonly shown, so that no line of a DSL's block is taken for code. */
const WIDEST_TAB = 8;

export function outlineOf(text: string, hasDslText: boolean): Outline {
  const lines: OutlineLine[] = [];
  const verbatim = new Map<number, number>();
  const matchEnd = (pattern: RegExp, index: number): number | null => {
    pattern.lastIndex = index;
    return pattern.test(text) ? pattern.lastIndex : null;
  };
  const keep = (start: number, end: number): number => {
    verbatim.set(start, end);
    return end;
  };
  let head = null as OutlineLine | null;
  let follows: "continuation" | "dsl" | null = null;
  for (let index = keep(0, SHEBANG.exec(text)?.[0].length ?? 0); index < text.length; index++) {
    const start = index;
    while (isIndenting(text[index])) index++;
    if (index === text.length || text[index] === "\n") continue;
    const indentation = text.slice(start, index);
    if (follows === "dsl" && head && widthOf(indentation, WIDEST_TAB) > widthOf(head.indentation, WIDEST_TAB)) {
      lines.push({ start, indentation, role: "dsl", head });
      const end = text.indexOf("\n", index);
      index = keep(index, end < 0 ? text.length : end);
      continue;
    }
    if (follows === "dsl") follows = null;
    if (text.startsWith("//", index)) lines.push({ start, indentation, role: "comment", head: null });
    else {
      const line: OutlineLine = { start, indentation, role: follows ?? "code", head: follows && head };
      lines.push(line);
      if (!follows) head = line;
      follows = null;
    }
    while (index < text.length && text[index] !== "\n") {
      if (hasDslText && matchEnd(BLOCK_OPENER, index)) follows = "dsl";
      else if (matchEnd(CONTINUATION, index)) follows = "continuation";
      const phrase = hasDslText && matchEnd(PHRASE_OPENER, index);
      const raw = matchEnd(COMMENT, index) ?? stringEnd(text, index);
      // The mark that closes a phrase opens nothing.
      if (phrase) index = closerEnd(text, keep(phrase, matchEnd(PHRASE, phrase) ?? phrase));
      else if (raw) index = keep(index, raw);
      else index = quotedAt(text, index)?.end ?? index + 1;
    }
  }
  return { lines, verbatim };
}

/** In columns. */
export function widthOf(indentation: string, tabWidth: number): number {
  let width = 0;
  for (const char of indentation) {
    width += char === "\t" ? tabWidth - (width % tabWidth) : (pastedCharacter(char)?.plain ?? char).length;
  }
  return width;
}

/** The indentation as the tokenizer counts it. */
export function leadingSpaces(indentation: string): number {
  return indentation.search(/[^ ]|$/);
}

/**
 * The lines of DSL blocks that only look indented, and would fall out of their block with their head at `headWidth`.
 * Their indentation is not yet DSL text, so a fix may change it.
 */
export function looseDslLines({ lines }: Outline, headWidth: (indentation: string) => number): Set<OutlineLine> {
  const dsl = lines.filter(({ role }) => role === "dsl");
  const loose = dsl.filter(({ indentation, head }) => leadingSpaces(indentation) <= headWidth(head?.indentation ?? ""));
  const heads = new Set(loose.map(({ head }) => head));
  return new Set(dsl.filter(({ head }) => heads.has(head)));
}

function isIndenting(char = "\n"): boolean {
  const plain = pastedCharacter(char)?.plain ?? char;
  return plain === " " || plain === "\t" || plain === "";
}

function closerEnd(text: string, index: number): number {
  return text[index] === ">" ? index + 2 : index;
}

/** Null unless a string opens and closes with straight quotes. */
function stringEnd(text: string, start: number): number | null {
  if (text[start] !== '"' && text[start] !== "'") return null;
  const quote = text.startsWith('"""', start) ? '"""' : text[start];
  for (let at = start + quote.length; at < text.length; at += text[at] === "\\" ? 2 : 1) {
    if (text[at] === "\n" && quote.length === 1) break;
    if (text.startsWith(quote, at) && (quote.length === 1 || text[at + 3] !== '"')) return at + quote.length;
  }
  return null;
}
