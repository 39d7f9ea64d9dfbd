// Capture-avoiding substitution, extended to upMLs, downMLs and letdownMLs as in Figure 7.

import { type Recursion, recurse } from "../source/trampoline";
import { bindersOver, compound, type Term, variable, withParts } from "./terms";

type Replacements = ReadonlyMap<string, Term>;

/** Makes all the replacements at once. A binder that would capture gains primes until it does not. */
export function substitute(root: Term, all: Replacements, tick?: () => void): Term {
  // Nearly always empty, and then no binder needs a second look.
  const capturable = new Set<string>();
  for (const replacement of all.values()) for (const name of freeVariables(replacement, tick)) capturable.add(name);

  function* replace(term: Term, replacements: Replacements): Recursion<Term> {
    if (term.kind === "var") return replacements.get(term.value) ?? term;
    if (replacements.size === 0 || term.free?.every((name) => !replacements.has(name))) return term;
    const parts: Term[] = [];
    if (!("binders" in term) || term.binders.length === 0) {
      for (const part of term.parts) parts.push(yield replace(part, replacements));
      return withParts(term, parts);
    }
    const [binders, inner] = passBinders(term, term.binders, replacements);
    for (const [index, part] of term.parts.entries()) {
      parts.push(yield replace(part, bindersOver(term, index).length > 0 ? inner : replacements));
    }
    return compound(term.kind, binders, parts, term.span);
  }

  /** The new names of a term's binders, and the replacements to make in their scope. */
  function passBinders(term: Term, binders: readonly string[], outer: Replacements): [readonly string[], Replacements] {
    if (!binders.some((name) => outer.has(name) || capturable.has(name))) return [binders, outer];
    const inner = new Map(outer);
    for (const name of binders) inner.delete(name);
    if (!binders.some((name) => capturable.has(name))) return [binders, inner];

    const scope = term.parts.filter((_, index) => bindersOver(term, index).length > 0);
    const used = new Set(scope.flatMap((part) => [...freeVariables(part, tick)]));
    const arriving = new Set<string>();
    for (const [name, replacement] of inner) {
      if (used.has(name)) for (const free of freeVariables(replacement, tick)) arriving.add(free);
    }
    const renamed = binders.map((name) => {
      if (!arriving.has(name)) return name;
      let fresh = `${name}'`;
      while (arriving.has(fresh) || used.has(fresh) || binders.includes(fresh)) fresh += "'";
      used.add(fresh);
      capturable.add(fresh);
      inner.set(name, variable(fresh, term.span));
      return fresh;
    });
    return [renamed, inner];
  }

  return recurse(replace(root, all), tick);
}

export function freeVariables(root: Term, tick?: () => void): Iterable<string> {
  if (root.free) return root.free;
  const found = new Set<string>();
  const bound = new Map<string, number>();
  function* visit(term: Term): Recursion<void> {
    if (term.free) {
      for (const name of term.free) if (!bound.get(name)) found.add(name);
      return;
    }
    for (const [index, part] of term.parts.entries()) {
      const binders = bindersOver(term, index);
      for (const name of binders) bound.set(name, (bound.get(name) ?? 0) + 1);
      yield visit(part);
      for (const name of binders) bound.set(name, (bound.get(name) ?? 0) - 1);
    }
  }
  recurse(visit(root), tick);
  return found;
}
