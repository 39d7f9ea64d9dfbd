// Each declaration is read, checked and run before the next, so compiling only reads the file, and all views come of running.

import type { ModuleView, Outcome, ViewName } from "../api";
import type { Host } from "../source/host";
import type { Build, CompileRequest, Language, Views } from "../source/language";
import { readMainFile } from "../source/main-file";
import { SourceFile } from "../source/source-file";
import { runSession } from "./session";
import { History } from "./views/history";
import { listProgram } from "./views/listing";
import { marksOf } from "./views/marks";
import { replay } from "./views/replay";
import { expansionOf } from "./views/steps";

/** A run that has lasted this long shows the replies so far. Each further wait is twice the last. */
const FIRST_VIEWS_MS = 500;

const NO_VIEWS: Views = { modules: [], expansion: null };

export function open(): Language & { replay: typeof replay } {
  return {
    compile({ mainPath, host, views }: CompileRequest): Build {
      const file = readMainFile(host, mainPath);
      if (file instanceof SourceFile) return buildOf(file, host, views);
      return { failure: file, views: () => NO_VIEWS, run: () => file };
    },
    replay,
    services: async () => (await import("./services")).SERVICES,
  };
}

function buildOf(file: SourceFile, host: Host, wanted: readonly ViewName[]): Build {
  let history: History | undefined;
  return {
    failure: null,
    viewsGrow: true,
    views: () => (history ? viewsOf(history, file, wanted) : NO_VIEWS),
    run(showViews): Outcome {
      history = wanted.length > 0 ? new History() : undefined;
      const answers = runSession(file, {
        write: (text) => host.write("stdout", text),
        fail: (failure) => host.fail(failure),
        warn: (diagnostic) => host.warn(diagnostic),
        poll: history && showViews ? pollShowing(history, showViews, host) : host.poll,
        hasRoomFor: host.hasRoomFor,
        recorder: history,
        onAnswer: (answer) => history?.endDeclaration(answer),
      });
      return { kind: "exit", status: answers.some(({ failure }) => failure) ? 1 : 0 };
    },
  };
}

/** A declaration may never end, and that must not hide the replies to those before it. */
function pollShowing({ answers }: History, showViews: () => void, { clocks, poll }: Host): () => boolean {
  let wait = FIRST_VIEWS_MS;
  let due = clocks.monotonic() + wait;
  let shown = -1;
  return () => {
    if (answers.length > shown && clocks.monotonic() >= due) {
      showViews();
      shown = answers.length;
      wait *= 2;
      due = clocks.monotonic() + wait;
    }
    return poll?.() ?? false;
  };
}

function viewsOf(history: History, file: SourceFile, wanted: readonly ViewName[]): Views {
  const { exhibits, steps, answers } = history;
  const isListed = exhibits.length > 0 && (wanted.includes("itree") || wanted.includes("program"));
  const listing = isListed ? listProgram({ file: file.displayPath, exhibits, steps }) : null;
  const module: ModuleView = {
    file: file.displayPath,
    itree: wanted.includes("itree") ? listing : null,
    bytecode: null,
    ...(wanted.includes("program") && { program: listing?.text ?? "" }),
    ...(wanted.includes("marks") && { marks: marksOf(answers) }),
  };
  return { modules: [module], expansion: wanted.includes("splices") ? expansionOf(history, file) : null };
}
