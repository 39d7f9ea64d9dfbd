import type { Span } from "../../api";
import { type Advice, limitError, MetamlError } from "../errors";
import { adviceOnUnknown } from "./hints";
import { MAX_SOURCE_NESTING } from "./limits";
import type { Scope } from "./scope";
import type { TokenReader } from "./token-reader";
import { spanOf, type Token } from "./tokens";
import type { Binder, Constructor, Expression, Fixity, Variable } from "./tree";
import { DECLARATION_WORDS, STAGING_WORDS } from "./words";

/** The variables of one pattern, or of all the patterns that bind together. */
export type Bound = Map<string, Variable>;

export interface OpenCodePattern {
  /** The level of its body. An escape at this level is a hole. */
  readonly level: number;
  /** Where the variables of its holes go. */
  readonly holes: Bound;
  /** What its body has bound so far. */
  readonly own: Variable[];
}

/**
 * Where the parser is within one top-level declaration. It resolves names as it goes, because how Standard ML is parsed
 * depends on which names are infix and which are constructors.
 */
export class Context {
  level = 0;
  codePattern: OpenCodePattern | null = null;
  /** The scope outside the outermost bracket, which is where `%name` looks first. */
  outsideBrackets: Scope;
  /** The first fault that left the shape of the text clear, so that parsing went on to the declaration's end. */
  fault: MetamlError | null = null;
  private depth = 0;

  constructor(
    readonly tokens: TokenReader,
    public scope: Scope,
    /** Every part of the grammar leads back to expressions, and finds their parser here. */
    private readonly parseExpression: (context: Context) => Expression,
    /** Where earlier top-level declarations meant to bind each name, whether or not they succeeded. */
    private readonly attempted: ReadonlyMap<string, Span> = new Map(),
  ) {
    this.outsideBrackets = scope;
  }

  expression(): Expression {
    return this.parseExpression(this);
  }

  descend(): void {
    if (++this.depth <= MAX_SOURCE_NESTING) return;
    const hints = ["Name the inner parts with 'val' or 'fun'."];
    throw limitError("text may be nested at most # deep", MAX_SOURCE_NESTING, spanOf(this.tokens.peek()), hints);
  }

  ascend(levels = 1): void {
    this.depth -= levels;
  }

  report(message: string, span: Span, advice?: Advice): void {
    this.fault ??= new MetamlError("name", message, spanOf(span), advice);
  }

  reportUnknown(what: "name" | "constructor" | "type", name: Token): void {
    if (this.fault) return;
    const failed = this.attempted.get(name.text);
    const line = failed && this.tokens.source.locateRange(failed).line;
    const advice = failed
      ? { hints: [`Its declaration on line ${line} failed, so it was never bound.`] }
      : adviceOnUnknown(name, this.candidates(what));
    const quoted = name.text.startsWith("'") ? name.text : `'${name.text}'`;
    this.report(`Unknown ${what} ${quoted}.`, name, advice);
  }

  private candidates(what: "name" | "constructor" | "type"): string[] {
    if (what === "type") return this.scope.typeNames();
    const names = this.scope.valueNames();
    if (what === "name") return [...names, ...STAGING_WORDS, ...DECLARATION_WORDS];
    return names.filter((name) => this.scope.value(name)?.kind === "constructor");
  }

  fixityOf(token: Token): Fixity | null {
    return token.kind === "name" || token.text === "=" ? this.scope.fixity(token.text) : null;
  }

  constructorNamed(token: Token): Constructor | null {
    const meaning = token.kind === "name" ? this.scope.value(token.text) : undefined;
    return meaning?.kind === "constructor" ? meaning : null;
  }

  mention(name: Token): Expression {
    const span = spanOf(name);
    const outside = name.persistent && this.level > 0 ? this.outsideBrackets.value(name.text) : undefined;
    const meaning = outside ?? this.scope.value(name.text);
    if (meaning?.kind === "constructor") return { kind: "constructor", con: meaning, span };
    if (meaning) return { kind: "variable", variable: meaning, span };
    this.reportUnknown("name", name);
    return { kind: "tuple", items: [], span };
  }

  /** A new variable, which is not yet in scope. */
  bind(name: Token, bound: Bound): Binder {
    const { text } = name;
    const span = spanOf(name);
    if (bound.has(text)) this.report(`'${text}' is bound twice here.`, span);
    const variable: Variable = { kind: "variable", name: text, level: this.level, fixity: this.fixityOf(name), span };
    bound.set(text, variable);
    this.codePattern?.own.push(variable);
    return { kind: "variablePattern", variable, span };
  }

  /** Notes a name that may stand only once among its like. */
  requireDistinct(what: string, name: Token, seen: Set<string>): void {
    if (seen.has(name.text)) this.report(`The ${what} '${name.text.replace(/^'/, "")}' appears twice.`, name);
    seen.add(name.text);
  }

  /** The name of a record's field: an identifier or a position. */
  label(seen = new Set<string>()): string {
    const token = this.tokens.peek();
    const isLabel = token.kind === "name" ? /^[A-Za-z]/.test(token.text) : /^[1-9]\d*$/.test(token.text);
    if (!isLabel) throw this.tokens.unexpected("the name of a field");
    this.requireDistinct("field", token, seen);
    return this.tokens.take().text;
  }

  /** A name that is being declared, with or without `op`. */
  declaredName(what: string): Token {
    this.tokens.accept("op");
    if (this.tokens.peek().kind !== "name") throw this.tokens.unexpected(what);
    return this.tokens.take();
  }
}

/** `{1 = a, 2 = b}` is the pair `(a, b)`. */
export function isTuple(fields: readonly { readonly label: string }[]): boolean {
  return fields.length !== 1 && fields.every(({ label }, index) => label === String(index + 1));
}
