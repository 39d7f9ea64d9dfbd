import { BINARY_OPERATORS, type Node, type NodeOf, STD_ASSIGN } from "../itree/nodes";
import { assignDefinition, assignVariable, destinationFor, spellingOf } from "./emit-names";
import { emitBounds, emitFetch, emitMethod, emitMethodCall, emitOperator, hold, slotName } from "./emit-operations";
import type { Destination, FunctionBuilder } from "./function-builder";

export function emitAssignment(
  builder: FunctionBuilder,
  node: NodeOf<"IAssignment">,
  destination: Destination,
): number {
  const { targets, expr, src } = node;
  if (targets.length > 1) return builder.deliver(emitUnpacking(builder, node, destination), destination, src);

  const [target] = targets;
  const direct = target.kind === "IVar" ? destinationFor(builder, target.name) : "anywhere";
  let value: number;
  if (node.type === STD_ASSIGN) value = builder.value(expr, direct);
  else {
    const output = { mark: builder.mark(), destination: direct };
    // The assignment operators after `:=` are in the order of the binary ones.
    value = emitOperator(builder, BINARY_OPERATORS[node.type - 1], builder.value(target), expr, target.src, output);
  }
  return builder.deliver(emitStore(builder, target, value), destination, src);
}

function emitUnpacking(builder: FunctionBuilder, node: NodeOf<"IAssignment">, destination: Destination): number {
  const { targets, expr, src } = node;
  let list = builder.value(expr);
  // The list is the value, and its variable may be one of the targets.
  if (destination !== "nowhere" && builder.holdsVariable(list))
    list = builder.deliver(list, builder.temporaries(), src);
  const first = builder.temporaries(targets.length);
  builder.emit("unpack", src, first, list, targets.length);
  targets.forEach((target, index) => {
    const mark = builder.mark();
    emitStore(builder, target, first + index);
    builder.release(mark);
  });
  return list;
}

/** Gives the value of the assignment. */
function emitStore(builder: FunctionBuilder, target: Node, computed: number): number {
  const { src } = target;
  const output = { mark: builder.mark(), destination: "anywhere" } as const;
  switch (target.kind) {
    case "IModule_Lookup":
      assignDefinition(builder, target, computed);
      return computed;
    case "ISlot_Lookup": {
      const value = hold(builder, computed, [target.target], src);
      builder.emit("setSlot", src, builder.value(target.target), slotName(target), value);
      return value;
    }
    case "ISlice": {
      const value = hold(builder, computed, [target], src);
      const method = emitMethod(builder, builder.value(target.target), "set_slice", src);
      return emitMethodCall(builder, method, [...emitBounds(builder, target), value], src, output);
    }
    case "IGet": {
      const value = hold(builder, computed, [target.target, target.index], src);
      if (builder.searching) {
        const method = emitMethod(builder, builder.value(target.target), "set", src);
        return emitMethodCall(builder, method, [builder.value(target.index), value], src, output);
      }
      const owner = hold(builder, builder.value(target.target), [target.index], src);
      const fetched = emitFetch(builder, owner, "set", target.index, src);
      const index = builder.value(target.index);
      const result = builder.result("anywhere", output.mark);
      builder.emit("set", src, result, owner, index, value, fetched, builder.onFailure);
      return result;
    }
    default:
      assignVariable(builder, spellingOf(target), computed, src);
      return computed;
  }
}
