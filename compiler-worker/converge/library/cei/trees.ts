// Printing and renaming, each of a tree or of a List of trees.

import type { Origin } from "../../expand/fresh-names";
import { renameVisible } from "../../expand/hygiene";
import { viewTree } from "../../expand/tree-reading";
import { treeValue } from "../../expand/tree-values";
import { type Node, variable } from "../../itree/nodes";
import { renameVariables } from "../../itree/rename";
import { type Elision, ppItree } from "../../print/pp-itree";
import { fn } from "../../runtime/builtins/table-natives";
import type { NativeSpec } from "../../runtime/native";
import type { Runtime } from "../../runtime/runtime";
import type { DictObject } from "../../runtime/tables";
import { List, type Value } from "../../runtime/values";

const NO_MODULE_ID = "";

export const TREE_FUNCTIONS: readonly NativeSpec[] = [
  fn("pp_itree(t)", "The text of a tree or List of trees. No brackets are added for precedence.", print),
  fn("itree_format(t)", "Another name for pp_itree.", print),
  fn(
    "elided_pp_itree(t, [self_mod_id: String?])",
    "As pp_itree, with original names written briefly.",
    (runtime, trees, selfModuleId) => print(runtime, trees, { selfModuleId: selfModuleId ?? NO_MODULE_ID }),
  ),
  fn("fresh_name([name: String?])", "A name that no other variable has, with name as a hint.", (runtime, hint) =>
    runtime.compiler.freshNames.make(hint ?? null, originHere(runtime)),
  ),
  fn(
    "rename_itree(t, [vars: Dict?])",
    "A copy with fresh names for its outwardly visible variables, or with the names that vars gives.",
    (runtime, given, vars) => {
      const trees = treesIn(runtime, given);
      const names = vars && namesIn(runtime, vars);
      const renamed = names
        ? trees.map((tree) => renameVariables(tree, names))
        : renameVisible(trees, runtime.compiler.freshNames, originHere(runtime)).trees;
      return shapedLike(runtime, given, renamed);
    },
  ),
  fn(
    "embeddable_itree(t, [except_vars])",
    "[tree, renames]: a renamed copy, and the IRenames that join it to the variables of the splice site.",
    (runtime, given, exceptVars) => {
      const listed = exceptVars === undefined || exceptVars === runtime.null ? [] : [...runtime.iterate(exceptVars)];
      const except = new Set(listed.map((name) => runtime.expectString(name)));
      const origin = originHere(runtime);
      const { src } = origin;
      const { trees, names } = renameVisible(treesIn(runtime, given), runtime.compiler.freshNames, origin, except);
      const renames = [...names].map(([old, fresh]) =>
        treeValue(runtime, { kind: "IRename", src, from: variable(old, src), as_: variable(fresh, src) }),
      );
      return runtime.list([shapedLike(runtime, given, trees), runtime.list(renames)]);
    },
  ),
];

function print(runtime: Runtime, trees: Value, elide?: Elision): string {
  return runtime.admitText(ppItree(treesIn(runtime, trees), elide));
}

function originHere(runtime: Runtime): Origin {
  return { by: "function", src: runtime.callSite(0) };
}

function treesIn(runtime: Runtime, given: Value): Node[] {
  return (given instanceof List ? given.items : [given]).map((tree) => viewTree(runtime, tree));
}

function shapedLike(runtime: Runtime, given: Value, trees: readonly Node[]): Value {
  const values = trees.map((tree) => treeValue(runtime, tree));
  return given instanceof List ? runtime.list(values) : values[0];
}

function namesIn(runtime: Runtime, vars: DictObject): Map<string, string> {
  return new Map(vars.entries().map(([old, name]) => [runtime.expectString(old), runtime.expectString(name)]));
}
