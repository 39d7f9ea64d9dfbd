import { dynamicVariableOutsideQuote, insertionOutsideQuote } from "../diagnostics/syntax";
import { compileQuote } from "../expand/quote-template";
import type { Node, NodeOf } from "../itree/nodes";
import { Float } from "../runtime/values";
import { emitAssignment } from "./emit-assignment";
import { emitConditional, emitLoop, emitTry, emitValueless, emitYield } from "./emit-control";
import { emitClass, emitExbi, emitFunction } from "./emit-definitions";
import { emitLogicalChain } from "./emit-logic";
import { emitImport, emitLookup, emitModuleById, readVariable } from "./emit-names";
import { emitChain, emitOperands, hold } from "./emit-operations";
import type { Destination, FunctionBuilder } from "./function-builder";

/** Gives the `value` operand that holds the result. On failure, control goes to `builder.onFailure`. */
export function emitExpression(builder: FunctionBuilder, node: Node, destination: Destination): number {
  switch (node.kind) {
    case "IInt":
    case "IString":
      return builder.deliver(builder.constant(node.val), destination, node.src);
    case "IFloat":
      return builder.deliver(builder.constant(new Float(node.val)), destination, node.src);
    case "IVar":
      return readVariable(builder, node.name, node.src, destination);
    case "IModule_Lookup":
      return emitLookup(builder, node, destination);
    case "IMod_Id_Import":
      return emitModuleById(builder, node, destination);
    case "IImport":
      return emitImport(builder, node, destination);
    case "IList":
    case "ISet":
    case "IDict":
      return emitCollection(builder, node, destination);
    case "ISlot_Lookup":
    case "IApplication":
    case "IGet":
    case "ISlice":
    case "IBinary":
    case "IComparison":
      return emitChain(builder, node, destination);
    case "IAssignment":
      return emitAssignment(builder, node, destination);
    case "IFunc_Defn":
      return emitFunction(builder, node, destination);
    case "IClass_Defn":
      return emitClass(builder, node, destination);
    case "IEXBI":
      return emitExbi(builder, node, destination);
    case "IQuasi_Quotes":
      return emitQuote(builder, node, destination);
    case "IInsert":
      throw insertionOutsideQuote(node.src);
    case "IDynamic_Var":
      throw dynamicVariableOutsideQuote(node.src);
    case "IConjunction":
    case "IAlternation":
      return emitLogicalChain(builder, node, destination);
    case "IYield":
      return emitYield(builder, node, destination);
    case "IIf":
    case "INDIf":
      emitConditional(builder, node);
      break;
    case "IWhile":
    case "IFor":
      emitLoop(builder, node);
      break;
    case "ITry":
      emitTry(builder, node);
      break;
    default:
      emitValueless(builder, node);
  }
  return builder.deliverNull(destination, node.src);
}

const COLLECTION_OPCODES = { IList: "makeList", ISet: "makeSet", IDict: "makeDict" } as const;

function emitCollection(
  builder: FunctionBuilder,
  node: NodeOf<"IList"> | NodeOf<"ISet"> | NodeOf<"IDict">,
  destination: Destination,
): number {
  const mark = builder.mark();
  const elements = node.kind === "IDict" ? node.elems.flatMap(({ key, val }) => [key, val]) : node.elems;
  const values = emitOperands(builder, elements);
  const result = builder.result(destination, mark);
  builder.emit(COLLECTION_OPCODES[node.kind], node.src, result, values);
  return result;
}

function emitQuote(builder: FunctionBuilder, node: NodeOf<"IQuasi_Quotes">, destination: Destination): number {
  const mark = builder.mark();
  const template = compileQuote(node, builder.scope, builder.module.surroundings);
  const quote = builder.quotes.push(template) - 1;
  const values: number[] = [];
  if (node.extra_src_infos) {
    const later = template.holes.map(({ insertion }) => insertion.expr);
    values.push(hold(builder, builder.value(node.extra_src_infos), later, node.src));
  }
  template.holes.forEach(({ insertion }, hole) => {
    const holeMark = builder.mark();
    const tree = builder.value(insertion.expr);
    const filling = builder.result("anywhere", holeMark);
    builder.emit("insert", insertion.src, filling, tree, quote, hole);
    values.push(filling);
  });
  const result = builder.result(destination, mark);
  builder.emit("quote", node.src, result, quote, values);
  return result;
}
