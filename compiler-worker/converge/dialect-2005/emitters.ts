// The two places where a 2005 tree does not mean what the modern one does: `if` has a value, and so has `fail`.

import type { SrcInfos } from "../../source/src-info";
import { Label } from "../bytecode/assembler";
import { emitExpression } from "../bytecode/emit-expression";
import type { Destination, Emitters, FunctionBuilder } from "../bytecode/function-builder";
import { isLogical, type Node, type NodeOf } from "../itree/nodes";
import { type Place, walk } from "../itree/traverse";
import { isNameMaker } from "./shared-variables";

type Quote = NodeOf<"IQuasi_Quotes">;

/** What `x := fail` stores. Code belongs to no world, so it is a constant, kept from real text by an invisible mark. */
const FAILURE = "\u2060fail";

/**
 * `fail` can be assigned and passed like any value. Testing a variable, slot or element that holds it fails, and so
 * does returning one. Where `fail` is a statement or is returned, the function fails.
 */
export function emittersFor(module: NodeOf<"IModule">, original: NodeOf<"IModule">): Emitters {
  const tested = new Set<Node>();
  const leaving = new Set<Node>();
  const written = new Map<SrcInfos, Quote>();
  walk(original, (node) => {
    if (node.kind === "IQuasi_Quotes" && node.src) written.set(node.src, node);
    return true;
  });
  walk(module, (node, place) => {
    if (node.kind !== "IFail" && !isRead(node)) return true;
    const purpose = purposeOf(place);
    if (node.kind === "IFail" && (purpose === "statement" || purpose === "result")) leaving.add(node);
    else if (purpose === "test" || purpose === "result") tested.add(node);
    return true;
  });
  return {
    expression(builder, node, destination) {
      if (node.kind === "IIf") return emitValuedIf(builder, node, destination);
      if (node.kind === "IQuasi_Quotes") return emitQuote(builder, node, written.get(node.src) ?? node, destination);
      if (tested.has(node)) return emitTested(builder, node, destination);
      if (node.kind !== "IFail" || leaving.has(node)) return emitExpression(builder, node, destination);
      return builder.deliver(builder.constant(FAILURE), destination, node.src);
    },
  };
}

/** The stepper shows the quote as it was before its variables were shared. */
function emitQuote(builder: FunctionBuilder, node: Quote, written: Quote, destination: Destination): number {
  const { quotes } = builder;
  const index = quotes.length;
  const result = emitExpression(builder, node, destination);
  quotes[index] = { ...quotes[index], tree: written, isHidden: isNameMaker(node) };
  return result;
}

function isRead({ kind }: Node): boolean {
  return kind === "IVar" || kind === "IModule_Lookup" || kind === "ISlot_Lookup" || kind === "IGet";
}

function purposeOf(place: Place | null): "test" | "result" | "statement" | "value" {
  let at = place;
  // The last operand of `&` or `|` is used as the whole is.
  while (at && isLogical(at.parent)) {
    if (at.index < at.parent.exprs.length - 1) return "test";
    at = at.outer;
  }
  if (!at) return "value";
  const { parent, field, index } = at;
  if (field.name === "condition" || parent.kind === "INot" || parent.kind === "IAssert") return "test";
  if (parent.kind === "IReturn") return "result";
  if (parent.kind !== "IExpr_Seq") return "value";
  const branch = at.outer?.parent.kind === "IClause" ? at.outer.outer : at.outer;
  const givesValue = branch?.parent.kind === "IIf" && index === parent.exprs.length - 1;
  return givesValue ? purposeOf(branch.outer) : "statement";
}

function emitTested(builder: FunctionBuilder, node: Node, destination: Destination): number {
  const failure = builder.constant(FAILURE);
  const value = node.kind === "IFail" ? failure : emitExpression(builder, node, "anywhere");
  const holdsValue = new Label();
  builder.emit("is", node.src, value, failure, holdsValue);
  builder.emit("jump", node.src, builder.onFailure);
  builder.place(holdsValue);
  return builder.deliver(value, destination, node.src);
}

/** Its outcome is that of the last expression of the branch that is taken, and it fails if none is (§4.1). */
function emitValuedIf(builder: FunctionBuilder, node: NodeOf<"IIf">, destination: Destination): number {
  const { onFailure } = builder;
  const result = builder.result(destination);
  const done = new Label();
  const emitBranch = ({ exprs }: NodeOf<"IExpr_Seq">): void => {
    builder.block({ exprs: exprs.slice(0, -1) });
    const last = exprs.at(-1) ?? { kind: "IPass", src: node.src };
    builder.bounded(last, onFailure, destination === "nowhere" ? "nowhere" : result);
    builder.emit("jump", node.src, done);
  };
  for (const { condition, body } of node.clauses) {
    const next = new Label();
    builder.bounded(condition, next);
    emitBranch(body);
    builder.place(next);
  }
  if (node.else_body) emitBranch(node.else_body);
  else builder.emit("jump", node.src, onFailure);
  builder.place(done);
  return result;
}
