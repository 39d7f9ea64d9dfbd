// What the tokenizer and the printer must agree on.

import { COMPOUND_KINDS, CONSTRUCTS, TAGS } from "../constructs";

/** `λ`, `μ` and the micro sign are letters to Unicode, but they are syntax here. */
export const NAME =
  /(?![λμµ\ufb00-\ufb06\uff00-\uffef])[\p{L}_](?:(?![λμµ\ufb00-\ufb06\uff00-\uffef])[\p{L}\p{M}\p{N}_'])*/u;

export const AST_WORDS = new Map(TAGS.map((tag) => [`ast_${tag}`, tag]));
export const TAG_WORDS = new Map(TAGS.map((tag) => [`tag_${tag}`, tag]));
export const CALLED_WORDS = new Map(
  COMPOUND_KINDS.filter((kind) => CONSTRUCTS[kind].called).map((kind) => [kind as string, kind]),
);

/** `up` and `down` are not here: they are names, except before `{`. */
export const KEYWORDS: ReadonlySet<string> = new Set([
  ...["rec", "let", "letdown", "in", "if", "then", "else", "true", "false"],
  ...CALLED_WORDS.keys(),
  ...AST_WORDS.keys(),
  ...TAG_WORDS.keys(),
]);

export const TAG_TYPES = TAGS.map((tag) => `Tag_${tag}`);
export const TYPE_NAMES = ["Int", "Bool", "String", "Code", ...TAG_TYPES];

export const ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t", "\\": "\\", '"': '"', "`": "`" };

const WHOLE_NAME = new RegExp(`^${NAME.source}$`, "u");
const ESCAPED = new Map(Object.entries(ESCAPES).map(([letter, char]) => [char, `\\${letter}`]));

/** Any string can become a variable through `ast_var`. One that is no name is written in backticks. */
export function spellName(name: string): string {
  return WHOLE_NAME.test(name) && !KEYWORDS.has(name) ? name : quoted(name, "`");
}

export function quoted(text: string, quote: '"' | "`"): string {
  const special = quote === '"' ? /[\n\r\t\\"]/g : /[\n\r\t\\`]/g;
  return quote + text.replace(special, (char) => ESCAPED.get(char) ?? char) + quote;
}
