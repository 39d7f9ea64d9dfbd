import type { SrcInfos } from "../../../source/src-info";
import { checkMadeTree, standsForBlock } from "../../expand/tree-reading";
import { ITREE_MODULE_ID, TreeValue, treeValue } from "../../expand/tree-values";
import { FIELDS, isInternal, KINDS, type Kind, type Node, variable } from "../../itree/nodes";
import type { NativeSpec } from "../../runtime/native";
import { libraryClass } from "../../runtime/native-module";
import type { Runtime } from "../../runtime/runtime";
import { srcInfoList } from "../../runtime/src-info-list";
import { List, type Result, type Value } from "../../runtime/values";
import { derivedFunction, SHORT_NAMES } from "../compiler/itree";
import { madeSrc } from "./call-site";

export const FACTORIES: readonly NativeSpec[] = [
  ...KINDS.filter((kind) => !isInternal(kind)).map((kind) => factory(kind, kind)),
  ...SHORT_NAMES.map(([className, kind]) => factory(className, kind)),
];

function factory(className: string, kind: Kind): NativeSpec {
  const fields = FIELDS[kind];
  const parameters = fields.map(({ name }) => (kind === "IParam" && name === "default" ? "[default]" : name));
  const summary = `Makes an ${kind} node, and checks it.`;
  return derivedFunction(className.toLowerCase(), [...parameters, "[src_infos]"], summary, (runtime, ...args) => {
    const src = madeSrc(runtime, args[fields.length]);
    const leaf = soundLeaf(kind, args[0], src);
    if (leaf) return treeValue(runtime, leaf);
    const made = makeNode(runtime, kind, args, src);
    checkMadeTree(runtime, made);
    return made;
  });
}

/** The commonest nodes need no check, and no slots until a program reads one. */
function soundLeaf(kind: Kind, held: Result, src: SrcInfos): Node | null {
  if (kind === "IVar" && typeof held === "string") return variable(held, src);
  if (kind === "IString" && typeof held === "string") return { kind, src, val: held };
  return kind === "IInt" && typeof held === "number" ? { kind, src, val: held } : null;
}

/** Unchecked. */
export function makeNode(runtime: Runtime, kind: Kind, args: readonly Result[], src: SrcInfos): TreeValue {
  const made = new TreeValue(libraryClass(runtime, ITREE_MODULE_ID, kind), kind, null);
  const slots = made.ownSlots(runtime);
  for (const [index, { name, holds }] of FIELDS[kind].entries()) {
    const argument = args[index] ?? runtime.null;
    slots.set(name, holds === "block" ? asBlock(runtime, argument, src) : argument);
  }
  slots.set("src_infos", srcInfoList(runtime, src));
  return made;
}

function asBlock(runtime: Runtime, body: Value, src: SrcInfos): Value {
  if (!standsForBlock(body)) return body;
  return makeNode(runtime, "IExpr_Seq", [body instanceof List ? body : runtime.list([body])], src);
}
