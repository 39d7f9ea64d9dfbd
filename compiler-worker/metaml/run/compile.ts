// From a tree to the machine's instructions. Every variable is resolved here: to a slot, a capture or a constant.

import { recurse } from "../../source/trampoline";
import { bindersOf } from "../syntax/traverse";
import type { Declaration, Expression } from "../syntax/tree";
import { compileDeclaration } from "./compile-declaration";
import { compileExpression } from "./compile-expression";
import { Compiler, type GlobalOf } from "./compiler";
import { Op, Routine } from "./instructions";

/** The routine gives a tuple of the values of `bindersOf(declaration)`. */
export function compileTopLevel(declaration: Declaration, globalOf: GlobalOf, isRecorded: boolean): Routine {
  const compiler = new Compiler(new Routine("<top level>", 0, false), globalOf, isRecorded, compileExpression);
  recurse(compileDeclaration(compiler, declaration, true));
  const { out } = compiler;
  const { span } = declaration;
  const binders = bindersOf(declaration);
  for (const { variable } of binders) out.load(variable, span);
  out.emit(Op.Tuple, span, { a: binders.length });
  out.emit(Op.Return, span);
  return out.routine;
}

/** Generated code holds the values that it needs, so a variable that it does not bind makes it open. */
export function compileCode(code: Expression, isRecorded: boolean): Routine {
  return compileInto(new Routine("<generated code>", 0, false), code, () => undefined, isRecorded);
}

export function compileBuiltIn(name: string, source: Expression, globalOf: GlobalOf): Routine {
  return compileInto(new Routine(name, 0, true), source, globalOf, false);
}

function compileInto(routine: Routine, body: Expression, globalOf: GlobalOf, isRecorded: boolean): Routine {
  recurse(new Compiler(routine, globalOf, isRecorded, compileExpression).expression(body, true));
  return routine;
}
