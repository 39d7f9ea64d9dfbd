import type { LanguageOptions, Project } from "../../compiler-worker/api";
import { profileOfPath, withChoice } from "../languages";

/** The project made of those sources that lie in a folder. Its main file is called `main`, comes first, and sets the language. */
export function projectIn(
  folder: string,
  sources: readonly (readonly [path: string, text: string])[],
  options?: LanguageOptions,
): Project {
  const files = sources
    .filter(([path]) => path.startsWith(folder))
    .map(([path, text]) => ({ path: path.slice(folder.length), text }));
  const main = files.find(({ path }) => /^main\.\w+$/.test(path));
  const profile = main && profileOfPath(main.path);
  if (!main || !profile) throw new Error(`${folder} has no main file.`);
  return withChoice({ main: main.path, files: [main, ...files.filter((file) => file !== main)] }, profile, options);
}
