// A record starts with a line that says whose it is, since the inspector is handed nothing else.

import type { LanguageChoice } from "../languages";

export function labelRecord({ language, options }: LanguageChoice, record: string): string {
  return `${JSON.stringify({ language, options })}\n${record}`;
}

export function readLabel(labelled: string): { readonly choice: LanguageChoice; readonly record: string } {
  const end = labelled.indexOf("\n");
  return { choice: JSON.parse(labelled.slice(0, end)), record: labelled.slice(end + 1) };
}
