// Matching code against a code pattern (§4), up to the names of bound variables.

import { childrenOf } from "../syntax/traverse";
import type { Expression, Node, NodeOf, Variable } from "../syntax/tree";
import { occursFree } from "./free-variables";
import { type Features, type OnReduction, reduce } from "./reduce";
import { boundAfter, boundThroughout, variablesOf } from "./scoping";
import { agree, alike } from "./shapes";
import { substitute } from "./substitute";

/** What a higher-order pattern variable stands for: a function from code to code. */
export interface Abstraction {
  readonly parameters: readonly Variable[];
  readonly body: Expression;
}

export type Matches = Map<Variable, Expression | Abstraction>;

/** The binders around a place, innermost first: each of the pattern's, and the code's in the same position. */
type Pairing = { readonly inPattern: Variable; readonly inCode: Variable; readonly outer: Pairing } | null;

interface Goal {
  readonly pattern: Node;
  readonly code: Node;
  readonly pairing: Pairing;
}

/** `pattern` is the body of a code pattern. `meaningOf` gives the code that a free variable of it stands for. */
export function matchCode(
  pattern: Expression,
  code: Expression,
  meaningOf: (free: Variable) => Expression,
): Matches | null {
  const matches: Matches = new Map();
  const goals: Goal[] = [{ pattern, code, pairing: null }];
  for (let goal = goals.pop(); goal; goal = goals.pop()) {
    const [wanted, found] = alike(goal.pattern, goal.code);
    const { pairing } = goal;
    let fits: boolean;
    if (wanted.kind === "hole") fits = fill(wanted, found as Expression, pairing, matches);
    else if (wanted.kind === "variable") fits = isSameVariable(wanted.variable, found, pairing, meaningOf);
    else fits = agree(wanted, found) && addChildren(wanted, found, pairing, goals);
    if (!fits) return null;
  }
  return matches;
}

export function instantiate(
  { parameters, body }: Abstraction,
  operands: readonly Expression[],
  features: Features,
  onReduction?: OnReduction,
): Expression {
  const replacements = new Map(parameters.map((parameter, index) => [parameter, operands[index]]));
  return substitute(body, replacements, (node) => reduce(node as Expression, features, onReduction));
}

function fill({ pattern, parameters }: NodeOf<"hole">, code: Expression, pairing: Pairing, matches: Matches): boolean {
  const visible = new Map<Variable, Variable>();
  const seen = new Set<Variable>();
  for (let pair = pairing; pair; pair = pair.outer) {
    if (!seen.has(pair.inCode)) visible.set(pair.inPattern, pair.inCode);
    seen.add(pair.inCode);
  }
  // Code that binds one variable twice cannot mention the outer binding, so any unused variable will do for that.
  const abstracted = parameters.map(({ variable }) => visible.get(variable) ?? { ...variable });
  for (const variable of abstracted) seen.delete(variable);
  for (const escaping of seen) if (occursFree(escaping, code)) return false;
  const match = parameters.length === 0 ? code : { parameters: abstracted, body: code };
  for (const variable of variablesOf(pattern)) matches.set(variable, match);
  return true;
}

function isSameVariable(
  variable: Variable,
  code: Node,
  pairing: Pairing,
  meaningOf: (free: Variable) => Expression,
): boolean {
  const mentioned = code.kind === "variable" ? code.variable : null;
  for (let pair = pairing; pair; pair = pair.outer) {
    if (pair.inPattern === variable || pair.inCode === mentioned) {
      return pair.inPattern === variable && pair.inCode === mentioned;
    }
  }
  return agree(meaningOf(variable), code);
}

function addChildren(pattern: Node, code: Node, around: Pairing, goals: Goal[]): boolean {
  const [wanted, found] = [childrenOf(pattern), childrenOf(code)];
  if (wanted.length !== found.length) return false;
  let pairing = around;
  const pair = (inPattern: readonly Variable[], inCode: readonly Variable[]): boolean => {
    for (const [index, variable] of inPattern.entries())
      pairing = { inPattern: variable, inCode: inCode[index], outer: pairing };
    return inPattern.length === inCode.length;
  };
  if (!pair(boundThroughout(pattern), boundThroughout(code))) return false;
  return wanted.every((child, index) => {
    goals.push({ pattern: child, code: found[index], pairing });
    return pair(boundAfter(child, pattern), boundAfter(found[index], code));
  });
}
