import { create } from "zustand";
import type { LanguageOptions, Project } from "../../compiler-worker/api";
import { profileOf, withChoice } from "../languages";
import { textOf } from "./files";

export interface ProjectState {
  readonly project: Project;
  readonly activeFile: string;
  /** The project as it was opened, and the example that it came from. */
  readonly pristine: Project;
  readonly example: string | null;
  /** How many projects have been opened. A change tells a new project from an edit. */
  readonly opened: number;
}

const NOTHING: Project = { files: [], main: "" };

export const useProject = create<ProjectState>(() => ({
  project: NOTHING,
  activeFile: "",
  pristine: NOTHING,
  example: null,
  opened: 0,
}));

export function openProject(project: Project, example: string | null, pristine: Project = project): void {
  useProject.setState(({ opened }) => ({ project, pristine, example, activeFile: project.main, opened: opened + 1 }));
}

export function showFile(path: string): void {
  useProject.setState({ activeFile: path });
}

/** Applies an edit, and shows the file `show` if it exists afterwards. */
export function changeProject(change: (project: Project) => Project, show?: string): void {
  useProject.setState((state) => {
    const project = change(state.project);
    const wanted = show ?? state.activeFile;
    return { project, activeFile: textOf(project, wanted) === undefined ? project.main : wanted };
  });
}

/** Keeps the text, and runs it anew. */
export function setOptions(options: LanguageOptions): void {
  changeProject((project) => withChoice(project, profileOf(project), options));
}
