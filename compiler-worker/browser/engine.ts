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

/** Makes one of a run's reports, unless an earlier attempt has made it. */
type Report = (make: (reporter: RunReporter) => void) => void;

/** The engine as the page sees it, with all its parts at hand. `now` is a clock in milliseconds that never goes back. */
export function createEngine(now: () => number): Engine {
  return { run: (request, listener) => void prepareRun(request, listener, now, () => false)() };
}

/**
 * Gives a function that attempts the run, and returns false if the run was unwound for want of a part of the engine.
 * Call it again once the part has come: the journal makes the run repeat itself, and nothing is reported twice.
 */
export function prepareRun(
  request: RunRequest,
  listener: (event: RunEvent) => void,
  now: () => number,
  isMissingParts: () => boolean,
): () => boolean {
  const { project, resume, compileOnly } = request;
  const reporter = new RunReporter(listener, now, resume !== undefined);
  const keeper = new JournalKeeper({ wall: Date.now, monotonic: now }, resume);
  let reported = 0;
  return () => {
    keeper.rewind();
    let reached = 0;
    const report: Report = (make) => {
      if (isMissingParts() || ++reached <= reported) return;
      make(reporter);
      reported = reached;
    };
    let waitingWith = null as Journal | null;
    const conversation: Conversation = {
      caughtUp: () => report((to) => to.caughtUp()),
      waiting(journal) {
        waitingWith = journal;
        report((to) => to.fallSilent());
      },
    };
    const host = createProjectHost(project, {
      write: (stream, text) => report((to) => to.write(stream, text)),
      warn: (diagnostic) => report((to) => to.warn(diagnostic)),
      poll: () => reporter.poll(),
      vmMode: request.vm,
      clocks: keeper,
      random: () => keeper.random(),
      readInput: project.input === undefined && !compileOnly ? () => keeper.readInput(conversation) : undefined,
    });
    let outcome: Outcome;
    try {
      outcome = compileAndRun(request, host, report);
    } catch (error) {
      outcome = internalError(error);
    }
    if (isMissingParts()) return false;
    const files = host.files.written();
    if (files.length > 0 || resume) reporter.written(files);
    // A run that had to wait has no outcome yet, however it was unwound.
    if (waitingWith) reporter.waiting(waitingWith);
    else reporter.finished(outcome);
    return true;
  };
}

function compileAndRun({ project, views, compileOnly }: RunRequest, host: Host, report: Report): Outcome {
  const recorder = views.includes("splices") ? new Recorder() : null;
  const names = new NameTable();
  const compiled = compileProgram(absolutePath(project.main), host, recorder);
  if (compiled.program === null) {
    if (recorder) report((to) => to.expanded(closeRecord(recorder, compiled.compilation, compiled.outcome, names)));
    return compiled.outcome;
  }
  const { program } = compiled;
  report((to) =>
    to.compiled(() => {
      // The modules come first, so that the fresh names in them have the lowest numbers.
      const modules = viewModules(program, views, names);
      if (recorder) to.expanded(closeRecord(recorder, program.compilation, null, names));
      return modules;
    }),
  );
  return compileOnly ? { kind: "exit", status: 0 } : runProgram(program);
}
