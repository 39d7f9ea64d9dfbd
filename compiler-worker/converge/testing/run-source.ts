import type { Outcome, Project, VmMode } from "../../api";
import { absolutePath, createProjectHost } from "../../browser/project-host";
import type { Host } from "../../source/host";
import { exitStatus, formatDiagnostic, formatOutcome } from "../../source/report";
import type { Dialect } from "../dialect";
import { compileProgram, runProgram } from "../pipeline";
import { projectOf } from "./compile-source";

export interface RunOptions {
  readonly vm?: VmMode;
  readonly dialect?: Dialect;
  readonly hasRoomFor?: Host["hasRoomFor"];
}

export interface RunResult {
  readonly stdout: string;
  /** Includes warnings and the final report, as the command prints them. */
  readonly stderr: string;
  readonly status: number;
  readonly outcome: Outcome;
}

/** Compiles and runs one file's text, or several by path. The main file is `main.cv`. */
export function runSource(source: string | Record<string, string>, options: RunOptions = {}): RunResult {
  return runProject(projectOf(source), options);
}

export function runProject(project: Project, { vm, hasRoomFor, dialect }: RunOptions = {}): RunResult {
  const written = { stdout: "", stderr: "" };
  const host = createProjectHost(project, {
    write(stream, text) {
      written[stream] += text;
    },
    warn(diagnostic) {
      written.stderr += `${formatDiagnostic(diagnostic, false)}\n`;
    },
    poll: null,
    vmMode: vm,
    hasRoomFor,
  });
  const compiled = compileProgram(absolutePath(project.main), host, null, dialect);
  const outcome = compiled.program === null ? compiled.outcome : runProgram(compiled.program);
  const stderr = written.stderr + formatOutcome(outcome, false);
  return { stdout: written.stdout, stderr, status: exitStatus(outcome), outcome };
}

/** Runs these statements as the body of `main`, with `Sys`, `Builtins` and `Exceptions` imported. */
export function runMain(statements: string, definitions = ""): RunResult {
  return runSource(
    `import Sys, Builtins, Exceptions\n${definitions}\nfunc main():\n${statements.replace(/^/gm, "    ")}\n`,
  );
}

/** What a program printed, and then the message of the error or exception that ended it, if one did. */
export function transcript({ stdout, outcome }: Pick<RunResult, "stdout" | "outcome">): string {
  if (outcome.kind === "exit") return stdout;
  return stdout + (outcome.kind === "error" ? outcome.diagnostic.message : outcome.traceback.message);
}

export function hintsOf({ outcome }: RunResult): string {
  if (outcome.kind === "exit") return "";
  return (outcome.kind === "error" ? outcome.diagnostic : outcome.traceback).hints.join("\n");
}
