import { readSrcInfos } from "../../expand/src-info-values";
import { viewTree } from "../../expand/tree-reading";
import { TreeValue, treeValue } from "../../expand/tree-values";
import { FIELDS, KINDS, type Kind } from "../../itree/nodes";
import { withExtraSrc } from "../../itree/traverse";
import { fn, type NativeSpec } from "../../runtime/native";
import {
  type NativeModule,
  type NativeModuleSpec,
  nativeClass,
  type ValueSpec,
  value,
} from "../../runtime/native-module";
import type { Runtime } from "../../runtime/runtime";
import type { Result, Value } from "../../runtime/values";
import { TREE_CONSTANTS } from "./constants";

/** How the guide to compile-time meta-programming spells two of the classes. */
export const SHORT_NAMES: readonly (readonly [string, Kind])[] = [
  ["IClass_Def", "IClass_Defn"],
  ["IFunc_Def", "IFunc_Defn"],
];

const ROOT_CLASS = nativeClass("IRoot", "The superclass of every node of an ITree.", {
  methods: [
    fn(
      "extended_src_infos(self, extra)",
      "A deep copy, with extra added to the src infos of every node.",
      (runtime, self, extra) => treeValue(runtime, withExtraSrc(viewTree(runtime, self), readSrcInfos(runtime, extra))),
    ),
  ],
});

export const ITREE: NativeModuleSpec = {
  summary: "The classes of abstract syntax trees, and the codes of their operators.",
  definitions: [
    ROOT_CLASS,
    // Splices are gone before a program sees any tree.
    ...KINDS.filter((kind) => kind !== "ISplice").map(nodeClass),
    ...SHORT_NAMES.map(([name, kind]) =>
      value(name, `Another name for ${kind}.`, (_runtime, module) => (module as NativeModule).definedClass(kind)),
    ),
    ...TREE_CONSTANTS,
  ],
};

/** A function whose parameters come from the node table, and so cannot be spelt out for `fn`. */
export function derivedFunction(
  name: string,
  parameters: readonly string[],
  summary: string,
  body: (runtime: Runtime, ...args: Value[]) => Result,
): NativeSpec {
  return { name, signature: `${name}(${parameters.join(", ")})`, summary, generates: false, types: {}, body };
}

function nodeClass(kind: Kind): ValueSpec {
  const slots = [...FIELDS[kind].map(({ name }) => name), "src_infos"];
  const init = derivedFunction(
    "init",
    ["self", ...slots],
    "Stores the arguments, unchecked.",
    (runtime, self, ...args) => {
      for (const [index, slot] of slots.entries()) runtime.setSlot(self, slot, args[index]);
      return runtime.null;
    },
  );
  return nativeClass(kind, `A node with the slots ${slots.join(", ")}.`, {
    parent: (_runtime, module) => (module as NativeModule).definedClass(ROOT_CLASS.name),
    layout: { create: (_runtime, cls) => new TreeValue(cls, kind, null), initArgs: (args) => args },
    methods: [init],
  });
}
