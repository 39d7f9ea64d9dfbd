// What each name means where it stands. The emitter and the compiler of quotes both ask here.

import type { SrcInfos } from "../../source/src-info";
import { nonlocalParameter, renamedAway, renamedFromItself, unknownVariable } from "../diagnostics/names";
import type { Node, NodeOf } from "./nodes";
import { functionVariables, variablesBoundInQuote, variablesOfAll } from "./variables";

export interface Variable {
  readonly kind: "variable";
  readonly name: string;
  readonly owner: Scope;
  /** Whether a function inside its owner uses it. */
  readonly captured: boolean;
  readonly boundByImport: boolean;
}

/** `rename` can make a name stand for an original name. */
export type Meaning = Variable | NodeOf<"IModule_Lookup">;

/** Gives the hints for a name that nothing binds. */
export type UnknownNameHints = (name: string, namesInScope: readonly string[]) => readonly string[];

export const IMPLICIT_DEFINITIONS = ["null", "self_module"] as const;

export class Scope {
  readonly variables = new Map<string, Variable>();
  private aliases: Map<string, Meaning> | null = null;
  private nonlocals: readonly Node[] = [];
  private renamedTo: Map<string, string> | null = null;

  private constructor(
    readonly parent: Scope | null,
    /** The innermost quote that this scope is, or is in. */
    readonly quote: Node | null,
    private readonly hints: UnknownNameHints,
  ) {}

  /** `aliases` are the meanings of names that the module does not define. */
  static ofModule(
    module: NodeOf<"IModule">,
    predefined: readonly string[],
    hints: UnknownNameHints,
    aliases?: ReadonlyMap<string, Meaning>,
  ): Scope {
    const scope = new Scope(null, null, hints);
    if (aliases?.size) scope.aliases = new Map(aliases);
    const { bound, imported } = variablesOfAll(module.defns);
    for (const name of [...IMPLICIT_DEFINITIONS, ...predefined, ...bound])
      scope.declare(name, true, imported.has(name));
    return scope;
  }

  enterQuote(quote: NodeOf<"IQuasi_Quotes">): Scope {
    const scope = new Scope(this, quote, this.hints);
    for (const name of variablesBoundInQuote(quote)) scope.declare(name, false, false);
    return scope;
  }

  enterFunction(func: NodeOf<"IFunc_Defn">): Scope {
    const scope = new Scope(this, this.quote, this.hints);
    scope.nonlocals = func.nonlocals;
    const { locals, captured, imported } = functionVariables(func);
    for (const name of locals) scope.declare(name, captured.has(name), imported.has(name));
    for (const param of [...func.params, func.var_arg]) {
      const name = param?.kind === "IParam" ? param.var : param;
      if (name?.kind === "IVar" && !locals.has(name.name)) throw nonlocalParameter(name.name, name.src);
    }
    for (const rename of func.renames) if (rename.kind === "IRename") scope.addRename(rename, this);
    return scope;
  }

  /** Throws a compile error at `src` if the name means nothing here. */
  resolve(name: string, src: SrcInfos): Meaning {
    const found = this.search(name);
    if (typeof found === "string") throw renamedAway(name, found, src);
    if (!found) throw unknownVariable(name, src, this.hints(name, this.visibleNames()));
    if (found.kind !== "variable" && this.leadsToItself(found)) throw renamedFromItself(name, src);
    return found;
  }

  find(name: string): Meaning | null {
    const found = this.search(name);
    return typeof found === "string" ? null : found;
  }

  /** Whether this function's own `nonlocal` or `rename` makes the name stand for something further out. */
  declaresOuter(name: string): boolean {
    return this.aliases?.has(name) || this.nonlocals.some((each) => each.kind === "IVar" && each.name === name);
  }

  visibleNames(): string[] {
    const own = [...this.variables.keys(), ...(this.aliases?.keys() ?? [])];
    return this.parent ? [...own, ...this.parent.visibleNames()] : own;
  }

  /** A string is the name that it was renamed to. */
  private search(name: string): Meaning | string | null {
    for (let scope: Scope | null = this; scope; scope = scope.parent) {
      const found = scope.variables.get(name) ?? scope.aliases?.get(name) ?? scope.renamedTo?.get(name);
      if (found !== undefined) return found;
    }
    return null;
  }

  /** A generated `rename` can give a name to a lookup that starts with a name, which may be renamed in its turn. */
  private leadsToItself(start: NodeOf<"IModule_Lookup">): boolean {
    const seen = new Set<Meaning>();
    for (let meaning: Meaning | null = start; meaning?.kind === "IModule_Lookup"; ) {
      if (seen.has(meaning)) return true;
      seen.add(meaning);
      const first: Node = meaning.names[0];
      meaning = first.kind === "IVar" ? this.find(first.name) : null;
    }
    return false;
  }

  private declare(name: string, captured: boolean, boundByImport: boolean): void {
    this.variables.set(name, { kind: "variable", name, owner: this, captured, boundByImport });
  }

  private addRename({ from, as_ }: NodeOf<"IRename">, outer: Scope): void {
    if (as_.kind !== "IVar") return;
    let meaning: Meaning | null = from.kind === "IModule_Lookup" ? from : null;
    if (from.kind === "IVar") {
      meaning = outer.resolve(from.name, from.src);
      this.renamedTo ??= new Map();
      this.renamedTo.set(from.name, as_.name);
    }
    // A quote keeps a rename of anything but a top-level name, so the new name is one of its own variables.
    if (meaning === null || (this.quote !== null && !isTopLevel(meaning))) this.declare(as_.name, false, false);
    else {
      this.aliases ??= new Map();
      this.aliases.set(as_.name, meaning);
    }
  }
}

export function isTopLevel(meaning: Meaning): boolean {
  return meaning.kind !== "variable" || meaning.owner.parent === null;
}
