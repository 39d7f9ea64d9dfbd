import type { LateParts } from "../../source/language";
import * as PARTS from "./parts";

export type Parts = typeof PARTS;

/** The parts that most programs never use. The worker's build puts `fetched.ts` in place of this file. */
export function onDemand(): Parts {
  return PARTS;
}

export const LATE_PARTS: LateParts | undefined = undefined;
