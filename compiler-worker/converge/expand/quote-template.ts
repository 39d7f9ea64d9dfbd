// A quote is compiled once, into a template in which every variable has been resolved.

import type { SrcInfos } from "../../source/src-info";
import type { Surroundings } from "../bytecode/module-builder";
import { FIELDS, type Node, type NodeOf, variable } from "../itree/nodes";
import { isTopLevel, type Meaning, type Scope } from "../itree/scopes";
import { holdsVariable, type Place, rewrite } from "../itree/traverse";
import { type Position, positionOf } from "./positions";

export interface QuoteTemplate {
  readonly src: SrcInfos;
  /** As written. */
  readonly tree: NodeOf<"IQuasi_Quotes">;
  /** The compiler made it for its own ends, so the stepper leaves it out. */
  readonly isHidden?: boolean;
  /** With original names in place of top-level ones. */
  readonly body: NodeOf<"IExpr_Seq">;
  readonly holes: readonly Hole[];
  /** The nodes of `body` that change when the quote is evaluated. A number is an index into `holes`. */
  readonly roles: ReadonlyMap<Node, number | "fresh" | "dynamic">;
}

export interface Hole {
  readonly insertion: NodeOf<"IInsert">;
  readonly position: Position;
}

export function compileQuote(tree: NodeOf<"IQuasi_Quotes">, outer: Scope, module: Surroundings): QuoteTemplate {
  const resolver = new QuoteResolver(tree, module);
  const body = resolver.resolve(tree.body, [outer.enterQuote(tree)], null);
  return { src: tree.src, tree, body, holes: resolver.holes, roles: resolver.roles };
}

/** The scope at each level of quotation, the outermost quote's first. */
type Levels = readonly Scope[];

class QuoteResolver {
  readonly holes: Hole[] = [];
  readonly roles = new Map<Node, number | "fresh" | "dynamic">();
  /**
   * For each quoted function, the top-level names that it binds with `func`, `class`, `into` or `import`. No original
   * name can stand there, so a variable does, and a `rename` joins it to the definition.
   */
  private readonly standIns = new Map<Scope, Map<string, Node>>();

  constructor(
    private readonly quote: Node,
    private readonly module: Surroundings,
  ) {}

  resolve<T extends Node>(root: T, levels: Levels, rootPlace: Place | null): T {
    return rewrite(root, { enter: (node, place) => this.resolveNode(node, levels, place) }, rootPlace);
  }

  private resolveNode(node: Node, levels: Levels, place: Place | null): Node | undefined {
    const scope = levels[levels.length - 1];
    switch (node.kind) {
      case "IVar":
        if (!holdsVariable(place)) return node;
        if (place?.field.holds === "name" && this.standsIn(node, scope)) return this.ownVariable(node, scope);
        return bindsNothing(node, scope, place) ? node : this.resolveVariable(node, scope, node.src);
      case "IModule_Lookup": {
        const [first, ...rest] = node.names;
        const head =
          first.kind === "IVar" ? this.resolveVariable(first, scope, node.src) : this.part(first, node, 0, levels);
        const start = first.kind === "IVar" && head.kind === "IModule_Lookup" ? head.names : [head];
        return { ...node, names: [...start, ...rest.map((part, index) => this.part(part, node, index + 1, levels))] };
      }
      case "IImport": {
        if (this.standsIn(variable(node.var_name, node.src), scope)) return this.ownVariable(node, scope);
        const meaning = scope.find(node.var_name);
        return meaning?.kind === "variable" && meaning.owner.quote === this.quote ? this.withRole(node, "fresh") : node;
      }
      case "IDynamic_Var":
        return levels.length === 1 ? this.withRole(node, "dynamic") : node;
      case "IInsert":
        if (levels.length > 1) return { ...node, expr: this.resolve(node.expr, levels.slice(0, -1), null) };
        return this.withRole(node, this.holes.push({ insertion: node, position: positionOf(place) }) - 1);
      case "IQuasi_Quotes": {
        const extra = node.extra_src_infos && this.resolve(node.extra_src_infos, levels, null);
        const body = this.resolve(node.body, [...levels, scope.enterQuote(node)], null);
        return { ...node, extra_src_infos: extra, body };
      }
      case "IFunc_Defn":
        return this.resolveFunction(node, levels, place);
      default:
        return undefined;
    }
  }

