import type { Project, SourceMarks, Span } from "../../compiler-worker/api";
import { spanCarrier } from "../selection/spans";
import type { Compiled } from "../state/run";

const DEEPEST_TINT = 3;

/** The last compilation's marks on a file, where they stand in its text now. Those that an edit has cut into are left out. */
export function marksOf(compiled: Compiled | null, current: Project, file: string): SourceMarks {
  const marks = compiled?.modules.find((module) => module.file === file)?.marks;
  if (!compiled || !marks) return { tints: [], notes: [] };
  const carry = spanCarrier(file, compiled.project, current);
  const carried = <Mark extends { readonly span: Span }>(list: readonly Mark[]): Mark[] =>
    list.flatMap((mark) => {
      const span = carry(mark.span);
      return span ? [{ ...mark, span }] : [];
    });
  return { tints: carried(marks.tints), notes: carried(marks.notes) };
}

export function tintClass(level: number): string {
  return `level-${level < 0 ? "below" : "above"}-${Math.min(Math.abs(level), DEEPEST_TINT)}`;
}
