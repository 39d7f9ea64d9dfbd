import type { ProjectFile, WrittenFile } from "../api";
import { FileError, type FileHandle, type FileKind, type FileSystem, NULL_DEVICE, type OpenMode } from "./host";

/** How much a run may add to the project's own files. */
export const MAX_BYTES = 16 * 2 ** 20;
export const MAX_FILES = 1_000;

const NOT_FOUND = "No such file or directory";
const FIRST_DESCRIPTOR = 3;

interface MemoryFile {
  /** Zero beyond `size`, so that a gap needs no filling. */
  bytes: Uint8Array;
  size: number;
  modified: number;
  written: boolean;
  /** Its name, if it still has one, and its open handles. The last to go frees its space. */
  holders: number;
}

/** The absolute path, without `.`, `..` or doubled slashes, of a path that starts at the project's root. */
export function absolutePath(path: string): string {
  const names: string[] = [];
  for (const name of path.split("/")) {
    if (name === "..") names.pop();
    else if (name !== "" && name !== ".") names.push(name);
  }
  return `/${names.join("/")}`;
}

/** One run's copy of the project's files. A folder exists while it holds a file. */
export class MemoryFiles implements FileSystem {
  private readonly project = new Map<string, MemoryFile>();
  /** Temporary files and the null device, which no folder lists. */
  private readonly outside = new Map<string, MemoryFile>();
  private readonly handles = new Map<number, FileHandle>();
  private readonly maxFiles: number;
  private bytesLeft = MAX_BYTES;
  private nextDescriptor = FIRST_DESCRIPTOR;
  private temporaries = 0;

  constructor(
    files: readonly ProjectFile[],
    private readonly now: () => number,
  ) {
    const start = now();
    for (const { path, text } of files) {
      this.project.set(absolutePath(path), newFile(new TextEncoder().encode(text), start));
    }
    this.outside.set(NULL_DEVICE, newFile(new Uint8Array(), start));
    this.maxFiles = this.project.size + this.outside.size + MAX_FILES;
  }

  written(): WrittenFile[] {
    return [...this.project]
      .filter(([, file]) => file.written)
      .map(([path, { bytes, size }]) => ({ path: path.slice(1), bytes: bytes.slice(0, size) }));
  }

  kind(path: string): FileKind | null {
    try {
      return this.kindAt(this.resolve(path));
    } catch (error) {
      if (error instanceof FileError) return null;
      throw error;
    }
  }

  list(path: string): string[] {
    const folder = this.canonical(path);
    if (this.fileAt(folder)) throw new FileError("Not a directory");
    const start = folder === "/" ? 1 : folder.length + 1;
    return [...new Set(this.pathsUnder(folder).map((inside) => inside.slice(start).split("/")[0]))].sort();
  }

  read(path: string): Uint8Array {
    const file = this.fileAt(this.canonical(path));
    if (!file) throw new FileError("Is a directory");
    return file.bytes.slice(0, file.size);
  }

  canonical(path: string): string {
    const absolute = this.resolve(path);
    if (!this.kindAt(absolute)) throw new FileError(NOT_FOUND);
    return absolute;
  }

  modified(path: string): number {
    const absolute = this.canonical(path);
    const files = [absolute, ...this.pathsUnder(absolute)].map((each) => this.fileAt(each));
    return Math.max(...files.map((file) => file?.modified ?? 0));
  }

  setPermissions(path: string): void {
    this.canonical(path);
  }

  remove(path: string): void {
    const absolute = this.canonical(path);
    if (absolute === NULL_DEVICE) throw new FileError("Permission denied");
    for (const each of [absolute, ...this.pathsUnder(absolute)]) {
      const file = this.fileAt(each);
      if (file) this.release(file);
      this.project.delete(each);
      this.outside.delete(each);
    }
  }

  createTemporary(): string {
    const path = `/tmp/converge-${++this.temporaries}`;
    if (this.kindAt(path)) return this.createTemporary();
    this.create(this.outside, path);
    return path;
  }

