import type { Listing, ListingNode, Span } from "../../../compiler-worker/api";
import { sameSpan } from "../../selection/spans";
import { selfOrAncestor, tintClass } from "../listing/lines";

/** The step that a module is shown at. */
export interface StepMark {
  readonly index: number;
  /** Where its splice was written, if it failed and so is still in the module. */
  readonly failedAt: Span | null;
}

export function isOfStep(node: ListingNode, { index, failedAt }: StepMark): boolean {
  if (!failedAt) return node.splice === index;
  return node.waiting === true && node.spans.some((span) => sameSpan(span, failedAt));
}

/** The classes that say whether a node is the work of this step, of an earlier one, or is still waiting. */
export function shadeOf(listing: Listing, node: number, step: StepMark | null): string {
  const { nodes } = listing;
  if (step && selfOrAncestor(listing, node, (index) => isOfStep(nodes[index], step))) {
    return step.failedAt ? "this-step failed" : "generated this-step";
  }
  if (nodes[node].splice >= 0) return step ? "generated earlier-step" : tintClass(nodes[node].splice);
  return step && selfOrAncestor(listing, node, (index) => nodes[index].waiting === true) ? "waiting" : "";
}
