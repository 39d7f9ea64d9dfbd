// The expressions that can be an argument as they stand.

import type { Span } from "../../api";
import { MetamlError } from "../errors";
import { type Bound, type Context, isTuple } from "./context";
import { declarations } from "./declarations";
import { comparisonAdvice } from "./hints";
import { hole } from "./holes";
import { startsBindingStatement, startsDeclaration } from "./lookahead";
import { pattern } from "./patterns";
import { spanOf, type Token } from "./tokens";
import type { Expression, Field, Statement, Variable } from "./tree";
import { STAGING_WORDS } from "./words";

const OPENING_WORDS = new Set(["(", "[", "{", "<", "~", "#", "op", "let"]);

export function startsAtom(context: Context): boolean {
  const token = context.tokens.peek();
  if (token.kind === "name") return !context.fixityOf(token) && stagingWord(context) !== "Return";
  return token.kind === "literal" || (token.kind === "word" && OPENING_WORDS.has(token.text));
}

export function stagingWord({ tokens, scope }: Context): string | null {
  const { kind, text } = tokens.peek();
  return kind === "name" && STAGING_WORDS.has(text) && !scope.value(text) ? text : null;
}

export function atom(context: Context, expected: string, place?: "callee" | "argument"): Expression {
  const { tokens } = context;
  const word = stagingWord(context);
  // The tutorial prints a constructor in front of its pair even if it is infix: `::(x,xs)`.
  const prefixed = place === "callee" && context.constructorNamed(tokens.peek()) && tokens.at("(", 1);
  if (!startsAtom(context) && !prefixed) throw tokens.unexpected(expected, adviceOnOperator(context));
  const first = tokens.take();
  if (first.literal) return { kind: "literal", literal: first.literal, span: spanOf(first) };
  if (word === "Do") return doBlock(context, first);
  if (word === "run" || word === "lift") {
    if (place !== "callee" || !startsAtom(context)) return asFunction(context, word, spanOf(first));
    return { kind: word, body: nestedAtom(context, ""), span: tokens.spanFrom(first) };
  }
  if (first.kind === "name") return context.mention(first);
  switch (first.text) {
    case "(":
      return parenthesised(context, first);
    case "[":
      return {
        kind: "list",
        items: tokens.enclosed(first, "]", () => context.expression()),
        span: tokens.spanFrom(first),
      };
    case "{":
      return record(context, first);
    case "#":
      return { kind: "selector", label: context.label(), span: tokens.spanFrom(first) };
    case "op":
      return { ...operatorAsValue(context), span: tokens.spanFrom(first) };
    case "let":
      return letExpression(context, first);
    case "<":
      return bracket(context, first, place === "argument");
    default:
      return tilde(context, first);
  }
}

function nestedAtom(context: Context, expected: string): Expression {
  context.descend();
  const inner = atom(context, expected);
  context.ascend();
  return inner;
}

function adviceOnOperator(context: Context): { hints: string[] } | undefined {
  const { tokens } = context;
  const operator = tokens.peek();
  const asValue = context.fixityOf(operator) && (tokens.at(")", 1) || tokens.at(",", 1));
  return asValue ? { hints: [`An infix operator is made a value with 'op': op ${operator.text}`] } : undefined;
}

function operatorAsValue(context: Context): Expression {
  const { tokens } = context;
  if (tokens.peek().kind === "name" || tokens.at("=") || tokens.at("~")) return context.mention(tokens.take());
  throw tokens.unexpected("a name after 'op'");
}

/** `run` or `lift` with nothing to apply to, as in `map lift xs`. */
function asFunction({ level }: Context, kind: "run" | "lift", span: Span): Expression {
  const variable: Variable = { kind: "variable", name: "x", level, fixity: null, span };
  const body: Expression = { kind, body: { kind: "variable", variable, span }, span };
  return {
    kind: "fn",
    rules: [{ kind: "rule", pattern: { kind: "variablePattern", variable, span }, body, span }],
    span,
  };
}

