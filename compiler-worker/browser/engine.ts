import type { Engine, Outcome, RunEvent, RunRequest } from "../api";
import { Recorder } from "../converge/expand/recorder";
import { compileProgram, runProgram } from "../converge/pipeline";
import { NameTable } from "../converge/print/name-table";
import { viewModules } from "../converge/views/module-views";
import { closeRecord } from "../converge/views/steps/record";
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

function compileAndRun({ project, views, compileOnly }: RunRequest, reporter: RunReporter): Outcome {
  const host = createProjectHost(project, {
    write: (stream, text) => reporter.write(stream, text),
    warn: (diagnostic) => reporter.warn(diagnostic),
    poll: () => reporter.poll(),
  });
  const recorder = views.includes("splices") ? new Recorder() : null;
  const names = new NameTable();
  const compiled = compileProgram(absolutePath(project.main), host, recorder);
  if (compiled.program === null) {
    if (recorder) reporter.expanded(closeRecord(recorder, compiled.compilation, compiled.outcome, names));
    return compiled.outcome;
  }
  const { program } = compiled;
  reporter.compiled(() => {
    // The modules come first, so that the fresh names in them have the lowest numbers.
    const modules = viewModules(program, views, names);
    if (recorder) reporter.expanded(closeRecord(recorder, program.compilation, null, names));
    return modules;
  });
  return compileOnly ? { kind: "exit", status: 0 } : runProgram(program);
}
