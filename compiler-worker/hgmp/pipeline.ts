// M ⇓ct A, ⊢ A : α, A ⇓λ V (§6.2). Each function throws an `HgmpError` for a fault in the program.

import type { Context } from "./context";
import { evaluateAt } from "./relations/evaluate";
import { printTerm } from "./syntax/print";
import type { Term } from "./terms";
import { checkStage } from "./typing/check";

export { compile } from "./relations/compile";
export { parse } from "./syntax/parse";

/** Gives its type, or null without staged typing. */
export function checkProgram(compiled: Term, context: Context): string | null {
  return checkStage(compiled, "program", null, context);
}

export function evaluate(compiled: Term, context: Context): Term {
  context.phase = "run time";
  return evaluateAt("program", compiled, context);
}

/** Evaluates it, and writes its value on a line. */
export function runProgram(compiled: Term, context: Context): void {
  context.write(`${printTerm(evaluate(compiled, context))}\n`);
}
