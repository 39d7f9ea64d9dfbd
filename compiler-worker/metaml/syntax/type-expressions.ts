import { type Context, isTuple } from "./context";
import { spanOf, type Token } from "./tokens";
import type { Kind, TypeExpression, TypeParameter } from "./tree";

export function typeExpression(context: Context): TypeExpression {
  const { tokens } = context;
  const first = tokens.peek();
  context.descend();
  let type: TypeExpression;
  if (tokens.accept("[")) {
    const parameters = typeParameterList(context, first, "]");
    tokens.expect(".", "after the variables of a polymorphic type");
    type = { kind: "forallType", parameters, body: typeExpression(context), span: tokens.spanFrom(first) };
  } else {
    const items = tokens.separated("*", () => applied(context));
    type = items.length === 1 ? items[0] : { kind: "tupleType", items, span: tokens.spanFrom(first) };
    if (tokens.accept("->")) {
      type = { kind: "functionType", from: type, to: typeExpression(context), span: tokens.spanFrom(first) };
    }
  }
  context.ascend();
  return type;
}

function applied(context: Context): TypeExpression {
  const { tokens } = context;
  const first = tokens.peek();
  let types = tokens.accept("(") ? tokens.separated(",", () => typeExpression(context)) : [atomicType(context)];
  if (first.text === "(") tokens.close(")", first);
  let applications = 0;
  for (; types.length > 1 || startsHead(tokens.peek()); applications++) {
    context.descend();
    if (!startsHead(tokens.peek())) throw tokens.unexpected("the type that takes these arguments", TUPLE_ADVICE);
    types = [{ kind: "typeApply", arguments: types, head: atomicType(context), span: tokens.spanFrom(first) }];
  }
  context.ascend(applications);
  return types[0];
}

const TUPLE_ADVICE = { hints: ["The type of a tuple is written with '*', as in int * string."] };

function startsHead(token: Token): boolean {
  return token.kind === "typeVariable" || token.text === "(" || isTypeName(token);
}

export function isTypeName({ kind, text }: Token): boolean {
  return kind === "name" && /^[A-Za-z]/.test(text);
}

function atomicType(context: Context): TypeExpression {
  const { tokens } = context;
  const first = tokens.peek();
  if (first.kind === "typeVariable") return { kind: "typeVariable", name: first.text, span: spanOf(tokens.take()) };
  if (isTypeName(first)) return namedType(context, tokens.take());
  if (tokens.accept("{")) return recordType(context, first);
  if (!tokens.accept("(") && !tokens.accept("<")) throw tokens.unexpected("a type");
  const body = typeExpression(context);
  tokens.close(first.text === "(" ? ")" : ">", first);
  return first.text === "(" ? body : { kind: "codeType", body, span: tokens.spanFrom(first) };
}

function namedType(context: Context, token: Token): TypeExpression {
  const name = context.scope.type(token.text);
  if (name) return { kind: "typeName", name, span: spanOf(token) };
  context.reportUnknown("type", token);
  return { kind: "typeVariable", name: token.text, span: spanOf(token) };
}

function recordType(context: Context, opener: Token): TypeExpression {
  const { tokens } = context;
  const seen = new Set<string>();
  const fields = tokens.enclosed(opener, "}", () => {
    const label = context.label(seen);
    tokens.expect(":", "after the name of a field");
    return { label, type: typeExpression(context) };
  });
  const span = tokens.spanFrom(opener);
  if (fields.length === 0) return namedType(context, { ...span, kind: "name", text: "unit" });
  return isTuple(fields)
    ? { kind: "tupleType", items: fields.map(({ type }) => type), span }
    : { kind: "recordType", fields, span };
}

/** What stands before the name of a type that is being declared: nothing, `'a` or `('a, 'F : * -> *)`. */
export function typeParameters(context: Context): TypeParameter[] {
  const { tokens } = context;
  const first = tokens.peek();
  if (first.kind === "typeVariable") return [{ name: first.text, kind: null, span: spanOf(tokens.take()) }];
  if (!tokens.at("(") || tokens.peek(1).kind !== "typeVariable") return [];
  return typeParameterList(context, tokens.take(), ")");
}

function typeParameterList(context: Context, opener: Token, closer: string): TypeParameter[] {
  const { tokens } = context;
  const seen = new Set<string>();
  const parameters = tokens.separated(",", () => {
    const name = tokens.peek();
    if (name.kind !== "typeVariable") throw tokens.unexpected("a type variable such as 'a");
    context.requireDistinct("type variable", tokens.take(), seen);
    return { name: name.text, kind: tokens.accept(":") ? kind(context) : null, span: spanOf(name) };
  });
  tokens.close(closer, opener);
  return parameters;
}

function kind(context: Context): Kind {
  const { tokens } = context;
  const first = tokens.peek();
  context.descend();
  let from: Kind = "*";
  if (tokens.accept("(")) {
    from = kind(context);
    tokens.close(")", first);
  } else if (!tokens.accept("*")) throw tokens.unexpected("a kind such as * -> *");
  const whole = tokens.accept("->") ? { from, to: kind(context) } : from;
  context.ascend();
  return whole;
}
