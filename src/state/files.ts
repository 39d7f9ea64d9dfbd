import type { Project } from "../../compiler-worker/api";
import { profileOfPath, withMain } from "../languages";
import type { Profile } from "../languages/profile";
import { MAX_FILES, MAX_PATH_LENGTH } from "../share/format/project-schema";

const MODULE_PATH = /^([A-Za-z_]\w*\/)*[A-Za-z_]\w*\.\w+$/;
/** For a file that nothing imports. */
const PLAIN_PATH = /^([\w-]+\/)*[\w-][\w.-]*\.\w+$/;

export function textOf(project: Project, path: string): string | undefined {
  return project.files.find((file) => file.path === path)?.text;
}

/** Replaces a file's text, or adds the file. */
export function withFile(project: Project, path: string, text: string): Project {
  const old = textOf(project, path);
  if (old === text) return project;
  if (old === undefined) return { ...project, files: [...project.files, { path, text }] };
  return { ...project, files: project.files.map((file) => (file.path === path ? { path, text } : file)) };
}

export function withFileRenamed(project: Project, from: string, to: string): Project {
  return {
    ...project,
    files: project.files.map((file) => (file.path === from ? { ...file, path: to } : file)),
    main: project.main === from ? to : project.main,
  };
}

/** The last file cannot be removed. If the main file goes, the first that is left takes its place. */
export function withoutFile(project: Project, path: string): Project {
  const files = project.files.filter((file) => file.path !== path);
  if (files.length === 0) return project;
  return project.main === path ? withMain({ ...project, files }, files[0].path) : { ...project, files };
}

/** No text means no input given beforehand. */
export function withInput({ input: _, ...project }: Project, text: string): Project {
  return text === "" ? project : { ...project, input: text };
}

/** The path that a typed name stands for: a module's extension may be left out. */
export function pathFromName(typed: string, { extension, hasSeveralFiles }: Profile): string {
  const name = typed.trim();
  const named = profileOfPath(name)?.extension;
  if (named) return name.slice(0, -named.length) + named;
  return hasSeveralFiles && PLAIN_PATH.test(name) ? name : name + extension;
}

/** Why a file cannot have this path beside the `others`, or null if it can. */
export function pathProblem(path: string, others: readonly string[], profile: Profile): string | null {
  if (path === profile.extension) return "Give the file a name.";
  const named = profileOfPath(path);
  if (named && named !== profile) {
    return `${named.extension} is the extension of ${named.dialects[0].title}. Choose that language in the toolbar.`;
  }
  // Past these limits, a draft or link could not be read back.
  if (path.length > MAX_PATH_LENGTH) return `Use at most ${MAX_PATH_LENGTH} characters.`;
  if (others.length >= MAX_FILES) return `A project holds at most ${MAX_FILES} files.`;
  if (!profile.hasSeveralFiles && !PLAIN_PATH.test(path)) return "Use letters, digits, _ and -.";
  if (!(named && profile.hasSeveralFiles ? MODULE_PATH : PLAIN_PATH).test(path)) {
    return "Use letters, digits and _, not starting with a digit, so that the file can be imported. Put / after a package.";
  }
  // Many file systems ignore case, and a project should survive being saved on one.
  const clash = others.find((other) => other.toLowerCase() === path.toLowerCase());
  return clash ? `There is already a file called ${clash}.` : null;
}

export function withUnixLineEnds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}
