// The one loop in the pipeline: a splice's temporary module is compiled and run while its own module is being compiled.

import type { Outcome } from "../api";
import { CompileError, StagingError } from "../source/compile-error";
import type { SrcInfos } from "../source/src-info";
import { emitModule } from "./bytecode/emit";
import type { Surroundings } from "./bytecode/module-builder";
import type { Compilation } from "./compilation";
import { compilationsTooDeep } from "./diagnostics/meta";
import type { SpliceRunner } from "./expand/expander";
import { type TemporaryModule, temporaryTree } from "./expand/temporary-module";
import { checkTree } from "./itree/check";
import type { Node, NodeOf } from "./itree/nodes";
import { MAX_COMPILATION_DEPTH } from "./limits";
import { checkLookups } from "./modules/link";
import type { Module, ModuleIdentity } from "./runtime/module";
import type { Runtime } from "./runtime/runtime";
import { Raised, type Result } from "./runtime/values";
import { SourceModule } from "./vm/modules";
import { uncaughtOutcome } from "./vm/outcome";

/** Thrown when an exception escapes from a splice. No program can catch it. */
export class Abandoned {
  constructor(readonly outcome: Outcome) {}
}

interface RunningSplice {
  /** Of the module that it is in. */
  readonly identity: ModuleIdentity;
  readonly src: SrcInfos;
  readonly depth: number;
  readonly expandEmbedded: TemporaryModule["expandEmbedded"];
  module: Module | null;
}

export class Splicing {
  /** The innermost splice that is running. */
  current: RunningSplice | null = null;
  private count = 0;
  private readonly checked = new WeakSet<Node>();

  constructor(private readonly compilation: Compilation) {}

  /** For the splices of a file, which run in the compile-time world. */
  runnerFor(surroundings: Surroundings): SpliceRunner {
    const { compilation } = this;
    return {
      moduleId: surroundings.identity.id,
      get runtime() {
        return compilation.compileTimeWorld;
      },
      recorder: compilation.recorder,
      nextSpliceNumber: () => this.count++,
      run: (temporary) => {
        const vm = compilation.compileTimeWorld;
        try {
          return vm.isolated(() => this.run(temporary, surroundings, vm));
        } catch (thrown) {
          if (!(thrown instanceof Raised)) throw thrown;
          throw new Abandoned(uncaughtOutcome(vm, thrown.exception, compilation.sources, compilation));
        }
      },
    };
  }

  /** For the splices in the text of an `eval`, which run in its caller's world and raise into its caller. */
  runnerForEvaluation(surroundings: Surroundings, runtime: Runtime): SpliceRunner {
    const run = (temporary: TemporaryModule): Result => this.run(temporary, surroundings, runtime);
    return { moduleId: surroundings.identity.id, runtime, recorder: null, nextSpliceNumber: () => -1, run };
  }

  private run(temporary: TemporaryModule, surroundings: Surroundings, runtime: Runtime): Result {
    const { compilation, current: outer } = this;
    const { identity } = surroundings;
    const { src, expandEmbedded } = temporary;
    const running: RunningSplice = { identity, src, depth: (outer?.depth ?? 0) + 1, expandEmbedded, module: null };
    if (running.depth > MAX_COMPILATION_DEPTH) throw compilationsTooDeep(src);
    this.current = running;
    try {
      const entry = compilation.freshNames.make("splice", { by: "splice", src });
      const tree = temporaryTree(temporary, identity.name, entry);
      this.check(tree);
      const { code, links } = emitTemporary(tree, entry, temporary, surroundings);
      checkLookups(links, { exportsOf: (id) => compilation.exportsOf(id), warnOnce: surroundings.warn });
      const name = compilation.freshNames.make(identity.name, { by: "splice", src });
      running.module = new SourceModule(runtime, { ...identity, name }, code);
      return runtime.call(runtime.getDefinition(running.module.initialise(), entry), []);
    } finally {
      this.current = outer;
    }
  }

  /** A definition is checked once, however many splices need it. */
  private check(tree: NodeOf<"IModule">): void {
    const defns = tree.defns.filter((definition) => !this.checked.has(definition));
    checkTree({ ...tree, defns });
    for (const definition of defns) this.checked.add(definition);
  }
}

function emitTemporary(
  tree: NodeOf<"IModule">,
  entry: string,
  temporary: TemporaryModule,
  surroundings: Surroundings,
): ReturnType<typeof emitModule> {
  let isStaging = false;
  try {
    return emitModule(tree, {
      ...surroundings,
      unknownNameHints(name, inScope) {
        const hints = temporary.explainUnknown(name);
        isStaging = hints !== null;
        const suggestible = inScope.filter((each) => each !== entry);
        return hints ?? surroundings.unknownNameHints(name, suggestible);
      },
    });
  } catch (error) {
    throw isStaging && error instanceof CompileError ? new StagingError(error.message, error.src, error.hints) : error;
  }
}
