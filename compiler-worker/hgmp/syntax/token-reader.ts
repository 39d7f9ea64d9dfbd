import type { Span } from "../../api";
import type { SourceFile } from "../../source/source-file";
import { HgmpError, locate } from "../errors";
import { type Token, tokenAt } from "./tokens";

const LONGEST_QUOTATION = 40;

export class TokenReader {
  next: Token;
  /** The one last taken. */
  previous: Token | null = null;

  constructor(private readonly source: SourceFile) {
    this.next = tokenAt(source, 0);
  }

  take(): Token {
    const token = this.next;
    this.previous = token;
    this.next = tokenAt(this.source, token.end);
    return token;
  }

  sees(word: string): boolean {
    return this.next.kind === "word" && this.next.text === word;
  }

  accept(word: string): boolean {
    if (!this.sees(word)) return false;
    this.take();
    return true;
  }

  /** `opener` began the construct that needs this word. */
  expect(word: string, opener: Token, hints: readonly string[] = []): void {
    if (this.accept(word)) return;
    const { line } = locate(opener, this.source);
    throw this.expected(`'${word}' for the ${this.quote(opener)} on line ${line}`, hints);
  }

  expected(what: string, hints: readonly string[] = []): HgmpError {
    const atEnd = this.next.kind === "end";
    const found = atEnd ? "the program ends" : `found ${this.quote(this.next)}`;
    const place = atEnd ? (this.previous ?? this.next) : this.next;
    return new HgmpError("syntax", `Expected ${what}, but ${found}.`, place, { hints });
  }

  /** As it was written. */
  quote({ start, end }: Token): string {
    const cut = Math.min(end, start + LONGEST_QUOTATION);
    return `'${this.source.text.slice(start, cut)}${cut < end ? "…" : ""}'`;
  }

  /** From `first` to the last token taken. */
  spanFrom({ file, start, end }: Token): Span {
    return { file, start, end: this.previous?.end ?? end };
  }
}
