import type { SyntaxEntry } from "../../../compiler-worker/api";

export function hasChildren(entries: readonly SyntaxEntry[], index: number): boolean {
  return entries[index + 1]?.depth > entries[index].depth;
}

/** The indexes of the entries that are not inside a collapsed one. */
export function visibleEntries(entries: readonly SyntaxEntry[], collapsed: ReadonlySet<number>): number[] {
  const visible: number[] = [];
  let hiddenBelow = Number.POSITIVE_INFINITY;
  for (const [index, { depth }] of entries.entries()) {
    if (depth > hiddenBelow) continue;
    hiddenBelow = collapsed.has(index) ? depth : Number.POSITIVE_INFINITY;
    visible.push(index);
  }
  return visible;
}

/** Innermost first. */
export function ancestorsOf(entries: readonly SyntaxEntry[], index: number): number[] {
  const ancestors: number[] = [];
  let { depth } = entries[index];
  for (let before = index - 1; depth > 0; before--) {
    if (entries[before].depth >= depth) continue;
    ancestors.push(before);
    depth--;
  }
  return ancestors;
}
