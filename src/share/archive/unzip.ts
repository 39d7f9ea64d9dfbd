import { Unzip, type UnzipFile, UnzipInflate, unzipSync } from "fflate";
import { decodeManifest, MANIFEST } from "./manifest";
import {
  checkFileCount,
  checkTotalSize,
  isClutter,
  MAX_FILE_BYTES,
  type Skipped,
  TOO_LARGE,
  type Upload,
  UploadError,
  type UploadedFile,
} from "./upload";

/** Deflate expands at most about a thousandfold, so the size is checked at least every 4 MB. */
const CHUNK_BYTES = 4096;
const STORED = 0;
const DEFLATED = 8;
/** The letters of code page 437 from 0x80 on, in which Windows writes the names in a zip. */
const DOS_LETTERS = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº";
/** Its letters that no name has when read as Latin-1. */
const LIKELY_DOS = /[\x80-\xa0\xa2\xa4]/;
const DAMAGED = "The zip is damaged, cut short or protected by a password.";

export function unzip(zip: Uint8Array): Upload {
  try {
    // A dot file that the manifest lists is part of the project.
    const manifest = inflate(zip, readDirectory(zip, (name) => name === MANIFEST).sizes).at(0);
    const decoded = decodeManifest(manifest ? new TextDecoder().decode(manifest.bytes) : "");
    const listed = new Set(typeof decoded === "string" ? [] : decoded.files);
    const { sizes, skipped } = readDirectory(zip, (name) => listed.has(name) || !isClutter(name));
    return { files: inflate(zip, sizes), skipped };
  } catch (error) {
    throw error instanceof UploadError ? error : new UploadError(DAMAGED);
  }
}

/** The entries worth inflating, with the sizes that the zip claims for them. */
function readDirectory(
  zip: Uint8Array,
  isWanted: (name: string) => boolean,
): { sizes: Map<string, number>; skipped: Skipped[] } {
  const sizes = new Map<string, number>();
  const skipped: Skipped[] = [];
  let count = 0;
  unzipSync(zip, {
    filter({ name, originalSize, compression }) {
      if (/[/\\]$/.test(name) || !isWanted(name)) return false;
      checkFileCount(++count);
      if (originalSize > MAX_FILE_BYTES) skipped.push({ path: pathOf(name), reason: TOO_LARGE });
      else if (compression === STORED || compression === DEFLATED) sizes.set(name, originalSize);
      else skipped.push({ path: pathOf(name), reason: "compressed by a method other than deflate" });
      return false;
    },
  });
  return { sizes, skipped };
}

/** The claimed sizes may be lies, so what really comes out is counted as it comes. */
function inflate(zip: Uint8Array, sizes: ReadonlyMap<string, number>): UploadedFile[] {
  if (sizes.size === 0) return [];
  const files = new Map<string, Uint8Array>();
  let total = 0;
  let failure: unknown = null;
  const collect = (entry: UnzipFile): void => {
    const size = sizes.get(entry.name);
    if (size === undefined) return;
    const bytes = new Uint8Array(size);
    let filled = 0;
    entry.ondata = (error, chunk, isLast) => {
      try {
        if (error) throw error;
        total += chunk.length;
        checkTotalSize(total);
        if (filled + chunk.length > size) throw new UploadError("The zip inflates to more than it says it holds.");
        bytes.set(chunk, filled);
        filled += chunk.length;
        if (isLast && filled === size) files.set(entry.name, bytes);
      } catch (thrown) {
        failure ??= thrown;
      }
    };
    entry.start();
  };
  const stream = new Unzip(collect);
  stream.register(UnzipInflate);
  for (let start = 0; start < zip.length; start += CHUNK_BYTES) {
    stream.push(zip.subarray(start, start + CHUNK_BYTES), start + CHUNK_BYTES >= zip.length);
    if (failure) throw failure;
  }
  if (files.size < sizes.size) throw new UploadError(DAMAGED);
  return [...files].map(([name, bytes]) => ({ path: pathOf(name), bytes }));
}

/** Many tools write names in UTF-8 without saying so, and those arrive here as Latin-1. */
function pathOf(name: string): string {
  if (/[\u0100-\uffff]/.test(name)) return name;
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(Uint8Array.from(name, (byte) => byte.charCodeAt(0)));
  } catch {
    return LIKELY_DOS.test(name) ? name.replace(/[\x80-\xff]/g, fromDos) : name;
  }
}

function fromDos(byte: string): string {
  return byte === "\xe1" ? "ß" : (DOS_LETTERS[byte.charCodeAt(0) - 0x80] ?? byte);
}
