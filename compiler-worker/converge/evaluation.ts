// `CEI::eval` and `CEI::eval_itree`.

import { normaliseLineEnds } from "../source/decode";
import { SourceFile } from "../source/source-file";
import { emitModule } from "./bytecode/emit";
import type { Surroundings } from "./bytecode/module-builder";
import type { Compilation } from "./compilation";
import type { Evaluation } from "./expand/compiler-services";
import { expand } from "./expand/expander";
import { entryFunction } from "./expand/temporary-module";
import { checkTree } from "./itree/check";
import { type Node, type NodeOf, variable } from "./itree/nodes";
import { variablesOfAll } from "./itree/variables";
import type { ModuleIdentity } from "./runtime/module";
import type { Runtime } from "./runtime/runtime";
import type { Result } from "./runtime/values";
import { parseFile } from "./syntax/parse";
import { SourceModule } from "./vm/modules";

/** The code's variables are made definitions of its module, so that they can be set before it runs and read after. */
export function evaluate(
  compilation: Compilation,
  runtime: Runtime,
  { code, variables, includes }: Evaluation,
): Result {
  const entry = compilation.freshNames.make("eval", { by: "function", src: runtime.callSite(0) });
  const file = typeof code === "string" ? new SourceFile("<eval>", "<eval>", normaliseLineEnds(code)) : null;
  const identity: ModuleIdentity = { id: entry, name: "eval", srcPath: "<eval>", file };
  const usual = compilation.surroundingsOf(identity, includes);
  const surroundings: Surroundings = {
    ...usual,
    unknownNameHints: (name, inScope) =>
      usual.unknownNameHints(
        name,
        inScope.filter((each) => each !== entry),
      ),
    warn(): void {},
  };
  const moduleOf = (definition: Node): NodeOf<"IModule"> => ({
    kind: "IModule",
    src: null,
    module_name: "eval",
    defns: [definition],
  });

  let statements: readonly Node[] = typeof code === "string" ? [] : [code];
  if (file) {
    compilation.sources.add(identity.id, file);
    const { tree, deferredFault } = parseFile(file, identity.id, "statements", surroundings.dialect.syntax);
    const runner = compilation.splicing.runnerForEvaluation(surroundings, runtime);
    const [expanded] = expand(moduleOf(entryFunction(entry, tree, null)), deferredFault, runner).tree.defns;
    statements = (expanded as NodeOf<"IFunc_Defn">).body.exprs;
  }
  checkTree(entryFunction(entry, statements, null));

  const names = [...new Set([...variables.keys(), ...variablesOfAll(statements).bound])];
  const nonlocals = names.map((name) => variable(name, null));
  const tree = moduleOf({ ...entryFunction(entry, givingLastOutcome(statements), null), nonlocals });
  const emitted = emitModule(tree, surroundings, names);
  const module = new SourceModule(runtime, identity, emitted.code, compilation.splicing.current?.module).initialise();
  // Only a quote can make code that names this module again.
  if (file?.text.includes("|]")) runtime.modules.set(identity.id, module);
  for (const [name, value] of variables) runtime.setDefinition(module, name, value);
  try {
    return runtime.call(runtime.getDefinition(module, entry), []);
  } finally {
    for (const name of names) {
      const value = module.findDefinition(name)?.value;
      if (value !== undefined) variables.set(name, value);
    }
  }
}

function givingLastOutcome(statements: readonly Node[]): readonly Node[] {
  const last = statements.at(-1);
  if (!last) return [{ kind: "IFail", src: null }];
  return last.kind === "IPass" ? statements : statements.with(-1, { kind: "IReturn", src: last.src, expr: last });
}
