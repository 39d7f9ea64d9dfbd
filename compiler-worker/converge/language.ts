import type { Build, CompileRequest, Language, OpenLanguage, Views } from "../source/language";
import { type Dialect, MODERN } from "./dialect";
import { Recorder } from "./expand/recorder";
import { LATE_PARTS } from "./on-demand/access";
import { compileProgram, runProgram } from "./pipeline";
import { NameTable } from "./print/name-table";
import { viewModules } from "./views/module-views";
import { closeRecord } from "./views/steps/record";

export const open: OpenLanguage = async ({ dialect }) =>
  converge(dialect === "2005" ? (await import("./dialect-2005/dialect")).DIALECT_2005 : MODERN);

export function converge(dialect: Dialect = MODERN): Language {
  return {
    compile: (request) => compile(request, dialect),
    replay: async (record) => new (await import("./views/steps/replay")).Replay(record, dialect),
    services: async () => (await import("./services/services")).servicesFor(dialect),
    lateParts: LATE_PARTS,
  };
}

function compile({ mainPath, host, views }: CompileRequest, dialect: Dialect): Build {
  const recorder = views.includes("splices") ? new Recorder() : null;
  const compiled = compileProgram(mainPath, host, recorder, dialect);
  const { program } = compiled;
  const [compilation, failure] =
    compiled.program === null ? [compiled.compilation, compiled.outcome] : [compiled.program.compilation, null];
  return {
    failure,
    views(): Views {
      const names = new NameTable();
      // The modules come first, so that the fresh names in them have the lowest numbers.
      const modules = program ? viewModules(program, views, names) : [];
      return { modules, expansion: recorder && closeRecord(recorder, compilation, failure, names) };
    },
    run: () => (compiled.program === null ? compiled.outcome : runProgram(compiled.program)),
  };
}
