import type { Span } from "../../api";
import type { SourceFile } from "../../source/source-file";
import { type Advice, MetamlError } from "../errors";
import { adviceOnFinding } from "./hints";
import { spanOf, type Token, Tokenizer } from "./tokens";
import { UNSUPPORTED_WORDS } from "./words";

const LONGEST_QUOTED_TOKEN = 40;

/** A cursor over a file's tokens, with any amount of lookahead. */
export class TokenReader {
  /** An index into the tokens that are kept. */
  position = 0;
  private tokens: Token[] = [];
  private origin = 0;
  private readonly tokenizer: Tokenizer;

  constructor(readonly source: SourceFile) {
    this.tokenizer = new Tokenizer(source);
  }

  peek(ahead = 0): Token {
    const { tokens } = this;
    while (tokens.length <= this.position + ahead) {
      const last = tokens.at(-1);
      tokens.push(this.tokenizer.tokenAt(last?.end ?? this.origin, last));
    }
    return tokens[this.position + ahead];
  }

  get previous(): Token | undefined {
    return this.tokens[this.position - 1];
  }

  take(): Token {
    const token = this.peek();
    this.position++;
    return token;
  }

  /** Whether the keyword, punctuation or name comes next. */
  at(text: string, ahead = 0): boolean {
    const token = this.peek(ahead);
    return token.text === text && (token.kind === "word" || token.kind === "name");
  }

  accept(text: string): boolean {
    const found = this.at(text);
    if (found) this.position++;
    return found;
  }

  /** `purpose` goes on from "Expected 'then' ". */
  expect(text: string, purpose = ""): void {
    if (!this.accept(text)) throw this.unexpected(`'${text}' ${purpose}`.trim());
  }

  close(closer: string, opener: Token): void {
    if (closer === ">") this.splitClosingBracket();
    if (!this.accept(closer)) throw this.unclosed(closer, opener);
  }

  unclosed(closer: string, opener: Token): MetamlError {
    const lineOf = (token: Token): number => this.source.locateRange(token).line;
    const where = lineOf(opener) === lineOf(this.peek()) ? "" : ` on line ${lineOf(opener)}`;
    return this.unexpected(`'${closer}' to close the '${opener.text}'${where}`);
  }

  /** Reads the `>=` of `val c : <int>= …` as two tokens. */
  splitClosingBracket(): void {
    const token = this.peek();
    if (token.text !== ">=" || token.end - token.start !== 2) return;
    const middle = token.start + 1;
    const bracket: Token = { ...token, kind: "word", text: ">", end: middle };
    this.tokens.splice(this.position, 1, bracket, { ...token, kind: "word", text: "=", start: middle });
  }

  /** One item or more. */
  separated<T>(separator: string, item: () => T): T[] {
    const items = [item()];
    while (this.accept(separator)) items.push(item());
    return items;
  }

  /** What follows an opener that has been taken: items between commas, which may be none, and the closer. */
  enclosed<T>(opener: Token, closer: string, item: () => T): T[] {
    const items = this.at(closer) ? [] : this.separated(",", item);
    this.close(closer, opener);
    return items;
  }

  /** From the start of `first` to the end of the last token taken. */
  spanFrom(first: Span): Span {
    return { file: first.file, start: first.start, end: Math.max(this.previous?.end ?? 0, first.start) };
  }

  unexpected(expected: string, advice?: Advice): MetamlError {
    const found = this.peek();
    if (found.fault) return found.fault();
    if (found.kind === "word" && UNSUPPORTED_WORDS.has(found.text)) {
      const message = `MetaML has the core of Standard ML, without '${found.text}'.`;
      return new MetamlError("syntax", message, spanOf(found));
    }
    // What is missing at the end of an entry is best shown where the entry stops.
    const place = (found.kind === "end" || found.kind === "prompt") && this.previous ? this.previous : found;
    const message = `Expected ${expected}, but found ${describe(found)}.`;
    return new MetamlError("syntax", message, spanOf(place), advice ?? adviceOnFinding(found));
  }

  /** Positions from before this mean nothing after it. */
  forgetTaken(): void {
    if (this.position <= this.tokens.length / 2) return;
    this.tokens = this.tokens.slice(this.position - 1);
    this.position = 1;
  }

  restartAt(offset: number): void {
    this.tokens = [];
    this.position = 0;
    this.origin = offset;
  }
}

function describe({ kind, text }: Token): string {
  if (kind === "end") return "the end of the file";
  if (kind === "prompt") return "the next prompt";
  const shown = text.length > LONGEST_QUOTED_TOKEN ? `${text.slice(0, LONGEST_QUOTED_TOKEN)}…` : text;
  return /^#?["']/.test(shown) ? shown.replace(/\s+/g, " ") : `'${shown}'`;
}
