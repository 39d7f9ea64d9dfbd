// Trees as Converge objects. An object starts as a wrapper around an immutable node, and makes its
// slots, one level at a time, only when a program touches it.

import { FIELDS, type Field, fieldValue, type Kind, type Node } from "../itree/nodes";
import { variablesOf } from "../itree/variables";
import { libraryClass } from "../runtime/native-module";
import type { Runtime } from "../runtime/runtime";
import { srcInfoList } from "../runtime/src-info-list";
import { newSet } from "../runtime/tables";
import { Float, type Int, type Result, type Value } from "../runtime/values";
import { TreeObject } from "./tree-object";
import { viewTree } from "./tree-reading";

export { readSrcInfos } from "./src-info-values";
export { takeTree } from "./tree-reading";

export const ITREE_MODULE_ID = "Compiler::ITree";

export function treeValue(runtime: Runtime, node: Node): Value {
  return new TreeValue(libraryClass(runtime, ITREE_MODULE_ID, node.kind), node.kind, node);
}

export function isTreeValue(_runtime: Runtime, value: Value): boolean {
  return value instanceof TreeObject;
}

export class TreeValue extends TreeObject {
  override findOwnSlot(runtime: Runtime, name: string): Result {
    if (name === "free_vars" || name === "bound_vars") return this.slots?.get(name) ?? this.addVariables(runtime, name);
    // Looking for a method, or for `instance_of`, leaves the object untouched.
    const own = this.slots === null && !isBornWith(this.kind, name) ? undefined : super.findOwnSlot(runtime, name);
    return own ?? runtime.compiler.dialect.library?.findTreeSlot(runtime, this, name);
  }

  protected initialSlots(runtime: Runtime): Map<string, Value> {
    const slots = new Map<string, Value>();
    const node = this.original;
    if (node === null) return slots;
    for (const field of FIELDS[node.kind]) slots.set(field.name, slotValue(runtime, field, fieldValue(node, field)));
    return slots.set("src_infos", srcInfoList(runtime, node.src));
  }

  private addVariables(runtime: Runtime, slot: "free_vars" | "bound_vars"): Value {
    const { free, bound } = variablesOf(viewTree(runtime, this));
    const set = newSet(runtime);
    for (const name of slot === "free_vars" ? free : bound) set.add(runtime.admitText(name));
    this.ownSlots(runtime).set(slot, set);
    return set;
  }
}

function isBornWith(kind: Kind, slot: string): boolean {
  return slot === "src_infos" || FIELDS[kind].some(({ name }) => name === slot);
}

function slotValue(runtime: Runtime, field: Field, held: unknown): Value {
  if (held === null) return runtime.null;
  if (field.many) return runtime.list((held as readonly Node[]).map((child) => treeValue(runtime, child)));
  if (typeof held === "string") return runtime.admitText(held);
  if (typeof held === "object") return treeValue(runtime, held as Node);
  return field.holds === "Float" ? new Float(held as number) : (held as Int);
}