  open(path: string, mode: OpenMode): FileHandle {
    const absolute = mode.startsWith("r") ? this.canonical(path) : this.resolve(path);
    const kind = this.kindAt(absolute);
    if (kind === "folder" && mode !== "r") throw new FileError("Is a directory");
    const file = kind ? this.fileAt(absolute) : this.create(this.project, absolute);
    if (file && mode.startsWith("w")) {
      this.bytesLeft += file.size;
      Object.assign(file, { bytes: new Uint8Array(), size: 0, modified: this.now(), written: true });
    }
    const handle = this.handleOn(file, mode.startsWith("a"), absolute === NULL_DEVICE);
    this.handles.set(handle.descriptor, handle);
    return handle;
  }

  adopt(descriptor: number): FileHandle {
    const handle = this.handles.get(descriptor);
    if (!handle) throw new FileError("Bad file descriptor");
    return handle;
  }

  /** A folder has no `file`. */
  private handleOn(file: MemoryFile | undefined, appends: boolean, discards: boolean): FileHandle {
    const descriptor = this.nextDescriptor++;
    if (file) file.holders++;
    const opened = (): MemoryFile => {
      this.adopt(descriptor);
      if (!file) throw new FileError("Is a directory");
      return file;
    };
    const handle: FileHandle = {
      descriptor,
      position: 0,
      read: (most) => {
        const { bytes, size } = opened();
        const start = handle.position ?? 0;
        const piece = bytes.slice(start, Math.min(size, start + most));
        handle.position = start + piece.length;
        return piece;
      },
      write: (bytes) => {
        const start = appends ? opened().size : (handle.position ?? 0);
        if (!discards) this.store(opened(), start, bytes);
        handle.position = start + bytes.length;
      },
      close: () => {
        if (this.handles.delete(descriptor) && file) this.release(file);
      },
    };
    return handle;
  }

  private store(file: MemoryFile, start: number, bytes: Uint8Array): void {
    const size = Math.max(file.size, start + bytes.length);
    if (size - file.size > this.bytesLeft) throw noSpace(`${MAX_BYTES / 2 ** 20} MB`);
    this.bytesLeft -= size - file.size;
    if (size > file.bytes.length) {
      const larger = new Uint8Array(Math.max(size, 2 * file.bytes.length));
      larger.set(file.bytes);
      file.bytes = larger;
    }
    file.bytes.set(bytes, start);
    file.size = size;
    file.modified = this.now();
    file.written = true;
  }

  private create(place: Map<string, MemoryFile>, path: string): MemoryFile {
    if (this.project.size + this.outside.size >= this.maxFiles) throw noSpace(`${MAX_FILES} files`);
    const file = { ...newFile(new Uint8Array(), this.now()), written: true };
    place.set(path, file);
    return file;
  }

  private release(file: MemoryFile): void {
    if (--file.holders === 0) this.bytesLeft += file.size;
  }

  /** Every folder on the way must exist, but the last name need not. */
  private resolve(path: string): string {
    if (path === "") throw new FileError(NOT_FOUND);
    if (this.outside.has(path)) return path;
    let reached = "/";
    for (const name of path.split("/")) {
      const kind = this.kindAt(reached);
      if (kind !== "folder") throw new FileError(kind ? "Not a directory" : NOT_FOUND);
      reached = absolutePath(`${reached}/${name}`);
    }
    return reached;
  }

  private kindAt(absolute: string): FileKind | null {
    if (this.fileAt(absolute)) return absolute === NULL_DEVICE ? "other" : "file";
    return absolute === "/" || this.pathsUnder(absolute).length > 0 ? "folder" : null;
  }

  private fileAt(absolute: string): MemoryFile | undefined {
    return this.project.get(absolute) ?? this.outside.get(absolute);
  }

  private pathsUnder(folder: string): string[] {
    const prefix = folder === "/" ? folder : `${folder}/`;
    return [...this.project.keys()].filter((path) => path.startsWith(prefix));
  }
}

function newFile(bytes: Uint8Array, modified: number): MemoryFile {
  return { bytes, size: bytes.length, modified, written: false, holders: 1 };
}

function noSpace(limit: string): FileError {
  return new FileError(`No space left on device (in the playground, a run can write at most ${limit})`);
}
