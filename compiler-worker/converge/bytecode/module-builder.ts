import type { CompileError } from "../../source/compile-error";
import type { Dialect } from "../dialect";
import type { NodeOf } from "../itree/nodes";
import type { Scope, UnknownNameHints, Variable } from "../itree/scopes";
import type { ModuleIdentity } from "../runtime/module";
import type { Emitters } from "./function-builder";

/** What the emitter needs to know of the world outside the module. */
export interface Surroundings {
  readonly identity: ModuleIdentity;
  readonly dialect: Dialect;
  readonly unknownNameHints: UnknownNameHints;
  /** Throws a compile error if there is no such module. */
  resolveImport(node: NodeOf<"IImport">): ImportTarget;
  warn(warning: CompileError): void;
}

export interface ImportTarget {
  readonly moduleId: string;
  /** The names of the path that are left after the file. */
  readonly definitions: readonly string[];
}

/** What a module needs of others, to be checked once they are compiled. */
export interface Links {
  /** Every module that an import or an original name refers to, with the first place that does. */
  readonly modules: Map<string, NodeOf<"IImport" | "IMod_Id_Import">["src"]>;
  /** The module's top-level imports, by variable. */
  readonly imports: Map<string, ImportTarget>;
  readonly lookups: { readonly target: ImportTarget; readonly lookup: NodeOf<"IModule_Lookup"> }[];
}

/** The state that all the functions of one module share while their bytecode is written. */
export class ModuleBuilder {
  readonly links: Links = { modules: new Map(), imports: new Map(), lookups: [] };
  /** The import variables whose import has been passed. */
  readonly imported = new Map<Variable, ImportTarget>();
  readonly globals: ReadonlyMap<Variable, number>;

  constructor(
    scope: Scope,
    readonly surroundings: Surroundings,
    readonly emitters: Emitters,
  ) {
    this.globals = new Map([...scope.variables.values()].map((variable, index) => [variable, index]));
  }
}
