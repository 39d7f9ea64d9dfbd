import { zipSync } from "fflate";
import type { Project } from "../../../compiler-worker/api";
import { decodeSource } from "../../../compiler-worker/source/decode";
import { encodeManifest, MANIFEST } from "./manifest";

export function zipProject(project: Project): Uint8Array<ArrayBuffer> {
  if (project.files.some(({ path }) => path.toLowerCase() === MANIFEST)) {
    throw new Error(`It needs the name ${MANIFEST} for itself, so rename that file.`);
  }
  const encoder = new TextEncoder();
  const entries = project.files.map(({ path, text }) => ({ path, text, bytes: encoder.encode(text) }));
  const verbatim = entries.filter(({ text, bytes }) => !readsBackAs(bytes, text)).map(({ path }) => path);
  return zipSync({
    ...Object.fromEntries(entries.map(({ path, bytes }) => [path, bytes])),
    [MANIFEST]: encoder.encode(encodeManifest(project, verbatim)),
  }) as Uint8Array<ArrayBuffer>;
}

function readsBackAs(bytes: Uint8Array, text: string): boolean {
  try {
    return decodeSource(bytes) === text;
  } catch {
    return false;
  }
}
