// Which variable each name in a listing means. Unlike the compiler's scopes these accept any tree: one with
// splices and insertions still in it, a fragment with free variables, or one that will be rejected.

import type { ListingToken, ListingVariable } from "../../api";
import { hintOf } from "../expand/fresh-names";
import { FIELDS, type Node, type NodeOf } from "../itree/nodes";
import { holdsVariable, type Place } from "../itree/traverse";
import { functionVariables, variablesBoundInQuote, variablesOfAll } from "../itree/variables";
import type { ListingContext, ListingOptions } from "./listing";
import { moduleNameOf } from "./spelling";

export type Mention = Pick<ListingToken, "variable" | "binds" | "captured">;

class Scope {
  /** The index in the listing of each variable that has been mentioned. */
  readonly indices = new Map<string, number>();

  constructor(
    readonly parent: Scope | null = null,
    readonly names: ReadonlySet<string> = new Set(),
    /** How deep in the tree the function or quote that makes it is. */
    readonly depth = -1,
  ) {}

  /** What nothing binds belongs to the outermost scope. */
  ownerOf(name: string): Scope {
    let scope: Scope = this;
    while (scope.parent && !scope.names.has(name)) scope = scope.parent;
    return scope;
  }
}

interface Quotation {
  /** What its insertions see. */
  readonly outside: Environment;
  /** Its `&x` names. */
  readonly dynamic: Scope;
}

interface Environment {
  readonly scope: Scope;
  readonly quotation: Quotation | null;
}

interface OpenNode {
  readonly node: Node;
  readonly place: Place | null;
  readonly around: Environment;
  readonly inside: Environment;
  /** The depth of the innermost tree around it that a capturing splice gave, or -1. */
  readonly capturedAt: number;
}

/** Follows a printer through the trees, because a spliced tree may use one node in two scopes. */
export class ListedVariables {
  readonly variables: ListingVariable[] = [];
  private readonly open: OpenNode[] = [];
  private readonly topLevel = new Scope();
  private readonly root: Environment;
  private readonly otherModules = new Map<string, Scope>();
  /** Slots and fields are no variables, but one with a fresh name needs a colour and a raw spelling too. */
  private readonly freshSlots = new Scope();

  constructor(
    trees: readonly Node[],
    private readonly context: ListingContext,
    private readonly options: ListingOptions,
  ) {
    const isModule = options.as === "definitions" || trees[0]?.kind === "IModule";
    this.root = { scope: isModule ? this.topLevel : new Scope(), quotation: null };
  }

  enter(node: Node, slot: string): void {
    const parent = this.open.at(-1);
    const place = parent ? placeIn(parent, slot) : this.rootPlace(node);
    const around = parent && place ? environmentAt(parent, place, this.open.at(-2)) : this.root;
    const capturedAt = this.options.capturing?.has(node) ? this.open.length : (parent?.capturedAt ?? -1);
    this.open.push({ node, place, around, inside: this.environmentIn(node, around), capturedAt });
  }

  /** Gives what the last token of the node that ends here means, if that is a name. */
  leave(): Mention | null {
    const open = this.open.pop() as OpenNode;
    const { node, place, around } = open;
    switch (node.kind) {
      case "IVar":
        return holdsVariable(place) ? this.variable(node.name, open, isBinder(place)) : this.member(node.name, open);
      case "IImport":
        return this.variable(node.var_name, open, true);
      case "IDynamic_Var":
        return this.mention(around.quotation?.dynamic ?? this.root.scope, node.name, isBinder(place));
      case "ISlot_Lookup":
        return typeof node.slot_name === "string" ? this.slot(node.slot_name) : null;
      case "IEXBI":
        return this.slot(node.field_name);
      default:
        return null;
    }
  }

  private rootPlace(node: Node): Place | null {
    return this.options.as === "fields" ? { parent: node, field: CLASS_FIELDS, index: 0, outer: null } : null;
  }

