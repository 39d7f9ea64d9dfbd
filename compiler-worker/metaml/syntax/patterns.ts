import { MetamlError } from "../errors";
import { type Bound, type Context, isTuple } from "./context";
import { type Operator, operatorChain, spanning } from "./operators";
import { spanOf, type Token } from "./tokens";
import type { FieldPattern, Pattern } from "./tree";
import { typeExpression } from "./type-expressions";

const OPENING_WORDS = new Set(["(", "[", "{", "<", "_", "op"]);

/** Its variables are added to `bound`, and not to the scope. */
export function pattern(context: Context, bound: Bound): Pattern {
  const first = context.tokens.peek();
  context.descend();
  const chain = operatorChain(
    () => constructed(context, bound),
    () => infixConstructor(context),
  );
  const whole = withSuffixes(context, bound, chain, first);
  context.ascend();
  return whole;
}

/** `: type` and `as pattern`. */
function withSuffixes(context: Context, bound: Bound, bare: Pattern, first: Token): Pattern {
  const { tokens } = context;
  const type = tokens.accept(":") ? typeExpression(context) : null;
  let whole = bare;
  if (tokens.accept("as")) {
    if (bare.kind !== "variablePattern")
      throw new MetamlError("syntax", "Only a variable can stand before 'as'.", bare.span);
    whole = { kind: "asPattern", binder: bare, pattern: pattern(context, bound), span: tokens.spanFrom(first) };
  }
  return type ? { kind: "typedPattern", pattern: whole, type, span: tokens.spanFrom(first) } : whole;
}

function infixConstructor(context: Context): Operator<Pattern> | null {
  const { tokens } = context;
  const name = tokens.peek();
  const fixity = name.text === "=" ? null : context.fixityOf(name);
  if (!fixity) return null;
  const con = context.constructorNamed(name);
  if (!con)
    throw new MetamlError("syntax", `'${name.text}' is not a constructor, so it cannot be matched.`, spanOf(name));
  tokens.take();
  return {
    fixity,
    combine: (left, right) => {
      const span = spanning(left, right);
      const argument: Pattern = { kind: "tuplePattern", items: [left, right], span };
      if (con.arity === 0) context.report(`The constructor '${con.name}' takes no argument.`, span);
      return { kind: "constructorPattern", con, argument, fixity, span };
    },
  };
}

function constructed(context: Context, bound: Bound): Pattern {
  const { tokens } = context;
  const first = tokens.peek();
  const nameAhead = tokens.at("op") ? 1 : 0;
  const name = tokens.peek(nameAhead);
  const applied = name.kind === "name" && startsAtomicPattern(context) && startsAtomicPattern(context, nameAhead + 1);
  if (!applied) return atomicPattern(context, bound);
  const con = context.constructorNamed(name);
  tokens.position += nameAhead + 1;
  if (!con) context.reportUnknown("constructor", name);
  const argument = atomicPattern(context, bound);
  const span = tokens.spanFrom(first);
  if (con?.arity === 0) context.report(`The constructor '${con.name}' takes no argument.`, span);
  return con ? { kind: "constructorPattern", con, argument, fixity: null, span } : argument;
}

export function startsAtomicPattern(context: Context, ahead = 0): boolean {
  const token = context.tokens.peek(ahead);
  if (token.kind === "name") return !context.fixityOf(token);
  return token.kind === "literal" || (token.kind === "word" && OPENING_WORDS.has(token.text));
}

export function atomicPattern(context: Context, bound: Bound): Pattern {
  const { tokens } = context;
  if (!startsAtomicPattern(context)) throw tokens.unexpected("a pattern");
  if (tokens.peek().kind === "name" || tokens.at("op")) return named(context, bound);
  const first = tokens.take();
  if (first.literal) return { kind: "literalPattern", literal: first.literal, span: spanOf(first) };
  if (first.text === "_") return { kind: "wildcardPattern", span: spanOf(first) };
  if (first.text === "<") return codePattern(context, bound, first);
  if (first.text === "{") return recordPattern(context, bound, first);
  const items = tokens.enclosed(first, first.text === "(" ? ")" : "]", () => pattern(context, bound));
  const span = tokens.spanFrom(first);
  if (first.text === "[") return { kind: "listPattern", items, span };
  return items.length === 1 ? { ...items[0], span } : { kind: "tuplePattern", items, span };
}

function named(context: Context, bound: Bound): Pattern {
  const name = context.declaredName("a name after 'op'");
  const con = context.constructorNamed(name);
  if (!con) return context.bind(name, bound);
  if (con.arity === 1) {
    const hints = [`Give it one, in parentheses if it is a parameter: (${con.name} x).`];
    context.report(`The constructor '${con.name}' needs an argument.`, name, { hints });
  }
  return { kind: "constructorPattern", con, argument: null, fixity: null, span: spanOf(name) };
}

/** Its body is read as an expression, in which each escape is a hole. */
function codePattern(context: Context, holes: Bound, opener: Token): Pattern {
  const { tokens, codePattern: outer } = context;
  context.codePattern = { level: ++context.level, holes, own: [] };
  const body = context.expression();
  context.level--;
  context.codePattern = outer;
  tokens.close(">", opener);
  return { kind: "codePattern", body, span: tokens.spanFrom(opener) };
}

function recordPattern(context: Context, bound: Bound, opener: Token): Pattern {
  const { tokens } = context;
  const seen = new Set<string>();
  const written = tokens.enclosed(opener, "}", () => {
    if (!tokens.accept("...")) return fieldPattern(context, bound, seen);
    if (!tokens.at("}")) throw tokens.unexpected("'}' after '...'");
    return null;
  });
  const fields = written.filter((field) => field !== null);
  const flexible = fields.length < written.length;
  const span = tokens.spanFrom(opener);
  if (flexible || !isTuple(fields)) return { kind: "recordPattern", fields, flexible, span };
  return { kind: "tuplePattern", items: fields.map((field) => field.pattern), span };
}

function fieldPattern(context: Context, bound: Bound, seen: Set<string>): FieldPattern {
  const { tokens } = context;
  const first = tokens.peek();
  const label = context.label(seen);
  const punned = first.kind === "name" && !tokens.at("=");
  if (!punned) tokens.expect("=", "after the name of a field");
  const inner = punned ? withSuffixes(context, bound, context.bind(first, bound), first) : pattern(context, bound);
  return { kind: "fieldPattern", label, pattern: inner, span: tokens.spanFrom(first) };
}
