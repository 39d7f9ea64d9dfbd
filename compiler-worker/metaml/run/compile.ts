// From a tree to the machine's instructions. Every variable is resolved here: to a slot, a capture or a constant.

import type { Span } from "../../api";
import { type Recursion, recurse } from "../../source/trampoline";
import { bindersOf } from "../syntax/traverse";
import type { Declaration, Expression, Node, NodeOf, Pattern, Rule, Variable } from "../syntax/tree";
import { compilePattern } from "./compile-pattern";
import { constructorValue, FALSE, fieldOf, listOf, literalValue, recordMaker, TRUE } from "./data";
import { BIND, MATCH } from "./exceptions";
import { RunError } from "./fault";
import { Op, Routine } from "./instructions";
import { lift } from "./lift";
import { type Jumps, RoutineBuilder } from "./routine-builder";
import type { Services } from "./services";
import { bracketBuilder, contentsOf } from "./staging";
import { type Data, FreshName, type Name, Operator, Primitive, UNIT, type Value } from "./values";

/** The value of a variable that an earlier top-level declaration, or the basis, has bound. */
export type GlobalOf = (variable: Variable) => Value | undefined;

const TOP_LEVEL = "<top level>";
const GENERATED = "<generated code>";

/** The routine gives a tuple of the values of `bindersOf(declaration)`. */
export function compileDeclaration(declaration: Declaration, globalOf: GlobalOf, isRecorded: boolean): Routine {
  const compiler = new Compiler(new Routine(TOP_LEVEL, 0, false), globalOf, isRecorded);
  recurse(compiler.topLevel(declaration));
  return compiler.out.routine;
}

/** Generated code holds the values that it needs, so a variable that it does not bind makes it open. */
export function compileCode(code: Expression, isRecorded: boolean): Routine {
  const compiler = new Compiler(new Routine(GENERATED, 0, false), () => undefined, isRecorded);
  recurse(compiler.expression(code, true));
  return compiler.out.routine;
}

export function compileBuiltIn(name: string, source: Expression, globalOf: GlobalOf): Routine {
  const compiler = new Compiler(new Routine(name, 0, true), globalOf, false);
  recurse(compiler.expression(source, true));
  return compiler.out.routine;
}

type Step = Recursion<void>;

/** A rule or a clause. */
interface Alternative {
  readonly patterns: readonly Pattern[];
  body(isTail: boolean): Step;
}

/** An expression leaves its value on the stack. In tail position it returns it instead. */
class Compiler {
  out: RoutineBuilder;

  constructor(
    routine: Routine,
    private readonly globalOf: GlobalOf,
    private readonly isRecorded: boolean,
  ) {
    this.out = new RoutineBuilder(routine, null);
  }

  *topLevel(declaration: Declaration): Step {
    const { span } = declaration;
    yield this.declaration(declaration, true);
    const binders = bindersOf(declaration);
    for (const { variable } of binders) this.out.load(variable, span);
    this.out.emit(Op.Tuple, span, { a: binders.length });
    this.out.emit(Op.Return, span);
  }

  *expression(node: Expression, isTail: boolean): Step {
    const { out } = this;
    const { span } = node;
    switch (node.kind) {
      case "typed":
        return yield this.expression(node.expression, isTail);
      case "apply":
        yield this.expression(node.callee, false);
        yield this.expression(node.argument, false);
        return this.call(span, isTail);
      case "infix":
        return yield this.infix(node, isTail);
      case "if":
        return yield this.branch(node.condition, node.consequent, node.alternative, isTail);
      case "logical":
        return yield node.operator === "andalso"
          ? this.branch(node.left, node.right, { kind: "constructor", con: FALSE.tag, span }, isTail)
          : this.branch(node.left, { kind: "constructor", con: TRUE.tag, span }, node.right, isTail);
      case "case": {
        yield this.expression(node.subject, false);
        const close = out.openScope();
        yield this.match([out.store(span)], this.alternatives(node.rules), isTail, () => this.fail(MATCH, span));
        return close();
      }
      case "sequence":
        for (const item of node.items.slice(0, -1)) {
          yield this.expression(item, false);
          out.emit(Op.Pop, span);
        }
        return yield this.expression(node.items[node.items.length - 1], isTail);
      case "let": {
        const close = out.openScope();
        for (const declaration of node.declarations) yield this.declaration(declaration, false);
        yield this.expression(node.body, isTail);
        return close();
      }
      case "handle":
        return yield this.handle(node, isTail);
      case "do":
        return yield this.do(node, isTail);
      case "return":
        yield this.expression(node.monad, false);
        this.build(span, 1, ([monad]) => morphismsOf(monad)[0]);
        yield this.expression(node.body, false);
        return this.call(span, isTail);
      case "run":
        yield this.expression(node.body, false);
        out.emit(isTail ? Op.TailRun : Op.Run, span, { datum: node });
        if (this.isRecorded) out.emit(Op.EndRun, span, { datum: node });
        break;
      case "raise":
        yield this.expression(node.exception, false);
        out.emit(Op.Raise, span);
        break;
      case "while": {
        const start = out.address;
        yield this.expression(node.condition, false);
        const exit = out.emit(Op.Test, span);
        yield this.expression(node.body, false);
        out.emit(Op.Pop, span);
        out.emit(Op.Loop, span, { b: start });
        out.land([exit]);
        out.emit(Op.Constant, span, { datum: UNIT });
        break;
      }
      case "tuple":
        for (const item of node.items) yield this.expression(item, false);
        out.emit(Op.Tuple, span, { a: node.items.length });
        break;
      case "list":
        for (const item of node.items) yield this.expression(item, false);
        this.build(span, node.items.length, (items) => listOf(items));
        break;
      case "record":
        for (const { value } of node.fields) yield this.expression(value, false);
        this.build(span, node.fields.length, recordMaker(node.fields.map(({ label }) => label)));
        break;
      case "fn":
        yield this.closure("fn", this.alternatives(node.rules), span);
        break;
      case "bracket":
        yield this.bracket(node);
        break;
      case "lift":
        yield this.expression(node.body, false);
        this.build(span, 1, ([value]) => lift(value, node));
        break;
      case "escape":
      case "hole":
        throw new Error("An escape stands outside every bracket.");
      default:
        this.atom(node);
    }
    if (isTail) out.emit(Op.Return, span);
  }

