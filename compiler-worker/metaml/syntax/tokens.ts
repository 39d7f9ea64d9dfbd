import type { Span } from "../../api";
import { describeCharacter, pastedCharacterFixes, pastedCharacterHints } from "../../source/pasted-characters";
import type { SourceFile } from "../../source/source-file";
import { MetamlError } from "../errors";
import { closedStringEnd, match, NUMBER, numberLiteral, stringLiteral } from "./literals";
import type { Literal } from "./tree";
import { KEYWORDS } from "./words";

export interface Token extends Span {
  /** A `word` is a keyword or punctuation. A `name` may be symbolic. */
  readonly kind: "name" | "word" | "typeVariable" | "literal" | "prompt" | "fault" | "end";
  readonly text: string;
  readonly literal?: Literal;
  /** The name was written `%name`, as code is printed. */
  readonly persistent?: true;
  /** Text that is no token is an error only if the parser comes to it: it may be part of a pasted reply. */
  readonly fault?: () => MetamlError;
}

export const PROMPT = /-\||- \||\|-/y;
const SPACE = /[ \t\r\n]+/y;
const NAME = /(?:[A-Z]\w*\.(?=[A-Za-z]))*[A-Za-z](?:\w|'(?![<>]=?'))*/y;
/** `Real.==`, `Int.+`. */
const DOTTED_SYMBOL = /[A-Z]\w*\.(?:[=!<>]=|[-+*/^~<>])/y;
const TYPE_VARIABLE = /'+[A-Za-z_]\w*'*/y;
const QUOTED_COMPARISON = /'(?:[<>]=?|<>|=)'/y;
const PUNCTUATION = /\.\.\.|[()[\]{},;._]/y;
const ALL_SYMBOLS = /[!%&$#+\-/:<=>?@\\~`^|*]+/y;
/** Brackets, escapes and `%` stand hard against other symbols, so they are no part of a name unless it is declared. */
const PLAIN_SYMBOLS = /(?:(?![-=]>|#["\w])[!&$#+\-/:=?@\\`^|*])+|#/y;
const STAGING_SYMBOL = /=>|->|<-|<=|<>|>=(?![<>])|:(?=\*)|[<>~%]/y;
const OPERATOR_AFTER_OP = /<=|<>|>=|[!&$#+\-/:=?@\\`^|*]+/y;
const RESERVED_SYMBOLS = new Set(["=>", "->", "<-", "<", ">", "~", "=", ":", "|", "#"]);

/** Reads tokens on demand. */
export class Tokenizer {
  /** Names such as `>>=` and `<+>`, which are one token once the text has declared them. */
  private readonly declaredSymbols = new Set<string>();
  private inFixityDeclaration = false;
  private offeredFix = false;

  constructor(private readonly source: SourceFile) {}

  /** The first token at or after `from`. */
  tokenAt(from: number, previous: Token | undefined): Token {
    const token = this.scan(from, previous?.kind === "word" ? previous.text : "");
    if (token.kind !== "name" && token.kind !== "literal") this.inFixityDeclaration = /^infixr?$/.test(token.text);
    return token;
  }

  private scan(from: number, previousWord: string): Token {
    const { text } = this.source;
    let start = from + match(SPACE, text, from).length;
    while (text.startsWith("(*", start)) {
      const end = commentEnd(text, start);
      if (end === start) return this.unclosedComment(start);
      start = end + match(SPACE, text, end).length;
    }
    if (start >= text.length) return this.token("end", text.length, "");

    const prompt = match(PROMPT, text, start);
    if (prompt && (previousWord === ";" || startsLine(text, start))) return this.token("prompt", start, prompt);
    const name = match(DOTTED_SYMBOL, text, start) || match(NAME, text, start);
    if (name) return this.token(KEYWORDS.has(name) ? "word" : "name", start, name);
    const punctuation = match(PUNCTUATION, text, start);
    if (punctuation) return this.token("word", start, punctuation);
    const number = match(NUMBER, text, start);
    if (number) return this.literal(start, number, numberLiteral);
    if (text[start] === '"' || text.startsWith('#"', start)) return this.string(start);
    const comparison = match(QUOTED_COMPARISON, text, start);
    if (comparison) {
      const bare = comparison.slice(1, -1);
      return { ...this.token("name", start, comparison), text: bare === "<" || bare === ">" ? comparison : bare };
    }
    const typeVariable = match(TYPE_VARIABLE, text, start);
    if (typeVariable) return this.token("typeVariable", start, typeVariable);
    return this.symbol(start, previousWord) ?? this.strayCharacter(start);
  }

  private symbol(start: number, previousWord: string): Token | null {
    const { text } = this.source;
    // The slice keeps a long run of brackets from being scanned again for each of them.
    const whole = match(ALL_SYMBOLS, text.slice(start, start + 32), 0);
    if (!whole) return null;
    const defined = /^(fun|val)$/.test(previousWord) && /[^<~]/.test(whole) && /[\s(]/.test(text[start + whole.length]);
    if ((this.inFixityDeclaration || defined) && !RESERVED_SYMBOLS.has(whole)) this.declaredSymbols.add(whole);
    if (this.declaredSymbols.has(whole)) return this.token("name", start, whole);

    if (text[start] === "%" && /[A-Za-z'!&$+\-/:<=>@^|*~]/.test(text[start + 1] ?? "")) {
      const marked = this.scan(start + 1, "op");
      if (marked.kind === "name" || marked.text === "=" || marked.text === "~") {
        return { ...marked, kind: "name", start, persistent: true };
      }
    }
    const symbol =
      (previousWord === "op" && match(OPERATOR_AFTER_OP, text, start)) ||
      match(STAGING_SYMBOL, text, start) ||
      match(PLAIN_SYMBOLS, text, start);
    return this.token(RESERVED_SYMBOLS.has(symbol) ? "word" : "name", start, symbol);
  }

  private string(start: number): Token {
    const { text } = this.source;
    const quote = text.indexOf('"', start);
    const end = closedStringEnd(text, quote);
    if (end > quote) return this.literal(start, text.slice(start, end), stringLiteral);
    const line = match(/[^\n]*/y, text, start);
    const token = this.token("fault", start, line);
    return {
      ...token,
      fault: () => this.pasted("This string is not closed on its line.", /[“”]/.exec(line)?.[0], token),
    };
  }

  private literal(start: number, written: string, read: (written: string, span: Span) => Literal): Token {
    const token = this.token("literal", start, written);
    try {
      return { ...token, literal: read(written, spanOf(token)) };
    } catch (error) {
      if (!(error instanceof MetamlError)) throw error;
      return { ...token, kind: "fault", fault: () => error };
    }
  }

  private unclosedComment(start: number): Token {
    const hints = ["Comments nest, so each '(*' inside one needs its own '*)'."];
    const error = new MetamlError("syntax", "This comment is never closed.", spanOf(this.token("fault", start, "(*")), {
      hints,
    });
    return { ...this.token("fault", start, "(*"), end: this.source.text.length, fault: () => error };
  }

  private strayCharacter(start: number): Token {
    const char = String.fromCodePoint(this.source.text.codePointAt(start) ?? 0);
    const token = this.token("fault", start, char);
    return { ...token, fault: () => this.pasted(`Unexpected character ${describeCharacter(char)}.`, char, token) };
  }

  private pasted(message: string, char: string | undefined, token: Token): MetamlError {
    const hints = char ? pastedCharacterHints(char) : [];
    // One fix mends the whole file, so only the first error offers it.
    const offersFix = hints.length > 0 && !this.offeredFix;
    this.offeredFix ||= offersFix;
    const fixes = offersFix ? pastedCharacterFixes(this.source, (index) => verbatimEnd(this.source.text, index)) : [];
    return new MetamlError("syntax", message, spanOf(token), { hints, fixes });
  }

  private token(kind: Token["kind"], start: number, text: string): Token {
    return { kind, text, file: this.source.displayPath, start, end: start + text.length };
  }
}

export function spanOf({ file, start, end }: Span): Span {
  return { file, start, end };
}

export function startsLine(text: string, index: number): boolean {
  let at = index - 1;
  while (text[at] === " " || text[at] === "\t") at--;
  return at < 0 || text[at] === "\n";
}

/** Where the comment that opens at `start` ends, or `start` if it never does. */
function commentEnd(text: string, start: number): number {
  const marks = /\(\*|\*\)/g;
  marks.lastIndex = start;
  let depth = 0;
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    depth += mark[0] === "(*" ? 1 : -1;
    if (depth === 0) return marks.lastIndex;
  }
  return start;
}

/** A quote opens nothing in MetaML: it is a prime, or belongs to a type variable or a comparison. */
function verbatimEnd(text: string, index: number): number {
  if (text[index] === '"') return closedStringEnd(text, index);
  if (!text.startsWith("(*", index)) return text[index] === "'" ? index + 1 : index;
  const end = commentEnd(text, index);
  return end === index ? text.length : end;
}
