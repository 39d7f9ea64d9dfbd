import * as v from "valibot";
import type { Project } from "../../../compiler-worker/api";
import { newerFeatureOf, ProjectSchema } from "../format/project-schema";

/** Every version that was ever released stays readable. docs/storage.md describes them. */
const VERSION = 1;
const LATEST_DATE_MS = 8.64e15;

export interface Draft {
  /** In milliseconds since 1970. */
  readonly savedAt: number;
  readonly project: Project;
  readonly activeFile: string;
  /** The example that it began as. */
  readonly example: string | null;
  /** The name of the file, folder or zip that it began as. */
  readonly name: string | null;
}

export type Unreadable = "damaged" | "newer";

const Versioned = v.object({ version: v.pipe(v.number(), v.integer()), project: v.optional(v.unknown()) });
const Version1 = v.object({
  version: v.literal(1),
  savedAt: v.pipe(v.number(), v.minValue(0), v.maxValue(LATEST_DATE_MS)),
  project: ProjectSchema,
  activeFile: v.string(),
  example: v.nullable(v.string()),
  name: v.nullable(v.string()),
});

export function encodeDraft(draft: Draft): string {
  return JSON.stringify({ version: VERSION, ...draft });
}

export function decodeDraft(text: string): Draft | Unreadable {
  try {
    const json: unknown = JSON.parse(text);
    const { version, project } = v.parse(Versioned, json);
    if (version > VERSION || newerFeatureOf(project) !== null) return "newer";
    const { version: _, ...draft } = v.parse(Version1, json);
    return draft;
  } catch {
    return "damaged";
  }
}