  private resolveFunction(func: NodeOf<"IFunc_Defn">, levels: Levels, place: Place | null): Node {
    const outer = levels[levels.length - 1];
    const scope = outer.enterFunction(func);
    const inner = [...levels.slice(0, -1), scope];
    const standIns = new Map<string, Node>();
    this.standIns.set(scope, standIns);
    // A declaration of a top-level name has done its work once the uses are original names.
    const isKept = (name: Node): boolean => {
      const meaning = name.kind === "IVar" ? outer.find(name.name) : undefined;
      return meaning === undefined || (meaning?.kind === "variable" && meaning.owner.quote !== null);
    };
    const declared: NodeOf<"IFunc_Defn"> = {
      ...func,
      nonlocals: func.nonlocals.filter(isKept),
      renames: func.renames.filter((rename) => {
        if (rename.kind !== "IRename" || rename.as_.kind !== "IVar") return true;
        if (rename.from.kind === "IModule_Lookup") return false;
        return rename.from.kind !== "IVar" || !isTopLevel(outer.resolve(rename.from.name, rename.from.src));
      }),
    };
    const enter = (node: Node, at: Place | null): Node | undefined => {
      if (node === declared) return undefined;
      const isOutside = at?.parent === declared ? at.field.name === "name" : at?.field.holds === "renamed";
      return this.resolveNode(node, isOutside ? levels : inner, at);
    };
    const resolved = rewrite(declared, { enter }, place);
    return { ...resolved, renames: [...resolved.renames, ...standIns.values()] };
  }

  /** Whether this binder's name is a top-level one, which its function has declared with `nonlocal` or `rename`. */
  private standsIn(binder: NodeOf<"IVar">, scope: Scope): boolean {
    const { name, src } = binder;
    const meaning = scope.declaresOuter(name) ? scope.find(name) : null;
    if (!meaning || !isTopLevel(meaning)) return false;
    const from = this.originalName(meaning, src);
    this.standIns.get(scope)?.set(name, { kind: "IRename", src, from, as_: this.ownVariable(binder, scope) });
    return true;
  }

  /** A quote inside this one makes its own fresh names when its turn comes. */
  private ownVariable(node: Node, scope: Scope): Node {
    return scope.quote === this.quote ? this.withRole(node, "fresh") : node;
  }

  private resolveVariable(node: NodeOf<"IVar">, scope: Scope, src: SrcInfos): Node {
    const meaning = scope.resolve(node.name, src);
    if (meaning.kind !== "variable" || isTopLevel(meaning)) return this.originalName(meaning, src);
    if (meaning.owner.quote !== scope.quote)
      throw this.module.dialect.quotedLocal(node.name, meaning.boundByImport, src);
    return this.ownVariable(node, scope);
  }

  private originalName(meaning: Meaning, src: SrcInfos): Node {
    if (meaning.kind !== "variable") return { ...meaning, src };
    const { id, srcPath } = this.module.identity;
    const module: Node = { kind: "IMod_Id_Import", src, mod_id: id, src_path: srcPath };
    return { kind: "IModule_Lookup", src, names: [module, variable(meaning.name, src)] };
  }

  private part(part: Node, lookup: Node, index: number, levels: Levels): Node {
    const place = { parent: lookup, field: LOOKUP_NAMES, index, outer: null };
    return this.resolveNode(part, levels, place) ?? part;
  }

  /** Roles go by identity, and a spliced tree may use one node twice. */
  private withRole(node: Node, role: number | "fresh" | "dynamic"): Node {
    const copy = { ...node };
    this.roles.set(copy, role);
    return copy;
  }
}

const [LOOKUP_NAMES] = FIELDS.IModule_Lookup;

/** True of the name of a function or class that stands in the value of a field. */
function bindsNothing(name: NodeOf<"IVar">, scope: Scope, place: Place | null): boolean {
  if (place?.field.name !== "name") return false;
  const meaning = scope.find(name.name);
  return meaning === null || meaning.kind !== "variable" || meaning.owner.quote === null;
}