  private atom(node: NodeOf<"literal" | "variable" | "persistent" | "constructor" | "selector">): void {
    const { span } = node;
    const datum = this.constantOf(node);
    if (datum !== undefined) {
      this.out.emit(Op.Constant, span, { datum });
    } else if (node.kind === "constructor") {
      this.out.load(node.con, span);
      this.build(span, 1, ([tag]) => constructorValue((tag as FreshName).name as typeof node.con));
    } else if (node.kind === "variable") {
      if (!this.out.knows(node.variable)) throw openCode(node);
      this.out.load(node.variable, span);
    }
  }

  /** The value of an expression, if it is known before it runs. */
  private constantOf(node: Expression): Value | undefined {
    switch (node.kind) {
      case "literal":
        return literalValue(node.literal);
      case "persistent":
        return node.value as Value;
      case "selector":
        return new Primitive(`#${node.label}`, (record) => fieldOf(record, node.label));
      case "constructor":
        return this.out.knows(node.con) ? undefined : constructorValue(node.con);
      case "variable":
        return this.out.knows(node.variable) ? undefined : this.globalOf(node.variable);
      default:
        return undefined;
    }
  }

  private *infix({ left, operator, right, span }: NodeOf<"infix">, isTail: boolean): Step {
    const { out } = this;
    const datum = this.constantOf(operator);
    if (!(datum instanceof Operator)) {
      const argument: Expression = { kind: "tuple", items: [left, right], span };
      return yield this.expression({ kind: "apply", callee: operator, argument, span }, isTail);
    }
    yield this.expression(left, false);
    const operand = this.constantOf(right);
    if (operand === undefined) yield this.expression(right, false);
    out.emit(operand === undefined ? Op.Combine : Op.CombineConstant, span, { datum }).operand = operand;
    if (isTail) out.emit(Op.Return, span);
  }

  private *branch(condition: Expression, consequent: Expression, alternative: Expression, isTail: boolean): Step {
    const { out } = this;
    yield this.expression(condition, false);
    const otherwise = out.emit(Op.Test, condition.span);
    yield this.expression(consequent, isTail);
    const exits = isTail ? [] : [out.emit(Op.Jump, condition.span)];
    out.land([otherwise]);
    yield this.expression(alternative, isTail);
    out.land(exits);
  }

  private *handle({ body, rules, span }: NodeOf<"handle">, isTail: boolean): Step {
    const { out } = this;
    const handler = out.emit(Op.Try, span);
    yield this.expression(body, false);
    out.emit(Op.EndTry, span);
    const exit = out.emit(isTail ? Op.Return : Op.Jump, span);
    out.land([handler]);
    const close = out.openScope();
    yield this.match([out.store(span)], this.alternatives(rules), isTail, () => out.emit(Op.Reraise, span));
    close();
    out.land([exit]);
  }

  /** `Do m { x <- e; f }` is `bind e (fn x => Do m { f })`, with `m` evaluated once. */
  private *do(node: NodeOf<"do">, isTail: boolean): Step {
    const bind: Variable = { kind: "variable", name: "bind", level: 0, fixity: null, span: null };
    const close = this.out.openScope();
    yield this.expression(node.monad, false);
    this.build(node.span, 1, ([monad]) => morphismsOf(monad)[1]);
    this.out.bind(bind, this.out.store(node.span));
    yield this.statements(node, 0, bind, isTail);
    close();
  }

  private *statements(node: NodeOf<"do">, index: number, bind: Variable, isTail: boolean): Step {
    if (index === node.statements.length) return yield this.expression(node.result, isTail);
    const { pattern, expression, span } = node.statements[index];
    this.out.load(bind, span);
    yield this.expression(expression, false);
    this.call(span, false);
    const rest: Alternative = {
      patterns: [pattern ?? { kind: "wildcardPattern", span }],
      body: (isTail) => this.statements(node, index + 1, bind, isTail),
    };
    yield this.closure("Do", [rest], span);
    this.call(span, isTail);
  }

