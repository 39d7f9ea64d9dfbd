// What a syntax error most likely means, above all when it comes from a habit of Python's.

import { END, RESERVED_WORDS, type Token } from "./tokens";

const CHARACTER_HINTS: readonly (readonly [RegExp, string])[] = [
  [/#/, "A comment starts with '//'."],
  [/@/, "Converge has no decorators. Call the function on the definition instead: 'f := wrap(f)'."],
  [/\^/, "For a power, write 'x.pow(n)'; for exclusive or, 'x.xor(y)'."],
  [/[\u2018\u2019\u201c\u201d]/, "This is a curly quote, as a word processor makes. Use a straight one: \" or '."],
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

const TOKEN_HINTS: ReadonlyMap<string, string> = new Map([
  ["=", "Assignment is written ':=', and comparison '=='."],
  ["IN", "A loop over a collection is written 'for x := items.iter():', and a test 'items.find(x)'."],
  [";", "Put each statement on a line of its own, with no ';'."],
  ["!", "Write 'not' to negate a test."],
  ["{", "A dictionary is written 'Dict{key : value}', and a set 'Set{a, b}'."],
]);

const OPENERS: ReadonlySet<string> = new Set(["(", "[", "SET{", "DICT{"]);
const LAYOUT: ReadonlySet<string> = new Set(["NEWLINE", "INDENT", "DEDENT"]);

/** `tokens[position]` is the token that does not fit. */
export function parsingHints(tokens: readonly Token[], position: number): string[] {
  const found = tokens[position];
  const previous = tokens[position - 1] as Token | undefined;
  const lineStart = tokens.findLastIndex((token, index) => index < position && LAYOUT.has(token.type)) + 1;
  const line = tokens.slice(lineStart, position);
  const nextLine = tokens.slice(position).find((token) => !LAYOUT.has(token.type));

  if (LAYOUT.has(found.type) ? nextLine?.afterTab : tokens[lineStart].afterTab) {
    return ["A tab does not indent in Converge. Indent with spaces."];
  }
  const word = [tokens[lineStart], previous, found].find(
    (token) => token?.type === "ID" && WORD_HINTS.has(token.value ?? ""),
  );
  const hint = WORD_HINTS.get(word?.value ?? "") ?? TOKEN_HINTS.get(found.type);
  if (hint) return [hint];
  if (RESERVED_WORDS.includes(found.value ?? "") && found.type !== "STRING") {
    return [`'${found.value}' is a reserved word, so it cannot be a name.`];
  }
  if (previous?.type === "ELSE" && found.type === "IF") return ["Write 'elif' for 'else if'."];
  if (previous?.type === "*" && found.type === "*") return ["For a power, write 'x.pow(n)'."];
  if (previous?.type === "," && /^[)\]}]$/.test(found.type)) return ["A trailing comma is not allowed."];
  if (found.type === "AS" && line[0]?.type === "CATCH") return ["Write 'into' to name the exception."];
  if ((LAYOUT.has(found.type) || found.type === END) && hasOpenBracket(line)) {
    return ["Brackets do not join lines. Close the bracket, or end the line with '\\' to go on."];
  }
  if (found.type === "," || (line[0]?.type === "RETURN" && line.some((token) => token.type === ","))) {
    return ["Converge has no tuples. Use a list: '[a, b]'."];
  }
  if (found.type === "INDENT" && previous?.type === "DEDENT") {
    return ["The next line does not line up with any block around it."];
  }
  return [];
}

function hasOpenBracket(line: readonly Token[]): boolean {
  const opened = line.filter((token) => OPENERS.has(token.type) || token.type === "{").length;
  return opened > line.filter((token) => /^[)\]}]$/.test(token.type)).length;
}
