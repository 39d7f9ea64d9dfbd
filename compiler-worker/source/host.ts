import type { Diagnostic } from "../api";

/** All that the engine can reach of the outside world. The worker and the command each implement it. */
export interface Host {
  readonly files: FileSystem;
  /** The arguments after the program's name. */
  readonly args: readonly string[];
  /** What `Sys::vm_path` holds. */
  readonly vmPath: string;
  write(stream: OutputStream, text: string): void;
  warn(diagnostic: Diagnostic): void;
  /** The next piece of standard input, or null at its end. */
  readInput(): string | null;
  /** Called now and then while code runs, so that buffered output can leave during a long silent loop. */
  readonly poll: (() => void) | null;
  /** How reports name the file at this absolute path. */
  displayPath(path: string): string;
}

export type OutputStream = "stdout" | "stderr";

/** Paths are absolute, with `/` between folders. */
export interface FileSystem {
  kind(path: string): "file" | "folder" | null;
  /** The names in a folder. Throws a `FileError`. */
  list(path: string): readonly string[];
  /** Throws a `FileError`. */
  read(path: string): Uint8Array;
  /** The one name of an existing file or folder, however it is reached. Throws a `FileError`. */
  canonical(path: string): string;
}

/** Its message is the reason in the C library's words: `No such file or directory`. */
export class FileError extends Error {}
