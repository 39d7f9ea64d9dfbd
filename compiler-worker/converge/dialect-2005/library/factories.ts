// §3.5.1 and §3.9.2: a function for each kind of node, whose last two arguments say where the node comes from.

import { checkMadeTree } from "../../expand/tree-reading";
import { FIELDS, type Field, isInternal, KINDS, type Kind, type Node } from "../../itree/nodes";
import { makeNode } from "../../library/cei/factories";
import { derivedFunction } from "../../library/compiler/itree";
import type { NativeSpec } from "../../runtime/native";
import type { Runtime } from "../../runtime/runtime";
import { List, type Result, type Value } from "../../runtime/values";
import { spellingOf } from "./names";
import { srcAtPosition } from "./positions";

/** In the order of `BINARY_OPERATORS`. */
const BINARY_FACTORIES = ["ibinary_add", "ibinary_sub", "ibinary_mul", "ibinary_div", "ibinary_mod"] as const;
const NAME_FIELDS: ReadonlySet<string> = new Set(["name", "slot_name", "field_name", "var_name"]);

export const FACTORIES: readonly NativeSpec[] = [
  ...KINDS.filter((kind) => !isInternal(kind)).map((kind) => factory(kind.toLowerCase(), kind, [])),
  ...BINARY_FACTORIES.map((name, type) => factory(name, "IBinary", [type])),
];

/** The function that makes a node like this one, and the fields that it takes. */
export function factoryFor(node: Node): { readonly name: string; readonly fields: readonly Field[] } {
  const fields = FIELDS[node.kind];
  return node.kind === "IBinary"
    ? { name: BINARY_FACTORIES[node.type], fields: fields.slice(1) }
    : { name: node.kind.toLowerCase(), fields };
}

/** `fixed` holds the first fields, which the function's name settles. */
function factory(name: string, kind: Kind, fixed: readonly Value[]): NativeSpec {
  const fields = FIELDS[kind].slice(fixed.length);
  const parameters = fields.map((field) => (field.name === "default" ? "[default]" : field.name));
  const summary = `Makes an ${kind} node, and checks it.`;
  return derivedFunction(name, [...parameters, "[src_file]", "[src_offset]"], summary, (runtime, ...args) => {
    const [file, offset]: Result[] = args.slice(fields.length);
    const call = runtime.callSite(0);
    const src = file === undefined ? call : srcAtPosition(runtime, file, offset ?? 0, call);
    const held = fields.map((field, index) => heldIn(runtime, field, args[index] ?? runtime.null));
    const made = makeNode(runtime, kind, [...fixed, ...held], src);
    checkMadeTree(runtime, made);
    return made;
  });
}

function heldIn(runtime: Runtime, field: Field, argument: Value): Value {
  if (field.holds !== "name" && NAME_FIELDS.has(field.name)) return spellingOf(runtime, argument);
  if (!(argument instanceof List)) return argument;
  // A nested quote puts an insertion's expression among the elements, and that may give a List.
  return runtime.list(argument.items.flatMap((item) => (item instanceof List ? item.items : [item])));
}
