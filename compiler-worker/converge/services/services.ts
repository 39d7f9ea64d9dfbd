// The editor's questions about Converge. None of them runs any of the user's code.

import type { Hover, LanguageServices, Project, Span } from "../../api";
import { type Dialect, MODERN } from "../dialect";
import { complete } from "./completion";
import { describe } from "./descriptions";
import { placesToRename, rename } from "./renaming";
import { trapsIn } from "./traps";
import { Workspace } from "./workspace";

export function servicesFor(dialect: Dialect): LanguageServices {
  const open = (project: Project): Workspace => new Workspace(project, dialect);
  return {
    complete: (...place) => complete(dialect, ...place),
    hover: (project, ...place) => hover(open(project), ...place),
    definition: (project, ...place) => definition(open(project), ...place),
    placesToRename: (project, ...place) => placesToRename(open(project), ...place),
    rename: (project, ...change) => rename(open(project), ...change),
    traps(project, path) {
      const file = open(project).file(path);
      return file ? trapsIn(file) : [];
    },
  };
}

export const CONVERGE_SERVICES = servicesFor(MODERN);

function hover(workspace: Workspace, path: string, offset: number): Hover | null {
  const file = workspace.file(path);
  const mention = file?.mentionAt(offset);
  if (!file || !mention) return null;
  const { name, start, end } = mention;
  const span = { file: path, start, end };
  if (mention.role === "dynamic") {
    const summary = `Gets no fresh name: it means whichever '${name}' is in scope where the quote is spliced in.`;
    return { span, kind: "variable", signature: `&${name}`, summary };
  }
  const target = workspace.targetOf(file, mention);
  return target && { span, ...describe(workspace, target) };
}

function definition(workspace: Workspace, path: string, offset: number): Span | null {
  const file = workspace.file(path);
  const mention = file?.mentionAt(offset);
  if (!file || !mention) return null;
  const named = workspace.targetOf(file, mention);
  const target = named && workspace.origin(named);
  const module = target?.kind === "module" && workspace.fileOfModule(target.id);
  if (module) return { file: module.path, start: 0, end: 0 };
  // The library has no file to show, so its names lead to their import.
  let [home, place] = [file, mention.binding?.definition];
  if (target?.kind === "variable") [home, place] = [target.file, target.binding.definition];
  else if (target?.kind === "field") place = target.mention;
  return place ? { file: home.path, start: place.start, end: place.end } : null;
}
