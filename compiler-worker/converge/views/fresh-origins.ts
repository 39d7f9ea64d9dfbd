import type { FreshNames, Origin } from "../expand/fresh-names";
import type { Sources } from "../modules/sources";

const WORDING: Readonly<Record<Origin["by"], readonly [verb: string, unlocated: string]>> = {
  quote: ["made by the quote", "made by a quote"],
  insertion: ["renamed by", "renamed by an insertion"],
  splice: ["renamed by", "renamed by a splice"],
  function: ["made by", "made by a call to CEI"],
};

/** `renamed by '$<f()>' on line 4 of main.cv`, if `raw` is a fresh name of this compilation. */
export function describeOrigin(raw: string, freshNames: FreshNames, sources: Sources): string | undefined {
  const origin = freshNames.originOf(raw);
  if (!origin) return undefined;
  const [verb, unlocated] = WORDING[origin.by];
  const where = sources.describe(origin.src);
  return where === null ? unlocated : `${verb} ${where}`;
}
