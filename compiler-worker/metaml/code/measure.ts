import { childrenOf } from "../syntax/traverse";
import type { Node } from "../syntax/tree";

/**
 * A property of a node that follows from those of its children. It is worked out once for each node, so asking about
 * new code costs only what is new in it, however often the rest is shared.
 */
export function measure<T>(combine: (node: Node, of: (child: Node) => T) => T): (root: Node) => T {
  const known = new WeakMap<Node, T>();
  const of = (node: Node): T => known.get(node) as T;
  return (root) => {
    const waiting = [root];
    for (let node = waiting.at(-1); node; node = waiting.at(-1)) {
      const height = waiting.length;
      if (!known.has(node)) {
        for (const child of childrenOf(node)) if (!known.has(child)) waiting.push(child);
        if (waiting.length > height) continue;
        known.set(node, combine(node, of));
      }
      waiting.pop();
    }
    return of(root);
  };
}
