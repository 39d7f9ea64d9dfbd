// What the compiling of expressions, declarations and brackets has in common: scopes, closures and matches.

import type { Span } from "../../api";
import type { Recursion } from "../../source/trampoline";
import type { Constructor, Expression, Node, Pattern, Rule, Variable } from "../syntax/tree";
import { compilePattern } from "./compile-pattern";
import { constructorValue } from "./data";
import { MATCH } from "./exceptions";
import { Op, Routine } from "./instructions";
import { type Jumps, RoutineBuilder } from "./routine-builder";
import type { Services } from "./services";
import { FreshName, type Name, type Value } from "./values";

/** The value of a variable that an earlier top-level declaration, or the basis, has bound. */
export type GlobalOf = (variable: Variable) => Value | undefined;

export type Step = Recursion<void>;

/** A rule or a clause. */
export interface Alternative {
  readonly patterns: readonly Pattern[];
  body(isTail: boolean): Step;
}

export class Compiler {
  /** For the innermost function. */
  out: RoutineBuilder;

  constructor(
    routine: Routine,
    readonly globalOf: GlobalOf,
    readonly isRecorded: boolean,
    private readonly compileExpression: (compiler: Compiler, node: Expression, isTail: boolean) => Step,
  ) {
    this.out = new RoutineBuilder(routine, null);
  }

  /** An expression leaves its value on the stack. In tail position it returns it instead. */
  expression(node: Expression, isTail: boolean): Step {
    return this.compileExpression(this, node, isTail);
  }

  *closure(name: string, alternatives: readonly Alternative[], span: Span): Step {
    const outer = this.out;
    const { isBuiltIn } = outer.routine;
    const slots = alternatives[0].patterns.map((_, index) => index);
    const datum = new Routine(isBuiltIn ? outer.routine.name : name, slots.length, isBuiltIn);
    this.out = new RoutineBuilder(datum, outer);
    yield this.match(slots, alternatives, true, () => this.fail(MATCH, span));
    this.out = outer;
    outer.emit(Op.Close, span, { datum });
  }

  *match(slots: number[], alternatives: readonly Alternative[], isTail: boolean, fail: () => void): Step {
    const { out } = this;
    const exits: Jumps = [];
    for (const { patterns, body } of alternatives) {
      const close = out.openScope();
      const failures: Jumps = [];
      for (const [index, each] of patterns.entries()) compilePattern(each, slots[index], failures, out, this.loadNames);
      yield body(isTail);
      if (!isTail) exits.push(out.emit(Op.Jump, patterns[0].span));
      out.land(failures);
      close();
    }
    fail();
    out.land(exits);
  }

  alternatives(rules: readonly Rule[]): Alternative[] {
    return rules.map(({ pattern, body }) => this.alternative([pattern], body));
  }

  alternative(patterns: readonly Pattern[], body: Expression): Alternative {
    return { patterns, body: (isTail) => this.expression(body, isTail) };
  }

  bindFresh(name: Name, span: Span): void {
    this.build(span, 0, () => new FreshName({ ...name }));
    this.out.bind(name, this.out.store(span));
  }

  readonly loadNames = (names: Iterable<Name>, { span }: Node): Name[] => {
    const loaded: Name[] = [];
    for (const name of names) {
      if (this.out.knows(name)) {
        this.out.load(name, span);
      } else {
        const datum = name.kind === "variable" ? this.globalOf(name) : undefined;
        if (datum === undefined) continue;
        this.out.emit(Op.Constant, span, { datum });
      }
      loaded.push(name);
    }
    return loaded;
  };

  /** A primitive runs in its caller's frame, so even a tail call needs a return after it. */
  call(span: Span, isTail: boolean): void {
    this.out.emit(isTail ? Op.TailCall : Op.Call, span);
    if (isTail) this.out.emit(Op.Return, span);
  }

  build(span: Span, a: number, datum: (operands: Value[], services: Services) => Value): void {
    this.out.emit(Op.Build, span, { a, datum });
  }

  fail(exception: Constructor, span: Span): void {
    this.out.emit(Op.Constant, span, { datum: constructorValue(exception) });
    this.out.emit(Op.Raise, span);
  }
}
