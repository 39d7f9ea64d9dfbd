import type { Declaration, Pattern } from "../syntax/tree";
import { compilePattern } from "./compile-pattern";
import type { Compiler, Step } from "./compiler";
import { BIND } from "./exceptions";
import { Op } from "./instructions";
import type { Jumps } from "./routine-builder";

export function* compileDeclaration(compiler: Compiler, node: Declaration, isTopLevel: boolean): Step {
  const { out } = compiler;
  switch (node.kind) {
    case "val": {
      // No expression sees what another binding of the same `val` binds.
      const slots: number[] = [];
      for (const { expression, span } of node.bindings) {
        yield compiler.expression(expression, false);
        slots.push(out.store(span));
      }
      for (const [index, { pattern }] of node.bindings.entries()) bindOrFail(compiler, pattern, slots[index]);
      break;
    }
    case "fun": {
      const slots = node.functions.map(() => out.newSlot());
      for (const [index, { binder }] of node.functions.entries()) out.bind(binder.variable, slots[index]);
      for (const [index, { binder, clauses, span }] of node.functions.entries()) {
        const alternatives = clauses.map(({ parameters, body }) => compiler.alternative(parameters, body));
        yield compiler.closure(binder.variable.name, alternatives, span);
        out.emit(Op.Store, span, { a: slots[index] });
      }
      for (const a of slots) out.emit(Op.Recapture, node.span, { a });
      break;
    }
    case "local":
      for (const inner of [...node.hidden, ...node.declarations]) yield compileDeclaration(compiler, inner, isTopLevel);
      break;
    case "exception":
      // Each evaluation makes a new exception. One at the top level is evaluated once, and can be itself.
      if (!isTopLevel) for (const { con, span } of node.exceptions) compiler.bindFresh(con, span);
      break;
  }
}

function bindOrFail(compiler: Compiler, pattern: Pattern, slot: number): void {
  const failures: Jumps = [];
  compilePattern(pattern, slot, failures, compiler.out, compiler.loadNames);
  if (failures.length === 0) return;
  const matched = compiler.out.emit(Op.Jump, pattern.span);
  compiler.out.land(failures);
  compiler.fail(BIND, pattern.span);
  compiler.out.land([matched]);
}
