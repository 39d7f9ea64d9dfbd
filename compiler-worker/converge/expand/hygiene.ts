import type { Node } from "../itree/nodes";
import { renameVariables, visibleNames } from "../itree/rename";
import type { FreshNames, Origin } from "./fresh-names";

export interface Renamed {
  readonly trees: Node[];
  /** From each old name to its fresh one. */
  readonly names: Map<string, string>;
}

/** What `$<…>` and `${…}` do to their trees, so that these share no variable with the code around them. */
export function renameVisible(
  trees: readonly Node[],
  freshNames: FreshNames,
  origin: Origin,
  except?: ReadonlySet<string>,
): Renamed {
  const names = new Map<string, string>();
  for (const name of visibleNames(trees)) if (!except?.has(name)) names.set(name, freshNames.make(name, origin));
  return { trees: trees.map((tree) => renameVariables(tree, names)), names };
}
