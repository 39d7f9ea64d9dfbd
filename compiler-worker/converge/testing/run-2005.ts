import type { ViewName } from "../../api";
import { absolutePath, createProjectHost } from "../../browser/project-host";
import type { Build } from "../../source/language";
import { DIALECT_2005 } from "../dialect-2005/dialect";
import { converge } from "../language";
import { projectOf } from "./compile-source";
import { type RunOptions, type RunResult, runSource } from "./run-source";

/** As `runSource`, in the 2005 dialect. */
export function run2005(source: string | Record<string, string>, options: RunOptions = {}): RunResult {
  return runSource(source, { ...options, dialect: DIALECT_2005 });
}

export function build2005(source: string | Record<string, string>, views: readonly ViewName[]): Build {
  const host = createProjectHost(projectOf(source), { write() {}, warn() {}, poll: null });
  return converge(DIALECT_2005).compile({ mainPath: absolutePath("main.cv"), host, views });
}

/** What `converge expand` prints, or null if the program does not compile. */
export function expand2005(source: string | Record<string, string>): string | null {
  return build2005(source, ["program"]).views().modules[0]?.program ?? null;
}
