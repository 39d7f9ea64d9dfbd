// The paper's ⇓λ substitutes at each call. Here a function may instead keep the substitution that it is owed, which is
// made only if the function is wanted as a term.

import { type Recursion, recurse } from "../../source/trampoline";
import { freeVariables, substitute } from "../substitute";
import type { Compound, Term } from "../terms";

export type Value = Term | Closure;

export interface Closure {
  readonly kind: "closure";
  readonly function: Compound;
  readonly bindings: Bindings;
  /** The function with its substitution made, once that has been asked for. */
  term: Term | null;
}

export type Bindings = { readonly name: string; readonly value: Value; readonly outer: Bindings } | null;

export function lookUp(name: string, bindings: Bindings): Value | null {
  for (let link = bindings; link; link = link.outer) if (link.name === name) return link.value;
  return null;
}

export function* boundNames(bindings: Bindings): Iterable<string> {
  for (let link = bindings; link; link = link.outer) yield link.name;
}

export function termOf(value: Value, tick: () => void): Term {
  return value.kind === "closure" ? recurse(close(value, tick), tick) : value;
}

function* close(closure: Closure, tick: () => void): Recursion<Term> {
  if (closure.term) return closure.term;
  const replacements = new Map<string, Term>();
  for (const name of freeVariables(closure.function, tick)) {
    const value = lookUp(name, closure.bindings);
    if (value) replacements.set(name, value.kind === "closure" ? yield close(value, tick) : value);
  }
  closure.term = substitute(closure.function, replacements, tick);
  return closure.term;
}
