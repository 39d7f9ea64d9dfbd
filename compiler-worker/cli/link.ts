import { readFileSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import { encodePermalink, LONG_LINK_CHARACTERS } from "../../src/share/format/permalink";
import type { Project } from "../api";
import type { LanguageChoice } from "../languages";
import { decodeSource } from "../source/decode";
import { CommandError } from "./command-error";
import { checkReadable } from "./run";
import type { Terminal } from "./terminal";

/** Prints a permalink to the files, of which the first is the main one. Nothing is compiled or run. */
export function printLink(names: readonly string[], choice: LanguageChoice, base: string, terminal: Terminal): number {
  for (const name of names) checkReadable(name);
  const paths = [...new Set(names.map((name) => resolve(name)))];
  const root = commonFolder(paths);
  const files = paths.map((path) => ({
    path: relative(root, path).replaceAll(sep, "/"),
    text: decodeSource(readFileSync(path)),
  }));
  const link = base + fragmentOf({ files, main: files[0].path, ...choice });
  terminal.write("stdout", `${link}\n`);
  if (link.length > LONG_LINK_CHARACTERS) {
    const length = link.length.toLocaleString("en");
    terminal.write(
      "stderr",
      `converge: the link has ${length} characters, so some chat and mail programs may cut it\n`,
    );
  }
  return 0;
}

function fragmentOf(project: Project): string {
  try {
    return encodePermalink({ project, view: {} });
  } catch (error) {
    throw new CommandError(`can not make a link: ${error instanceof Error ? error.message : error}`);
  }
}

function commonFolder(paths: readonly string[]): string {
  let folder = dirname(paths[0]);
  while (paths.some((path) => relative(folder, path).startsWith(`..${sep}`))) folder = dirname(folder);
  return folder;
}
