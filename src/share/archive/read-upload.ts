import { unzip } from "./unzip";
import {
  checkFileCount,
  checkTotalSize,
  isClutter,
  MAX_FILE_BYTES,
  type Skipped,
  TOO_LARGE,
  type Upload,
  type UploadedFile,
} from "./upload";

/** A chosen file, or a dropped file or folder. */
export type Offered = File | FileSystemEntry;

interface Located {
  readonly path: string;
  readonly file: File;
}

/** A zip that comes alone is unpacked. Among other files it is one more binary file. */
export async function readUpload(offered: readonly Offered[]): Promise<Upload> {
  const found: Located[] = [];
  for (const item of offered) await locate(item, found);
  if (found.length === 1 && /\.zip$/i.test(found[0].path)) {
    checkTotalSize(found[0].file.size);
    return unzip(await bytesOf(found[0].file));
  }

  const files: UploadedFile[] = [];
  const skipped: Skipped[] = [];
  let total = 0;
  for (const { path, file } of found) {
    if (file.size > MAX_FILE_BYTES) {
      skipped.push({ path, reason: TOO_LARGE });
      continue;
    }
    total += file.size;
    checkTotalSize(total);
    const bytes = await bytesOf(file).catch(() => null);
    if (bytes) files.push({ path, bytes });
    else skipped.push({ path, reason: "could not be read" });
  }
  return { files, skipped };
}

async function locate(item: Offered, found: Located[]): Promise<void> {
  const path = item instanceof File ? item.webkitRelativePath || item.name : item.fullPath.replace(/^\//, "");
  if (isClutter(path)) return;
  if (item instanceof File) found.push({ path, file: item });
  else if (item.isFile) {
    found.push({
      path,
      file: await new Promise((resolve, reject) => (item as FileSystemFileEntry).file(resolve, reject)),
    });
  } else {
    const reader = (item as FileSystemDirectoryEntry).createReader();
    // A folder's entries come in batches, and an empty batch ends them.
    const nextBatch = (): Promise<FileSystemEntry[]> =>
      new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    for (let batch = await nextBatch(); batch.length > 0; batch = await nextBatch()) {
      for (const entry of batch) await locate(entry, found);
    }
  }
  checkFileCount(found.length);
}

async function bytesOf(file: File): Promise<Uint8Array> {
  return new Uint8Array(await file.arrayBuffer());
}
