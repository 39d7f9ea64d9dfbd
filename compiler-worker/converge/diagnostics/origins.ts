// No report shows a fresh name without saying where it came from.

import type { SrcInfos } from "../../source/src-info";
import { type FreshNames, hintOf, type Origin, writtenName } from "../expand/fresh-names";

/** What the hints need to know of the compilation. */
export interface HintContext {
  readonly freshNames: FreshNames;
  /** Quotes a piece of source and says where it is. */
  describe(src: SrcInfos): string | null;
}

const FRESH_NAMES_IN_TEXT = /\$\$\d+\$\$(?:[\w$]*\$\$)?/g;

/** A message can hold a whole printed tree, and a tree is renamed again by each default insertion that it passes. */
const MOST_NAMES_EXPLAINED = 8;
const MOST_RENAMINGS_EXPLAINED = 4;

/**
 * A report's own hints, and then the origin of each fresh name that it shows. A name that a hint brings up is one
 * that the program was after, so for that they also say how to keep it as it was written.
 */
export function withOrigins(message: string, hints: readonly string[], context: HintContext): string[] {
  const namesIn = (text: string): string[] => [...new Set(text.match(FRESH_NAMES_IN_TEXT))];
  const sought = namesIn(hints.join("\n")).flatMap((name) => freshNameHints(name, context));
  const shown = namesIn(message).slice(0, MOST_NAMES_EXPLAINED);
  return [...new Set([...hints, ...sought, ...shown.flatMap((name) => freshNameHints(name, context).slice(0, 1))])];
}

/** Where a fresh name came from, and how to keep it as it was written. The last renaming comes first. */
export function freshNameHints(name: string, { freshNames, describe }: HintContext): string[] {
  const written = writtenName(name);
  const hints = new Set<string>();
  let layer = name;
  for (let count = 0; count < MOST_RENAMINGS_EXPLAINED; count++) {
    const origin = freshNames.originOf(layer);
    if (!origin) break;
    const place = describe(origin.src);
    const maker = `the ${origin.by === "function" ? "call" : origin.by}${place ? ` ${place}` : ""}`;
    hints.add(
      count === 0
        ? `'${name}' is a fresh name${written ? ` for '${written}'` : ""}, made by ${maker}.`
        : `Before that, it had a fresh name from ${maker}.`,
    );
    const cure = cureFor(origin, written);
    if (cure) hints.add(cure);
    layer = hintOf(layer) ?? "";
  }
  return [...hints];
}

function cureFor({ by }: Origin, written: string): string | null {
  switch (by) {
    case "splice":
      return "A default splice renames the variables of its tree. To keep them, use the capturing form '$c<…>'.";
    case "insertion":
      return "A default insertion renames the variables of its tree. To keep them, use the capturing form '$c{…}'.";
    case "quote":
      return `A quote renames the variables that it binds. To keep the name, write '&${written}'.`;
    case "function":
      return null;
  }
}

/** For a label, such as a frame's `Class.method`, that has no room to explain a fresh name. */
export function withWrittenNames(label: string): string {
  const written = (name: string): string => writtenName(name) || "<generated>";
  return label.replace(/[^.]+/g, written);
}
