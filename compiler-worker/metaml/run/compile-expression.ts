import type { Expression, NodeOf, Variable } from "../syntax/tree";
import { compileBracket } from "./compile-bracket";
import { compileDeclaration } from "./compile-declaration";
import type { Alternative, Compiler, Step } from "./compiler";
import { constructorValue, FALSE, fieldOf, listOf, literalValue, recordMaker, TRUE } from "./data";
import { MATCH } from "./exceptions";
import { RunError } from "./fault";
import { Op } from "./instructions";
import { lift } from "./lift";
import { type Data, type FreshName, Operator, Primitive, UNIT, type Value } from "./values";

export function* compileExpression(compiler: Compiler, node: Expression, isTail: boolean): Step {
  const { out } = compiler;
  const { span } = node;
  switch (node.kind) {
    case "typed":
      return yield compiler.expression(node.expression, isTail);
    case "apply":
      yield compiler.expression(node.callee, false);
      yield compiler.expression(node.argument, false);
      return compiler.call(span, isTail);
    case "infix":
      return yield infix(compiler, node, isTail);
    case "if":
      return yield branch(compiler, node.condition, node.consequent, node.alternative, isTail);
    case "logical":
      return yield node.operator === "andalso"
        ? branch(compiler, node.left, node.right, { kind: "constructor", con: FALSE.tag, span }, isTail)
        : branch(compiler, node.left, { kind: "constructor", con: TRUE.tag, span }, node.right, isTail);
    case "case": {
      yield compiler.expression(node.subject, false);
      const close = out.openScope();
      yield compiler.match([out.store(span)], compiler.alternatives(node.rules), isTail, () =>
        compiler.fail(MATCH, span),
      );
      return close();
    }
    case "sequence":
      for (const item of node.items.slice(0, -1)) {
        yield compiler.expression(item, false);
        out.emit(Op.Pop, span);
      }
      return yield compiler.expression(node.items[node.items.length - 1], isTail);
    case "let": {
      const close = out.openScope();
      for (const declaration of node.declarations) yield compileDeclaration(compiler, declaration, false);
      yield compiler.expression(node.body, isTail);
      return close();
    }
    case "handle":
      return yield handle(compiler, node, isTail);
    case "do":
      return yield monadic(compiler, node, isTail);
    case "return":
      yield compiler.expression(node.monad, false);
      compiler.build(span, 1, ([monad]) => morphismsOf(monad)[0]);
      yield compiler.expression(node.body, false);
      return compiler.call(span, isTail);
    case "run":
      yield compiler.expression(node.body, false);
      out.emit(isTail ? Op.TailRun : Op.Run, span, { datum: node });
      if (compiler.isRecorded) out.emit(Op.EndRun, span, { datum: node });
      break;
    case "raise":
      yield compiler.expression(node.exception, false);
      out.emit(Op.Raise, span);
      break;
    case "while": {
      const start = out.address;
      yield compiler.expression(node.condition, false);
      const exit = out.emit(Op.Test, span);
      yield compiler.expression(node.body, false);
      out.emit(Op.Pop, span);
      out.emit(Op.Loop, span, { b: start });
      out.land([exit]);
      out.emit(Op.Constant, span, { datum: UNIT });
      break;
    }
    case "tuple":
      for (const item of node.items) yield compiler.expression(item, false);
      out.emit(Op.Tuple, span, { a: node.items.length });
      break;
    case "list":
      for (const item of node.items) yield compiler.expression(item, false);
      compiler.build(span, node.items.length, (items) => listOf(items));
      break;
    case "record":
      for (const { value } of node.fields) yield compiler.expression(value, false);
      compiler.build(span, node.fields.length, recordMaker(node.fields.map(({ label }) => label)));
      break;
    case "fn":
      yield compiler.closure("fn", compiler.alternatives(node.rules), span);
      break;
    case "bracket":
      yield compileBracket(compiler, node);
      break;
    case "lift":
      yield compiler.expression(node.body, false);
      compiler.build(span, 1, ([value]) => lift(value, node));
      break;
    case "escape":
    case "hole":
      throw new Error("An escape stands outside every bracket.");
    default:
      atom(compiler, node);
  }
  if (isTail) out.emit(Op.Return, span);
}

