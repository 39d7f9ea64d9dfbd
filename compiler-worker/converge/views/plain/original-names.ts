// Source has no way to write an original name, so each becomes the plainest code that means the same where it stands.

import type { CompiledModule } from "../../compiled-module";
import { type Node, type NodeOf, nameOf, STD_ASSIGN } from "../../itree/nodes";
import { holdsVariable, type Place, type Replacement, type Rewriter, rewrite } from "../../itree/traverse";
import { functionVariables, variablesBoundInQuote } from "../../itree/variables";
import { stemOf } from "../../print/name-table";
import { isIdentifier } from "../../syntax/tokens";
import { assign, callMethod, index, lookUp, named } from "./build";
import type { LegalNames } from "./legal-names";
import type { ModuleAccess } from "./module-access";

type Lookup = NodeOf<"IModule_Lookup">;

/** A function or quote around the node being rewritten. */
interface Scope {
  readonly isQuote: boolean;
  /** The names that do not mean here what they mean outside. */
  readonly hides: ReadonlySet<string>;
  /** What `rename` has made another name for an original name. */
  readonly aliases: ReadonlyMap<string, Lookup>;
  /** The top-level variables that it now assigns by their plain names. */
  readonly nonlocals: Set<string>;
}

export class OriginalNameRemover implements Rewriter {
  private readonly scopes: Scope[] = [];
  private readonly assigned = new Set<Node>();
  private readonly definitions: ReadonlySet<string>;

  constructor(
    private readonly main: CompiledModule,
    private readonly access: ModuleAccess,
    private readonly names: LegalNames,
  ) {
    this.definitions = new Set(main.code.globals);
  }

  enter(node: Node, place: Place | null): Replacement | undefined {
    const explicit = this.withExplicitAssignment(node, place);
    if (explicit) return rewrite(explicit, this, place);
    if (node.kind === "IFunc_Defn") this.scopes.push(this.functionScope(node));
    else if (node.kind === "IQuasi_Quotes") {
      this.scopes.push({ isQuote: true, hides: variablesBoundInQuote(node), aliases: new Map(), nonlocals: new Set() });
    } else if (node.kind === "IRename") return node.as_.kind === "IVar" && this.aliasOf(node.as_) ? [] : node;
    else if (node.kind === "IMod_Id_Import") return this.read([node]);
    else if (node.kind === "IAssignment" && isStatement(place)) return this.setDefinition(node);
    else if (holdsVariable(place) && place?.field.holds !== "lookupPart") {
      const lookup = this.asLookup(node);
      if (!lookup) return undefined;
      if (place?.field.name === "nonlocals") return [];
      if (place?.field.holds === "target") return this.target(lookup);
      if (place?.field.holds !== "name") return this.read(lookup.names);
    }
    return undefined;
  }

  leave(node: Node): Node {
    if (node.kind === "IQuasi_Quotes") this.scopes.pop();
    if (node.kind !== "IFunc_Defn") return node;
    const added = new Set(this.scopes.pop()?.nonlocals);
    for (const declared of node.nonlocals) if (declared.kind === "IVar") added.delete(declared.name);
    return added.size === 0 ? node : { ...node, nonlocals: [...node.nonlocals, ...Array.from(added, named)] };
  }

  /** A definition, import or `into` can assign to an alias, and only `:=` can assign to what that stands for. */
  private withExplicitAssignment(node: Node, place: Place | null): Node | null {
    if (node.kind === "IImport") {
      const alias = named(node.var_name);
      return this.aliasOf(alias) ? assign(alias, { ...node, var_name: this.names.claim(stemOf(alias.name)) }) : null;
    }
    if (node.kind === "ICatch" && node.var && this.aliasOf(node.var)) {
      const caught = named(this.names.claim("caught"));
      return { ...node, var: caught, body: { ...node.body, exprs: [assign(node.var, caught), ...node.body.exprs] } };
    }
    if (node.kind !== "IFunc_Defn" && node.kind !== "IClass_Defn") return null;
    if (!node.name || this.assigned.has(node) || !this.aliasOf(node.name) || isInClassBody(place)) return null;
    // It keeps its name, which now makes a variable that nothing reads.
    const definition = { ...node };
    this.assigned.add(definition);
    return assign(node.name, definition);
  }

  private functionScope(func: NodeOf<"IFunc_Defn">): Scope {
    const hides = new Set(functionVariables(func).locals);
    const aliases = new Map<string, Lookup>();
    for (const rename of func.renames) {
      if (rename.kind !== "IRename") continue;
      for (const side of [rename.from, rename.as_]) if (side.kind === "IVar") hides.add(side.name);
      const original = this.asLookup(rename.from);
      if (original && rename.as_.kind === "IVar") aliases.set(rename.as_.name, original);
    }
    return { isQuote: false, hides, aliases, nonlocals: new Set() };
  }

