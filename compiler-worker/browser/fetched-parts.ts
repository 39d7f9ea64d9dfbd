// Stands in for `converge/on-demand/access.ts` in the worker, where those parts are a download of their own.

import type { RunRequest } from "../api";
import type { Parts } from "../converge/on-demand/access";
import { Suspension } from "./journal";

/** Only a guess, which saves a false start and keeps the download out of the run's time budget. */
const NEEDS_PARTS =
  /\b(Array|Backtrace|CPK|Curses|File|Functional|IMod_Gen|PCRE|Parse_Args|Parser|Time|Tokenizer|XML|dsl_parse)\b/;

let parts: Parts | undefined;
let missed = false;

export function onDemand(): Parts {
  if (parts) return parts;
  missed = true;
  throw new Suspension();
}

/** Whether a run has been unwound for want of the parts, and they have still not come. */
export function isMissingParts(): boolean {
  return missed;
}

export async function fetchParts(): Promise<void> {
  missed = false;
  parts ??= await import("../converge/on-demand/parts").catch(() => {
    throw new Error("Part of the library could not be loaded. Check the connection, and run again.");
  });
}

export async function fetchPartsLikelyNeeded({ project, views }: RunRequest): Promise<void> {
  if (views.includes("program") || project.files.some(({ text }) => NEEDS_PARTS.test(text))) await fetchParts();
}