function atom(
  compiler: Compiler,
  node: NodeOf<"literal" | "variable" | "persistent" | "constructor" | "selector">,
): void {
  const { span } = node;
  const datum = constantOf(compiler, node);
  if (datum !== undefined) {
    compiler.out.emit(Op.Constant, span, { datum });
  } else if (node.kind === "constructor") {
    compiler.out.load(node.con, span);
    compiler.build(span, 1, ([tag]) => constructorValue((tag as FreshName).name as typeof node.con));
  } else if (node.kind === "variable") {
    if (!compiler.out.knows(node.variable)) throw openCode(node, compiler.out.routine.name);
    compiler.out.load(node.variable, span);
  }
}

/** The value of an expression, if it is known before it runs. */
function constantOf(compiler: Compiler, node: Expression): Value | undefined {
  switch (node.kind) {
    case "literal":
      return literalValue(node.literal);
    case "persistent":
      return node.value as Value;
    case "selector":
      return new Primitive(`#${node.label}`, (record) => fieldOf(record, node.label));
    case "constructor":
      return compiler.out.knows(node.con) ? undefined : constructorValue(node.con);
    case "variable":
      return compiler.out.knows(node.variable) ? undefined : compiler.globalOf(node.variable);
    default:
      return undefined;
  }
}

function* infix(compiler: Compiler, { left, operator, right, span }: NodeOf<"infix">, isTail: boolean): Step {
  const { out } = compiler;
  const datum = constantOf(compiler, operator);
  if (!(datum instanceof Operator)) {
    const argument: Expression = { kind: "tuple", items: [left, right], span };
    return yield compiler.expression({ kind: "apply", callee: operator, argument, span }, isTail);
  }
  yield compiler.expression(left, false);
  const operand = constantOf(compiler, right);
  if (operand === undefined) yield compiler.expression(right, false);
  out.emit(operand === undefined ? Op.Combine : Op.CombineConstant, span, { datum }).operand = operand;
  if (isTail) out.emit(Op.Return, span);
}

function* branch(
  compiler: Compiler,
  condition: Expression,
  consequent: Expression,
  alternative: Expression,
  isTail: boolean,
): Step {
  const { out } = compiler;
  yield compiler.expression(condition, false);
  const otherwise = out.emit(Op.Test, condition.span);
  yield compiler.expression(consequent, isTail);
  const exits = isTail ? [] : [out.emit(Op.Jump, condition.span)];
  out.land([otherwise]);
  yield compiler.expression(alternative, isTail);
  out.land(exits);
}

function* handle(compiler: Compiler, { body, rules, span }: NodeOf<"handle">, isTail: boolean): Step {
  const { out } = compiler;
  const handler = out.emit(Op.Try, span);
  yield compiler.expression(body, false);
  out.emit(Op.EndTry, span);
  const exit = out.emit(isTail ? Op.Return : Op.Jump, span);
  out.land([handler]);
  const close = out.openScope();
  yield compiler.match([out.store(span)], compiler.alternatives(rules), isTail, () => out.emit(Op.Reraise, span));
  close();
  out.land([exit]);
}

/** `Do m { x <- e; f }` is `bind e (fn x => Do m { f })`, with `m` evaluated once. */
function* monadic(compiler: Compiler, node: NodeOf<"do">, isTail: boolean): Step {
  const bind: Variable = { kind: "variable", name: "bind", level: 0, fixity: null, span: null };
  const close = compiler.out.openScope();
  yield compiler.expression(node.monad, false);
  compiler.build(node.span, 1, ([monad]) => morphismsOf(monad)[1]);
  compiler.out.bind(bind, compiler.out.store(node.span));
  yield statements(compiler, node, 0, bind, isTail);
  close();
}

function* statements(compiler: Compiler, node: NodeOf<"do">, index: number, bind: Variable, isTail: boolean): Step {
  if (index === node.statements.length) return yield compiler.expression(node.result, isTail);
  const { pattern, expression, span } = node.statements[index];
  compiler.out.load(bind, span);
  yield compiler.expression(expression, false);
  compiler.call(span, false);
  const rest: Alternative = {
    patterns: [pattern ?? { kind: "wildcardPattern", span }],
    body: (isTail) => statements(compiler, node, index + 1, bind, isTail),
  };
  yield compiler.closure("Do", [rest], span);
  compiler.call(span, isTail);
}

/** Its unit and its bind. */
function morphismsOf(monad: Value): Value[] {
  return (monad as Data).argument as Value[];
}

function openCode({ variable: { name, level }, span }: NodeOf<"variable">, within: string): RunError {
  return new RunError(
    `Cannot run open code: '${name}' is a variable bound in phase ${level} used too early.`,
    [`'${name}' has no value until the code that binds it is run. Splice this code with ~ instead of running it.`],
    { name: within, span },
  );
}
