import type { Project } from "../../compiler-worker/api";

/** The project made of those sources that lie in a folder. Its main file is called `main`, and comes first. */
export function projectIn(folder: string, sources: readonly (readonly [path: string, text: string])[]): Project {
  const files = sources
    .filter(([path]) => path.startsWith(folder))
    .map(([path, text]) => ({ path: path.slice(folder.length), text }));
  const main = files.find(({ path }) => /^main\.\w+$/.test(path));
  if (!main) throw new Error(`${folder} has no main file.`);
  return { main: main.path, files: [main, ...files.filter((file) => file !== main)] };
}
