import type { Token } from "../syntax/tokens";

const CLOSER_OF: ReadonlyMap<string, string> = new Map([
  ...["[|", "[D|"].map((opener) => [opener, "|]"] as const),
  ...["{", "SET{", "DICT{"].map((opener) => [opener, "}"] as const),
]);

/**
 * A listing on a page puts `|]` or `}` where it looks best: at the end of the last line, or under its opener. Such a
 * closer ends the blocks that began since its opener, so here it gets the layout of one that starts a line of its own.
 */
export function withAlignedClosers(tokens: readonly Token[]): Token[] {
  const aligned: Token[] = [];
  const open: { readonly closer: string; readonly depth: number }[] = [];
  /** For each level of the text's indentation, whether its block is still open. */
  const levels: boolean[] = [];
  let depth = 0;
  for (const [index, token] of tokens.entries()) {
    const { type } = token;
    const closer = type === "[" && tokens[index + 1]?.type === "<" ? "|]" : CLOSER_OF.get(type);
    if (closer) open.push({ closer, depth });
    else if (type === "INDENT") {
      levels.push(true);
      depth++;
    } else if (type === "DEDENT") {
      if (!levels.pop()) continue;
      depth--;
      while ((open.at(-1)?.depth ?? 0) > depth) open.pop();
    } else if (type === open.at(-1)?.closer) {
      const outer = open.pop()?.depth ?? 0;
      if (depth > outer) {
        for (let ended = outer; ended < depth; ended++) levels[levels.lastIndexOf(true)] = false;
        const last = aligned[aligned.length - 1];
        if (last.type === "NEWLINE" || last.type === "INDENT") aligned.pop();
        if (last.type === "INDENT") depth--;
        const layout = { ...token, length: 0 };
        for (; depth > outer; depth--) aligned.push({ ...layout, type: "DEDENT" });
        aligned.push({ ...layout, type: "NEWLINE" });
      }
    }
    aligned.push(token);
  }
  return aligned;
}
