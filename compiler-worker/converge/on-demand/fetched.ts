// Stands in for `access.ts` in the worker, where those parts are a download of their own.

import { Suspension } from "../../source/host";
import type { LateParts } from "../../source/language";
import type { Parts } from "./access";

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

export const LATE_PARTS: LateParts = {
  seemNeeded: ({ project, views }) =>
    views.includes("program") || project.files.some(({ text }) => NEEDS_PARTS.test(text)),
  wereMissed: () => missed,
  async fetch() {
    missed = false;
    parts ??= await import("./parts").catch(() => {
      throw new Error("Part of the library could not be loaded. Check the connection, and run again.");
    });
  },
};
