import * as fs from "node:fs";
import { join, resolve, sep } from "node:path";
import { FileError, type FileHandle, type FileSystem, NULL_DEVICE } from "../source/host";
import { MAX_SOURCE_BYTES } from "../source/limits";
import { errorCode, systemReason } from "./command-error";

/** A path as the engine wants it: absolute, with `/` between folders. */
export function enginePath(path: string): string {
  return resolve(path).replaceAll(sep, "/");
}

export function createNodeFiles(): FileSystem {
  const handles = new Map<number, FileHandle>();
  return {
    kind(path) {
      try {
        const stats = fs.statSync(path, { throwIfNoEntry: false });
        if (!stats) return null;
        if (stats.isDirectory()) return "folder";
        return stats.isFile() ? "file" : "other";
      } catch {
        return null;
      }
    },
    list: (path) => withFileError(() => fs.readdirSync(path).sort()),
    read: (path) => withFileError(() => readSource(path)),
    canonical: (path) => withFileError(() => enginePath(fs.realpathSync.native(path))),
    modified: (path) => withFileError(() => fs.statSync(path).mtimeMs),
    setPermissions: (path, mode) => withFileError(() => fs.chmodSync(path, mode)),
    remove: (path) => withFileError(() => fs.rmSync(path, { recursive: true })),
    createTemporary: () => withFileError(createTemporary),
    open: (path, mode) =>
      withFileError(() => {
        const descriptor = fs.openSync(path === NULL_DEVICE ? process.getBuiltinModule("node:os").devNull : path, mode);
        const seekable = path === NULL_DEVICE || fs.fstatSync(descriptor).isFile();
        const handle = handleOn(descriptor, seekable, mode.startsWith("a"), () => {
          if (handles.get(descriptor) !== handle) return;
          handles.delete(descriptor);
          fs.closeSync(descriptor);
        });
        handles.set(descriptor, handle);
        return handle;
      }),
    adopt(descriptor) {
      const own = handles.get(descriptor);
      if (own) return own;
      withFileError(() => fs.fstatSync(descriptor));
      // An inherited descriptor cannot be told from one of Node's own, so it is never really closed.
      return handleOn(descriptor, false, false, () => {});
    },
  };
}

const PIECE_BYTES = 2 ** 16;

/** Stops once it has more than any source file can have, so a huge file or an endless pipe is refused quickly. */
function readSource(path: string): Uint8Array {
  const descriptor = fs.openSync(path, "r");
  try {
    const pieces: Uint8Array[] = [];
    for (let total = 0; total <= MAX_SOURCE_BYTES; ) {
      const piece = Buffer.allocUnsafe(PIECE_BYTES);
      const count = fs.readSync(descriptor, piece);
      if (count === 0) break;
      pieces.push(piece.subarray(0, count));
      total += count;
    }
    return Buffer.concat(pieces);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Node cannot seek, so the position is kept here and given with each call. */
function handleOn(descriptor: number, seekable: boolean, appends: boolean, close: () => void): FileHandle {
  let closed = false;
  const whileOpen = <Result>(operation: () => Result): Result => {
    // The number may by now belong to another file.
    if (closed) throw new FileError("Bad file descriptor");
    return withFileError(operation);
  };
  const advance = (count: number): number => {
    if (handle.position !== null) handle.position += count;
    return count;
  };
  const handle: FileHandle = {
    descriptor,
    position: seekable ? 0 : null,
    read: (most) =>
      whileOpen(() => {
        const bytes = Buffer.allocUnsafe(most);
        return bytes.subarray(0, advance(fs.readSync(descriptor, bytes, 0, most, handle.position)));
      }),
    write: (bytes) =>
      whileOpen(() => {
        for (let done = 0; done < bytes.length; ) {
          done += advance(fs.writeSync(descriptor, bytes, done, bytes.length - done, appends ? null : handle.position));
        }
        if (appends && seekable) handle.position = fs.fstatSync(descriptor).size;
      }),
    close() {
      closed = true;
      withFileError(close);
    },
  };
  return handle;
}

function createTemporary(): string {
  const folder = process.getBuiltinModule("node:os").tmpdir();
  for (;;) {
    const path = enginePath(join(folder, `converge-${Math.random().toString(36).slice(2)}`));
    try {
      fs.closeSync(fs.openSync(path, "wx", 0o600));
      return path;
    } catch (error) {
      if (errorCode(error) !== "EEXIST") throw error;
    }
  }
}

function withFileError<Result>(operation: () => Result): Result {
  try {
    return operation();
  } catch (error) {
    throw isSystemFault(error) ? new FileError(systemReason(error)) : error;
  }
}

/** As opposed to running out of stack, which is the program's fault. */
function isSystemFault(error: unknown): boolean {
  return errorCode(error) !== undefined;
}
