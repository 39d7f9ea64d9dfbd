import { readFileSync, statSync } from "node:fs";
import type { Outcome, ViewName, VmMode } from "../api";
import { decodeSource } from "../source/decode";
import { FileError, type Host } from "../source/host";
import type { Build, Language } from "../source/language";
import { inFigures, MAX_SOURCE_BYTES, MAX_SOURCE_LENGTH } from "../source/limits";
import { exitStatus, formatOutcome } from "../source/report";
import { CommandError, systemReason } from "./command-error";
import { withFixesAsHints } from "./language-options";
import { createNodeHost, enginePath } from "./node-host";
import type { Terminal } from "./terminal";

/** Compiles and runs a program, and returns its exit status. */
export function runFile(
  language: Language,
  file: string,
  args: readonly string[],
  terminal: Terminal,
  vmMode?: VmMode,
): number {
  const build = compileFile(language, file, createNodeHost(terminal, args, vmMode), []);
  return conclude(build.failure ?? build.run(), terminal);
}

export function compileFile(language: Language, file: string, host: Host, views: readonly ViewName[]): Build {
  checkReadable(file);
  return language.compile({ mainPath: enginePath(file), host, views });
}

/** Prints the report that an ending calls for, and returns its exit status. */
export function conclude(outcome: Outcome, terminal: Terminal): number {
  if (outcome.kind !== "exit") terminal.write("stderr", formatOutcome(withFixesAsHints(outcome), terminal.styled()));
  return exitStatus(outcome);
}

/** A main file that can not be read is a fault of the command line, so it is reported under the name typed there. */
export function checkReadable(file: string): void {
  try {
    const stats = statSync(file);
    if (!stats.isFile() && !stats.isDirectory()) throw new FileError("It is not a regular file");
    if (stats.size > MAX_SOURCE_BYTES) {
      throw new FileError(`It has more than ${inFigures(MAX_SOURCE_LENGTH)} characters, which is the limit`);
    }
    decodeSource(readFileSync(file));
  } catch (error) {
    throw new CommandError(`can not read '${file}': ${systemReason(error)}`);
  }
}
