import { arrayOf, boolOf, type List, listOf } from "../run/data";
import { CHR, raise, SUBSCRIPT } from "../run/exceptions";
import { checkListLength, checkStringLength } from "../run/limits";
import { escaped } from "../run/show-scalars";
import { Char, type Data, type Int, Primitive, type Value } from "../run/values";
import { alsoNamed, type BasisEntry, binary, constant, curried, unary, written } from "./entry";

const LARGEST_CODE = 255;

function join(parts: readonly string[], between = ""): string {
  checkStringLength(parts.reduce((length, part) => length + between.length + part.length, -between.length));
  return parts.join(between);
}

function append(a: string, b: string): string {
  checkStringLength(a.length + b.length);
  return a + b;
}

function explode(text: string): List {
  checkListLength(text.length);
  return listOf(Array.from({ length: text.length }, (_, index) => Char.of(text.charCodeAt(index))));
}

function implode(chars: List): string {
  return join(arrayOf<Char>(chars).map((char) => char.text));
}

function slice(text: string, start: Int, length: Int): string {
  const end = Number(start) + Number(length);
  return start < 0 || length < 0 || end > text.length ? raise(SUBSCRIPT) : text.slice(Number(start), end);
}

function charOf(code: Int): Char {
  return code < 0 || code > LARGEST_CODE ? raise(CHR) : Char.of(Number(code));
}

function escapeAll(text: string): string {
  const result = escaped(text);
  checkStringLength(result.length);
  return result;
}

function charTest(name: string, what: string, members: RegExp): BasisEntry {
  return unary(`Char.${name}`, "char -> bool", `Whether it is ${what}.`, (char: Char) =>
    boolOf(members.test(char.text)),
  );
}

function stringTest(name: string, where: string, holds: (part: string, whole: string) => boolean): BasisEntry {
  const summary = `Whether the first string stands ${where} the second.`;
  return curried(`String.${name}`, "string -> string -> bool", summary, (part: string, whole: string) =>
    boolOf(holds(part, whole)),
  );
}

function padding(name: string, where: string, pad: (text: string, length: number, fill: string) => string): BasisEntry {
  const summary = `Puts copies of a character ${where} a string, until it has a given length.`;
  return curried(`StringCvt.${name}`, "char -> int -> string -> string", summary, (fill: Char, length: Int) => {
    checkStringLength(Number(length));
    return new Primitive(`StringCvt.${name}`, (text) => pad(text as string, Number(length), fill.text));
  });
}

/** Those that Standard ML offers both with and without `String.`. */
const AT_TOP_LEVEL: readonly BasisEntry[] = [
  binary("^", "string * string -> string", "One string after another.", append),
  unary("size", "string -> int", "The number of characters.", (text: string) => text.length),
  unary("str", "char -> string", "A string of one character.", (char: Char) => char.text),
  unary("explode", "string -> char list", "The characters of a string.", explode),
  unary("implode", "char list -> string", "The string of these characters.", implode),
  unary("concat", "string list -> string", "The strings, one after another.", (list: List) =>
    join(arrayOf<string>(list)),
  ),
  unary(
    "substring",
    "string * int * int -> string",
    "`substring (s, i, n)` is n characters from index i, counted from 0. May raise Subscript.",
    ([text, start, length]: Value[]) => slice(text as string, start as Int, length as Int),
  ),
];