  /** The binders get their fresh names first, since the escapes may mention them. */
  private *bracket(node: NodeOf<"bracket">): Step {
    const { out } = this;
    const { bound, mentioned, escapes } = contentsOf(node.body);
    const close = out.openScope();
    for (const name of bound) this.bindFresh(name, node.span);
    const names = this.loadNames(new Set([...bound, ...mentioned]), node);
    for (const datum of escapes) {
      if (this.isRecorded) out.emit(Op.BeginEscape, datum.span, { datum });
      yield this.expression(datum.body, false);
      if (this.isRecorded) out.emit(Op.EndEscape, datum.span, { datum });
    }
    this.build(node.span, names.length + escapes.length, bracketBuilder(node, names));
    close();
  }

  private bindFresh(name: Name, span: Span): void {
    this.build(span, 0, () => new FreshName({ ...name }));
    this.out.bind(name, this.out.store(span));
  }

  private readonly loadNames = (names: Iterable<Name>, { span }: Node): Name[] => {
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

  private *declaration(node: Declaration, isTopLevel: boolean): Step {
    const { out } = this;
    switch (node.kind) {
      case "val": {
        // No expression sees what another binding of the same `val` binds.
        const slots: number[] = [];
        for (const { expression, span } of node.bindings) {
          yield this.expression(expression, false);
          slots.push(out.store(span));
        }
        for (const [index, { pattern }] of node.bindings.entries()) this.bindOrFail(pattern, slots[index]);
        break;
      }
      case "fun": {
        const slots = node.functions.map(() => out.newSlot());
        for (const [index, { binder }] of node.functions.entries()) out.bind(binder.variable, slots[index]);
        for (const [index, { binder, clauses, span }] of node.functions.entries()) {
          const alternatives = clauses.map(({ parameters, body }) => this.alternative(parameters, body));
          yield this.closure(binder.variable.name, alternatives, span);
          out.emit(Op.Store, span, { a: slots[index] });
        }
        for (const a of slots) out.emit(Op.Recapture, node.span, { a });
        break;
      }
      case "local":
        for (const inner of [...node.hidden, ...node.declarations]) yield this.declaration(inner, isTopLevel);
        break;
      case "exception":
        // Each evaluation makes a new exception. One at the top level is evaluated once, and can be itself.
        if (!isTopLevel) for (const { con, span } of node.exceptions) this.bindFresh(con, span);
        break;
    }
  }

  private bindOrFail(pattern: Pattern, slot: number): void {
    const failures: Jumps = [];
    compilePattern(pattern, slot, failures, this.out, this.loadNames);
    if (failures.length === 0) return;
    const matched = this.out.emit(Op.Jump, pattern.span);
    this.out.land(failures);
    this.fail(BIND, pattern.span);
    this.out.land([matched]);
  }

  private *closure(name: string, alternatives: readonly Alternative[], span: Span): Step {
    const outer = this.out;
    const { isBuiltIn } = outer.routine;
    const slots = alternatives[0].patterns.map((_, index) => index);
    const datum = new Routine(isBuiltIn ? outer.routine.name : name, slots.length, isBuiltIn);
    this.out = new RoutineBuilder(datum, outer);
    yield this.match(slots, alternatives, true, () => this.fail(MATCH, span));
    this.out = outer;
    outer.emit(Op.Close, span, { datum });
  }

  private *match(slots: number[], alternatives: readonly Alternative[], isTail: boolean, fail: () => void): Step {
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

  private alternatives(rules: readonly Rule[]): Alternative[] {
    return rules.map(({ pattern, body }) => this.alternative([pattern], body));
  }

  private alternative(patterns: readonly Pattern[], body: Expression): Alternative {
    return { patterns, body: (isTail) => this.expression(body, isTail) };
  }

  /** A primitive runs in its caller's frame, so even a tail call needs a return after it. */
  private call(span: Span, isTail: boolean): void {
    this.out.emit(isTail ? Op.TailCall : Op.Call, span);
    if (isTail) this.out.emit(Op.Return, span);
  }

  private build(span: Span, a: number, datum: (operands: Value[], services: Services) => Value): void {
    this.out.emit(Op.Build, span, { a, datum });
  }

  private fail(exception: typeof MATCH, span: Span): void {
    this.out.emit(Op.Constant, span, { datum: constructorValue(exception) });
    this.out.emit(Op.Raise, span);
  }
}

/** Its unit and its bind. */
function morphismsOf(monad: Value): Value[] {
  return (monad as Data).argument as Value[];
}

function openCode({ variable: { name, level }, span }: NodeOf<"variable">): RunError {
  return new RunError(
    `Cannot run open code: '${name}' is a variable bound in phase ${level} used too early.`,
    [`'${name}' has no value until the code that binds it is run. Splice this code with ~ instead of running it.`],
    { name: GENERATED, span },
  );
}
