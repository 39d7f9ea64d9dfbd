import type { Failure, Outcome, ViewName } from "../api";
import { absolutePath, createProjectHost } from "../browser/project-host";
import type { Language, Views } from "../source/language";

export interface ViewedProgram extends Views {
  readonly stdout: string;
  /** Those after which the program went on. */
  readonly failures: readonly Failure[];
  readonly outcome: Outcome;
}

/** Compiles and runs a program of one file as the page does. */
export function viewProgram(language: Language, path: string, text: string, views: readonly ViewName[]): ViewedProgram {
  let stdout = "";
  const failures: Failure[] = [];
  const write = (_stream: string, written: string): void => {
    stdout += written;
  };
  const project = { main: path, files: [{ path, text }] };
  const host = createProjectHost(project, { write, warn: () => {}, fail: (each) => failures.push(each), poll: null });
  const build = language.compile({ mainPath: absolutePath(path), host, views });
  const outcome = build.failure ?? build.run();
  return { ...build.views(), stdout, failures, outcome };
}
