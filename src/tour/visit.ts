import type { Project } from "../../compiler-worker/api";
import { setFragment } from "../share/address";
import { useExpandedProgram } from "../share/expanded-program";
import { showPane } from "../shell/reveal-pane";
import { useProject } from "../state/project";
import { PANE_NAMES, type PaneName, useSettings } from "../state/settings";
import { mayStore, tabStorage } from "../state/storage";
import { type Lesson, panesOf } from "./lesson";
import { markSeen } from "./progress";
import { EDITED_LESSON_KEY, type OpenLesson, useTour } from "./state";

/** A lesson goes with its program as that was opened, so it stays through edits and returns with Back. */
const lessons = new WeakMap<Project, OpenLesson>();
let closedBeforeTour: readonly PaneName[] = [];

// The wait lets whatever opens a project finish, so that an expansion is known for one.
useProject.subscribe(() => queueMicrotask(followProject));

export function attachLesson(program: Project, open: OpenLesson): void {
  lessons.set(program, open);
  if (program === useProject.getState().pristine) followProject();
}

/** The program stays, as one's own to go on with. */
export function leaveTour(): void {
  lessons.delete((useExpandedProgram.getState().original ?? useProject.getState()).pristine);
  followProject();
  if (location.hash.startsWith("#tour=")) setFragment(location.pathname + location.search);
}

function followProject(): void {
  const { project, pristine } = useExpandedProgram.getState().original ?? useProject.getState();
  const open = lessons.get(pristine) ?? null;
  if (mayStore())
    tabStorage.write(EDITED_LESSON_KEY, open && (project !== pristine || open.resumed) ? open.lesson.name : null);
  const before = useTour.getState().open;
  if (open === before) return;
  useTour.setState({ open });
  const { closedPanes } = useSettings.getState();
  if (!before) closedBeforeTour = closedPanes;
  if (open) {
    useSettings.setState({ closedPanes: closedFor(open.lesson), itreeMode: "code" });
    showPane("source");
    markSeen(open.lesson.name);
  } else if (before && !location.hash.startsWith("#v")) {
    // A permalink brings an arrangement of its own.
    useSettings.setState({ closedPanes: closedBeforeTour });
  }
}

function closedFor(lesson: Lesson): PaneName[] {
  const panes = panesOf(lesson);
  return PANE_NAMES.filter((pane) => !panes.includes(pane));
}
