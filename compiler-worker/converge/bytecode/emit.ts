import type { NodeOf } from "../itree/nodes";
import { Scope } from "../itree/scopes";
import type { ModuleCode } from "./code";
import { FunctionBuilder } from "./function-builder";
import { type Links, ModuleBuilder, type Surroundings } from "./module-builder";

export interface Emitted {
  readonly code: ModuleCode;
  readonly links: Links;
}

/**
 * Resolves the names of a checked tree that has no splices left, and writes its bytecode.
 * `predefined` names further definitions, which the module does not assign.
 */
export function emitModule(
  expanded: NodeOf<"IModule">,
  surroundings: Surroundings,
  predefined: readonly string[] = [],
): Emitted {
  const { dialect, unknownNameHints } = surroundings;
  const { tree, emitters } = dialect.lower(expanded);
  const scope = Scope.ofModule(tree, predefined, unknownNameHints, dialect.predefined);
  const module = new ModuleBuilder(scope, surroundings, emitters);
  const body = new FunctionBuilder(module, null, scope, {
    name: "",
    title: `<module ${tree.module_name}>`,
    src: tree.src,
    bound: false,
    parameters: [],
    rest: null,
    requiredCount: 0,
  });
  body.block({ exprs: tree.defns });
  return { code: { globals: [...scope.variables.keys()], body: body.build() }, links: module.links };
}