  private environmentIn(node: Node, around: Environment): Environment {
    const within = (names: ReadonlySet<string>): Scope => new Scope(around.scope, names, this.open.length);
    switch (node.kind) {
      case "IFunc_Defn":
        return { ...around, scope: within(namesOwnedBy(node)) };
      case "IQuasi_Quotes":
        return { scope: within(variablesBoundInQuote(node)), quotation: { outside: around, dynamic: new Scope() } };
      case "IInsert":
        return around.quotation?.outside ?? around;
      case "ISplice":
        return { scope: this.topLevel, quotation: null };
      default:
        return around;
    }
  }

  private variable(name: string, { around, capturedAt }: OpenNode, binds: boolean): Mention {
    const owner = around.scope.ownerOf(name);
    const mention = this.mention(owner, name, binds);
    const isCaptured = capturedAt >= 0 && owner.depth < capturedAt && hintOf(name) === null;
    return isCaptured ? { ...mention, captured: true } : mention;
  }

  /** A name after `::`, or that of a class's field. */
  private member(name: string, { place }: OpenNode): Mention | null {
    const lookup = place?.parent.kind === "IModule_Lookup" && place.index === 1 ? place.parent : null;
    const module = lookup?.names[0];
    if (!lookup || module?.kind !== "IMod_Id_Import") return this.slot(name);
    const binds = lookup.names.length === 2 && isBinder(place?.outer ?? null);
    const mention = this.mention(this.definitionsOf(module.mod_id), name, binds);
    this.variables[mention.variable] = { ...this.variables[mention.variable], module: moduleNameOf(module) };
    return mention;
  }

  private slot(name: string): Mention | null {
    return hintOf(name) === null ? null : this.mention(this.freshSlots, name, false);
  }

  private definitionsOf(moduleId: string): Scope {
    if (moduleId === this.options.moduleId) return this.topLevel;
    const scope = this.otherModules.get(moduleId) ?? new Scope();
    this.otherModules.set(moduleId, scope);
    return scope;
  }

  private mention(owner: Scope, name: string, binds: boolean): Mention & { readonly variable: number } {
    const variable = owner.indices.get(name) ?? this.variables.push(this.describe(name)) - 1;
    owner.indices.set(name, variable);
    return binds ? { variable, binds } : { variable };
  }

  private describe(raw: string): ListingVariable {
    const fresh = this.context.names.freshNumber(raw);
    const origin = fresh < 0 ? undefined : this.context.describeOrigin?.(raw);
    return origin === undefined ? { raw, fresh } : { raw, fresh, origin };
  }
}

const [CLASS_FIELDS] = FIELDS.IClass_Defn.filter(({ holds }) => holds === "field");

/** `slot` is as a listing gives it: `lhs`, `args[1]`. */
function placeIn({ node, place }: OpenNode, slot: string): Place | null {
  const bracket = slot.indexOf("[");
  const name = bracket < 0 ? slot : slot.slice(0, bracket);
  const field = FIELDS[node.kind].find((each) => each.name === name);
  const index = bracket < 0 ? 0 : Number(slot.slice(bracket + 1, -1));
  return field ? { parent: node, field, index, outer: place } : null;
}

function environmentAt(parent: OpenNode, { field }: Place, grandparent: OpenNode | undefined): Environment {
  if (field.holds === "renamed") return (grandparent ?? parent).around;
  return field.name === "name" || field.name === "extra_src_infos" ? parent.around : parent.inside;
}

/** The name that `rename` gives counts as a variable of its own, since it has its own spelling. */
function namesOwnedBy(func: NodeOf<"IFunc_Defn">): ReadonlySet<string> {
  const { locals } = functionVariables(func);
  if (func.renames.length === 0) return locals;
  const aliases = func.renames.flatMap((rename) => (rename.kind === "IRename" ? [rename.as_] : []));
  return new Set([...locals, ...variablesOfAll(aliases.filter(({ kind }) => kind === "IVar")).free]);
}

function isBinder(place: Place | null): boolean {
  if (!place) return false;
  const { holds, name } = place.field;
  return holds === "target" || holds === "parameter" || (holds === "name" && name !== "nonlocals");
}
