import { MetamlError } from "../errors";
import type { Bound, Context } from "./context";
import { bindingStarts, clauseHead, startsDeclaration } from "./lookahead";
import { atomicPattern, pattern, startsAtomicPattern } from "./patterns";
import type { Token } from "./tokens";
import type { Binder, Clause, Declaration, FunctionBinding, Pattern, ValueBinding } from "./tree";
import { datatypeDeclaration, exceptionDeclaration, typeDeclaration } from "./type-declarations";
import { typeExpression, typeParameters } from "./type-expressions";

/** Any number of them, as in a `let`. The context's scope gains what they bind. */
export function declarations(context: Context): Declaration[] {
  const { tokens } = context;
  const found: Declaration[] = [];
  for (;;) {
    if (tokens.accept(";")) continue;
    if (tokens.peek().kind !== "word" || !startsDeclaration(tokens.peek())) return found;
    context.descend();
    found.push(declaration(context));
    context.ascend();
  }
}

/** The context's scope gains what it binds. */
export function declaration(context: Context): Declaration {
  const { scope } = context;
  const made = declarationAfter(context, context.tokens.take());
  context.scope = scope.withDeclaration(made);
  return made;
}

function declarationAfter(context: Context, keyword: Token): Declaration {
  const { tokens } = context;
  switch (keyword.text) {
    case "val":
    case "fun": {
      // The type variables of `fun 'a f …` say no more than their uses do.
      typeParameters(context);
      if (keyword.text === "fun") return functions(context, keyword, clausalFunction);
      return tokens.accept("rec") ? functions(context, keyword, recursiveValue) : values(context, keyword);
    }
    case "local": {
      const hidden = declarations(context);
      tokens.expect("in", "or a declaration");
      const shown = declarations(context);
      tokens.close("end", keyword);
      return { kind: "local", hidden, declarations: shown, span: tokens.spanFrom(keyword) };
    }
    case "datatype":
      return datatypeDeclaration(context, keyword);
    case "type":
      return typeDeclaration(context, keyword);
    case "exception":
      return exceptionDeclaration(context, keyword);
    default:
      return fixityDeclaration(context, keyword);
  }
}

function values(context: Context, keyword: Token): Declaration {
  const { tokens } = context;
  const bound: Bound = new Map();
  const bindings = tokens.separated("and", (): ValueBinding => {
    const first = tokens.peek();
    const left = pattern(context, bound);
    tokens.expect("=");
    return { kind: "valueBinding", pattern: left, expression: context.expression(), span: tokens.spanFrom(first) };
  });
  return { kind: "val", bindings, span: tokens.spanFrom(keyword) };
}

type FunctionParser = (context: Context, binder: Binder) => FunctionBinding;

function functions(context: Context, keyword: Token, parseOne: FunctionParser): Declaration {
  const { tokens } = context;
  const bound: Bound = new Map();
  const binders = new Map<Token, Binder>();
  for (const start of bindingStarts(tokens)) {
    const { name } = clauseHead(context, start);
    if (name.kind === "name") binders.set(name, context.bind(name, bound));
  }
  context.scope = context.scope.withValues(bound.values());
  const made = tokens.separated("and", () => {
    const binder = binders.get(clauseHead(context, 0).name);
    if (!binder) throw tokens.unexpected("the name of a function");
    return parseOne(context, binder);
  });
  return { kind: "fun", functions: made, span: tokens.spanFrom(keyword) };
}

function recursiveValue(context: Context, binder: Binder): FunctionBinding {
  const { tokens } = context;
  const name = context.declaredName("the name of a function");
  const type = tokens.accept(":") ? typeExpression(context) : undefined;
  tokens.expect("=");
  const value = context.expression();
  if (value.kind !== "fn") throw new MetamlError("syntax", "What 'val rec' binds must be a 'fn'.", value.span);
  const clauses = value.rules.map(
    ({ pattern, body, span }): Clause => ({ kind: "clause", parameters: [pattern], body, span }),
  );
  return { kind: "functionBinding", binder, clauses, ...(type && { type }), span: tokens.spanFrom(name) };
}

function clausalFunction(context: Context, binder: Binder): FunctionBinding {
  const { tokens } = context;
  const first = tokens.peek();
  const { name } = binder.variable;
  const clauses = tokens.separated("|", () => clause(context, name));
  const wanted = clauses[0].parameters.length;
  const odd = clauses.find(({ parameters }) => parameters.length !== wanted);
  if (odd) {
    const counts = `the first has ${wanted}, and this one has ${odd.parameters.length}`;
    context.report(`Every clause of '${name}' must have as many parameters: ${counts}.`, odd.span);
  }
  return { kind: "functionBinding", binder, clauses, span: tokens.spanFrom(first) };
}

function clause(context: Context, name: string): Clause {
  const { tokens, scope } = context;
  const first = tokens.peek();
  const bound: Bound = new Map();
  const parameters = clauseParameters(context, name, bound);
  const type = tokens.accept(":") ? typeExpression(context) : null;
  if (context.constructorNamed(tokens.peek())) throw tokens.unexpected("'='", PARAMETER_ADVICE);
  tokens.expect("=");
  context.scope = scope.withValues(bound.values());
  const body = context.expression();
  context.scope = scope;
  const span = tokens.spanFrom(first);
  return {
    kind: "clause",
    parameters,
    body: type ? { kind: "typed", expression: body, type, span: body.span } : body,
    span,
  };
}

const PARAMETER_ADVICE = { hints: ["A parameter such as (x :: xs) needs parentheses."] };

function clauseParameters(context: Context, name: string, bound: Bound): Pattern[] {
  const { tokens } = context;
  const { form } = clauseHead(context, 0);
  const takeName = (): void => {
    if (!tokens.accept(name)) throw tokens.unexpected(`another clause of '${name}'`);
  };
  const parameters: Pattern[] = [];
  if (form === "prefix") {
    tokens.accept("op");
    takeName();
    if (tokens.at("=")) throw tokens.unexpected("a parameter", { hints: ["A value is declared with 'val'."] });
    if (!startsAtomicPattern(context)) throw tokens.unexpected("a parameter");
  } else {
    const first = form === "parenthesised" ? tokens.take() : tokens.peek();
    const left = atomicPattern(context, bound);
    takeName();
    parameters.push({
      kind: "tuplePattern",
      items: [left, atomicPattern(context, bound)],
      span: tokens.spanFrom(left.span),
    });
    if (form === "infix") return parameters;
    tokens.close(")", first);
  }
  while (startsAtomicPattern(context)) parameters.push(atomicPattern(context, bound));
  return parameters;
}

function fixityDeclaration({ tokens }: Context, keyword: Token): Declaration {
  const infix = keyword.text !== "nonfix";
  const numbered = infix && tokens.peek().kind === "literal";
  if (numbered && !/^\d$/.test(tokens.peek().text)) throw tokens.unexpected("a precedence from 0 to 9");
  const precedence = numbered ? Number(tokens.take().text) : 0;
  const names: string[] = [];
  while (tokens.peek().kind === "name") names.push(tokens.take().text);
  if (names.length === 0) throw tokens.unexpected("the name of an operator");
  const associates = keyword.text === "infixr" ? "right" : "left";
  return { kind: "fixity", names, fixity: infix ? { precedence, associates } : null, span: tokens.spanFrom(keyword) };
}
