import type { CompileError } from "../../source/compile-error";
import { type SrcInfos, srcAt } from "../../source/src-info";
import { parsingError } from "../diagnostics/syntax";
import { parsingHints } from "./hints";
import { END, type Token } from "./tokens";

const DESCRIPTIONS: ReadonlyMap<string, string> = new Map([
  [END, "the end of the file"],
  ["NEWLINE", "the end of the line"],
  ["INDENT", "an indented line"],
  ["DEDENT", "the end of the block"],
  ["STRING", "a string"],
  ["DSL_BLOCK", "the text of a DSL"],
  ["SET{", "'Set{'"],
  ["DICT{", "'Dict{'"],
  ["[D|", "'[d|'"],
]);

export class TokenStream {
  private readonly tokens: readonly Token[];
  /** How many tokens have been taken. */
  position = 0;

  constructor(tokens: readonly Token[], moduleId: string) {
    const last = tokens.at(-1);
    const offset = last ? last.offset + last.length : 0;
    this.tokens = [...tokens, { type: END, value: null, moduleId, offset, length: 0, afterTab: false }];
  }

  get current(): Token {
    return this.tokens[this.position];
  }

  /** The type of the token `distance` after the current one. */
  peek(distance: number): string {
    return this.tokens[this.position + distance]?.type ?? END;
  }

  at(type: string): boolean {
    return this.current.type === type;
  }

  advance(): Token {
    return this.tokens[this.position++];
  }

  accept(type: string): boolean {
    if (!this.at(type)) return false;
    this.position++;
    return true;
  }

  /** Takes a keyword that carries a construct on from the start of the next line, as `else` does. */
  acceptOnNextLine(type: string): boolean {
    if (!this.at("NEWLINE") || this.peek(1) !== type) return false;
    this.position += 2;
    return true;
  }

  expect(type: string, expected: string): Token {
    if (!this.at(type)) throw this.unexpected(expected);
    return this.advance();
  }

  /** One or more items with `separator` between them. */
  separated<T>(separator: string, item: () => T): T[] {
    const items = [item()];
    while (this.accept(separator)) items.push(item());
    return items;
  }

  /** `hints` are given unless the tokens suggest a likelier cause. */
  unexpected(expected: string, hints: readonly string[] = []): CompileError {
    const likely = parsingHints(this.tokens, this.position);
    return this.misfit(expected, likely.length > 0 ? likely : hints);
  }

  misfit(expected: string, hints: readonly string[]): CompileError {
    const { type, value } = this.current;
    const found = DESCRIPTIONS.get(type) ?? `'${value ?? type}'`;
    return parsingError(expected, found, srcOf(this.current), hints);
  }

  /** From the start of `first` to the end of the last token taken. */
  srcFrom(first: Token): NonNullable<SrcInfos> {
    const last = this.tokens[this.position - 1];
    return srcAt(first.moduleId, first.offset, last.offset + last.length - first.offset);
  }
}

export function srcOf(token: Token): NonNullable<SrcInfos> {
  return srcAt(token.moduleId, token.offset, token.length);
}
