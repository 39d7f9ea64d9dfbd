import type { CompileError } from "../../source/compile-error";
import { nearestName } from "../../source/nearest-name";
import { type SrcInfos, srcToArray } from "../../source/src-info";
import { from2005 } from "../diagnostics/hints-2005";
import { miscasedModule, missingModule } from "../diagnostics/names";
import { libraryNames, type ModuleFinder } from "./finder";
import { importCaseFixes } from "./import-case";
import type { Sources } from "./sources";

interface Search {
  readonly finder: ModuleFinder;
  readonly folders: readonly string[];
  readonly sources: Sources;
}

/** The error for an import that leads nowhere, with what was probably meant. */
export function unresolvedImport(path: string, src: SrcInfos, { finder, folders, sources }: Search): CompileError {
  if (path === "Compiler::CEI") return missingModule(path, src, from2005("Write 'import CEI'."));
  const respell = (written: string): string | null => finder.respell(written, folders);
  const right = respell(path);
  if (right) {
    const file = sources.fileOf(srcToArray(src)[0]?.moduleId);
    return miscasedModule(path, right, src, file ? importCaseFixes(file, path, respell) : []);
  }
  const known = [...folders.flatMap((folder) => [...(finder.entriesOf(folder)?.keys() ?? [])]), ...libraryNames()];
  const [first, ...rest] = path.split("::");
  const nearest = known.includes(first) ? null : nearestName(first, known);
  return missingModule(path, src, nearest ? [`Did you mean '${[nearest, ...rest].join("::")}'?`] : []);
}
