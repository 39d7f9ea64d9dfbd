import { CORE_CONSTRUCTORS } from "../syntax/core";
import { bindersOf } from "../syntax/traverse";
import type { NodeOf, Pattern } from "../syntax/tree";
import { fieldOf, literalValue, NIL } from "./data";
import { Op } from "./instructions";
import type { Jumps, RoutineBuilder } from "./routine-builder";
import { codeMatcher, contentsOf } from "./staging";
import type { Cons, Data, FreshName, Name, Ref, Value } from "./values";

/** Pushes what some names mean here, and gives those that mean anything. */
export type LoadNames = (names: Iterable<Name>, at: Pattern) => Name[];

/** Tests the value in a slot and binds the pattern's variables. What fails to match is added to `failures`. */
export function compilePattern(
  root: Pattern,
  rootSlot: number,
  failures: Jumps,
  out: RoutineBuilder,
  loadNames: LoadNames,
): void {
  const waiting: [Pattern, number][] = [[root, rootSlot]];

  const test = (op: Op, { span }: Pattern, a: number, datum?: unknown): void => {
    failures.push(out.emit(op, span, { a, datum }));
  };

  const part = (op: Op, pattern: Pattern, a: number, datum?: number): void => {
    if (pattern.kind === "wildcardPattern") return;
    const b = out.newSlot();
    out.emit(op, pattern.span, { a, b, datum });
    waiting.push([pattern, b]);
  };

  const computedPart = (pattern: Pattern, a: number, datum: (whole: Value[]) => Value): void => {
    out.emit(Op.Local, pattern.span, { a });
    out.emit(Op.Build, pattern.span, { a: 1, datum });
    waiting.push([pattern, out.store(pattern.span)]);
  };

  const constructed = (pattern: NodeOf<"constructorPattern">, slot: number): void => {
    const { con, argument, span } = pattern;
    if (con === CORE_CONSTRUCTORS.ref && argument) {
      computedPart(argument, slot, ([ref]) => (ref as Ref).value);
    } else if (con === CORE_CONSTRUCTORS.cons && argument) {
      test(Op.TestCons, pattern, slot);
      if (argument.kind === "tuplePattern") {
        part(Op.Tail, argument.items[1], slot);
        part(Op.Head, argument.items[0], slot);
      } else {
        computedPart(argument, slot, ([list]) => [(list as Cons).head, (list as Cons).tail]);
      }
    } else if (con === CORE_CONSTRUCTORS.nil) {
      test(Op.TestSame, pattern, slot, NIL);
    } else {
      if (out.knows(con)) {
        out.emit(Op.Local, span, { a: slot });
        out.load(con, span);
        test(Op.TestWith, pattern, 2, matchLocalException);
      } else {
        test(Op.TestTag, pattern, slot, con);
      }
      if (argument) part(Op.Argument, argument, slot);
    }
  };

  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [pattern, slot] = next;
    switch (pattern.kind) {
      case "wildcardPattern":
        break;
      case "variablePattern":
        out.bind(pattern.variable, slot);
        break;
      case "asPattern":
        waiting.push([pattern.pattern, slot], [pattern.binder, slot]);
        break;
      case "typedPattern":
        waiting.push([pattern.pattern, slot]);
        break;
      case "literalPattern":
        test(Op.TestSame, pattern, slot, literalValue(pattern.literal));
        break;
      case "constructorPattern":
        constructed(pattern, slot);
        break;
      case "tuplePattern":
        for (const [index, item] of pattern.items.entries()) part(Op.Item, item, slot, index);
        break;
      case "recordPattern":
        for (const field of pattern.fields) computedPart(field.pattern, slot, ([all]) => fieldOf(all, field.label));
        break;
      case "listPattern": {
        const cursor = pattern.items.length > 0 ? out.newSlot() : slot;
        let rest = slot;
        for (const item of pattern.items) {
          test(Op.TestCons, pattern, rest);
          part(Op.Head, item, rest);
          out.emit(Op.Tail, pattern.span, { a: rest, b: cursor });
          rest = cursor;
        }
        test(Op.TestSame, pattern, rest, NIL);
        break;
      }
      case "codePattern": {
        const variables = bindersOf(pattern).map(({ variable }) => variable);
        const names = loadNames(contentsOf(pattern.body).mentioned, pattern);
        out.emit(Op.Local, pattern.span, { a: slot });
        test(Op.TestWith, pattern, names.length + 1, codeMatcher(pattern, names, variables));
        for (const variable of variables.toReversed()) out.bind(variable, out.store(pattern.span));
        break;
      }
    }
  }
}

function matchLocalException([exception, tag]: Value[]): Value[] | null {
  return (exception as Data).tag === (tag as FreshName).name ? [] : null;
}
