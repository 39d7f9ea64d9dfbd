// The escapes of a code pattern (§4), which are its pattern variables.

import type { Context, OpenCodePattern } from "./context";
import { atomicPattern } from "./patterns";
import type { Token } from "./tokens";
import type { Expression, NodeOf, Variable } from "./tree";

export function hole(context: Context, open: OpenCodePattern, mark: Token): Expression {
  const { tokens } = context;
  const opener = tokens.peek();
  const name = tokens.peek(1);
  const higherOrder = tokens.at("(") && name.kind === "name" && !context.constructorNamed(name) && tokens.at("<", 2);
  if (higherOrder) tokens.take();
  context.codePattern = null;
  context.level--;
  const pattern = atomicPattern(context, open.holes);
  context.level++;
  context.codePattern = open;

  const parameters: Expression[] = [];
  if (higherOrder) {
    while (tokens.at("<")) parameters.push(parameter(context));
    tokens.close(")", opener);
  }
  const variables = parameters.filter((node): node is NodeOf<"variable"> => node.kind === "variable");
  const made: Expression = { kind: "hole", pattern, parameters: variables, span: tokens.spanFrom(mark) };
  const around = open.own.filter((variable) => context.scope.value(variable.name) === variable);
  const named = new Set(variables.map(({ variable }) => variable));
  const complete = parameters.length === around.length && around.every((variable) => named.has(variable));
  if (!complete && (higherOrder || pattern.kind !== "wildcardPattern")) reportParameters(context, made, around);
  return made;
}

function parameter(context: Context): Expression {
  const { tokens } = context;
  const opener = tokens.take();
  if (tokens.peek().kind !== "name") throw tokens.unexpected("a variable that the code pattern binds");
  const variable = context.mention(tokens.take());
  tokens.close(">", opener);
  return variable;
}

function reportParameters(context: Context, { pattern, span }: NodeOf<"hole">, around: readonly Variable[]): void {
  const name = pattern.kind === "variablePattern" ? pattern.variable.name : "f";
  const form = around.length === 0 ? `~${name}` : `~(${name} ${around.map(({ name }) => `<${name}>`).join(" ")})`;
  const message = "A pattern variable must be applied to exactly the variables that the code pattern binds around it.";
  context.report(message, span, { hints: [`Write ${form}.`] });
}
