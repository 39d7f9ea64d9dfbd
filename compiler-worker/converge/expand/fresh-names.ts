import type { SrcInfos } from "../../source/src-info";

/** Why a fresh name was made, so that no message has to show one without saying where it came from. */
export interface Origin {
  readonly by: "quote" | "insertion" | "splice" | "function";
  /** The quote, the `${…}`, the `$<…>`, or the call of a `CEI` function. */
  readonly src: SrcInfos;
}

const FRESH_NAME = /^\$\$(\d+)\$\$(?:(.*)\$\$)?$/s;

/** One counter serves a compilation and the run after it, so no name is ever made twice. */
export class FreshNames {
  private readonly origins: Origin[] = [];

  make(hint: string | null, origin: Origin): string {
    const number = this.origins.push(origin) - 1;
    return hint === null ? `$$${number}$$` : `$$${number}$$${hint}$$`;
  }

  originOf(name: string): Origin | undefined {
    const match = FRESH_NAME.exec(name);
    return match ? this.origins[Number(match[1])] : undefined;
  }
}

/** The name that a fresh name was made from, which may be fresh itself. Null if `name` is not fresh. */
export function hintOf(name: string): string | null {
  const match = FRESH_NAME.exec(name);
  return match ? (match[2] ?? "") : null;
}

/** The name as it was first written, before any renaming. */
export function writtenName(name: string): string {
  let written = name;
  for (let hint = hintOf(written); hint !== null; hint = hintOf(written)) written = hint;
  return written;
}
