import type { Project, Span } from "../../../compiler-worker/api";
import { pointedAt } from "../../selection/pointing";
import { carrySpan, contains, sameSpan } from "../../selection/spans";
import { useProject } from "../../state/project";
import type { SelectionState } from "../../state/selection";
import type { Shape } from "./folding";

/** The code that is selected in another pane, as offsets into `project`. */
export function selectedSpan({ selection, highlights }: SelectionState, project: Project): Span | null {
  if (!selection || selection.kind === "judgement") return null;
  const current = useProject.getState().project;
  const span = selection.kind === "source" ? pointedAt(selection.range, current) : highlights.span;
  return span && carrySpan(span, current, project);
}

/** The judgements of a tree about the smallest term around a span. */
export function judgementsAbout(range: Span, shape: Shape, root: number): number[] {
  let smallest: Span | null = null;
  let found: number[] = [];
  for (let index = root; index <= root + shape.above[root]; index++) {
    const { span } = shape.judgements[index];
    if (!span || !contains(span, range)) continue;
    if (!smallest || span.end - span.start < smallest.end - smallest.start) {
      smallest = span;
      found = [];
    }
    if (sameSpan(span, smallest)) found.push(index);
  }
  return found;
}
