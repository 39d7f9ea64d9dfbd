import type { SrcInfos } from "../../../source/src-info";
import { nestedTooDeeply } from "../../diagnostics/syntax";
import { treeTooLarge } from "../../diagnostics/trees";
import { isTreeValue, treeValue } from "../../expand/tree-values";
import { type Node, variable } from "../../itree/nodes";
import { MAX_NESTING, MAX_TREE_NODES } from "../../limits";
import { classNameOf, exception } from "../../runtime/errors";
import { fn } from "../../runtime/native";
import { value } from "../../runtime/native-module";
import type { Runtime } from "../../runtime/runtime";
import { DictObject, SetObject } from "../../runtime/tables";
import { Float, isInt, List, type Raised, type Value } from "../../runtime/values";
import { madeSrc } from "./call-site";
import { CEI_MODULE_ID } from "./module-id";

export const LIFT = fn(
  "lift(obj, [src_infos])",
  "The tree of code that gives this Int, Float, String, null, List, Set or Dict.",
  (runtime, object, given) => treeValue(runtime, lift(runtime, object, madeSrc(runtime, given))),
);

export const LIFTED_NULL = value("null", "What the tree of a lifted null refers to.", (runtime) => runtime.null);

function lift(runtime: Runtime, root: Value, src: SrcInfos): Node {
  let size = 0;
  const treeOf = (object: Value, depth: number): Node => {
    if (depth > MAX_NESTING) throw nestedTooDeeply(src);
    if (++size > MAX_TREE_NODES) throw treeTooLarge(src);
    if (isInt(object)) return { kind: "IInt", src, val: object };
    if (typeof object === "string") return { kind: "IString", src, val: object };
    if (object instanceof Float) return { kind: "IFloat", src, val: object.value };
    if (object === runtime.null) return nullName(src);
    const inner = (element: Value): Node => treeOf(element, depth + 1);
    if (object instanceof List) return { kind: "IList", src, elems: object.items.map(inner) };
    if (object instanceof SetObject) return { kind: "ISet", src, elems: object.keys().map(inner) };
    if (!(object instanceof DictObject)) throw unliftable(runtime, object);
    const elems = object
      .entries()
      .map(([key, val]) => ({ kind: "IDict_Elem", src, key: inner(key), val: inner(val) }) as const);
    return { kind: "IDict", src, elems };
  };
  return treeOf(root, 0);
}

function nullName(src: SrcInfos): Node {
  const module: Node = { kind: "IMod_Id_Import", src, mod_id: CEI_MODULE_ID, src_path: CEI_MODULE_ID };
  return { kind: "IModule_Lookup", src, names: [module, variable(LIFTED_NULL.name, src)] };
}

function unliftable(runtime: Runtime, object: Value): Raised {
  const message = `Don't know how to lift instance of '${classNameOf(runtime, object)}': '${runtime.toStr(object)}'.`;
  return exception(runtime, "Exception", message, () => [
    isTreeValue(runtime, object)
      ? "This is a tree already: use it without 'CEI::lift'."
      : "Only Ints, Floats, Strings, null, and Lists, Sets and Dicts of these can be lifted.",
  ]);
}
