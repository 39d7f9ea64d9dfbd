import type { Outcome, Project } from "../api";
import { absolutePath, createProjectHost } from "../browser/project-host";
import { openLanguage } from "../languages";

/**
 * Runs a project in any language, and gives all that it wrote, in order. A warning is given by its message, as is a
 * failure, whether or not it ended the run.
 */
export async function transcriptOf(project: Project): Promise<string> {
  let transcript = "";
  const add = (text: string): void => {
    transcript += text;
  };
  const host = createProjectHost(project, {
    write: (_stream, text) => add(text),
    warn: ({ message }) => add(`Warning: ${message}\n`),
    fail: (failure) => add(`${messageOf(failure)}\n`),
    poll: null,
  });
  const build = (await openLanguage(project)).compile({ mainPath: absolutePath(project.main), host, views: [] });
  add(messageOf(build.failure ?? build.run()));
  return transcript;
}

function messageOf(outcome: Outcome): string {
  if (outcome.kind === "exit") return "";
  return outcome.kind === "error" ? outcome.diagnostic.message : outcome.traceback.message;
}
