import type { Project } from "../api";
import { FileError, type FileSystem, type Host } from "../source/host";

const NOT_FOUND = "No such file or directory";

/** A host whose only files are the project's, rooted at `/`. It has no arguments and its input is empty. */
export function createProjectHost(project: Project, output: Pick<Host, "write" | "warn" | "poll">): Host {
  return {
    ...output,
    files: projectFiles(project),
    args: [],
    vmPath: "converge",
    readInput: () => null,
    displayPath: (path) => path.replace(/^\//, ""),
  };
}

/** The absolute path, without `.`, `..` or doubled slashes, of a path that starts at the project's root. */
export function absolutePath(path: string): string {
  const names: string[] = [];
  for (const name of path.split("/")) {
    if (name === "..") names.pop();
    else if (name !== "" && name !== ".") names.push(name);
  }
  return `/${names.join("/")}`;
}

function projectFiles(project: Project): FileSystem {
  const texts = new Map(project.files.map(({ path, text }) => [absolutePath(path), text]));
  const folders = foldersOf(texts.keys());

  function kind(path: string): "file" | "folder" | null {
    const absolute = absolutePath(path);
    if (folders.has(absolute)) return "folder";
    return texts.has(absolute) ? "file" : null;
  }

  return {
    kind,
    list(path) {
      const names = folders.get(absolutePath(path));
      if (!names) throw new FileError(kind(path) ? "Not a directory" : NOT_FOUND);
      return [...names].sort();
    },
    read(path) {
      const text = texts.get(absolutePath(path));
      if (text === undefined) throw new FileError(kind(path) ? "Is a directory" : NOT_FOUND);
      return new TextEncoder().encode(text);
    },
    canonical(path) {
      if (!kind(path)) throw new FileError(NOT_FOUND);
      return absolutePath(path);
    },
  };
}

/** Each folder that the paths imply, with the names in it. */
function foldersOf(paths: Iterable<string>): Map<string, Set<string>> {
  const folders = new Map([["/", new Set<string>()]]);
  for (const path of paths) {
    let folder = "/";
    for (const name of path.slice(1).split("/")) {
      folders.set(folder, (folders.get(folder) ?? new Set<string>()).add(name));
      folder = absolutePath(`${folder}/${name}`);
    }
  }
  return folders;
}
