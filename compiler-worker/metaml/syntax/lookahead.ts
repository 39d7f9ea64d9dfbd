// What the parser must know of text that it has not yet parsed. Each position is counted from the reader's own.

import type { Context } from "./context";
import { MAX_SOURCE_NESTING } from "./limits";
import type { TokenReader } from "./token-reader";
import type { Token } from "./tokens";
import { DECLARATION_WORDS, KEYWORDS } from "./words";

const OPENERS = new Set(["(", "[", "{", "<"]);
const CLOSERS = new Set([")", "]", "}", ">"]);

/** A declaration's first word, or a place where only a declaration could start. */
export function startsDeclaration({ kind, text }: Token): boolean {
  return kind === "end" || kind === "prompt" || (kind === "word" && DECLARATION_WORDS.has(text));
}

/** Follows the `let`s, `local`s, parentheses and braces that are open, in text that may be faulty. */
export class Nesting {
  private readonly open: ("declarations" | "body" | "group")[] = [];

  get depth(): number {
    return this.open.length;
  }

  /** Whether a declaration that started here would be an inner one. */
  get takesDeclarations(): boolean {
    return this.open.at(-1) === "declarations";
  }

  openDeclarations(): void {
    this.open.push("declarations");
  }

  pass({ kind, text }: Token): void {
    if (kind !== "word") return;
    if (text === "let") this.open.push("body", "declarations");
    else if (text === "local") this.open.push("declarations", "declarations");
    else if (text === "(" || text === "{") this.open.push("group");
    else if (text === ")" || text === "}") {
      if (this.open.at(-1) === "group") this.open.pop();
    } else if (text === "in" || text === "end") {
      while (this.open.at(-1) === "group") this.open.pop();
      this.open.pop();
    }
  }
}

/** Where each binding of the declaration at hand starts. All are in scope in each, if it is recursive. */
export function bindingStarts(tokens: TokenReader): number[] {
  const starts = [0];
  const nesting = new Nesting();
  for (let ahead = 0; nesting.depth <= 2 * MAX_SOURCE_NESTING; ahead++) {
    const token = tokens.peek(ahead);
    if (token.kind === "end" || token.kind === "prompt") break;
    if (startsDeclaration(token) && !nesting.takesDeclarations) break;
    if (nesting.depth === 0 && token.kind === "word") {
      if (token.text === "and") starts.push(ahead + 1);
      else if (token.text === ";" || token.text === "in" || token.text === "end") break;
    }
    nesting.pass(token);
  }
  return starts;
}

export interface ClauseHead {
  readonly name: Token;
  /** `f x y`, `x ++ y` or `(x ++ y) z`. */
  readonly form: "prefix" | "infix" | "parenthesised";
}

export function clauseHead(context: Context, start: number): ClauseHead {
  const { tokens } = context;
  const isOperator = (token: Token): boolean => token.kind === "name" && context.fixityOf(token) !== null;
  if (tokens.at("op", start)) return { name: tokens.peek(start + 1), form: "prefix" };
  const second = tokens.peek(afterAtom(tokens, start));
  if (isOperator(second) && !context.constructorNamed(second)) return { name: second, form: "infix" };
  const inner = tokens.at("(", start) ? tokens.peek(afterAtom(tokens, start + 1)) : null;
  if (inner && isOperator(inner)) return { name: inner, form: "parenthesised" };
  return { name: tokens.peek(start), form: "prefix" };
}

function afterAtom(tokens: TokenReader, start: number): number {
  let ahead = start;
  let depth = 0;
  do {
    const token = tokens.peek(ahead);
    if (startsDeclaration(token) || token.text === ";") break;
    if (OPENERS.has(token.text)) depth++;
    else if (CLOSERS.has(token.text)) depth--;
    ahead++;
  } while (depth > 0);
  return ahead;
}

/** Whether a statement of a `Do` starts with `pattern <-`. */
export function startsBindingStatement(tokens: TokenReader): boolean {
  for (let ahead = 0; ; ahead = afterAtom(tokens, ahead)) {
    const token = tokens.peek(ahead);
    if (token.text === "<-") return true;
    if (startsDeclaration(token) || token.text === ";" || CLOSERS.has(token.text)) return false;
    if (KEYWORDS.has(token.text) && token.text !== "as" && token.text !== "op") return false;
  }
}

/** The name of the datatype whose binding starts here. */
export function datatypeNameAt(tokens: TokenReader, start: number): Token {
  const parameters = tokens.at("(", start) || tokens.peek(start).kind === "typeVariable";
  return tokens.peek(parameters ? afterAtom(tokens, start) : start);
}
