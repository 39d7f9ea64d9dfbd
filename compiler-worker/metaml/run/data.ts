// Building and reading the values of datatypes and records.

import { CORE_CONSTRUCTORS } from "../syntax/core";
import type { Constructor, Literal } from "../syntax/tree";
import { checkListLength } from "./limits";
import { Char, Cons, Data, Operator, Primitive, Real, RecordValue, Ref, type Value } from "./values";

export type List = Cons | Data;

// There is one of each of these, so `===` tests for them.
export const TRUE = new Data(CORE_CONSTRUCTORS.true, undefined);
export const FALSE = new Data(CORE_CONSTRUCTORS.false, undefined);
export const NIL = new Data(CORE_CONSTRUCTORS.nil, undefined);
export const NONE = new Data(CORE_CONSTRUCTORS.NONE, undefined);

const CORE_VALUES = new Map<Constructor, Value>([
  ...[TRUE, FALSE, NIL, NONE].map((value) => [value.tag, value] as const),
  [CORE_CONSTRUCTORS.cons, new Operator("::", (head, tail) => new Cons(head, tail as List))],
  [CORE_CONSTRUCTORS.ref, new Primitive("ref", (value) => new Ref(value))],
]);

/** What a constructor means as an expression. */
export function constructorValue(tag: Constructor): Value {
  return (
    CORE_VALUES.get(tag) ??
    (tag.arity === 0 ? new Data(tag, undefined) : new Primitive(tag.name, (argument) => new Data(tag, argument)))
  );
}

export function literalValue({ type, value }: Literal): Value {
  return type === "real" ? new Real(value) : type === "char" ? Char.of(value.charCodeAt(0)) : value;
}

export function boolOf(truth: boolean): Data {
  return truth ? TRUE : FALSE;
}

export function someOf(value: Value): Data {
  return new Data(CORE_CONSTRUCTORS.SOME, value);
}

export function isNil(list: List): list is Data {
  return list === NIL;
}

export function listOf(items: readonly Value[], rest: List = NIL): List {
  checkListLength(items.length);
  let list = rest;
  for (let index = items.length - 1; index >= 0; index--) list = new Cons(items[index], list);
  return list;
}

export function arrayOf<Item extends Value = Value>(list: List): Item[] {
  const items: Item[] = [];
  for (let rest = list; !isNil(rest); rest = rest.tail) items.push(rest.head as Item);
  return items;
}

/** Makes records from the values of fields that are written in this order. */
export function recordMaker(written: readonly string[]): (values: Value[]) => Value {
  const order = written.map((_, index) => index).sort((a, b) => compareLabels(written[a], written[b]));
  const labels = order.map((index) => written[index]);
  const isTuple = labels.length > 1 && labels.every((label, index) => label === String(index + 1));
  return (values) => {
    const sorted = order.map((index) => values[index]);
    return isTuple ? sorted : new RecordValue(labels, sorted);
  };
}

export function fieldOf(record: Value, label: string): Value {
  if (record instanceof RecordValue) return record.values[record.labels.indexOf(label)];
  return (record as Value[])[Number(label) - 1];
}

/** Numbers come first, by their value. */
function compareLabels(a: string, b: string): number {
  return (/^\d/.test(a) && /^\d/.test(b) && a.length - b.length) || (a < b ? -1 : 1);
}