function parenthesised(context: Context, opener: Token): Expression {
  const { tokens } = context;
  const items = tokens.at(")") ? [] : tokens.separated(",", () => context.expression());
  const kind = items.length === 1 && tokens.at(";") ? "sequence" : "tuple";
  if (kind === "sequence") while (continuesSequence(context)) items.push(context.expression());
  tokens.close(")", opener);
  const span = tokens.spanFrom(opener);
  return items.length === 1 ? { ...items[0], span } : { kind, items, span };
}

/** A `;` before a declaration was meant to end one, and what is missing is the closer before it. */
function continuesSequence({ tokens }: Context): boolean {
  return tokens.at(";") && !startsDeclaration(tokens.peek(1)) && tokens.accept(";");
}

function record(context: Context, opener: Token): Expression {
  const { tokens } = context;
  const seen = new Set<string>();
  const fields = tokens.enclosed(opener, "}", (): Field => {
    const first = tokens.peek();
    const label = context.label(seen);
    tokens.expect("=", "after the name of a field");
    return { kind: "field", label, value: context.expression(), span: tokens.spanFrom(first) };
  });
  const span = tokens.spanFrom(opener);
  return isTuple(fields)
    ? { kind: "tuple", items: fields.map(({ value }) => value), span }
    : { kind: "record", fields, span };
}

function letExpression(context: Context, opener: Token): Expression {
  const { tokens, scope } = context;
  const declared = declarations(context);
  tokens.expect("in", "or a declaration");
  const first = tokens.peek();
  const items = [context.expression()];
  while (continuesSequence(context)) items.push(context.expression());
  const body: Expression = items.length === 1 ? items[0] : { kind: "sequence", items, span: tokens.spanFrom(first) };
  tokens.close("end", opener);
  context.scope = scope;
  return { kind: "let", declarations: declared, body, span: tokens.spanFrom(opener) };
}

function bracket(context: Context, opener: Token, followsOperand: boolean): Expression {
  const { tokens, outsideBrackets } = context;
  if (context.level++ === 0) context.outsideBrackets = context.scope;
  const body = context.expression();
  context.level--;
  context.outsideBrackets = outsideBrackets;
  tokens.splitClosingBracket();
  if (followsOperand && !tokens.at(">") && !tokens.peek().fault) {
    const message = "This '<' opens a piece of code, but no '>' closes it.";
    throw new MetamlError("syntax", message, spanOf(opener), comparisonAdvice(opener));
  }
  tokens.close(">", opener);
  return { kind: "bracket", body, span: tokens.spanFrom(opener) };
}

function tilde(context: Context, mark: Token): Expression {
  const { tokens } = context;
  if (context.level === 0) {
    if (tokens.at("<")) context.report("An escape can only stand inside brackets.", mark);
    return context.mention(mark);
  }
  if (context.codePattern?.level === context.level) return hole(context, context.codePattern, mark);
  if (!startsAtom(context)) {
    const hints = ["Inside brackets '~' is an escape. The function that negates is written 'op ~' there."];
    throw tokens.unexpected("the code to splice after '~'", { hints });
  }
  context.level--;
  const body = nestedAtom(context, "");
  context.level++;
  return { kind: "escape", body, span: tokens.spanFrom(mark) };
}

function doBlock(context: Context, first: Token): Expression {
  const { tokens, scope } = context;
  const expected = "a monad, as in 'Do m { … }'";
  if (tokens.at("{")) throw tokens.unexpected(expected);
  const monad = nestedAtom(context, expected);
  const opener = tokens.peek();
  tokens.expect("{", "after the monad of a 'Do'");
  const statements = [statement(context)];
  while (continuesSequence(context)) statements.push(statement(context));
  tokens.close("}", opener);
  context.scope = scope;
  const [last] = statements.splice(-1);
  if (last.pattern)
    context.report("The last statement of a 'Do' gives its result, so it cannot bind a name.", last.span);
  return { kind: "do", monad, statements, result: last.expression, span: tokens.spanFrom(first) };
}

function statement(context: Context): Statement {
  const { tokens } = context;
  const first = tokens.peek();
  const bound: Bound = new Map();
  const left = startsBindingStatement(tokens) ? pattern(context, bound) : null;
  if (left) tokens.expect("<-");
  const right = context.expression();
  context.scope = context.scope.withValues(bound.values());
  return { kind: "statement", pattern: left, expression: right, span: tokens.spanFrom(first) };
}
