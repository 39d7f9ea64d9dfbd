import { readFileSync, statSync } from "node:fs";
import type { Outcome, VmMode } from "../api";
import type { Recorder } from "../converge/expand/recorder";
import { type Compiled, compileProgram, runProgram } from "../converge/pipeline";
import { decodeSource } from "../source/decode";
import { FileError } from "../source/host";
import { inFigures, MAX_SOURCE_BYTES, MAX_SOURCE_LENGTH } from "../source/limits";
import { exitStatus, formatOutcome } from "../source/report";
import { CommandError, systemReason } from "./command-error";
import { createNodeHost, enginePath } from "./node-host";
import type { Terminal } from "./terminal";

/** Compiles and runs a program, and returns its exit status. */
export function runFile(file: string, args: readonly string[], terminal: Terminal, vmMode?: VmMode): number {
  const compiled = compileFile(file, args, terminal, null, vmMode);
  return conclude(compiled.program === null ? compiled.outcome : runProgram(compiled.program), terminal);
}

export function compileFile(
  file: string,
  args: readonly string[],
  terminal: Terminal,
  recorder: Recorder | null = null,
  vmMode?: VmMode,
): Compiled {
  checkReadable(file);
  return compileProgram(enginePath(file), createNodeHost(terminal, args, vmMode), recorder);
}

/** Prints the report that an ending calls for, and returns its exit status. */
export function conclude(outcome: Outcome, terminal: Terminal): number {
  if (outcome.kind !== "exit") terminal.write("stderr", formatOutcome(outcome, terminal.styled()));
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
