import { type Node, variable } from "./nodes";
import { holdsVariable, rewrite } from "./traverse";
import { variablesOfAll } from "./variables";

/** The variables that the trees would share with the scope they are put in. */
export function visibleNames(trees: readonly Node[]): Set<string> {
  const { free, bound } = variablesOfAll(trees);
  return new Set([...bound, ...free]);
}

/** Respells variables throughout, binders included. An `&x` in an inner quote is not yet a variable. */
export function renameVariables(tree: Node, names: ReadonlyMap<string, string>): Node {
  if (names.size === 0) return tree;
  return rewrite(tree, {
    enter(node, place) {
      if (node.kind === "IImport") return { ...node, var_name: names.get(node.var_name) ?? node.var_name };
      if (node.kind !== "IVar") return undefined;
      const name = names.get(node.name);
      return name !== undefined && holdsVariable(place) ? variable(name, node.src) : node;
    },
  });
}
