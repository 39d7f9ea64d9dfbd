import type { Pointed } from "../state/pointer";
import { useProject } from "../state/project";
import { type Chain, carryChain } from "./spans";

/** The chain that made the node under the pointer, in the text that is in the editor now. Null if it was just written. */
export function pointedChain(pointed: Pointed | null): Chain | null {
  const spans = pointed?.listing.nodes[pointed.node]?.spans;
  if (!pointed || !spans?.some(({ role }) => role)) return null;
  return carryChain(spans, pointed.project, useProject.getState().project);
}
