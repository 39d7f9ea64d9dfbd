export interface Token {
  /** `ID`, `INT`, `FLOAT`, `STRING`, `DSL_BLOCK`, a layout token, or a keyword or symbol in upper case. */
  readonly type: string;
  /** Null for symbols and layout. A string's escapes are applied; a number is as written. */
  readonly value: string | null;
  readonly moduleId: string;
  readonly offset: number;
  readonly length: number;
  /** Whether it starts a line that has a tab in its indentation. */
  readonly afterTab: boolean;
}

export const RESERVED_WORDS: readonly string[] = ["every", "in", "proto", "then", "when", "where"];

export const KEYWORDS: readonly string[] = [
  ..."as assert bound_func break broken catch class continue elif else exbi exhausted fail for func if".split(" "),
  ..."import into is metaclass ndif nonlocal not pass raise rename return try unbound_func while yield".split(" "),
  ...RESERVED_WORDS,
].sort();

/** Longest first. */
export const SYMBOLS: readonly string[] = [
  ..."Dict{ Set{ [d| [| |] :: := == != <= >= += -= *= /= << >>".split(" "),
  ..."+ - * / % = < > ! & | ? $ . , : ; \\ ( ) [ ] { }".split(" "),
];

/** The parser's name for the place after the last token. The tokenizer never gives it. */
export const END = "END OF FILE";

/** The symbols that can name a function. */
export const OPERATOR_NAMES: ReadonlySet<string> = new Set(["+", "-", "*", "/", "==", "!=", "<", ">", "<=", ">="]);

/** They are tokenized as names, but stand for their own position. */
export const SRC_INFO_NAMES: ReadonlySet<string | null> = new Set(["__SRC_INFO__", "__SRC_INFOS__"]);

export function isIdentifier(text: string): boolean {
  return /^[A-Za-z_]\w*$/.test(text) && !KEYWORDS.includes(text) && !SRC_INFO_NAMES.has(text);
}
