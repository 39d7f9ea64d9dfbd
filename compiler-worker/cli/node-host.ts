import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { resolve, sep } from "node:path";
import { FileError, type FileSystem, type Host } from "../source/host";
import { formatDiagnostic } from "../source/report";
import { systemReason } from "./command-error";
import type { Terminal } from "./terminal";

export function createNodeHost(terminal: Terminal, args: readonly string[]): Host {
  return {
    files: NODE_FILES,
    args,
    vmPath: enginePath(process.argv[1]),
    write: (stream, text) => terminal.write(stream, text),
    warn: (diagnostic) => terminal.write("stderr", `${formatDiagnostic(diagnostic, terminal.styled())}\n`),
    readInput: () => terminal.readInput(),
    poll: () => terminal.poll(),
    displayPath: (path) => path,
  };
}

/** A path as the engine wants it: absolute, with `/` between folders. */
export function enginePath(path: string): string {
  return resolve(path).replaceAll(sep, "/");
}

const NODE_FILES: FileSystem = {
  kind(path) {
    try {
      const stats = statSync(path, { throwIfNoEntry: false });
      if (!stats) return null;
      return stats.isDirectory() ? "folder" : "file";
    } catch {
      return null;
    }
  },
  list: (path) => withFileError(() => readdirSync(path).sort()),
  read: (path) => withFileError(() => readFileSync(path)),
  canonical: (path) => withFileError(() => enginePath(realpathSync.native(path))),
};

function withFileError<Result>(operation: () => Result): Result {
  try {
    return operation();
  } catch (error) {
    throw new FileError(systemReason(error));
  }
}
