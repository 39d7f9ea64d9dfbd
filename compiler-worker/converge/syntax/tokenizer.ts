import { LEXICAL_FAULTS } from "../diagnostics/syntax";
import { KEYWORDS, SYMBOLS, type Token } from "./tokens";

export interface TokenizerOptions {
  readonly moduleId: string;
  /** Where tokenizing starts in the text. */
  readonly startIndex?: number;
  /** So many blanks at the start of every line of code are not indentation. */
  readonly margin?: number;
  /** The offset in the module of an index into the text. */
  offsetOf(index: number): number;
  readonly extraKeywords?: readonly string[];
  readonly extraSymbols?: readonly string[];
  /** Whether `>>:` and `>><<` open the text of a DSL, as they do if this is left out. */
  readonly hasDslText?: boolean;
  fault(message: string, index: number): never;
}

/** Lines in `text` end with `\n` alone. */
export function tokenize(text: string, options: TokenizerOptions): Token[] {
  return new Tokenizer(text, options).run();
}

const KEYWORD_TYPES: ReadonlyMap<string, string> = new Map(KEYWORDS.map((word) => [word, word.toUpperCase()]));
const SYMBOL_TYPES: ReadonlyMap<string, string> = new Map(SYMBOLS.map((symbol) => [symbol, symbol.toUpperCase()]));
const SYMBOLS_BY_FIRST_CHAR: ReadonlyMap<string, readonly string[]> = new Map(
  SYMBOLS.map(([first]) => [first, SYMBOLS.filter((symbol) => symbol[0] === first)]),
);
const ESCAPES: ReadonlyMap<string, string> = new Map(Object.entries({ n: "\n", t: "\t", r: "\r", 0: "\0" }));

const isDigit = (char = ""): boolean => char >= "0" && char <= "9";
const isHexDigit = (char = ""): boolean =>
  isDigit(char) || (char >= "a" && char <= "f") || (char >= "A" && char <= "F");
const isLetter = (char = ""): boolean => (char >= "a" && char <= "z") || (char >= "A" && char <= "Z") || char === "_";
const isWordChar = (char = ""): boolean => isLetter(char) || isDigit(char);
const isBlank = (char = ""): boolean => char === " " || char === "\t";
const isSpace = (char = ""): boolean => char === " ";

class Tokenizer {
  private readonly tokens: Token[] = [];
  private readonly levels: number[] = [];
  private index: number;
  /** Where layout tokens stand. */
  private lastTokenEnd = 0;
  private afterTab = false;
  /** Whether the last token is a `>>` that can open a DSL's text, which one that closes a phrase cannot. */
  private afterChevrons = false;

  constructor(
    private readonly text: string,
    private readonly options: TokenizerOptions,
  ) {
    this.index = options.startIndex ?? 0;
  }

  run(): Token[] {
    let continued = false;
    while (this.skipToCodeLine()) {
      const start = this.index + (this.options.margin ?? 0);
      const indentation = this.skipWhile(start, isSpace) - start;
      if (!continued) this.layout(indentation);
      else if (indentation < this.level) this.options.fault(LEXICAL_FAULTS.dedentedContinuation, this.index);
      this.afterTab = this.text[start + indentation] === "\t";
      continued = this.line();
    }
    for (let open = this.levels.length; open > 1; open--) this.addLayout("DEDENT");
    return this.tokens;
  }

  private get level(): number {
    return this.levels[this.levels.length - 1];
  }

  /** Moves to the start of the next line that has a token, if there is one. */
  private skipToCodeLine(): boolean {
    while (this.index < this.text.length) {
      const first = this.skipWhile(this.index, isBlank);
      if (!this.isLineEnd(first) && !this.text.startsWith("//", first)) return true;
      this.index = this.lineEnd(first) + 1;
    }
    return false;
  }

  private layout(indentation: number): void {
    if (this.levels.length === 0) {
      this.levels.push(indentation);
      return;
    }
    if (indentation < this.levels[0]) this.options.fault(LEXICAL_FAULTS.belowBaseLevel, this.index);
    while (indentation < this.level) {
      this.levels.pop();
      this.addLayout("DEDENT");
    }
    this.addLayout(indentation > this.level ? "INDENT" : "NEWLINE");
    if (indentation > this.level) this.levels.push(indentation);
  }

  /** Reads to the end of a line, and says whether it ends with a continuation. */
  private line(): boolean {
    for (;;) {
      this.index = this.skipWhile(this.index, isBlank);
      const continued = this.text[this.index] === "\\" && this.isLineEnd(this.skipWhile(this.index + 1, isBlank));
      if (continued || this.isLineEnd(this.index) || this.text.startsWith("//", this.index)) {
        this.index = this.lineEnd(this.index) + 1;
        return continued;
      }
      this.token();
    }
  }

  private token(): void {
    const char = this.text[this.index];
    if (isDigit(char)) this.number();
    else if (this.symbol() || this.word()) return;
    else if (char === '"' || char === "'") this.string();
    else {
      const whole = String.fromCodePoint(this.text.codePointAt(this.index) ?? 0);
      this.options.fault(LEXICAL_FAULTS.unknownChar(whole), this.index);
    }
  }

