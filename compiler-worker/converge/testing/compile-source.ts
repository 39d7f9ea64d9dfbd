import type { Project } from "../../api";
import { absolutePath, createProjectHost } from "../../browser/project-host";
import { compileProgram, type Program } from "../pipeline";

/** One file's text, or several by path. The main file is `main.cv`. */
export function projectOf(source: string | Record<string, string>): Project {
  const texts = typeof source === "string" ? { "main.cv": source } : source;
  return { main: "main.cv", files: Object.entries(texts).map(([path, text]) => ({ path, text })) };
}

/** Compiles without running. `program` is null if that fails, and `stdout` is what splices printed. */
export function compileProject(project: Project): { program: Program | null; stdout: string } {
  let stdout = "";
  const host = createProjectHost(project, {
    write(stream, text) {
      if (stream === "stdout") stdout += text;
    },
    warn() {},
    poll: null,
  });
  return { program: compileProgram(absolutePath(project.main), host).program, stdout };
}
