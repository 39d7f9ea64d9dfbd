import type { Engine, Outcome, RunEvent, RunRequest } from "../api";
import { compileProgram, runProgram } from "../converge/pipeline";
import { viewModules } from "../converge/views/module-views";
import { internalError } from "../source/report";
import { absolutePath, createProjectHost } from "./project-host";
import { RunReporter } from "./run-reporter";

/** The engine as the page sees it. `now` is a clock in milliseconds. */
export function createEngine(now: () => number): Engine {
  return {
    run(request: RunRequest, listener: (event: RunEvent) => void): void {
      const reporter = new RunReporter(listener, now);
      try {
        reporter.finished(compileAndRun(request, reporter));
      } catch (error) {
        reporter.finished(internalError(error));
      }
    },
  };
}

function compileAndRun({ project, views }: RunRequest, reporter: RunReporter): Outcome {
  const host = createProjectHost(project, {
    write: (stream, text) => reporter.write(stream, text),
    warn: (diagnostic) => reporter.warn(diagnostic),
    poll: () => reporter.poll(),
  });
  const compiled = compileProgram(absolutePath(project.main), host);
  if (compiled.program === null) return compiled.outcome;
  const { program } = compiled;
  reporter.compiled(() => viewModules(program, views));
  return runProgram(program);
}
