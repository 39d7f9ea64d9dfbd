import type { VmMode } from "../api";
import { FileError, type Host, type Platform } from "../source/host";
import { byLines } from "../source/input-lines";
import { formatDiagnostic, formatOutcome } from "../source/report";
import { systemReason } from "./command-error";
import { withFixesAsHints } from "./language-options";
import { createNodeFiles, enginePath } from "./node-files";
import { hasRoomFor } from "./node-memory";
import type { Terminal } from "./terminal";

export { enginePath };

const ANSI_SEQUENCES: ReadonlyMap<string, string> = new Map([
  ["bold", "\x1b[1m"],
  ["smul", "\x1b[4m"],
  ["rmul", "\x1b[24m"],
  ["sgr0", "\x1b[0m"],
]);
/** A shell reports a command that a signal ended as this plus the signal's number. */
const SIGNAL_STATUS = 128;

export function createNodeHost(terminal: Terminal, args: readonly string[], vmMode?: VmMode): Host {
  return {
    files: createNodeFiles(),
    clocks: { wall: Date.now, monotonic: () => Number(process.hrtime.bigint()) / 1e6 },
    random: Math.random,
    platform: nodePlatform(terminal),
    args,
    vmMode,
    vmPath: enginePath(process.argv[1]),
    write: (stream, text) => terminal.write(stream, text),
    warn: (diagnostic) => terminal.write("stderr", `${formatDiagnostic(diagnostic, terminal.styled())}\n`),
    fail: (failure) => terminal.write("stderr", formatOutcome(withFixesAsHints(failure), terminal.styled())),
    readInput: byLines(() => terminal.readInput()),
    poll: () => terminal.poll(),
    hasRoomFor,
    displayPath: (path) => path,
  };
}

/** Node's modules are loaded only when a program needs them, to keep start-up short. */
function nodePlatform(terminal: Terminal): Platform {
  let hasTerminal = false;
  return {
    systemName: () => process.getBuiltinModule("node:os").type(),
    hostName: () => process.getBuiltinModule("node:os").hostname(),
    caseSensitiveNames: process.platform !== "win32",
    findVariable: (name) => (Object.hasOwn(process.env, name) ? process.env[name] : undefined),
    setVariable(name, value) {
      process.env[name] = value;
    },
    runCommand: (command) => runCommand(command, terminal),
    setUpTerminal(descriptor) {
      const works = process.getBuiltinModule("node:tty").isatty(descriptor);
      hasTerminal ||= works;
      return works;
    },
    terminalSequence: (capability) => (hasTerminal ? ANSI_SEQUENCES.get(capability) : undefined),
  };
}

function runCommand(command: string, terminal: Terminal): number {
  if (command === "") return 0;
  if (command.includes("\0")) throw new FileError("Invalid argument");
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  const { status, signal, error } = spawnSync(command, { shell: true, stdio: terminal.lend?.() ?? "ignore" });
  if (error) throw new FileError(systemReason(error));
  return signal ? SIGNAL_STATUS + process.getBuiltinModule("node:os").constants.signals[signal] : (status ?? 0);
}
