import type { Services } from "../run/services";
import { Operator, Primitive, type Value } from "../run/values";

interface Described {
  readonly name: string;
  /** As a program would write it. `'num` is int or real, and `'ord` is one of those, string or char. */
  readonly type: string;
  /** One line, for hover. */
  readonly summary: string;
}

/** A function that calls functions is written in MetaML, so that its frames are the machine's. `source` is an expression. */
export type BasisEntry = Described & ({ readonly value: Value } | { readonly source: string });

// A program is type-checked before it runs, so each implementation may say which values it takes.

export function constant(name: string, type: string, summary: string, value: Value): BasisEntry {
  return { name, type, summary, value };
}

export function unary<A extends Value>(
  name: string,
  type: string,
  summary: string,
  apply: (argument: A, services: Services) => Value,
): BasisEntry {
  return { name, type, summary, value: new Primitive(name, apply as Primitive["apply"]) };
}

/** Takes a pair. */
export function binary<A extends Value, B extends Value = A>(
  name: string,
  type: string,
  summary: string,
  combine: (left: A, right: B) => Value,
): BasisEntry {
  return { name, type, summary, value: new Operator(name, combine as Operator["combine"]) };
}

export function curried<A extends Value, B extends Value = A>(
  name: string,
  type: string,
  summary: string,
  apply: (first: A, second: B) => Value,
): BasisEntry {
  return unary(name, type, summary, (first: A) => new Primitive(name, (second) => apply(first, second as B)));
}

export function written(name: string, type: string, summary: string, source: string): BasisEntry {
  return { name, type, summary, source };
}

/** The entry under its own name, and under others. */
export function alsoNamed(names: string, entry: BasisEntry): BasisEntry[] {
  return [entry, ...names.split(" ").map((name) => ({ ...entry, name }))];
}
