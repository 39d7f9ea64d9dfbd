// What a running program holds. Types are erased, so a value says only as much as printing and `lift` need.

import type { Constructor, Expression, Variable } from "../syntax/tree";
import type { Routine } from "./instructions";
import type { Services } from "./services";

export type Value =
  | Int
  | string
  | Real
  | Char
  /** A tuple, or a record whose labels are 1 to n. */
  | Value[]
  | RecordValue
  | Data
  | Cons
  | Ref
  | Code
  | Closure
  | PartialCall
  | Primitive
  | FreshName;

/** A bigint only beyond the safe integers, so `===` compares two of them. */
export type Int = number | bigint;

export const UNIT: Value[] = [];

export class Real {
  constructor(readonly value: number) {}
}

/** There is one for each code, so `===` compares them. */
export class Char {
  private static readonly all = new Map<number, Char>();
  readonly text: string;

  private constructor(readonly code: number) {
    this.text = String.fromCharCode(code);
  }

  static of(code: number): Char {
    let char = Char.all.get(code);
    if (!char) {
      char = new Char(code);
      Char.all.set(code, char);
    }
    return char;
  }
}

export class RecordValue {
  constructor(
    /** Sorted, so two records of one type have them in the same order. */
    readonly labels: readonly string[],
    readonly values: Value[],
  ) {}
}

/** A value of a datatype, or an exception. `::` and `ref` have classes of their own. */
export class Data {
  constructor(
    readonly tag: Constructor,
    readonly argument: Value | undefined,
  ) {}
}

export class Cons {
  constructor(
    readonly head: Value,
    readonly tail: Cons | Data,
  ) {}
}

export class Ref {
  constructor(public value: Value) {}
}

export class Code {
  /** Compiled when it is first run. */
  routine: Routine | null = null;

  constructor(readonly expression: Expression) {}
}

export class Closure {
  constructor(
    readonly routine: Routine,
    readonly captured: Value[],
  ) {}
}

/** A curried `fun` that has some of its arguments. */
export class PartialCall {
  constructor(
    readonly closure: Closure,
    readonly earlier: PartialCall | null,
    readonly argument: Value,
    readonly count: number,
  ) {}
}

/** A function written in TypeScript. It never calls one of the program's. */
export class Primitive {
  constructor(
    readonly name: string,
    readonly apply: (argument: Value, services: Services) => Value,
  ) {}
}

/** A primitive on pairs, which can be applied without building the pair. */
export class Operator extends Primitive {
  constructor(
    name: string,
    readonly combine: (left: Value, right: Value) => Value,
  ) {
    super(name, (pair) => combine((pair as Value[])[0], (pair as Value[])[1]));
  }
}

export type Name = Variable | Constructor;

/** What a binder in a bracket, or a local exception, stands for in one evaluation. No program can hold one. */
export class FreshName {
  constructor(
    readonly name: Name,
    /** What has been put in the variable's place, in a function that persists from inside its scope. */
    readonly replacement?: Expression,
  ) {}
}
