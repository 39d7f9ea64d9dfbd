import { CompileError } from "../../../source/compile-error";
import { takeTree } from "../../expand/tree-values";
import { expectKind, type Node } from "../../itree/nodes";
import { fn } from "../../runtime/builtins/table-natives";
import { exception } from "../../runtime/errors";
import type { NativeSpec } from "../../runtime/native";
import type { Runtime } from "../../runtime/runtime";
import type { Result, Value } from "../../runtime/values";
import { makeNode } from "./factories";

export const EVAL_FUNCTIONS: readonly NativeSpec[] = [
  fn(
    "eval(src: String, [vars: Dict?], [includes: List?])",
    "Compiles and runs source text. It sees the variables in vars, and what it assigns is stored there.",
    (runtime, code, vars, folders) => {
      const variables = new Map(vars?.entries().map(([name, held]) => [runtime.expectString(name), held]));
      const includes = folders?.items.map((folder) => runtime.expectString(folder)) ?? [];
      try {
        return raisingCompileErrors(runtime, () => runtime.compiler.evaluate(runtime, { code, variables, includes }));
      } finally {
        for (const [name, held] of variables) vars?.set(runtime.admitText(name), held);
      }
    },
  ),
  fn("eval_itree(t)", "Compiles and runs an expression's tree, and gives its first result.", (runtime, tree) =>
    raisingCompileErrors(runtime, () =>
      runtime.compiler.evaluate(runtime, { code: expressionOf(runtime, tree), variables: new Map(), includes: [] }),
    ),
  ),
];

/** The tree is a function's result, so whatever is no expression is refused as the operand of a `return`. */
function expressionOf(runtime: Runtime, tree: Value): Node {
  const returned = expectKind(takeTree(runtime, makeNode(runtime, "IReturn", [tree], null), []), "IReturn");
  return returned.expr ?? returned;
}

/** A fault in evaluated code is the caller's to handle, even while a module is being compiled. */
function raisingCompileErrors(runtime: Runtime, evaluate: () => Result): Result {
  try {
    return evaluate();
  } catch (thrown) {
    if (!(thrown instanceof CompileError)) throw thrown;
    const { message, hints } = thrown;
    throw exception(runtime, "Exception", `Error: ${message}`, () => hints);
  }
}
