// Success and failure, loops, exceptions and the ways out of a function.

import { outsideFunction, outsideLoop } from "../diagnostics/names";
import type { Node, NodeOf } from "../itree/nodes";
import { Label } from "./assembler";
import { assignVariable, spellingOf } from "./emit-names";
import { emitMethod } from "./emit-operations";
import type { Destination, FunctionBuilder } from "./function-builder";

export function emitYield(builder: FunctionBuilder, { expr, src }: NodeOf<"IYield">, destination: Destination): number {
  if (!builder.parent) throw outsideFunction("yield", src);
  builder.generates = true;
  const value = builder.value(expr);
  builder.emit("yield", src, value);
  return builder.deliver(value, destination, src);
}

/** Each of these gives null, if it comes to an end at all. */
export function emitValueless(builder: FunctionBuilder, node: Node): void {
  const { src } = node;
  switch (node.kind) {
    case "INot": {
      const failed = new Label();
      builder.bounded(node.expr, failed);
      builder.emit("jump", src, builder.onFailure);
      builder.place(failed);
      break;
    }
    case "IAssert": {
      const [failed, held] = [new Label(), new Label()];
      builder.bounded(node.expr, failed);
      builder.emit("jump", src, held);
      builder.place(failed);
      builder.emit("raiseNew", src, "Assert_Exception");
      builder.place(held);
      break;
    }
    case "IBreak":
    case "IContinue":
      if (!builder.loop) throw outsideLoop(node.kind === "IBreak" ? "break" : "continue", src);
      builder.emit("jump", src, node.kind === "IBreak" ? builder.loop.broken : builder.loop.next);
      break;
    case "IReturn":
      if (!builder.parent) throw outsideFunction("return", src);
      if (node.expr) builder.emit("return", src, builder.bounded(node.expr, builder.failedReturn, "anywhere"));
      else builder.emit("returnNull", src);
      break;
    case "IFail":
      if (!builder.parent) throw outsideFunction("fail", src);
      builder.emit("fail", src);
      break;
    case "IRaise":
      builder.emit("raise", src, builder.value(node.expr));
      break;
    case "IPass":
      break;
    default:
      throw new Error(`${node.kind} stands for an expression in a checked tree`);
  }
}

export function emitConditional(builder: FunctionBuilder, node: NodeOf<"IIf"> | NodeOf<"INDIf">): void {
  const done = new Label();
  for (const clause of node.clauses) {
    const next = new Label();
    builder.bounded(clause.condition, next);
    builder.block(clause.body);
    builder.emit("jump", node.src, done);
    builder.place(next);
  }
  if (node.kind === "IIf") builder.block(node.else_body);
  else builder.emit("raiseNew", node.src, "NDIf_Exception");
  builder.place(done);
}

export function emitLoop(builder: FunctionBuilder, node: NodeOf<"IWhile"> | NodeOf<"IFor">): void {
  const { onFailure, searching, loop } = builder;
  const [exhausted, broken] = [new Label(), new Label()];
  const mark = builder.mark();
  let next = builder.place();
  if (node.kind === "IWhile") builder.bounded(node.condition, exhausted);
  else {
    builder.onFailure = exhausted;
    builder.searching = true;
    builder.value(node.condition, "nowhere");
    next = builder.onFailure;
    builder.onFailure = onFailure;
    builder.searching = searching;
  }
  builder.loop = { broken, next };
  builder.block(node.body);
  builder.loop = loop;
  builder.emit("jump", node.src, next);
  builder.release(mark);

  // However a loop finishes, it fails.
  builder.place(exhausted);
  builder.block(node.exhausted_body);
  builder.emit("jump", node.src, onFailure);
  builder.place(broken);
  builder.block(node.broken_body);
  builder.emit("jump", node.src, onFailure);
}

export function emitTry(builder: FunctionBuilder, node: NodeOf<"ITry">): void {
  const from = builder.place();
  builder.block(node.body);
  if (node.catches.length === 0) return;
  const to = builder.place();
  const done = new Label();
  builder.emit("jump", node.src, done);
  builder.addHandler(from, to, builder.place());
  const exception = builder.temporaries();
  builder.emit("catch", node.src, exception);
  for (const clause of node.catches) {
    const next = new Label();
    const mark = builder.mark();
    const { src } = clause.expr;
    const method = emitMethod(builder, builder.bounded(clause.expr, next, "anywhere"), "instantiated", src);
    builder.emit("callMethod", src, method, method, [exception], next);
    builder.release(mark);
    if (clause.var) assignVariable(builder, spellingOf(clause.var), exception, clause.var.src);
    builder.block(clause.body);
    builder.emit("jump", node.src, done);
    builder.place(next);
  }
  builder.emit("raise", node.src, exception);
  builder.place(done);
}
