import type { ModuleView, ViewName } from "../../api";
import { onDemand } from "../on-demand/access";
import type { Program } from "../pipeline";
import { listTrees } from "../print/listing";
import { NameTable } from "../print/name-table";
import { listBytecode } from "./bytecode-listing";
import { describeOrigin } from "./fresh-origins";

/** The views asked for, of each of the program's own modules. A fresh name reads the same in all of them. */
export function viewModules(program: Program, views: readonly ViewName[], names = new NameTable()): ModuleView[] {
  const paths = new Map(program.modules.map(({ identity, file }) => [identity.id, file.displayPath]));
  const { sources, freshNames, dialect } = program.compilation;
  const context = {
    names,
    notation: dialect.notation,
    sources,
    describeOrigin: (raw: string): string | undefined => describeOrigin(raw, freshNames, sources),
    showModule: (id: string): string => paths.get(id) ?? id,
  };
  // The trees come first, so that fresh names are numbered in reading order.
  const listings = program.modules.map(({ identity, expanded, generated, capturing }) =>
    views.includes("itree") ? listTrees([expanded], context, { generated, capturing, moduleId: identity.id }) : null,
  );
  return program.modules.map(({ file, code }, index) => ({
    file: file.displayPath,
    itree: listings[index],
    bytecode: views.includes("bytecode") ? listBytecode(code, context) : null,
    ...(views.includes("program") && program.modules[index] === program.main && { program: expandedSource(program) }),
  }));
}

/** The main module as Converge with no splices. Beside the same other modules, it runs as the original does. */
export function expandedSource(program: Program): string {
  return onDemand().plainSource(program.main, program.modules, program.compilation.dialect.notation);
}
