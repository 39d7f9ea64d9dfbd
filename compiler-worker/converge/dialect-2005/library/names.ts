// §3.5.2. A Name is a kind of IVar, so it fits wherever a tree has a name.

import { TreeObject } from "../../expand/tree-object";
import { viewTree } from "../../expand/tree-reading";
import { ITREE_MODULE_ID, TreeValue } from "../../expand/tree-values";
import { variable } from "../../itree/nodes";
import { CEI_MODULE_ID } from "../../library/cei/module-id";
import { exception } from "../../runtime/errors";
import { fn } from "../../runtime/native";
import { libraryClass, type NativeModuleSpec, nativeClass } from "../../runtime/native-module";
import type { Runtime } from "../../runtime/runtime";
import type { Value } from "../../runtime/values";

const RESERVED_PREFIX = "$$";

export const NAMES: NativeModuleSpec["definitions"] = [
  nativeClass("Name", "What name and fresh_name give.", {
    parent: (runtime) => libraryClass(runtime, ITREE_MODULE_ID, "IVar"),
    methods: [
      fn("==(self, o)", "Succeeds if o is spelt the same.", (runtime, self, other) =>
        runtime.test(isSame(runtime, self, other)),
      ),
      fn("!=(self, o)", "Succeeds unless o is spelt the same.", (runtime, self, other) =>
        runtime.test(!isSame(runtime, self, other)),
      ),
    ],
  }),
  fn("name(x: String)", "The Name spelt x, which must not start with $$.", (runtime, spelling) =>
    makeName(runtime, unreserved(runtime, spelling)),
  ),
  fn("fresh_name([x: String?])", "A Name that no other variable has, with x in it.", (runtime, hint) =>
    makeName(runtime, runtime.compiler.freshNames.make(hint ?? null, { by: "function", src: runtime.callSite(0) })),
  ),
];

/** A String will do for a Name if `name` would take it. Anything else is left for the tree's check to refuse. */
export function spellingOf(runtime: Runtime, name: Value): Value {
  return typeof name === "string" ? unreserved(runtime, name) : unwrapped(runtime, name);
}

/** The String in a Name or a variable's tree. Any other value is given back. */
export function unwrapped(runtime: Runtime, name: Value): Value {
  const tree = name instanceof TreeObject ? viewTree(runtime, name) : null;
  return tree?.kind === "IVar" ? runtime.admitText(tree.name) : name;
}

function isSame(runtime: Runtime, one: Value, other: Value): boolean {
  return unwrapped(runtime, one) === unwrapped(runtime, other);
}

function makeName(runtime: Runtime, spelling: string): Value {
  return new TreeValue(libraryClass(runtime, CEI_MODULE_ID, "Name"), "IVar", variable(spelling, runtime.callSite(0)));
}

function unreserved(runtime: Runtime, spelling: string): string {
  if (!spelling.startsWith(RESERVED_PREFIX)) return spelling;
  throw exception(runtime, "Exception", `Invalid name '${spelling}': only fresh names start with '$$'.`, () => [
    "'CEI.fresh_name()' makes a new one. To use the name of a variable 'v' again, write 'CEI.ivar(v)'.",
  ]);
}
