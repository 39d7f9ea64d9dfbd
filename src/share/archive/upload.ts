export const MAX_UPLOAD_FILES = 500;
export const MAX_FILE_BYTES = 4 * 2 ** 20;
/** Of all the files together, once inflated. */
export const MAX_UPLOAD_BYTES = 16 * 2 ** 20;

/** A file as it arrived: nothing about its path or its bytes is trusted yet. */
export interface UploadedFile {
  readonly path: string;
  readonly bytes: Uint8Array;
}

export interface Skipped {
  readonly path: string;
  readonly reason: string;
}

export interface Upload {
  readonly files: readonly UploadedFile[];
  readonly skipped: readonly Skipped[];
}

/** Nothing can be opened. Its message is a sentence for the user. */
export class UploadError extends Error {}

export const TOO_LARGE = `larger than ${megabytes(MAX_FILE_BYTES)}`;

/** What systems and tools leave in a folder, which nobody means to open. `.` and `..` are not hidden names. */
export function isClutter(path: string): boolean {
  return path.split(/[/\\]/).some((name) => /^(\.(?!\.?$)|(__MACOSX|Thumbs\.db|desktop\.ini)$)/i.test(name));
}

export function checkFileCount(count: number): void {
  if (count > MAX_UPLOAD_FILES) throw new UploadError(`There are more than ${MAX_UPLOAD_FILES} files.`);
}

export function checkTotalSize(bytes: number): void {
  if (bytes > MAX_UPLOAD_BYTES) throw new UploadError(`The files come to more than ${megabytes(MAX_UPLOAD_BYTES)}.`);
}

function megabytes(bytes: number): string {
  return `${bytes / 2 ** 20} MB`;
}
