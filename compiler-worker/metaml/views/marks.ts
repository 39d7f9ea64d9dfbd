import type { SourceMarks } from "../../api";
import { inFigures } from "../../source/limits";
import type { Answer } from "../session";
import { childrenOf } from "../syntax/traverse";
import type { Node } from "../syntax/tree";

export const MAX_TINTS = 5_000;
export const MAX_NOTES = 500;
export const MAX_NOTE_LENGTH = 4_000;

type Tint = SourceMarks["tints"][number];
type Note = SourceMarks["notes"][number];

const LEVEL_SHIFTS = new Map<Node["kind"], number>([
  ["bracket", 1],
  ["codePattern", 1],
  ["escape", -1],
  ["hole", -1],
]);

/** Each reply under its declaration, and each piece of source tinted by its level. */
export function marksOf(answers: readonly Answer[]): SourceMarks {
  const tints: Tint[] = [];
  for (const { declaration } of answers) if (declaration) addTints(declaration, tints);
  const notes = answers.slice(0, MAX_NOTES).flatMap(noteOf);
  if (answers.length > MAX_NOTES) {
    const text = `Only the first ${inFigures(MAX_NOTES)} replies are shown here. The rest are in Output.`;
    notes.push({ span: answers[MAX_NOTES].span, text });
  }
  return { tints, notes };
}

function noteOf({ span, reply, failure }: Answer): Note[] {
  if (!failure) return reply === "" ? [] : [{ span, text: shortened(reply) }];
  const { message } = failure.kind === "error" ? failure.diagnostic : failure.traceback;
  return [{ span, text: shortened(message), failed: true }];
}

function shortened(text: string): string {
  return text.length > MAX_NOTE_LENGTH ? `${text.slice(0, MAX_NOTE_LENGTH)} …` : text;
}

/** A level is the brackets around a place, less the escapes (§3.1). */
function addTints(root: Node, tints: Tint[]): void {
  let reached = root.span.start;
  const tintUpTo = (end: number, level: number): void => {
    if (end <= reached) return;
    if (level !== 0) tints.push({ span: { file: root.span.file, start: reached, end }, level });
    reached = end;
  };

  // Each entry is a node to visit at a level, or the end of a stretch at that level.
  const pending: [Node | number, level: number, shift?: number][] = [[root, 0]];
  for (let next = pending.pop(); next && tints.length < MAX_TINTS; next = pending.pop()) {
    const [node, outer, shift = 0] = next;
    if (typeof node === "number") {
      tintUpTo(node, outer);
      continue;
    }
    const level = outer + shift + (LEVEL_SHIFTS.get(node.kind) ?? 0);
    if (level !== outer) {
      tintUpTo(node.span.start, outer);
      pending.push([node.span.end, level]);
    }
    // The parameters of a higher-order pattern variable are written in brackets, for which there are no nodes.
    const isParameter = (child: Node): boolean => node.kind === "hole" && child !== node.pattern;
    for (const child of childrenOf(node).reverse()) pending.push([child, level, isParameter(child) ? 1 : 0]);
  }
}
