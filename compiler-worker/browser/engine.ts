import type { Engine, Journal, Outcome, RunEvent, RunRequest } from "../api";
import { Recorder } from "../converge/expand/recorder";
import { compileProgram, runProgram } from "../converge/pipeline";
import { NameTable } from "../converge/print/name-table";
import { viewModules } from "../converge/views/module-views";
import { closeRecord } from "../converge/views/steps/record";
import type { Host } from "../source/host";
import { internalError } from "../source/report";
import { type Conversation, JournalKeeper } from "./journal";
import { absolutePath, createProjectHost } from "./project-host";
import { RunReporter } from "./run-reporter";

/** The engine as the page sees it. `now` is a clock in milliseconds that never goes back. */
export function createEngine(now: () => number): Engine {
  return {
    run(request: RunRequest, listener: (event: RunEvent) => void): void {
      const { project, resume, compileOnly } = request;
      const reporter = new RunReporter(listener, now, resume !== undefined);
      const keeper = new JournalKeeper({ wall: Date.now, monotonic: now }, resume);
      let waitingWith = null as Journal | null;
      const conversation: Conversation = {
        caughtUp: () => reporter.caughtUp(),
        waiting(journal) {
          waitingWith = journal;
          reporter.fallSilent();
        },
      };
      const host = createProjectHost(project, {
        write: (stream, text) => reporter.write(stream, text),
        warn: (diagnostic) => reporter.warn(diagnostic),
        poll: () => reporter.poll(),
        clocks: keeper,
        random: () => keeper.random(),
        readInput: project.input === undefined && !compileOnly ? () => keeper.readInput(conversation) : undefined,
      });
      let outcome: Outcome;
      try {
        outcome = compileAndRun(request, host, reporter);
      } catch (error) {
        outcome = internalError(error);
      }
      const files = host.files.written();
      if (files.length > 0 || resume) reporter.written(files);
      // A run that had to wait has no outcome yet, however it was unwound.
      if (waitingWith) reporter.waiting(waitingWith);
      else reporter.finished(outcome);
    },
  };
}

function compileAndRun({ project, views, compileOnly }: RunRequest, host: Host, reporter: RunReporter): Outcome {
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
