// Cross-stage persistence. A value may hold code that mentions a variable bound by a bracket still being built. As a
// plain constant it would hide that variable, which would then never be renamed or get its value.

import type { Span } from "../../api";
import { type Recursion, recurse } from "../../source/trampoline";
import { freeVariablesOf } from "../code/free-variables";
import { type Replacements, substitute } from "../code/substitute";
import type { Expression, Variable } from "../syntax/tree";
import type { List } from "./data";
import { Closure, Code, Cons, Data, FreshName, PartialCall, Primitive, RecordValue, type Value } from "./values";

/** Code that gives the value of `variable`: `%f`, or `%f <x> <y>` if the value hides `x` and `y`. */
export function persist(variable: Variable, value: Value, span: Span): Expression {
  const hidden = hiddenIn(value);
  if (hidden.length === 0) return { kind: "persistent", span, variable, value };
  if (value instanceof Code) return { kind: "bracket", span, body: value.expression };

  const awaiting = (given: readonly Expression[]): Value =>
    given.length < hidden.length
      ? new Primitive(variable.name, (code) => awaiting([...given, (code as Code).expression]))
      : replaceIn(value, new Map(hidden.map((each, index) => [each, given[index]])));
  return hidden.reduce<Expression>(
    (callee, each) => {
      const argument: Expression = { kind: "bracket", span, body: { kind: "variable", span, variable: each } };
      return { kind: "apply", span, callee, argument };
    },
    { kind: "persistent", span, variable: { ...variable, fixity: null }, value: awaiting([]) },
  );
}

/** Values that hide nothing, so that a large one is searched only once. */
const closed = new WeakSet<object>();

function hiddenIn(root: Value): Variable[] {
  if (typeof root !== "object" || root instanceof Primitive || closed.has(root)) return [];
  const hidden = new Set<Variable>();
  const seen = new Set<Value & object>([root]);
  for (const value of seen) {
    for (const variable of variablesOf(value)) hidden.add(variable);
    for (const part of partsOf(value)) if (typeof part === "object" && !closed.has(part)) seen.add(part);
  }
  if (hidden.size === 0) for (const value of seen) closed.add(value);
  return [...hidden];
}

function variablesOf(value: Value): readonly Variable[] {
  if (value instanceof Code) return freeVariablesOf(value.expression);
  if (!(value instanceof FreshName) || value.name.kind !== "variable") return [];
  return value.replacement ? freeVariablesOf(value.replacement) : [value.name];
}

/** A reference is not entered: a copy of it would be another reference. */
function partsOf(value: Value): readonly Value[] {
  if (Array.isArray(value)) return value;
  if (value instanceof Cons) return [value.head, value.tail];
  if (value instanceof Data) return value.argument === undefined ? [] : [value.argument];
  if (value instanceof RecordValue) return value.values;
  if (value instanceof Closure) return value.captured;
  if (value instanceof PartialCall) return [value.closure, value.argument, ...(value.earlier ? [value.earlier] : [])];
  return [];
}

/** For a value that has parts, and is no closure. */
function withParts(value: Value, parts: Value[]): Value {
  if (value instanceof Cons) return new Cons(parts[0], parts[1] as List);
  if (value instanceof Data) return new Data(value.tag, parts[0]);
  if (value instanceof RecordValue) return new RecordValue(value.labels, parts);
  if (!(value instanceof PartialCall)) return parts;
  return new PartialCall(parts[0] as Closure, (parts[2] as PartialCall | undefined) ?? null, parts[1], value.count);
}

function replaceIn(root: Value, replacements: Replacements): Value {
  const copies = new Map<Value, Value>();
  function* copy(value: Value): Recursion<Value> {
    if (typeof value !== "object" || closed.has(value)) return value;
    if (value instanceof Code) return new Code(substitute(value.expression, replacements));
    if (value instanceof FreshName && value.name.kind === "variable") {
      const { name, replacement } = value;
      return new FreshName(name, replacement ? substitute(replacement, replacements) : replacements.get(name));
    }
    if (!copies.has(value) && partsOf(value).length > 0) {
      const parts: Value[] = [];
      // A recursive function holds itself, so its copy must exist before its parts do.
      if (value instanceof Closure) copies.set(value, new Closure(value.routine, parts));
      for (const part of partsOf(value)) parts.push(yield copy(part));
      if (!(value instanceof Closure)) copies.set(value, withParts(value, parts));
    }
    return copies.get(value) ?? value;
  }
  return recurse(copy(root));
}
