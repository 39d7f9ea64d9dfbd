/** The module language is reserved, as in Standard ML, so that an error can say that it is missing. */
export const UNSUPPORTED_WORDS: ReadonlySet<string> = new Set(
  "abstype functor open signature structure withtype".split(" "),
);

export const DECLARATION_WORDS: ReadonlySet<string> = new Set(
  "val fun local datatype type exception infix infixr nonfix".split(" "),
);

export const KEYWORDS: ReadonlySet<string> = new Set([
  ...DECLARATION_WORDS,
  ...UNSUPPORTED_WORDS,
  ..."and andalso as case do else end fn handle if in let of op orelse raise rec then while".split(" "),
]);

/** Standard ML programs use these as names, so each is a keyword only where nothing of its name is in scope. */
export const STAGING_WORDS: ReadonlySet<string> = new Set(["run", "lift", "Do", "Return"]);

/** The letter after a backslash, and what it stands for. */
export const ESCAPES: Readonly<Record<string, string>> = {
  a: "\x07",
  b: "\b",
  t: "\t",
  n: "\n",
  v: "\v",
  f: "\f",
  r: "\r",
  '"': '"',
  "\\": "\\",
};
