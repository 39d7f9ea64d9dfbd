// Evaluating a bracket, and matching a code pattern. The compiler has pushed what each of their names means.

import { sizeOf } from "../code/free-variables";
import { type Abstraction, instantiate, matchCode } from "../code/match";
import { type OnReduction, reduce } from "../code/reduce";
import { withNamedOperator } from "../code/substitute";
import { rewrite } from "../syntax/traverse";
import type { Constructor, Expression, Node, NodeOf, Variable } from "../syntax/tree";
import { checkCodeSize } from "./limits";
import { persist } from "./persistence";
import type { Services } from "./services";
import { Code, FreshName, type Name, Primitive, type Value } from "./values";

/** What a bracket's body has outside its own escapes. */
export interface Contents {
  readonly bound: Set<Name>;
  readonly mentioned: Set<Name>;
  /** From left to right. Those of a bracket inside it wait for a later stage. */
  readonly escapes: NodeOf<"escape">[];
}

export function contentsOf(body: Expression): Contents {
  const contents: Contents = { bound: new Set(), mentioned: new Set(), escapes: [] };
  const { bound, mentioned, escapes } = contents;
  rewriteTemplate(
    body,
    (node) => {
      escapes.push(node);
      return node;
    },
    (node) => {
      if (node.kind === "variablePattern") bound.add(node.variable);
      else if (node.kind === "variable") mentioned.add(node.variable);
      else if (node.kind === "exception") for (const { con } of node.exceptions) bound.add(con);
      else if ("con" in node) mentioned.add(node.con);
      return node;
    },
  );
  return contents;
}

/** The operands are the meanings of `names`, and then the code of each escape. */
export function bracketBuilder(
  body: Expression,
  names: readonly Name[],
): (operands: Value[], services: Services) => Code {
  const meaningsIn = meaningsOf(names);
  return (operands, services) => {
    const meaningOf = meaningsIn(operands);
    const onReduction = listenerOf(services);
    let next = names.length;
    const splice = (): Expression => (operands[next++] as Code).expression;
    return codeOf(
      rewriteTemplate(body, splice, (node, isInPattern) =>
        isInPattern || !REDUCIBLE.has(node.kind)
          ? withNamedOperator(withMeaning(node, meaningOf, isInPattern))
          : reduce(node as Expression, services.features, onReduction),
      ),
    );
  };
}

/** The operands are the meanings of `names`, and then the code. A match gives the value of each of `variables`. */
export function codeMatcher(
  { body, span }: NodeOf<"codePattern">,
  names: readonly Name[],
  variables: readonly Variable[],
): (operands: Value[]) => Value[] | null {
  const meaningsIn = meaningsOf(names);
  const hasLocalExceptions = names.some(({ kind }) => kind === "constructor");
  return (operands) => {
    const meaningOf = meaningsIn(operands);
    const pattern = hasLocalExceptions
      ? rewrite(body, { leave: (node) => ("con" in node ? withMeaning(node, meaningOf, true) : node) })
      : body;
    const free = (variable: Variable): Expression =>
      withMeaning({ kind: "variable", variable, span }, meaningOf, true) as Expression;
    const matches = matchCode(pattern, (operands[names.length] as Code).expression, free);
    if (!matches) return null;
    return variables.map((variable) => {
      const match = matches.get(variable) as Expression | Abstraction;
      return "kind" in match ? new Code(match) : functionOf(variable.name, match, []);
    });
  };
}

const REDUCIBLE = new Set<Node["kind"]>(["apply", "fn", "let", "do"]);

/** Undefined for a name that stands for itself. */
type MeaningOf = (name: Name) => Value | undefined;

function meaningsOf(names: readonly Name[]): (operands: readonly Value[]) => MeaningOf {
  const indices = new Map(names.map((name, index) => [name, index]));
  return (operands) => (name) => {
    const index = indices.get(name);
    return index === undefined ? undefined : operands[index];
  };
}

/** A name that the code binds is renamed, and one that has a value already persists. */
function withMeaning(node: Node, meaningOf: MeaningOf, isInPattern: boolean): Node {
  const renamed = <Holder extends { readonly con: Constructor }>(holder: Holder): Holder => {
    const meaning = meaningOf(holder.con);
    return meaning instanceof FreshName ? { ...holder, con: meaning.name } : holder;
  };
  switch (node.kind) {
    case "variable":
    case "variablePattern": {
      const { kind, variable, span } = node;
      const value = meaningOf(variable);
      if (value instanceof FreshName) return value.replacement ?? { kind, span, variable: value.name as Variable };
      if (value === undefined) return node;
      return isInPattern ? { kind: "persistent", span, variable, value } : persist(variable, value, span);
    }
    case "constructor":
    case "constructorPattern":
      return renamed(node);
    case "exception":
      return { ...node, exceptions: node.exceptions.map(renamed) };
    default:
      return node;
  }
}

/** `splice` replaces each escape of the bracket whose body this is, and `finish` every other node, from the leaves up. */
function rewriteTemplate(
  body: Expression,
  splice: (node: NodeOf<"escape">) => Expression,
  finish: (node: Node, isInPattern: boolean) => Node,
): Expression {
  let innerBrackets = 0;
  let codePatterns = 0;
  const cross = ({ kind }: Node, step: 1 | -1): void => {
    if (kind === "bracket") innerBrackets += step;
    else if (kind === "escape") innerBrackets -= step;
    else if (kind === "codePattern") codePatterns += step;
  };
  return rewrite(body, {
    enter(node) {
      if (node.kind === "escape" && innerBrackets === 0) return splice(node);
      cross(node, 1);
      return undefined;
    },
    leave(node) {
      cross(node, -1);
      return finish(node, codePatterns > 0);
    },
  });
}

/** A higher-order pattern variable takes its pieces of code one at a time. */
function functionOf(name: string, abstraction: Abstraction, given: readonly Expression[]): Primitive {
  return new Primitive(name, (code, services) => {
    const operands = [...given, (code as Code).expression];
    if (operands.length < abstraction.parameters.length) return functionOf(name, abstraction, operands);
    return codeOf(instantiate(abstraction, operands, services.features, listenerOf(services)));
  });
}

function codeOf(expression: Expression): Code {
  checkCodeSize(sizeOf(expression));
  return new Code(expression);
}

function listenerOf({ recorder }: Services): OnReduction | undefined {
  return recorder ? (rule, before, after) => recorder.reduction(rule, before, after) : undefined;
}
