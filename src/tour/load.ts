// The way into all of the tour that loads on demand.

import type { Project } from "../../compiler-worker/api";
import { LessonPanel } from "./LessonPanel";
import { findLesson, programOf } from "./lessons";
import { attachLesson } from "./visit";

/** A program that brings its lesson with it when it is opened. Null if there is no such lesson. */
export function lessonProgram(name: string): Project | null {
  const lesson = findLesson(name);
  if (!lesson) return null;
  const program = programOf(lesson);
  attachLesson(program, { lesson, Panel: LessonPanel, resumed: false });
  return program;
}

export function resumeLesson(name: string, draft: Project): void {
  const lesson = findLesson(name);
  if (lesson) attachLesson(draft, { lesson, Panel: LessonPanel, resumed: true });
}
