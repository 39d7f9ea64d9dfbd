import type { Project, ProjectFile } from "../../../compiler-worker/api";
import { decodeSource } from "../../../compiler-worker/source/decode";
import { ANY_EXTENSION, profileOfPath, withMain } from "../../languages";
import { isProjectPath, MAX_PATH_LENGTH } from "../format/project-schema";
import { chooseMainFile } from "./main-file";
import { decodeManifest, MANIFEST, type Manifest, projectFromManifest } from "./manifest";
import { type Skipped, type Upload, UploadError, type UploadedFile } from "./upload";

export interface Assembled {
  readonly project: Project;
  /** The folder that held everything, if one did. */
  readonly folder: string | null;
  readonly skipped: readonly Skipped[];
}

const MANIFEST_FAULTS = {
  damaged: "damaged, so its choice of main file, input and options is not used",
  newer: "from a newer version of the playground, so its choice of main file, input and options is not used",
} as const;

/** Makes a project of whatever in an upload is text, and says what was not. */
export function assembleProject(upload: Upload): Assembled {
  const skipped = [...upload.skipped];
  const { folder, entries } = withoutTopFolder(withSafePaths(upload.files, skipped));
  const manifest = readManifest(entries, skipped);
  const files = decodeFiles(entries, manifest, skipped);
  const main = files.find(({ path }) => path === manifest?.main)?.path ?? chooseMainFile(files);
  if (main === undefined)
    throw new UploadError(`There is no ${ANY_EXTENSION} file to open. ${describeSkipped(skipped)}`.trim());

  const order = manifest?.files ?? [main];
  const place = (path: string): number => (order.includes(path) ? order.indexOf(path) : order.length);
  files.sort((first, second) => place(first.path) - place(second.path));
  const described = manifest && projectFromManifest(manifest, files, main);
  if (manifest && !described) skipped.push({ path: MANIFEST, reason: MANIFEST_FAULTS.damaged });
  const project = described && main === manifest.main ? described : withMain(described ?? { files, main }, main);
  return { project, folder, skipped };
}

const NAMES_PER_REASON = 5;

export function describeSkipped(skipped: readonly Skipped[]): string {
  const groups = [...new Set(skipped.map(({ reason }) => reason))].map((reason) => {
    const paths = skipped.filter((file) => file.reason === reason).map(({ path }) => path);
    const more = paths.length > NAMES_PER_REASON ? ` and ${paths.length - NAMES_PER_REASON} more` : "";
    return `${paths.slice(0, NAMES_PER_REASON).join(", ")}${more} (${reason})`;
  });
  return groups.length === 0 ? "" : `Skipped ${groups.join("; ")}.`;
}

function withSafePaths(files: readonly UploadedFile[], skipped: Skipped[]): UploadedFile[] {
  const safe = files.flatMap(({ path: given, bytes }) => {
    const path = given.replaceAll("\\", "/").replace(/^(\.\/)+/, "");
    if (path.length > MAX_PATH_LENGTH) skipped.push({ path, reason: "the path is too long" });
    else if (!isProjectPath(path)) skipped.push({ path, reason: "not a path inside the project" });
    else return { path, bytes };
    return [];
  });
  return safe.sort((first, second) => first.path.localeCompare(second.path, "en"));
}

/** Also takes off a folder that holds only another, as unpacking a zip into a folder of its own name leaves. */
function withoutTopFolder(files: readonly UploadedFile[]): { folder: string | null; entries: readonly UploadedFile[] } {
  const folder = files[0]?.path.split("/")[0];
  if (files.length === 0 || !files.every(({ path }) => path.startsWith(`${folder}/`))) {
    return { folder: null, entries: files };
  }
  const inside = files.map(({ path, bytes }) => ({ path: path.slice(folder.length + 1), bytes }));
  return { folder, entries: withoutTopFolder(inside).entries };
}

function readManifest(entries: readonly UploadedFile[], skipped: Skipped[]): Manifest | null {
  const entry = entries.find(({ path }) => path === MANIFEST);
  if (!entry) return null;
  const decoded = decode(entry.bytes);
  const manifest = "text" in decoded ? decodeManifest(decoded.text) : "damaged";
  if (typeof manifest !== "string") return manifest;
  skipped.push({ path: MANIFEST, reason: MANIFEST_FAULTS[manifest] });
  return null;
}

function decodeFiles(entries: readonly UploadedFile[], manifest: Manifest | null, skipped: Skipped[]): ProjectFile[] {
  const files = new Map<string, string>();
  for (const { path: given, bytes } of entries) {
    if (given === MANIFEST) continue;
    // A project spells a language's extension in lower case, and an accent as it is typed, where macOS stores it apart from its letter.
    const path = manifest?.files.includes(given)
      ? given
      : given.normalize().replace(/\.\w+$/, (ending) => profileOfPath(ending)?.extension ?? ending);
    const decoded = manifest?.verbatim.includes(given)
      ? { text: new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes) }
      : decode(bytes);
    if ("reason" in decoded) skipped.push({ path: given, reason: decoded.reason });
    else if (files.has(path)) skipped.push({ path: given, reason: "another file has that name" });
    else files.set(path, decoded.text);
  }
  return [...files].map(([path, text]) => ({ path, text }));
}

function decode(bytes: Uint8Array): { readonly text: string } | { readonly reason: string } {
  try {
    return { text: decodeSource(bytes) };
  } catch (error) {
    return { reason: error instanceof Error ? error.message.replace(/^It is /, "") : String(error) };
  }
}
