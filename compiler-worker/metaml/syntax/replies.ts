// A transcript that is pasted whole has the system's replies between its entries. They are told from the program by
// following a prompted entry, by naming what that entry declared, and by having no `;` at the end.

import { match } from "./literals";
import { PROMPT } from "./tokens";
import { DECLARATION_WORDS } from "./words";

/** What a reply can be about. */
export type Subject = readonly [sort: "val" | "type" | "exception" | "infix", name: string];

const LINE = /[^\n]*\n?/y;
const BLANK_LINES = /\s*\n/y;
/** Each captures the name that it is about. */
const REPLY_HEADS: readonly (readonly [Subject[0], RegExp])[] = [
  ["val", /^val (\S+) =/],
  ["type", /^(?:data)?type (?:[^=]* )?(\S+) =/],
  ["exception", /^exception (\S+)/],
  ["infix", /^(?:infixr? \d|nonfix) (\S+)/],
];
const COMPLAINT = /^(?:(?:Type )?Error:|uncaught exception )/;
const FEATURE_REPLY = /^(?:\d )?[\w-]+ is (?:on|off)\.$/;

/** Where the replies that start at `start` end, or `start` if none does. */
export function endOfReplies(text: string, start: number, declared: readonly Subject[]): number {
  const unanswered = new Set(declared.map((subject) => subject.join(" ")));
  let end = start;
  for (;;) {
    const next = endOfReply(text, end + match(/\s*/y, text, end).length, unanswered);
    if (next === null) return end;
    end = next;
  }
}

function endOfReply(text: string, start: number, unanswered: Set<string>): number | null {
  const first = match(LINE, text, start);
  if (FEATURE_REPLY.test(first.trim())) return start + first.length;
  if (COMPLAINT.test(first)) return endOfLines(text, start + first.length, isUnfinished);
  // What the entry printed comes before its reply.
  const printedEnd = endOfLines(text, start, isUnfinished);
  const head = match(LINE, text, printedEnd);
  const [sort, form] = REPLY_HEADS.find(([, form]) => form.test(head)) ?? [];
  if (!unanswered.delete(`${sort} ${form?.exec(head)?.[1]}`)) return null;
  const givesType = typeFinder();
  let complete = sort !== "val" || givesType(head);
  const belongs = (line: string): boolean => {
    const continues = !complete || /^\s/.test(line);
    complete ||= givesType(line);
    return continues;
  };
  let end = endOfLines(text, printedEnd + head.length, belongs);
  // Text copied from a PDF can have blank lines inside a reply.
  while (!complete && match(BLANK_LINES, text, end)) {
    end = endOfLines(text, end + match(BLANK_LINES, text, end).length, belongs);
  }
  return complete && isUnfinished(text.slice(printedEnd, end)) ? end : null;
}

function isUnfinished(text: string): boolean {
  return !text.trimEnd().endsWith(";");
}

/** Is given the lines of a reply in turn, and says when its type has begun, after the `:` outside all parentheses. */
function typeFinder(): (line: string) => boolean {
  let depth = 0;
  let found = false;
  return (line) => {
    if (found) return true;
    for (const { 0: mark, index } of line.matchAll(/"(?:\\.|[^"\\])*"|[()]|:[:=]?/g)) {
      found = mark === ":" && depth === 0;
      if (found) return line.slice(index + 1).trim() !== "";
      depth += mark === "(" ? 1 : mark === ")" ? -1 : 0;
    }
    return false;
  };
}

/** Passes lines while they belong, up to a blank one, a prompt, a comment or a declaration in the first column. */
function endOfLines(text: string, start: number, belongs: (line: string) => boolean): number {
  for (let end = start; ; ) {
    const line = match(LINE, text, end);
    const content = line.trim();
    const startsSomething =
      match(PROMPT, content, 0) || line.startsWith("(*") || DECLARATION_WORDS.has(match(/\w*/y, line, 0));
    if (content === "" || startsSomething || !belongs(line)) return end;
    end += line.length;
  }
}
