import type { Variable } from "../syntax/tree";
import type { Piece } from "./layout";

/** `o` is missing because it is infix. */
const LETTERS = "abcdefghijklmnpqrstuvwxyz";

/**
 * Names the variables that the code binds `a`, `b`, … in the order of their binders. A free one keeps its name. No two
 * variables get the same name, nor that of a constructor, so the text has the binding structure of the tree.
 */
export function withLetters(pieces: readonly Piece[]): Piece[] {
  const bound = new Set<Variable>();
  const mentioned = new Set<Variable>();
  const taken = new Set<string>();
  for (const piece of pieces) {
    if (typeof piece === "string" || piece.is !== "word") continue;
    if (piece.style === "definition") taken.add(piece.text);
    if (piece.style === "variable" && piece.mention)
      (piece.mention.binds ? bound : mentioned).add(piece.mention.variable);
  }

  const names = new Map<Variable, string>();
  const tries = new Map<string, number>();
  const assign = (variable: Variable, series: string, nameAt: (index: number) => string): void => {
    let index = tries.get(series) ?? 0;
    while (taken.has(nameAt(index))) index++;
    tries.set(series, index + 1);
    taken.add(nameAt(index));
    names.set(variable, nameAt(index));
  };
  for (const variable of mentioned) {
    const { name } = variable;
    if (!bound.has(variable) && /^[A-Za-z]/.test(name))
      assign(variable, name, (n) => (n === 0 ? name : `${name}_${n + 1}`));
  }
  for (const variable of bound) assign(variable, "", letterName);

  return pieces.map((piece) => {
    if (typeof piece === "string" || piece.is !== "word" || piece.style !== "variable" || !piece.mention) return piece;
    return { ...piece, text: names.get(piece.mention.variable) ?? piece.text };
  });
}

function letterName(index: number): string {
  return LETTERS[index % LETTERS.length] + (Math.floor(index / LETTERS.length) || "");
}
