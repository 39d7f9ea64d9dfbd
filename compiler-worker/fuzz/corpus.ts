import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import type { Project } from "../api";

/** Each program under a folder of the repository: a folder that has a main file, or else a file by itself. */
export function projectsIn(folder: string, extension: string): Project[] {
  const main = `main${extension}`;
  const read = (path: string) => ({ path: path.replaceAll(sep, "/"), text: readFileSync(join(folder, path), "utf8") });
  if (existsSync(join(folder, main))) {
    const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).sort();
    return [{ main, files: paths.filter((path) => statSync(join(folder, path)).isFile()).map(read) }];
  }
  return readdirSync(folder)
    .sort()
    .flatMap((name) => {
      if (name.endsWith(extension)) return [{ main: name, files: [read(name)] }];
      return statSync(join(folder, name)).isDirectory() ? projectsIn(join(folder, name), extension) : [];
    });
}

/** One file of a project, whose text is to be replaced. */
export interface Place {
  readonly project: Project;
  readonly path: string;
}

export function filesOf(projects: readonly Project[]): (Place & { readonly text: string })[] {
  return projects.flatMap((project) => project.files.map(({ path, text }) => ({ project, path, text })));
}

export function withText({ project, path }: Place, text: string): Project {
  return { ...project, files: project.files.map((file) => (file.path === path ? { path, text } : file)) };
}
