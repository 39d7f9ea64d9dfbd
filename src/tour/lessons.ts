import type { Project } from "../../compiler-worker/api";
import { projectIn } from "../examples/folders";
import { textOf } from "../state/files";
import { COMPARE } from "./chapters/compare";
import { FIRST_STEPS, LARGER_PROGRAMS, SUCCESS_AND_FAILURE } from "./chapters/language";
import { CODE_THAT_WRITES_CODE, DSLS, HYGIENE } from "./chapters/meta-programming";
import type { Chapter, Lesson, Stop } from "./lesson";

export const CHAPTERS: readonly Chapter[] = [
  FIRST_STEPS,
  SUCCESS_AND_FAILURE,
  LARGER_PROGRAMS,
  CODE_THAT_WRITES_CODE,
  HYGIENE,
  DSLS,
  COMPARE,
];

export const STOPS: readonly Stop[] = CHAPTERS.flatMap(({ stops }) => stops);
export const LESSONS: readonly Lesson[] = STOPS.flat();

// The programs are small, and arrive with the text so that Next never waits.
const SOURCES = import.meta.glob<string>("./programs/**/*", { query: "?raw", import: "default", eager: true });

export function findLesson(name: string): Lesson | undefined {
  return LESSONS.find((lesson) => lesson.name === name);
}

export function programOf({ name, options }: Lesson): Project {
  return projectIn(`./programs/${name}/`, Object.entries(SOURCES), options);
}

/** False once the edit has been made, or its place is gone. */
export function awaitsEdit(project: Project, lesson: Lesson): boolean {
  const { file = project.main, from, to } = lesson.edit;
  const text = textOf(project, file) ?? "";
  return text.includes(from) && !(to.includes(from) && text.includes(to));
}

/** Makes the edit that the lesson asks for. */
export function withEdit(project: Project, lesson: Lesson): Project {
  const { file = project.main, from, to } = lesson.edit;
  const files = project.files.map(({ path, text }) => ({
    path,
    text: path === file ? text.replace(from, () => to) : text,
  }));
  return { ...project, files };
}