export const STRINGS: readonly BasisEntry[] = [
  ...AT_TOP_LEVEL.flatMap((entry) => alsoNamed(`String.${entry.name}`, entry)),
  binary(
    "String.sub",
    "string * int -> char",
    "The character at an index, counted from 0. May raise Subscript.",
    (text: string, index: Int) => Char.of(slice(text, index, 1).charCodeAt(0)),
  ),
  unary(
    "String.extract",
    "string * int * int option -> string",
    "As `substring`, but NONE takes all the rest.",
    ([text, start, length]: Value[]) => {
      const rest = (text as string).length - Number(start);
      return slice(text as string, start as Int, ((length as Data).argument as Int | undefined) ?? rest);
    },
  ),
  curried(
    "String.concatWith",
    "string -> string list -> string",
    "The strings, with a separator between them.",
    (between: string, list: List) => join(arrayOf<string>(list), between),
  ),
  stringTest("isPrefix", "at the start of", (part, whole) => whole.startsWith(part)),
  stringTest("isSuffix", "at the end of", (part, whole) => whole.endsWith(part)),
  stringTest("isSubstring", "anywhere in", (part, whole) => whole.includes(part)),
  unary("String.toString", "string -> string", "A string as it is written between quotes.", escapeAll),
  padding("padLeft", "before", (text, length, fill) => text.padStart(length, fill)),
  padding("padRight", "after", (text, length, fill) => text.padEnd(length, fill)),
  written(
    "String.map",
    "(char -> char) -> string -> string",
    "Applies a function to each character.",
    "fn f => fn s => implode (map f (explode s))",
  ),
  written(
    "String.translate",
    "(char -> string) -> string -> string",
    "Replaces each character by a string.",
    "fn f => fn s => concat (map f (explode s))",
  ),
  written(
    "String.fields",
    "(char -> bool) -> string -> string list",
    "Splits a string at each character that passes a test.",
    `fn p => fn s =>
       let fun go done field [] = rev (implode (rev field) :: done)
             | go done field (c :: cs) =
                 if p c then go (implode (rev field) :: done) [] cs else go done (c :: field) cs
       in go [] [] (explode s) end`,
  ),
  written(
    "String.tokens",
    "(char -> bool) -> string -> string list",
    "As `String.fields`, without the empty strings.",
    `fn p => fn s => List.filter (fn field => field <> "") (String.fields p s)`,
  ),

  ...alsoNamed(
    "Char.ord",
    unary("ord", "char -> int", "The code of a character.", (char: Char) => char.code),
  ),
  ...alsoNamed("Char.chr", unary("chr", "int -> char", "The character of a code up to 255, or raises Chr.", charOf)),
  constant("Char.maxOrd", "int", "The largest code that `chr` takes.", LARGEST_CODE),
  unary("Char.succ", "char -> char", "The next character.", (char: Char) => charOf(char.code + 1)),
  unary("Char.pred", "char -> char", "The previous character.", (char: Char) => charOf(char.code - 1)),
  unary("Char.toUpper", "char -> char", "A letter as a capital.", (char: Char) =>
    /[a-z]/.test(char.text) ? Char.of(char.text.toUpperCase().charCodeAt(0)) : char,
  ),
  unary("Char.toLower", "char -> char", "A letter in lower case.", (char: Char) =>
    /[A-Z]/.test(char.text) ? Char.of(char.text.toLowerCase().charCodeAt(0)) : char,
  ),
  unary("Char.toString", "char -> string", "A character as it is written between quotes.", (char: Char) =>
    escaped(char.text),
  ),
  curried("Char.contains", "string -> char -> bool", "Whether a string holds it.", (text: string, char: Char) =>
    boolOf(text.includes(char.text)),
  ),
  charTest("isAlpha", "a letter", /[a-zA-Z]/),
  charTest("isDigit", "a decimal digit", /\d/),
  charTest("isHexDigit", "a hexadecimal digit", /[\da-fA-F]/),
  charTest("isAlphaNum", "a letter or a digit", /[a-zA-Z\d]/),
  charTest("isUpper", "a capital letter", /[A-Z]/),
  charTest("isLower", "a lower-case letter", /[a-z]/),
  charTest("isSpace", "white space", /[ \t-\r]/),
  charTest("isPunct", "punctuation", /[!-/:-@[-`{-~]/),
  charTest("isPrint", "a space or a visible character", /[ -~]/),
  charTest("isGraph", "a visible character", /[!-~]/),
];
