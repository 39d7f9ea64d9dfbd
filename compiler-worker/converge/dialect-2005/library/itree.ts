import { srcToArray } from "../../../source/src-info";
import { viewTree } from "../../expand/tree-reading";
import { ITREE } from "../../library/compiler/itree";
import { Class } from "../../runtime/class";
import { fn, type NativeSpec } from "../../runtime/native";
import { addMethods, type NativeModuleSpec, type ValueSpec } from "../../runtime/native-module";
import type { Runtime } from "../../runtime/runtime";
import type { Value } from "../../runtime/values";
import { prettyPrint } from "./pp";

const TREE_METHODS: readonly NativeSpec[] = [
  fn("pp(self)", "The tree as text.", print),
  fn("to_str(self)", "As pp.", print),
];

export const ITREE_2005: NativeModuleSpec = {
  summary: ITREE.summary,
  definitions: ITREE.definitions.map((definition) =>
    "make" in definition && definition.name === "IRoot" ? withTreeMethods(definition) : definition,
  ),
};

function withTreeMethods(root: ValueSpec): ValueSpec {
  return {
    ...root,
    make(runtime, module) {
      const cls = root.make(runtime, module);
      if (cls instanceof Class) addMethods(runtime, cls, TREE_METHODS);
      return cls;
    },
  };
}

function print(runtime: Runtime, tree: Value): string {
  const callers = srcToArray(runtime.callSite(0)).map(({ moduleId }) => moduleId);
  return runtime.admitText(prettyPrint(viewTree(runtime, tree), callers));
}
