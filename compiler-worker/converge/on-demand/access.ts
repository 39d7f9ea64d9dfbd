import * as PARTS from "./parts";

export type Parts = typeof PARTS;

/** The parts that most programs never use. The worker's build puts `browser/fetched-parts.ts` in place of this file. */
export function onDemand(): Parts {
  return PARTS;
}
