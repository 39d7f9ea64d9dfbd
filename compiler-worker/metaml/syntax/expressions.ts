// Expressions, from the forms that bind loosest down to application. See atoms.ts for the rest.

import type { Span } from "../../api";
import { atom, stagingWord, startsAtom } from "./atoms";
import type { Bound, Context } from "./context";
import { type Operator, operatorChain, spanning } from "./operators";
import { pattern, startsAtomicPattern } from "./patterns";
import type { Expression, Rule } from "./tree";
import { typeExpression } from "./type-expressions";

export function expression(context: Context): Expression {
  const { tokens } = context;
  const first = tokens.peek();
  context.descend();
  let body = operatorChain(
    () => typed(context),
    () => logicalOperator(context),
  );
  if (tokens.accept("handle")) body = { kind: "handle", body, rules: rules(context), span: tokens.spanFrom(first) };
  context.ascend();
  return body;
}

function logicalOperator({ tokens }: Context): Operator<Expression> | null {
  const operator = tokens.accept("andalso") ? "andalso" : tokens.accept("orelse") ? "orelse" : null;
  if (!operator) return null;
  return {
    fixity: { precedence: operator === "andalso" ? 1 : 0, associates: "left" },
    combine: (left, right) => ({ kind: "logical", operator, left, right, span: spanning(left, right) }),
  };
}

function typed(context: Context): Expression {
  const { tokens } = context;
  const first = tokens.peek();
  let expression = operatorChain(
    () => openForm(context) ?? application(context),
    () => infixOperator(context),
  );
  while (tokens.accept(":")) {
    expression = { kind: "typed", expression, type: typeExpression(context), span: tokens.spanFrom(first) };
  }
  return expression;
}

function infixOperator(context: Context): Operator<Expression> | null {
  const { tokens } = context;
  const next = tokens.peek();
  const endsCodePattern = context.codePattern && tokens.previous?.end === next.start;
  if (endsCodePattern && /\s/.test(tokens.source.text[next.end] ?? "")) tokens.splitClosingBracket();
  const fixity = context.fixityOf(tokens.peek());
  if (!fixity) return null;
  const operator = context.mention(tokens.take());
  return {
    fixity,
    combine: (left, right) => ({ kind: "infix", left, operator, right, fixity, span: spanning(left, right) }),
  };
}

/** A form that reaches as far to the right as it can. */
function openForm(context: Context): Expression | null {
  const { tokens } = context;
  const first = tokens.peek();
  if (tokens.at("if")) return conditional(context);
  if (tokens.accept("fn")) return { kind: "fn", rules: rules(context), span: tokens.spanFrom(first) };
  if (tokens.accept("raise")) return { kind: "raise", exception: expression(context), span: tokens.spanFrom(first) };
  if (tokens.accept("case")) {
    const subject = expression(context);
    tokens.expect("of");
    return { kind: "case", subject, rules: rules(context), span: tokens.spanFrom(first) };
  }
  if (tokens.accept("while")) {
    const condition = expression(context);
    tokens.expect("do");
    return { kind: "while", condition, body: expression(context), span: tokens.spanFrom(first) };
  }
  if (stagingWord(context) !== "Return") return null;
  tokens.take();
  const monad = atom(context, "a monad, as in 'Return m x'");
  return { kind: "return", monad, body: expression(context), span: tokens.spanFrom(first) };
}

/** A run of `else if` is flat text, so it is read in a loop. */
function conditional(context: Context): Expression {
  const { tokens } = context;
  const branches: { first: Span; condition: Expression; consequent: Expression }[] = [];
  while (tokens.at("if")) {
    const first = tokens.take();
    const condition = expression(context);
    tokens.expect("then");
    branches.push({ first, condition, consequent: expression(context) });
    tokens.expect("else");
  }
  return branches.reduceRight<Expression>(
    (alternative, { first, ...branch }) => ({ kind: "if", ...branch, alternative, span: tokens.spanFrom(first) }),
    expression(context),
  );
}

function rules(context: Context): Rule[] {
  const { tokens, scope } = context;
  return tokens.separated("|", () => {
    const first = tokens.peek();
    if (tokens.at("|", -1) && startsClause(context)) {
      const hints = [
        "A 'case', 'fn' or 'handle' takes every '|' after it, so in a clause of 'fun' it needs parentheses.",
      ];
      throw tokens.unexpected("another rule", { hints });
    }
    const bound: Bound = new Map();
    const left = pattern(context, bound);
    tokens.expect("=>");
    context.scope = scope.withValues(bound.values());
    const body = expression(context);
    context.scope = scope;
    return { kind: "rule", pattern: left, body, span: tokens.spanFrom(first) };
  });
}

/** Whether a function that is in scope comes next, with a parameter. */
function startsClause(context: Context): boolean {
  const { tokens, scope } = context;
  const name = tokens.peek();
  return name.kind === "name" && scope.value(name.text)?.kind === "variable" && startsAtomicPattern(context, 1);
}

function application(context: Context): Expression {
  const { tokens } = context;
  const first = tokens.peek();
  let callee = atom(context, "an expression", "callee");
  while (startsAtom(context)) {
    callee = { kind: "apply", callee, argument: atom(context, "", "argument"), span: tokens.spanFrom(first) };
  }
  return callee;
}
