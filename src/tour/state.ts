import type { ComponentType } from "react";
import { create } from "zustand";
import type { Lesson } from "./lesson";

export interface OpenLesson {
  readonly lesson: Lesson;
  /** It loads with the lessons, so the panel and its program appear together. */
  readonly Panel: ComponentType<{ readonly lesson: Lesson }>;
  /** Whether its program is a draft from before a reload. */
  readonly resumed: boolean;
}

export const useTour = create<{ readonly open: OpenLesson | null }>(() => ({ open: null }));

export const FIRST_LESSON = "hello";

/** Where a tab notes the lesson that its draft belongs to. */
export const EDITED_LESSON_KEY = "converge.tab.lesson";

export function goToLesson(name: string): void {
  location.hash = lessonAddress(name);
}

export function lessonAddress(name: string): string {
  return `#tour=${encodeURIComponent(name)}`;
}
