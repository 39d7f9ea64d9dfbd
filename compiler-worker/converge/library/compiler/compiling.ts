import { nothingBeingCompiled } from "../../diagnostics/trees";
import type { ModuleIdentity } from "../../runtime/module";
import type { Runtime } from "../../runtime/runtime";

/** The module whose splice is running. */
export function moduleBeingCompiled(runtime: Runtime): ModuleIdentity {
  const module = runtime.compiler.compiling;
  if (module === null) throw nothingBeingCompiled();
  return module;
}