  private number(): void {
    const { text, index } = this;
    let end = this.skipWhile(index, isDigit);
    const isFloat = text[end] === "." && isDigit(text[end + 1]);
    if (isFloat) end = this.skipWhile(end + 1, isDigit);
    else if (text.startsWith("0x", index) && isHexDigit(text[index + 2])) end = this.skipWhile(index + 2, isHexDigit);
    this.add(isFloat ? "FLOAT" : "INT", text.slice(index, end), end);
  }

  private symbol(): boolean {
    const standard = this.firstMatch(SYMBOLS_BY_FIRST_CHAR.get(this.text[this.index]), 0);
    const extra = this.firstMatch(this.options.extraSymbols, standard.length);
    const symbol = extra || standard;
    if (symbol === "") return false;

    const opensText = this.afterChevrons;
    this.add(SYMBOL_TYPES.get(symbol) ?? symbol.toUpperCase(), null, this.index + symbol.length);
    this.afterChevrons = symbol === ">>" && this.options.hasDslText !== false;
    if (opensText && symbol === "<<") this.phrase();
    else if (opensText && symbol === ":" && this.isLineEnd(this.skipWhile(this.index, isBlank))) this.block();
    return true;
  }

  private firstMatch(symbols: readonly string[] | undefined, longerThan: number): string {
    if (!symbols) return "";
    for (const symbol of symbols)
      if (symbol.length > longerThan && this.text.startsWith(symbol, this.index)) return symbol;
    return "";
  }

  private word(): boolean {
    const { text, index } = this;
    const word = isLetter(text[index]) ? text.slice(index, this.skipWhile(index, isWordChar)) : "";
    const keywordType = KEYWORD_TYPES.get(word);
    const extra = keywordType
      ? undefined
      : this.options.extraKeywords?.find(
          (keyword) => keyword !== "" && text.startsWith(keyword, index) && !isWordChar(text[index + keyword.length]),
        );
    if (extra) this.add(extra.toUpperCase(), extra, index + extra.length);
    else if (word) this.add(keywordType ?? "ID", word, index + word.length);
    return this.index > index;
  }

  private string(): void {
    const { text, index: start } = this;
    const quote = text.startsWith('"""', start) ? '"""' : text[start];
    let value = "";
    let at = start + quote.length;
    // A longer run of quotes closes with its last three.
    while (!text.startsWith(quote, at) || (quote.length === 3 && text[at + 3] === '"')) {
      if (at >= text.length) this.options.fault(LEXICAL_FAULTS.unterminatedString, start);
      const escaped = text[at] === "\\";
      const char = text[escaped ? ++at : at] ?? "";
      if (char === "\n" && !escaped && quote.length === 1)
        this.options.fault(LEXICAL_FAULTS.newlineInString(quote), at);
      value += escaped ? (ESCAPES.get(char) ?? char) : char;
      at = char === "\n" && quote.length === 3 ? this.skipBlankLines(at + 1) : at + 1;
    }
    this.add("STRING", value, at + quote.length);
  }

  private phrase(): void {
    const end = this.text.indexOf(">>", this.index);
    if (end < 0 || end > this.lineEnd(this.index)) this.options.fault(LEXICAL_FAULTS.unclosedPhrase, this.index);
    this.add("DSL_BLOCK", this.text.slice(this.index, end), end);
    this.add(">>", null, end + 2);
  }

  private block(): void {
    const first = this.skipBlankLines(this.lineEnd(this.index) + 1);
    let end = -1;
    for (let line = first; line < this.text.length; line = this.skipBlankLines(end + 1)) {
      const deeper = this.skipWhile(line, isSpace) - line > this.level;
      if (!deeper || this.isLineEnd(this.skipWhile(line, isBlank))) break;
      end = this.lineEnd(line);
    }
    if (end >= 0) this.index = first;
    this.add("DSL_BLOCK", end < 0 ? "" : this.text.slice(first, end), Math.max(end, this.index));
  }

  private add(type: string, value: string | null, end: number): void {
    const { moduleId, offsetOf } = this.options;
    const offset = offsetOf(this.index);
    this.lastTokenEnd = offsetOf(end);
    this.tokens.push({ type, value, moduleId, offset, length: this.lastTokenEnd - offset, afterTab: this.afterTab });
    this.index = end;
    this.afterTab = false;
    this.afterChevrons = false;
  }

  private addLayout(type: string): void {
    const { moduleId } = this.options;
    this.tokens.push({ type, value: null, moduleId, offset: this.lastTokenEnd, length: 0, afterTab: false });
    this.afterChevrons = false;
  }

  private skipBlankLines(lineStart: number): number {
    let start = lineStart;
    for (let end = this.skipWhile(start, isBlank); this.text[end] === "\n"; end = this.skipWhile(start, isBlank)) {
      start = end + 1;
    }
    return start;
  }

  private skipWhile(start: number, test: (char: string) => boolean): number {
    let index = start;
    while (index < this.text.length && test(this.text[index])) index++;
    return index;
  }

  private isLineEnd(index: number): boolean {
    return index >= this.text.length || this.text[index] === "\n";
  }

  private lineEnd(index: number): number {
    const end = this.text.indexOf("\n", index);
    return end < 0 ? this.text.length : end;
  }
}
