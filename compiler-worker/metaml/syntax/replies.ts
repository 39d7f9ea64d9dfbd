// A transcript that is pasted whole has the system's replies between its entries. They are told from the program by
// following a prompted entry, by naming what that entry declared, and by having no `;` at the end.

import { match } from "./literals";
import { PROMPT } from "./tokens";
import { DECLARATION_WORDS } from "./words";

const LINE = /[^\n]*\n?/y;
const VALUE_REPLY = /^val (\S+) = /;
const DECLARATION_REPLY = /^(?:datatype|type|exception|infixr?|nonfix) /;
const COMPLAINT = /^(?:(?:Type |Syntax )?Error\b.*:|uncaught exception )/i;
const FEATURE_REPLY = /^(?:\d )?[\w-]+ is (?:on|off)\.$/;

/**
 * Where the replies that start at `start` end, or `start` if none does.
 * `declared` is what the entry declared, or null if it could not be parsed.
 */
export function endOfReplies(text: string, start: number, declared: ReadonlySet<string> | null): number {
  const unanswered = declared && new Set(declared);
  let end = start;
  for (;;) {
    const next = endOfReply(text, end + match(/\s*/y, text, end).length, unanswered);
    if (next === null) return end;
    end = next;
  }
}

function endOfReply(text: string, start: number, unanswered: Set<string> | null): number | null {
  const first = match(LINE, text, start);
  if (FEATURE_REPLY.test(first.trim())) return start + first.length;
  if (COMPLAINT.test(first)) return endOfLines(text, start + first.length, () => true);
  // What the entry printed comes before its reply.
  const printedEnd = endOfLines(text, start, (line) => !line.trimEnd().endsWith(";"));
  const head = match(LINE, text, printedEnd);
  let typed = !VALUE_REPLY.test(head) || head.includes(" :");
  const end = endOfLines(text, printedEnd + head.length, (line) => {
    const continues = !typed || /^\s/.test(line);
    typed ||= /(?:^|\s):/.test(line);
    return continues;
  });
  if (!typed || text.slice(printedEnd, end).trimEnd().endsWith(";")) return null;
  const names =
    VALUE_REPLY.exec(head)?.slice(1) ?? (DECLARATION_REPLY.test(head) ? head.split("=")[0].split(/\s/) : []);
  return names.filter((name) => unanswered?.delete(name) ?? true).length > 0 ? end : null;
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
