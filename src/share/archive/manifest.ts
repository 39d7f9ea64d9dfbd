import * as v from "valibot";
import type { Project, ProjectFile } from "../../../compiler-worker/api";
import { newerFeatureOf, ProjectSchema } from "../format/project-schema";
import { commandFor } from "./command";

export const MANIFEST = "converge-project.json";
/** Every version that was ever released stays readable. docs/storage.md describes them. */
const VERSION = 1;

const Versioned = v.object({ version: v.pipe(v.number(), v.integer()) });
const Version1 = v.looseObject({
  version: v.literal(1),
  main: v.string(),
  /** In the order of their tabs. */
  files: v.array(v.string()),
  /** The files that reading as source would alter or refuse, such as one that holds a NUL. */
  verbatim: v.optional(v.array(v.string()), []),
});

export type Manifest = v.InferOutput<typeof Version1>;

export function encodeManifest(project: Project, verbatim: readonly string[]): string {
  const { files, ...settings } = project;
  const manifest = {
    version: VERSION,
    run: commandFor(project),
    ...settings,
    files: files.map(({ path }) => path),
    verbatim,
  };
  return `${JSON.stringify(manifest, null, 2)}\n`;
}

export function decodeManifest(text: string): Manifest | "damaged" | "newer" {
  try {
    const json: unknown = JSON.parse(text);
    const isNewer = v.parse(Versioned, json).version > VERSION || newerFeatureOf(json) !== null;
    return isNewer ? "newer" : v.parse(Version1, json);
  } catch {
    return "damaged";
  }
}

/** Null if the manifest's input, language or options are not valid. */
export function projectFromManifest(manifest: Manifest, files: readonly ProjectFile[], main: string): Project | null {
  const { version: _, verbatim: __, ...settings } = manifest;
  const result = v.safeParse(ProjectSchema, { ...settings, files, main });
  return result.success ? result.output : null;
}
