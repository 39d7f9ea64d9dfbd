// How plain source reaches the modules that original names come from.

import type { CompiledModule } from "../../compiled-module";
import { hintOf } from "../../expand/fresh-names";
import { type Node, type NodeOf, nameOf } from "../../itree/nodes";
import { walk } from "../../itree/traverse";
import { assign, call, callMethod, functionReturning, integer, named, text } from "./build";
import type { LegalNames } from "./legal-names";
import type { SupportCode } from "./support-code";

export class ModuleAccess {
  /** To go before the module's own definitions. */
  readonly imports: Node[] = [];
  private readonly added = new Map<string, Node>();
  /** The variable of each top-level import so far, by its path. */
  private readonly imported = new Map<string, string>();
  private readonly importVariables = new Set<string>();
  private readonly importsHaveEffects: boolean;

  constructor(
    private readonly main: CompiledModule,
    private readonly modules: readonly CompiledModule[],
    private readonly names: LegalNames,
    private readonly support: SupportCode,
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
    return this.once(`import ${path}`, () => this.addImport(module.mod_id, path));
  }

  /** An object whose indices are the definitions of `module`. */
  definitionsOf(module: Node): Node {
    return callMethod(this.support.use("Definitions"), "new", module);
  }

  /** An expression for the name of a definition. `path` is the original look-up of the module that `module` gives. */
  definitionName(module: Node, path: readonly Node[], name: string): Node {
    const id = this.moduleAt(path);
    if (id === this.main.identity.id) return text(this.names.spell(name));
    // Where the path starts at a function's own import, the fresh name itself tells the module.
    const others = this.modules.filter((each) => each !== this.main && (id === undefined || each.identity.id === id));
    const owner = hintOf(name) === null ? undefined : others.find(({ code }) => code.globals.includes(name));
    if (!owner) return text(name);
    const position = owner.code.globals.filter((each) => each.startsWith("$$")).indexOf(name);
    return call(this.support.use("generated_name"), module, integer(position));
  }

  private moduleAt([head, ...rest]: readonly Node[]): string | undefined {
    const importedBy = (id: string | undefined, variable: Node): string | undefined => {
      if (id === undefined || nameOf(variable) === "self_module") return id;
      const target = this.find(id)?.links.imports.get(nameOf(variable));
      return target?.definitions.length === 0 ? target.moduleId : undefined;
    };
    return rest.reduce(
      importedBy,
      head.kind === "IMod_Id_Import" ? head.mod_id : importedBy(this.main.identity.id, head),
    );
  }

  private once(key: string, add: () => Node): Node {
    const node = this.added.get(key) ?? add();
    this.added.set(key, node);
    return node;
  }

  private aliasSelf(): Node {
    const alias = named(this.names.claim("this_module"));
    this.support.definitions.push(assign(alias, named("self_module")));
    return alias;
  }

  /** An original name imports its module only when it is evaluated. Where that could show, a function does the same. */
  private addImport(moduleId: string, path: string): Node {
    const variable = this.names.claim(path.replace(/^.*::/, ""));
    const statement: Node = { kind: "IImport", src: null, mod_path: path, var_name: variable };
    if (this.importsHaveEffects && this.find(moduleId)) {
      const loader = this.names.claim(`import_${variable}`);
      this.support.definitions.push(functionReturning(loader, statement));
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
    return moduleId.slice(folder.length).replace(/\.cv$/i, "").replaceAll("/", "::");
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
