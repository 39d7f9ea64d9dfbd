// What a syntax error most likely means, above all when it comes from a habit of Python's.

import { from2005 } from "../diagnostics/hints-2005";
import { END, RESERVED_WORDS, type Token } from "./tokens";

const CHARACTER_HINTS: readonly (readonly [RegExp, string])[] = [
  [/#/, "A comment starts with '//'."],
  [/@/, "Converge has no decorators. Call the function on the definition instead: 'f := wrap(f)'."],
  [/\^/, "For a power, write 'x.pow(n)'; for exclusive or, 'x.xor(y)'."],
  [/[^\0-\x7f]/, "Names and operators are written in ASCII. Any other character must be in a string or a comment."],
];

export function characterHints(char: string): string[] {
  return CHARACTER_HINTS.filter(([pattern]) => pattern.test(char)).map(([, hint]) => hint);
}

/** By a word that means something in Python, and is an ordinary name here. */
const WORD_HINTS: ReadonlyMap<string, string> = new Map([
  ["def", "A function is defined with 'func', as in 'func f(x):'."],
  ["function", "A function is defined with 'func', as in 'func f(x):'."],
  ["lambda", "An anonymous function is written 'func (x) { return x + 1 }'."],
  ["except", "A handler is written 'catch Exceptions::Exception into e:'."],
  ["finally", "Converge has no 'finally'."],
  ["from", "To import one definition, write 'import Module::name'."],
  ["global", "To assign a top-level variable, start the function with 'nonlocal x'."],
  ["and", "Write '&' for 'and'."],
  ["or", "Write '|' for 'or'."],
  ["print", "To print, 'import Sys' and call 'Sys::println(…)'."],
]);

const OPENERS: ReadonlySet<string> = new Set(["(", "[", "{", "SET{", "DICT{"]);
const CLOSERS: ReadonlySet<string> = new Set([")", "]", "}"]);
const LAYOUT: ReadonlySet<string> = new Set(["NEWLINE", "INDENT", "DEDENT"]);

/** Where parsing stopped. */
interface Site {
  /** The type of the token that does not fit, and of those on each side. */
  readonly found: string;
  readonly previous: string;
  readonly next: string;
  /** The tokens before it on its line. */
  readonly line: readonly Token[];
  readonly inBrackets: boolean;
}

const uses = ({ line }: Site, ...types: string[]): boolean => line.some(({ type }) => types.includes(type));

/** The first that fits is given. */
const SITE_HINTS: readonly (readonly [fits: (site: Site) => boolean, hint: string | string[]])[] = [
  [
    ({ found }) => found === "[D|",
    from2005("To keep a name in a quote, mark it: '[| &x := 1 |]'. Splice it with '$c<…>'."),
  ],
  [
    (site) => site.found === "=" && site.inBrackets && !uses(site, "FUNC", "IF", "ELIF", "WHILE", "ASSERT"),
    "Converge has no keyword arguments. Assignment is written ':=', and comparison '=='.",
  ],
  [({ found }) => found === "=", "Assignment is written ':=', and comparison '=='."],
  [
    ({ found }) => found === "IN",
    "A loop over a collection is written 'for x := items.iter():', and a test 'items.find(x)'.",
  ],
  [({ found }) => found === ";", "Put each statement on a line of its own, with no ';'."],
  [({ found }) => found === "!", "Write 'not' to negate a test."],
  [({ found, next }) => found === "/" && next === "*", "A comment starts with '//' and runs to the end of its line."],
  [
    (site) => site.found === "{" && site.next === "INDENT" && uses(site, "FOR", "WHILE", "TRY", "CATCH", "CLASS"),
    "This block is written with ':' and indented lines, not in braces.",
  ],
  [({ found }) => found === "{", "A dictionary is written 'Dict{key : value}', and a set 'Set{a, b}'."],
  [({ previous, found }) => previous === "ELSE" && found === "IF", "Write 'elif' for 'else if'."],
  [
    ({ previous, found }) => previous === "NEWLINE" && found === "ELSE",
    "'else' lines up with its 'if'. After a loop, write 'exhausted'.",
  ],
  [
    ({ previous, found }) => previous === "}" && /^EL/.test(found),
    from2005("After '}', the next arm starts on a new line."),
  ],
  [
    ({ found, inBrackets }) => found === "FOR" && inBrackets,
    "Converge has no list comprehensions. Fill a list in a loop: 'for result.append(items.iter())'.",
  ],
  [
    (site) => site.found === "IF" && site.line.length > 0 && site.previous !== ":",
    "Converge has no conditional expression. Write '(test & a) | b'.",
  ],
  [
    ({ found, line }) => found === "STRING" && line.at(-1)?.type === "ID" && line.at(-1)?.value === "f",
    "To put values in a string, write 'Strings::format(\"%s\", name)'.",
  ],
  [({ previous, found }) => previous === "*" && found === "*", "For a power, write 'x.pow(n)'."],
  [({ previous, found }) => previous === "," && CLOSERS.has(found), "A trailing comma is not allowed."],
  [(site) => site.found === "AS" && uses(site, "CATCH"), "Write 'into' to name the exception."],
  [
    ({ found, inBrackets }) => inBrackets && (LAYOUT.has(found) || found === END),
    "Brackets do not join lines. Close the bracket, or end the line with '\\' to go on.",
  ],
  [
    (site) => site.found === "," || (!site.inBrackets && uses(site, "RETURN") && endsInBareList(site)),
    "Converge has no tuples. Use a list: '[a, b]'.",
  ],
  [
    ({ previous, found }) => previous === "DEDENT" && found === "INDENT",
    "The next line does not line up with any block around it.",
  ],
];

/** `tokens[position]` is the token that does not fit. */
export function parsingHints(tokens: readonly Token[], position: number): string[] {
  const found = tokens[position];
  const previous = tokens[position - 1] as Token | undefined;
  const lineStart = tokens.findLastIndex((token, index) => index < position && LAYOUT.has(token.type)) + 1;
  const nextLine = tokens.slice(position).find((token) => !LAYOUT.has(token.type));
  if (LAYOUT.has(found.type) ? nextLine?.afterTab : tokens[lineStart].afterTab) {
    return ["A tab does not indent in Converge. Indent with spaces."];
  }
  const line = tokens.slice(lineStart, position);
  const site = {
    found: found.type,
    previous: previous?.type ?? "",
    next: tokens[position + 1]?.type ?? END,
    line,
    inBrackets: depthAfter(line) > 0,
  };
  // A word before `(` or `=` is being used as an ordinary name.
  const hint =
    (found.type === "(" || found.type === "=" ? undefined : wordHint(previous)) ??
    wordHint(found) ??
    SITE_HINTS.find(([fits]) => fits(site))?.[1] ??
    reservedWordHint(found);
  return hint ? [hint].flat() : [];
}

function wordHint(token: Token | undefined): string | undefined {
  return token?.type === "ID" ? WORD_HINTS.get(token.value ?? "") : undefined;
}

function reservedWordHint({ type, value }: Token): string | undefined {
  const reserved = type !== "STRING" && RESERVED_WORDS.includes(value ?? "");
  return reserved ? `'${value}' is a reserved word, so it cannot be a name.` : undefined;
}

function depthAfter(tokens: readonly Token[]): number {
  return tokens.reduce((depth, { type }) => depth + Number(OPENERS.has(type)) - Number(CLOSERS.has(type)), 0);
}

function endsInBareList({ line }: Site): boolean {
  const comma = line.findLastIndex(({ type }) => type === ",");
  return comma >= 0 && depthAfter(line.slice(0, comma)) === 0;
}
