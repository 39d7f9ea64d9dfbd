import { expandedSource, viewModules } from "../converge/views/module-views";
import { formatBytecode } from "./bytecode-text";
import { compileFile, conclude } from "./run";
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

/** What splices print goes to standard error, so that standard output holds the view alone. */
function withOutputAside(terminal: Terminal): Terminal {
  return {
    write: (_stream, text) => terminal.write("stderr", text),
    readInput: () => terminal.readInput(),
    poll: () => terminal.poll(),
    styled: () => terminal.styled(),
  };
}
