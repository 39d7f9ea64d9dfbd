import type { LanguageOptions, Outcome, ViewName } from "../../api";
import { absolutePath, createProjectHost } from "../../browser/project-host";
import type { Views } from "../../source/language";
import { open } from "../language";

const ALL_VIEWS: readonly ViewName[] = ["itree", "derivation", "splices", "marks", "program"];

/** Compiles and runs a term as the page does. */
export function viewSource(
  text: string,
  options: LanguageOptions = {},
  views = ALL_VIEWS,
): Views & { stdout: string; outcome: Outcome } {
  let stdout = "";
  const write = (_stream: string, written: string): void => {
    stdout += written;
  };
  const project = { main: "main.hgmp", files: [{ path: "main.hgmp", text }] };
  const host = createProjectHost(project, { write, warn: () => {}, poll: null });
  const build = open(options).compile({ mainPath: absolutePath(project.main), host, views });
  const outcome = build.failure ?? build.run();
  return { ...build.views(), stdout, outcome };
}
