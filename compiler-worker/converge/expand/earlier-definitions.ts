// Choosing the definitions of a splice's temporary module.

import type { Node } from "../itree/nodes";
import { walk } from "../itree/traverse";
import { variablesOf } from "../itree/variables";

export interface Chosen {
  readonly tree: Node;
  /** The name that brought it in. */
  readonly name: string;
  /** The definition that mentions that name, or null for the splice's own expression. */
  readonly neededBy: Chosen | null;
}

interface Entry {
  readonly tree: Node;
  readonly order: number;
  /** For each name that it binds, the definition that bound it before. */
  readonly shadowed: ReadonlyMap<string, Entry | undefined>;
  needs: readonly string[] | null;
}

/** The top-level definitions that are complete so far. A choice costs only as much as what it takes. */
export class EarlierDefinitions {
  readonly trees: Node[] = [];
  private readonly lastBinders = new Map<string, Entry>();
  private indexed = 0;

  constructor(private readonly moduleId: string) {}

  /** In source order. */
  choose(expression: Node): Chosen[] {
    this.index();
    const chosen = new Map<Entry, Chosen>();
    const take = (entry: Entry | undefined, name: string, neededBy: Chosen | null): void => {
      if (entry && !chosen.has(entry)) chosen.set(entry, { tree: entry.tree, name, neededBy });
    };
    for (const name of this.needsOf(expression)) take(this.lastBinders.get(name), name, null);
    for (const [entry, choice] of chosen) {
      entry.needs ??= this.needsOf(entry.tree);
      for (const name of entry.needs) {
        take(this.lastBinders.get(name), name, choice);
        // `x := x + 1` reads what an earlier definition assigned. A recursive function does not.
        if (entry.tree.kind !== "IFunc_Defn") take(entry.shadowed.get(name), name, choice);
      }
    }
    return [...chosen].sort(([a], [b]) => a.order - b.order).map(([, choice]) => choice);
  }

  /** A module with no splices never pays for this. */
  private index(): void {
    for (; this.indexed < this.trees.length; this.indexed++) {
      const tree = this.trees[this.indexed];
      const names = [...variablesOf(tree).bound];
      const shadowed = new Map(names.map((name) => [name, this.lastBinders.get(name)]));
      const entry = { tree, order: this.indexed, shadowed, needs: null };
      for (const name of names) this.lastBinders.set(name, entry);
    }
  }

  private needsOf(tree: Node): string[] {
    const names = [...variablesOf(tree).free];
    walk(tree, (node) => {
      if (node.kind !== "IModule_Lookup") return true;
      const [first, second] = node.names;
      if (first.kind === "IMod_Id_Import" && first.mod_id === this.moduleId && second.kind === "IVar") {
        names.push(second.name);
      }
      return true;
    });
    return names;
  }
}
