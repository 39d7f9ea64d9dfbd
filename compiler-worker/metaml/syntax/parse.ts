import type { Span } from "../../api";
import { SourceFile } from "../../source/source-file";
import { MetamlError } from "../errors";
import { Context } from "./context";
import { declaration } from "./declarations";
import { expression } from "./expressions";
import { startsDeclaration } from "./lookahead";
import { skipFaultyDeclaration } from "./recovery";
import { endOfReplies, type Subject } from "./replies";
import { Scope } from "./scope";
import { TokenReader } from "./token-reader";
import { spanOf, startsLine } from "./tokens";
import type { Binder, Declaration, Expression, TypeExpression } from "./tree";
import { typeExpression } from "./type-expressions";

export type Reading =
  /** `scope` has what the declaration binds. It is for the next one only if this one succeeds. */
  | { readonly kind: "declaration"; readonly declaration: Declaration; readonly scope: Scope; readonly span: Span }
  | { readonly kind: "error"; readonly error: MetamlError; readonly span: Span };

/** Reads a program one top-level declaration at a time, since each is read in the scope that the earlier ones leave. */
export class DeclarationReader {
  private readonly tokens: TokenReader;
  private readonly attempted = new Map<string, Span>();
  /** What has been declared since the last prompt. Null before the first, and once its replies are past. */
  private entry: Subject[] | null = null;

  constructor(file: SourceFile) {
    this.tokens = new TokenReader(file);
  }

  /** Null at the end of the file. */
  next(scope: Scope): Reading | null {
    const { tokens } = this;
    this.skipToDeclaration();
    tokens.forgetTaken();
    const first = tokens.peek();
    if (first.kind === "end") return null;
    const start = tokens.position;
    const named = tokens.at("fun") || tokens.at("val") ? tokens.peek(1) : null;
    const context = new Context(tokens, scope, expression, this.attempted);
    try {
      const made = startsDeclaration(first) ? declaration(context) : valueOfIt(context);
      if (!tokens.at(";") && !startsDeclaration(tokens.peek())) throw tokens.unexpected("';' to end the declaration");
      const span = tokens.spanFrom(first);
      for (const subject of subjectsOf(made)) this.note(subject, span);
      if (context.fault) return { kind: "error", error: context.fault, span };
      return { kind: "declaration", declaration: made, scope: scope.withDeclaration(made), span };
    } catch (error) {
      if (!(error instanceof MetamlError)) throw error;
      skipFaultyDeclaration(tokens, start);
      if (named?.kind === "name") this.note(["val", named.text], spanOf(named));
      else this.entry?.push(["val", "it"]);
      return { kind: "error", error, span: tokens.spanFrom(first) };
    }
  }

  private note(subject: Subject, span: Span): void {
    const [, name] = subject;
    this.attempted.set(name, span);
    this.entry?.push(subject);
  }

  private skipToDeclaration(): void {
    const { tokens } = this;
    while (tokens.accept(";"));
    const { start } = tokens.peek();
    if (this.entry && startsLine(tokens.source.text, start)) {
      const end = endOfReplies(tokens.source.text, start, this.entry);
      if (end > start) tokens.restartAt(end);
      this.entry = null;
    }
    while (tokens.at(";") || tokens.peek().kind === "prompt") {
      if (tokens.take().kind === "prompt") this.entry = [];
    }
  }
}

function valueOfIt(context: Context): Declaration {
  const value = expression(context);
  const { span } = value;
  // The name is not written, so it takes up no text.
  const pattern: Binder = context.bind({ ...span, end: span.start, kind: "name", text: "it" }, new Map());
  return { kind: "val", bindings: [{ kind: "valueBinding", pattern, expression: value, span }], span };
}

function subjectsOf(made: Declaration): Subject[] {
  if (made.kind === "fixity") return made.names.map((name) => ["infix", name]);
  const bound = Scope.EMPTY.withDeclaration(made);
  return [
    ...bound.valueNames().map((name): Subject => [made.kind === "exception" ? "exception" : "val", name]),
    ...bound.typeNames().map((name): Subject => ["type", name]),
  ];
}

export function parseType(text: string, scope: Scope): TypeExpression {
  return parseWhole(text, scope, typeExpression);
}

export function parseExpression(text: string, scope: Scope): Expression {
  return parseWhole(text, scope, expression);
}

function parseWhole<T>(text: string, scope: Scope, parse: (context: Context) => T): T {
  const context = new Context(new TokenReader(new SourceFile("<basis>", "<basis>", text)), scope, expression);
  const parsed = parse(context);
  if (context.tokens.peek().kind !== "end") throw context.tokens.unexpected("nothing more");
  if (context.fault) throw context.fault;
  return parsed;
}
