import type { Outcome, ViewName } from "../api";
import type { Build, Language } from "../source/language";
import { formatBytecode } from "./bytecode-text";
import { createNodeHost } from "./node-host";
import { compileFile, conclude } from "./run";
import { formatSteps } from "./steps-text";
import type { Terminal } from "./terminal";

/** Prints one view of a program, and returns the exit status. */
export function inspectFile(language: Language, view: "expand" | "bytecode", file: string, terminal: Terminal): number {
  const build = compileAside(language, file, [view === "expand" ? "program" : "bytecode"], terminal);
  if (build.failure) return conclude(build.failure, terminal);
  const outcome = completeViews(build);
  const { modules } = build.views();
  const text = view === "expand" ? (modules[0].program ?? "") : formatBytecode(modules);
  terminal.write("stdout", text === "" || text.endsWith("\n") ? text : `${text}\n`);
  return conclude(outcome, terminal);
}

/** Prints each step of a program's expansion, up to any that fails, and returns the exit status. */
export async function printSteps(language: Language, noun: string, file: string, terminal: Terminal): Promise<number> {
  // With the trees, fresh names are numbered as they are in the page.
  const build = compileAside(language, file, ["itree", "splices"], terminal);
  const outcome = build.failure ?? completeViews(build);
  const { expansion } = build.views();
  if (expansion) terminal.write("stdout", formatSteps(expansion, await language.replay(expansion.record), noun));
  return conclude(outcome, terminal);
}

/** A program is run only if it generates its code as it runs. */
function completeViews(build: Build): Outcome {
  return build.viewsGrow ? build.run() : { kind: "exit", status: 0 };
}

/** What splices print goes to standard error, so that standard output holds the view alone. */
function compileAside(language: Language, file: string, views: readonly ViewName[], terminal: Terminal): Build {
  const aside: Terminal = {
    write: (_stream, text) => terminal.write("stderr", text),
    readInput: () => terminal.readInput(),
    poll: () => terminal.poll(),
    styled: () => terminal.styled(),
    lend() {
      const [stdin, , stderr] = terminal.lend?.() ?? [0, 1, 2];
      return [stdin, stderr, stderr];
    },
  };
  return compileFile(language, file, createNodeHost(aside, []), views);
}
