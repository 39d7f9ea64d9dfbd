import type { Listing, ListingNode } from "../../../compiler-worker/api";

export interface FileListing {
  readonly file: string;
  readonly listing: Listing;
}

export interface OutlineRow extends FileListing {
  readonly index: number;
  readonly node: ListingNode;
  readonly depth: number;
  readonly hasChildren: boolean;
}

/** The nodes that are not inside a collapsed one, in order. */
export function outlineRows(listings: readonly FileListing[], collapsed: ReadonlySet<ListingNode>): OutlineRow[] {
  const rows: OutlineRow[] = [];
  for (const { file, listing } of listings) {
    const { nodes } = listing;
    const depths = new Int32Array(nodes.length);
    let hiddenBelow = Number.POSITIVE_INFINITY;
    nodes.forEach((node, index) => {
      const depth = node.parent < 0 ? 0 : depths[node.parent] + 1;
      depths[index] = depth;
      if (depth > hiddenBelow) return;
      hiddenBelow = collapsed.has(node) ? depth : Number.POSITIVE_INFINITY;
      rows.push({ file, listing, index, node, depth, hasChildren: nodes[index + 1]?.parent === index });
    });
  }
  return rows;
}

/** `collapsed` without the ancestors of `node`; the same set if none of them was collapsed. */
export function expandedTo(
  node: ListingNode,
  listings: readonly FileListing[],
  collapsed: ReadonlySet<ListingNode>,
): ReadonlySet<ListingNode> {
  const nodes = listings.find(({ listing }) => listing.nodes.includes(node))?.listing.nodes;
  if (!nodes) return collapsed;
  const remaining = new Set(collapsed);
  for (let index = node.parent; index >= 0; index = nodes[index].parent) remaining.delete(nodes[index]);
  return remaining.size === collapsed.size ? collapsed : remaining;
}
