// The engine's way in. Neither function throws for a fault of the program, and neither prints the final report.

import type { Outcome } from "../api";
import { CompileError } from "../source/compile-error";
import { FileError, type Host } from "../source/host";
import { Compilation } from "./compilation";
import type { CompiledModule } from "./compiled-module";
import { FAILED_MAIN_HINT, MISSING_MAIN_HINT } from "./diagnostics/hints";
import { stackExhausted } from "./diagnostics/limits";
import { unreadableModule } from "./diagnostics/names";
import type { Dialect } from "./dialect";
import type { Recorder } from "./expand/recorder";
import { isPath } from "./modules/finder";
import { definitionError, mustNotFailError } from "./runtime/errors";
import { Raised } from "./runtime/values";
import { Abandoned } from "./splicing";
import { asRaised, isStackExhaustion } from "./vm/operations";
import { uncaughtOutcome } from "./vm/outcome";
import { Vm } from "./vm/vm";

export interface Program {
  readonly main: CompiledModule;
  /** The program's own modules, the main one first. */
  readonly modules: readonly CompiledModule[];
  readonly compilation: Compilation;
}

export type Compiled =
  | { readonly program: Program }
  | { readonly program: null; readonly outcome: Outcome; readonly compilation: Compilation };

export function compileProgram(
  mainPath: string,
  host: Host,
  recorder: Recorder | null = null,
  dialect?: Dialect,
): Compiled {
  const compilation = new Compilation(mainPath, host, recorder, dialect);
  try {
    const main = compilation.compileAll();
    const others = [...compilation.compiled.values()].filter((module) => module !== main && isPath(module.identity.id));
    return { program: { main, modules: [main, ...others], compilation } };
  } catch (thrown) {
    return { program: null, outcome: compileFailure(thrown, compilation), compilation };
  } finally {
    compilation.recorder = null;
  }
}

export function runProgram({ main, compilation }: Program): Outcome {
  const vm = new Vm(compilation.host, compilation, compilation, "run");
  const ending = ({ exception }: Raised, hint?: string): Outcome => {
    const outcome = uncaughtOutcome(vm, exception, compilation.sources, compilation);
    if (!hint || outcome.kind !== "exception") return outcome;
    return { ...outcome, traceback: { ...outcome.traceback, hints: [...outcome.traceback.hints, hint] } };
  };
  try {
    const module = vm.importModule(main.identity.id);
    if (!module.findDefinition("main")) return ending(definitionError(vm, module, "main"), MISSING_MAIN_HINT);
    const result = vm.call(vm.getDefinition(module, "main"), []);
    return result === undefined ? ending(mustNotFailError(vm), FAILED_MAIN_HINT) : { kind: "exit", status: 0 };
  } catch (thrown) {
    const raised = asRaised(vm, thrown);
    return raised ? ending(raised) : compileFailure(thrown, compilation);
  }
}

function compileFailure(thrown: unknown, compilation: Compilation): Outcome {
  if (thrown instanceof Abandoned) return thrown.outcome;
  // Reading what a splice gave can run the program's code, outside the splice itself.
  if (thrown instanceof Raised) {
    return uncaughtOutcome(compilation.compileTimeWorld, thrown.exception, compilation.sources, compilation);
  }
  let error = isStackExhaustion(thrown) ? stackExhausted() : thrown;
  if (error instanceof FileError)
    error = unreadableModule(compilation.host.displayPath(compilation.mainPath), error.message, null);
  if (!(error instanceof CompileError)) throw error;
  return { kind: "error", diagnostic: compilation.diagnostic("error", error) };
}
