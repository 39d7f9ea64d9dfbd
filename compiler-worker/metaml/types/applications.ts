// Calls, infix operators, and constructors whose arguments must be polymorphic (§7.2).

import type { Expression, NodeOf } from "../syntax/tree";
import type { Context, Inference } from "./context";
import { isValue } from "./effects";
import { escapeAtLevelZero, quoted, showing, stagingHint, typeError } from "./messages";
import { constructorTypeOf, instantiateConstructor } from "./names";
import { type FunctionType, functionType, RISK, resolve, type Type, type TypeVariable } from "./types";

export function* inferApplication(context: Context, node: NodeOf<"apply" | "infix">): Inference {
  const [callee, argument]: [Expression, Expression] =
    node.kind === "apply"
      ? [node.callee, node.argument]
      : [node.operator, { kind: "tuple", items: [node.left, node.right], span: node.span }];
  if (callee.kind === "constructor" && constructorTypeOf(context, callee.con).polymorphic) {
    return yield* inferPolymorphicConstruction(context, callee, argument);
  }
  const { from, to } = asFunction(context, yield context.infer(callee), callee);
  const expected = { type: from, because: `${nameOf(callee)} needs` };
  const operands = resolve(from);
  if (node.kind === "infix" && operands.form === "record" && operands.fields.size === 2) {
    const [left, right] = [operands.fields.get("1"), operands.fields.get("2")];
    if (left && right) {
      yield context.infer(node.left, { ...expected, type: left });
      yield context.infer(node.right, { ...expected, type: right });
      return to;
    }
  }
  if (
    context.level === 0 &&
    callee.kind === "variable" &&
    callee.variable.name === "~" &&
    operands.form === "variable" &&
    operands.choices
  ) {
    // Outside brackets `~` negates, but before code it was surely meant as an escape.
    const type = yield context.infer(argument);
    if (resolve(type).form === "code") throw escapeAtLevelZero(node.span);
    context.expect(type, expected, argument.span);
  } else yield context.infer(argument, expected);
  return to;
}

/** So many arguments back, a message still names the function. */
const NAMED_WITHIN = 8;

function nameOf(callee: Expression): string {
  let head = callee;
  for (let passed = 0; head.kind === "apply" && passed < NAMED_WITHIN; passed++) head = head.callee;
  if (head.kind === "variable") return quoted(head.variable.name);
  if (head.kind === "constructor") return quoted(head.con.name);
  return head.kind === "selector" ? `#${head.label}` : "the function";
}

function asFunction(context: Context, type: Type, callee: Expression): FunctionType {
  const known = resolve(type);
  if (known.form === "function") return known;
  const { unifier, level } = context;
  const wanted = functionType(unifier.fresh(), unifier.fresh());
  if (known.form === "variable" && !known.choices && !known.rigid) {
    context.expect(type, { type: wanted, because: "it is applied as a function, of type" }, callee.span);
    return wanted;
  }
  const surplus =
    callee.kind === "apply"
      ? `Is ${nameOf(callee)} given too many arguments, or are parentheses or a ';' missing?`
      : null;
  const hint =
    known.form === "code" && (!surplus || resolve(known.of).form === "function")
      ? stagingHint(known, wanted, level)
      : surplus;
  throw typeError(
    `this expression has type ${showing(type)(type)}, which is not a function, but it is applied to an argument.`,
    callee.span,
    ...(hint ? [hint] : []),
  );
}

/** The argument is checked against new rigid variables, so it cannot assume anything of them. */
function* inferPolymorphicConstruction(
  context: Context,
  callee: NodeOf<"constructor">,
  argument: Expression,
): Inference {
  const { unifier } = context;
  const { con, span } = callee;
  const rigid: TypeVariable[] = [];
  const { from, to } = instantiateConstructor(context, con, span, (variable) => {
    const name = variable.rigid?.name ?? "'a";
    const opened = unifier.freshLike(variable, { rank: unifier.rank + 1, rigid: { name, demandedBy: con.name } });
    rigid.push(opened);
    return opened;
  });
  context.note(span, functionType(from, to));
  unifier.rank++;
  yield context.infer(argument, { type: from, because: `${quoted(con.name)} needs` });
  unifier.rank--;
  if (rigid.some(({ risk }) => risk === RISK.imperative)) context.environment.imperativeComponents = true;
  if (rigid.some(({ risk }) => risk > RISK.none) && !isValue(context, argument)) {
    throw typeError(
      `${quoted(con.name)} needs a polymorphic argument, but computing this one might make a reference, which holds one type only.`,
      argument.span,
      "Give it values: write fn x => f y x in place of f y.",
    );
  }
  return to;
}
