import type { Engine, Journal, Outcome, RunEvent, RunRequest } from "../api";
import type { Host } from "../source/host";
import type { Language, Views } from "../source/language";
import { internalError } from "../source/report";
import { type Conversation, JournalKeeper } from "./journal";
import { labelRecord } from "./labelled-record";
import { absolutePath, createProjectHost } from "./project-host";
import { RunReporter } from "./run-reporter";

/** Makes one of a run's reports, unless an earlier attempt has made it. */
type Report = (make: (reporter: RunReporter) => void) => void;

/** The engine for one language, with all its parts at hand. `now` is a clock in milliseconds that never goes back. */
export function createEngine(language: Language, now: () => number): Engine {
  return { run: (request, listener) => void prepareRun(language, request, listener, now)() };
}

/**
 * Gives a function that attempts the run, and returns false if the run was unwound for want of the language's late parts.
 * Call it again once they have come: the journal makes the run repeat itself, and nothing is reported twice.
 */
export function prepareRun(
  language: Language,
  request: RunRequest,
  listener: (event: RunEvent) => void,
  now: () => number,
): () => boolean {
  const { project, resume, compileOnly } = request;
  const reporter = new RunReporter(listener, now, resume !== undefined);
  const keeper = new JournalKeeper({ wall: Date.now, monotonic: now }, resume);
  const isMissingParts = (): boolean => language.lateParts?.wereMissed() ?? false;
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
      fail: (failure) => report((to) => to.fail(failure)),
      poll: () => reporter.poll(),
      vmMode: request.vm,
      clocks: keeper,
      random: () => keeper.random(),
      readInput: project.input === undefined && !compileOnly ? () => keeper.readInput(conversation) : undefined,
    });
    let outcome: Outcome;
    try {
      outcome = compileAndRun(language, request, host, report);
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

function compileAndRun(language: Language, request: RunRequest, host: Host, report: Report): Outcome {
  const { project, views, compileOnly } = request;
  const build = language.compile({ mainPath: absolutePath(project.main), host, views });
  const view = (): Views => {
    const { modules, expansion } = build.views();
    return { modules, expansion: expansion && { ...expansion, record: labelRecord(project, expansion.record) } };
  };
  const showViews = (): void => report((to) => to.viewed(view));
  if (build.failure) {
    showViews();
    return build.failure;
  }
  report((to) => to.compiled(view));
  if (compileOnly) return { kind: "exit", status: 0 };
  if (!build.viewsGrow || views.length === 0) return build.run();
  const outcome = build.run(showViews);
  showViews();
  return outcome;
}
