import { Recorder } from "../converge/expand/recorder";
import { NameTable } from "../converge/print/name-table";
import { expandedSource, viewModules } from "../converge/views/module-views";
import { closeRecord } from "../converge/views/steps/record";
import { Replay } from "../converge/views/steps/replay";
import { formatBytecode } from "./bytecode-text";
import { compileFile, conclude } from "./run";
import { formatSteps } from "./steps-text";
import type { Terminal } from "./terminal";

/** Compiles a program without running it, prints one view of it, and returns the exit status. */
export function inspectFile(view: "expand" | "bytecode", file: string, terminal: Terminal): number {
  const compiled = compileFile(file, [], withOutputAside(terminal));
  if (compiled.program === null) return conclude(compiled.outcome, terminal);
  const { program } = compiled;
  const text = view === "expand" ? expandedSource(program) : formatBytecode(viewModules(program, ["bytecode"]));
  terminal.write("stdout", text === "" || text.endsWith("\n") ? text : `${text}\n`);
  return 0;
}

/** Prints each step of a program's expansion, up to any that fails, and returns the exit status. */
export function printSteps(file: string, terminal: Terminal): number {
  const recorder = new Recorder();
  const compiled = compileFile(file, [], withOutputAside(terminal), recorder);
  const [compilation, failure] =
    compiled.program === null ? [compiled.compilation, compiled.outcome] : [compiled.program.compilation, null];
  const names = new NameTable();
  // Numbers the fresh names as the page does.
  if (compiled.program) viewModules(compiled.program, ["itree"], names);
  const expansion = closeRecord(recorder, compilation, failure, names);
  terminal.write("stdout", formatSteps(expansion, new Replay(expansion.record)));
  return failure ? conclude(failure, terminal) : 0;
}

/** What splices print goes to standard error, so that standard output holds the view alone. */
function withOutputAside(terminal: Terminal): Terminal {
  return {
    write: (_stream, text) => terminal.write("stderr", text),
    readInput: () => terminal.readInput(),
    poll: () => terminal.poll(),
    styled: () => terminal.styled(),
    lend() {
      const [stdin, , stderr] = terminal.lend?.() ?? [0, 1, 2];
      return [stdin, stderr, stderr];
    },
  };
}