  private aliasOf(node: Node): Lookup | undefined {
    if (node.kind !== "IVar") return undefined;
    return this.scopes.findLast(({ hides }) => hides.has(node.name))?.aliases.get(node.name);
  }

  /** Null also for a look-up that has an insertion in it, which is in a quote and stays as it was written. */
  private asLookup(node: Node): Lookup | null {
    if (node.kind !== "IModule_Lookup") return this.aliasOf(node) ?? null;
    const [head, ...rest] = node.names;
    if ((head.kind !== "IVar" && head.kind !== "IMod_Id_Import") || rest.some(({ kind }) => kind !== "IVar"))
      return null;
    const alias = this.aliasOf(head);
    return alias ? { ...node, names: [...alias.names, ...rest] } : node;
  }

  private isVisible(variable: string): boolean {
    return this.definitions.has(variable) && !this.scopes.some(({ hides }) => hides.has(variable));
  }

  /** The variable of this module that an original name starts with, if its plain name means it here. */
  private plainVariable([head, first]: readonly Node[]): string | null {
    if (head.kind !== "IMod_Id_Import" || first?.kind !== "IVar") return null;
    const isOurs = head.mod_id === this.main.identity.id || first.name === "null";
    return isOurs && this.isVisible(first.name) ? first.name : null;
  }

  private read(parts: readonly Node[]): Node {
    const [head] = parts;
    const plain = this.plainVariable(parts);
    if (head.kind !== "IMod_Id_Import") return this.descend(head, parts, 1, true);
    if (plain !== null) return this.descend(named(plain), parts, 2, this.access.isImport(plain));

    const module = this.access.reach(head, (variable) => this.isVisible(variable));
    const isImport = module.kind === "IVar" && this.access.isImport(module.name);
    return this.descend(
      module,
      parts,
      1,
      isImport && parts.length > 1 && !this.access.lacks(head.mod_id, nameOf(parts[1])),
    );
  }

  /** `module` stands for the parts before `start`. */
  private descend(module: Node, parts: readonly Node[], start: number, takesColons: boolean): Node {
    const path = parts.slice(start).map(nameOf);
    if (takesColons && path.every(isIdentifier)) return lookUp([module, ...path.map(named)]);
    const step = (owner: Node, name: string, at: number): Node =>
      callMethod(owner, "get_defn", this.access.definitionName(owner, parts.slice(0, start + at), name));
    return path.reduce(step, module);
  }

  private assignableVariable({ names }: Lookup): string | null {
    const plain = names.length === 2 ? this.plainVariable(names) : null;
    return plain === null || this.access.isImport(plain) || this.scopes.some(({ isQuote }) => isQuote) ? null : plain;
  }

  private ownerAndName({ names }: Lookup): [owner: Node, name: Node] {
    const path = names.slice(0, -1);
    const owner = this.read(path);
    return [owner, this.access.definitionName(owner, path, nameOf(names[names.length - 1]))];
  }

  private target(lookup: Lookup): Node {
    const variable = this.assignableVariable(lookup);
    if (variable !== null) {
      this.scopes.at(-1)?.nonlocals.add(variable);
      return named(variable);
    }
    const [owner, name] = this.ownerAndName(lookup);
    return index(this.access.definitionsOf(owner), name);
  }

  /** A statement's value is not used, so it can be a simple call. */
  private setDefinition({ type, targets, expr }: NodeOf<"IAssignment">): Node | undefined {
    const lookup = targets.length === 1 ? this.asLookup(targets[0]) : null;
    if (!lookup || this.assignableVariable(lookup) !== null) return undefined;
    // The augmented assignments come after `:=` in the order of their operators.
    const value: Node =
      type === STD_ASSIGN ? expr : { kind: "IBinary", src: null, type: type - 1, lhs: lookup, rhs: expr };
    const [owner, name] = this.ownerAndName(lookup);
    return callMethod(owner, "set_defn", name, rewrite(value, this));
  }
}

/** A line of a quote may be put where its value is used. */
function isStatement(place: Place | null): boolean {
  return place?.field.holds === "statement" && place.outer?.parent.kind !== "IQuasi_Quotes";
}

function isInClassBody(place: Place | null): boolean {
  for (let at = place; at && at.parent.kind !== "IFunc_Defn"; at = at.outer)
    if (at.field.holds === "field") return true;
  return false;
}
