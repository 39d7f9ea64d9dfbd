// A module's definitions and a class's fields are reached by name, so a quote does not rename them (§3.4).

import { type FreshNames, hintOf, writtenName } from "../expand/fresh-names";
import { type Node, type NodeOf, variable } from "../itree/nodes";
import { renameVariables } from "../itree/rename";
import { variablesOfAll } from "../itree/variables";

export function asDefinitions(trees: readonly Node[], freshNames: FreshNames): readonly Node[] {
  const bound = [...variablesOfAll(trees).bound];
  const names = new Map(bound.map((name) => [name, unrenamed(name, freshNames)]));
  return trees.map((tree) => renameVariables(tree, names));
}

/** A function also becomes a method, as it would if it were written there. */
export function asFields(trees: readonly Node[], freshNames: FreshNames): readonly Node[] {
  const named = <T extends Node | null>(name: T): T | Node =>
    name?.kind === "IVar" ? variable(unrenamed(name.name, freshNames), name.src) : name;
  return trees.map((tree): Node => {
    switch (tree.kind) {
      case "IFunc_Defn":
        return withSelf({ ...tree, name: named(tree.name) });
      case "IClass_Defn":
        return { ...tree, name: named(tree.name) };
      case "IAssignment": {
        const expr = tree.expr.kind === "IFunc_Defn" ? withSelf(tree.expr) : tree.expr;
        return { ...tree, targets: tree.targets.map(named), expr };
      }
      default:
        return tree;
    }
  });
}

/** Bound, and with `self` as its first parameter whether or not that was written. */
export function withSelf(func: NodeOf<"IFunc_Defn">): NodeOf<"IFunc_Defn"> {
  const first = func.params[0]?.kind === "IParam" ? func.params[0].var : null;
  const isWritten = (first?.kind === "IVar" || first?.kind === "IDynamic_Var") && writtenName(first.name) === "self";
  const self: Node = { kind: "IParam", src: null, var: variable("self", null), default: null };
  return { ...func, is_bound: 1, params: isWritten ? func.params : [self, ...func.params] };
}

/** A name that the program asked `fresh_name` for stays fresh. */
function unrenamed(name: string, freshNames: FreshNames): string {
  let layer = name;
  while (freshNames.originOf(layer)?.by === "quote") layer = hintOf(layer) ?? "";
  return layer;
}
