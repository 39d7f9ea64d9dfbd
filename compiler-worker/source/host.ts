import type { Diagnostic, Failure, VmMode } from "../api";

/** All that the engine can reach of the outside world. The worker and the command each implement it. */
export interface Host {
  readonly files: FileSystem;
  readonly clocks: Clocks;
  readonly platform: Platform;
  /** Uniform, from 0 up to but not including 1. */
  random(): number;
  /** The arguments after the program's name. */
  readonly args: readonly string[];
  /** What `Sys::vm_path` holds. */
  readonly vmPath: string;
  readonly vmMode?: VmMode;
  write(stream: OutputStream, text: string): void;
  warn(diagnostic: Diagnostic): void;
  /** Reports a failure after which the program goes on, as with its next phrase. */
  fail(failure: Failure): void;
  /** The next line of standard input, or null at its end. It may throw to abandon the run, and that must pass. */
  readInput(): string | null;
  /** Called now and then while code runs, so that buffered output can leave during a long silent loop. Says whether any is still waiting. */
  readonly poll: (() => boolean) | null;
  /** Whether so many more bytes fit in memory. Absent where that cannot be known, as in a browser. */
  readonly hasRoomFor?: (bytes: number) => boolean;
  /** How reports name the file at this absolute path. */
  displayPath(path: string): string;
}

export type OutputStream = "stdout" | "stderr";

/** In milliseconds. */
export interface Clocks {
  /** Since 1970. */
  wall(): number;
  /** Never goes back. */
  monotonic(): number;
}

export interface Platform {
  systemName(): string;
  hostName(): string;
  readonly caseSensitiveNames: boolean;
  findVariable(name: string): string | undefined;
  setVariable(name: string, value: string): void;
  /** Gives the exit status, or throws a `FileError`. Null where there is no shell. */
  readonly runCommand: ((command: string) => number) | null;
  /** Whether there is a terminal behind the descriptor. */
  setUpTerminal(descriptor: number): boolean;
  /** Undefined until a terminal has been set up. */
  terminalSequence(capability: string): string | undefined;
}

export const NULL_DEVICE = "/dev/null";

export type FileKind = "file" | "folder" | "other";

/** As C's `fopen` takes it. */
export type OpenMode = `${"r" | "w" | "a"}${"" | "+"}`;

/** Paths have `/` between folders, and a relative one starts at the current folder. All but `kind` may throw a `FileError`. */
export interface FileSystem {
  kind(path: string): FileKind | null;
  /** The names in a folder. */
  list(path: string): readonly string[];
  /** A source file. Of one that has more than `MAX_SOURCE_BYTES`, any longer start will do. */
  read(path: string): Uint8Array;
  /** The one absolute name of an existing file or folder, however it is reached. */
  canonical(path: string): string;
  /** By the wall clock. */
  modified(path: string): number;
  setPermissions(path: string, mode: number): void;
  /** A folder goes with all that it holds. */
  remove(path: string): void;
  /** Makes an empty file under a new name, and gives its path. */
  createTemporary(): string;
  open(path: string, mode: OpenMode): FileHandle;
  /** The file that is already open under this descriptor, which is not a standard stream. */
  adopt(descriptor: number): FileHandle;
}

/** Its methods may throw a `FileError`. */
export interface FileHandle {
  readonly descriptor: number;
  /** In bytes, and set to seek. Null for a stream, which cannot. */
  position: number | null;
  /** About so many bytes, and none only at the end. */
  read(most: number): Uint8Array;
  write(bytes: Uint8Array): void;
  close(): void;
}

/** Its message is the reason in the C library's words: `No such file or directory`. */
export class FileError extends Error {}

/** Unwinds a run that has to wait. A language lets it pass, so no program can catch it. */
export class Suspension {}
