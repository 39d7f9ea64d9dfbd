// How plain source reaches the modules that original names come from, and what it must define to do so.

import { SourceFile } from "../../../source/source-file";
import type { CompiledModule } from "../../compiled-module";
import type { Node, NodeOf } from "../../itree/nodes";
import { walk } from "../../itree/traverse";
import { moduleNameOf } from "../../print/spelling";
import { parseModule } from "../../syntax/parse";
import { assign, call, callMethod, functionReturning, named } from "./build";
import type { LegalNames } from "./legal-names";

/** `M::x` is no target, but an index is one, of every kind of assignment. */
const definitionsClass = (name: string): string => `
class ${name}:
    func init(self, module):
        self.module := module
    func get(self, name):
        return self.module.get_defn(name)
    func set(self, name, value):
        self.module.set_defn(name, value)
        return value
`;

export class ModuleAccess {
  /** To go before the module's own definitions. */
  readonly imports: Node[] = [];
  readonly supports: Node[] = [];
  private readonly added = new Map<string, Node>();
  /** The variable of each top-level import so far, by its path. */
  private readonly imported = new Map<string, string>();
  private readonly importVariables = new Set<string>();
  private readonly importsHaveEffects: boolean;

  constructor(
    private readonly main: CompiledModule,
    private readonly modules: readonly CompiledModule[],
    private readonly names: LegalNames,
  ) {
    this.importsHaveEffects = modules.some((module) => module !== main && callsWhenImported(module));
  }

  /** `::` may follow only a variable whose import comes earlier in the text. */
  noteImport({ mod_path, var_name }: NodeOf<"IImport">): void {
    this.imported.set(mod_path, var_name);
    this.importVariables.add(var_name);
  }

  isImport(variable: string): boolean {
    return this.importVariables.has(variable);
  }

  /** `M::x` is checked when it is compiled, and an original name only when it runs. */
  lacks(moduleId: string, name: string): boolean {
    return this.find(moduleId)?.code.globals.includes(name) === false;
  }

  /** An expression for the module. `isVisible` says whether a top-level variable can be used here. */
  reach(module: NodeOf<"IMod_Id_Import">, isVisible: (variable: string) => boolean): Node {
    if (module.mod_id === this.main.identity.id) {
      return isVisible("self_module") ? named("self_module") : this.once("self", () => this.aliasSelf());
    }
    const path = this.importPath(module.mod_id);
    const variable = this.imported.get(path);
    if (variable !== undefined && isVisible(variable)) return named(variable);
    return this.once(`import ${path}`, () => this.addImport(module, path));
  }

  /** An object whose indices are the definitions of `module`. */
  definitionsOf(module: Node): Node {
    const definitions = this.once("class", () => {
      const name = this.names.claim("Definitions");
      this.supports.push(...parseModule(new SourceFile("", "", definitionsClass(name)), "", "").tree.defns);
      return named(name);
    });
    return callMethod(definitions, "new", module);
  }

  private once(key: string, add: () => Node): Node {
    const node = this.added.get(key) ?? add();
    this.added.set(key, node);
    return node;
  }

  private aliasSelf(): Node {
    const alias = named(this.names.claim("this_module"));
    this.supports.push(assign(alias, named("self_module")));
    return alias;
  }

  /** An original name imports its module only when it is evaluated. Where that could show, a function does the same. */
  private addImport(module: NodeOf<"IMod_Id_Import">, path: string): Node {
    const variable = this.names.claim(moduleNameOf(module));
    const statement: Node = { kind: "IImport", src: null, mod_path: path, var_name: variable };
    if (this.importsHaveEffects && this.find(module.mod_id)) {
      const loader = this.names.claim(`import_${variable}`);
      this.supports.push(functionReturning(loader, statement));
      return call(named(loader));
    }
    this.imports.push(statement);
    this.importVariables.add(variable);
    return named(variable);
  }

  private find(moduleId: string): CompiledModule | undefined {
    return this.modules.find(({ identity }) => identity.id === moduleId);
  }

  /** A file's id is its path, and a library module's is already what imports it. */
  private importPath(moduleId: string): string {
    const folder = this.main.identity.id.replace(/[^/]*$/, "");
    if (!moduleId.startsWith(folder)) return moduleId;
    return moduleId.slice(folder.length).replace(/\.cv$/, "").replaceAll("/", "::");
  }
}

function callsWhenImported({ expanded }: CompiledModule): boolean {
  let calls = false;
  walk(expanded, (node) => {
    calls ||= node.kind === "IApplication" || (node.kind === "IClass_Defn" && node.metaclass_ !== null);
    return !calls && node.kind !== "IFunc_Defn";
  });
  return calls;
}
