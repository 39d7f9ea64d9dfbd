// Every name in one file, and the variable that the compiler's scopes give it.

import { CompileError } from "../../source/compile-error";
import { srcAt } from "../../source/src-info";
import type { Dialect } from "../dialect";
import { type Node, type NodeOf, variable } from "../itree/nodes";
import { Scope } from "../itree/scopes";
import { type Place, walk } from "../itree/traverse";
import { parseTolerantly, type Recovered, type Stretch, stretchOf } from "./recovery";

/** A variable, or the new name that a `rename` gives to one. */
export interface Binding {
  readonly name: string;
  readonly scope: Scope;
  /** The first mention that assigns it. `null` and `self_module` have none. */
  definition: Mention | null;
  /** The path of the import that binds it. */
  imports: string | null;
}

export interface Mention extends Stretch {
  readonly name: string;
  /** A `member` follows `::`, a `path` is part of an import, a `field` is defined by a class and `dynamic` is `&x`. */
  readonly role: "variable" | "member" | "path" | "field" | "slot" | "dynamic";
  readonly scope: Scope;
  readonly binding?: Binding | null;
  /** The node that defines or assigns the name here. */
  readonly definer?: Node;
  /** For a member, what stands before the `::`. */
  readonly owner?: Mention;
  /** For part of an import, the path up to and including it. */
  readonly path?: string;
  /** For a field or a slot of `self`, the class that it is written in. */
  readonly inClass?: Node;
}

interface Surroundings {
  /** The scope at each level of quotation, the innermost last. */
  readonly levels: readonly Scope[];
  readonly inClass?: Node;
  /** In an insertion, the quoted scope whose variables a quote here shares. */
  readonly shared?: Scope;
}

export class FileIndex {
  readonly parsed: Recovered;
  readonly top: Scope;
  readonly mentions: Mention[] = [];
  /** Splices and `exbi`s, which can use a variable without mentioning it. */
  readonly indirectUses: { readonly node: NodeOf<"ISplice"> | NodeOf<"IEXBI">; readonly scope: Scope }[] = [];
  private readonly bindings = new Map<Scope, Map<string, Binding>>();
  /** The imports of one statement share its position, so each takes up where the one before it ended. */
  private importedUpTo = 0;

  constructor(
    readonly path: string,
    readonly text: string,
    private readonly dialect: Dialect,
  ) {
    this.parsed = parseTolerantly(text, dialect.syntax);
    this.top = this.open(Scope.ofModule(this.parsed.tree, [], () => []));
    this.visit(this.parsed.tree, { levels: [this.top] });
    this.mentions.sort((a, b) => a.start - b.start);
  }

  /** A cursor just after a name is still on it. */
  mentionAt(offset: number): Mention | undefined {
    return this.mentions.findLast(({ start, end }) => start <= offset && offset <= end);
  }

  bindingOf(name: string, from: Scope): Binding | null {
    if (!from.find(name)) return null;
    for (let scope: Scope | null = from; scope; scope = scope.parent) {
      const binding = this.bindings.get(scope)?.get(name);
      if (binding) return binding;
    }
    return null;
  }

  private open(scope: Scope, aliases: readonly string[] = []): Scope {
    const names = [...scope.variables.keys(), ...aliases];
    this.bindings.set(scope, new Map(names.map((name) => [name, { name, scope, definition: null, imports: null }])));
    return scope;
  }

  private visit(root: Node | null, around: Surroundings): void {
    if (!root) return;
    const { levels } = around;
    const scope = levels[levels.length - 1];
    walk(root, (node, place) => {
      switch (node.kind) {
        case "IVar":
          this.addName(node, scope, definerAt(place));
          return false;
        case "IDynamic_Var":
          this.add({ ...stretchOf(node), name: node.name, role: "dynamic", scope });
          return false;
        case "IModule_Lookup":
          this.visitLookup(node, around);
          return false;
        case "ISlot_Lookup": {
          const lookup = this.dialect.definitionsAreSlots && asModuleLookup(node, place, scope);
          if (lookup) this.visitLookup(lookup, around);
          else this.addSlot(node, place, around);
          return !lookup;
        }
        case "IImport":
          this.addImport(node, scope);
          return false;
        case "IFunc_Defn":
          this.visitName(node.name, node, around);
          this.visitFunction(node, around);
          return false;
        case "IClass_Defn":
          this.visitName(node.name, node, around);
          this.visitClass(node, around);
          return false;
        case "IQuasi_Quotes":
          this.visit(node.extra_src_infos, around);
          this.visit(node.body, { levels: [...levels, this.open((around.shared ?? scope).enterQuote(node))] });
          return false;
        case "IInsert":
          this.visit(node.expr, {
            ...around,
            ...(this.dialect.quotesShareVariables && { shared: scope }),
            levels: levels.length > 1 ? levels.slice(0, -1) : levels,
          });
          return false;
        case "ISplice":
          this.indirectUses.push({ node, scope });
          // A splice runs before any function around it, so it sees only the module's definitions.
          for (const part of [node.condition, node.expr]) this.visit(part, { levels: [this.top] });
          return false;
        case "IEXBI":
          this.indirectUses.push({ node, scope });
          return true;
        default:
          return true;
      }
    });
  }

  private visitFunction(func: NodeOf<"IFunc_Defn">, around: Surroundings): void {
    const outer = around.levels[around.levels.length - 1];
    const renames = func.renames.filter((rename) => rename.kind === "IRename");
    const aliases = renames.flatMap(({ as_ }) => (as_.kind === "IVar" ? [as_.name] : []));
    const inside = { ...around, levels: around.levels.with(-1, this.open(enterFunction(outer, func), aliases)) };
    for (const rename of func.renames) {
      this.visit(rename.kind === "IRename" ? rename.from : rename, around);
      if (rename.kind === "IRename") this.visitName(rename.as_, rename, inside);
    }
    for (const part of [...func.params, ...func.nonlocals]) this.visit(part, inside);
    if (func.var_arg) {
      const { src } = func.var_arg;
      this.visit({ kind: "IParam", src, var: func.var_arg, default: null }, inside);
    }
    this.visit(func.body, inside);
  }

  private visitClass(inClass: NodeOf<"IClass_Defn">, around: Surroundings): void {
    for (const part of [...inClass.supers, inClass.metaclass_]) this.visit(part, around);
    const inside = { ...around, inClass };
    const scope = around.levels[around.levels.length - 1];
    for (const field of inClass.fields) {
      let name: Node | null = field;
      if (field.kind === "IAssignment") [name] = field.targets;
      else if (field.kind === "IFunc_Defn" || field.kind === "IClass_Defn") name = field.name;
      if (name?.kind !== "IVar") this.visit(name, inside);
      else this.add({ ...stretchOf(name), name: name.name, role: "field", scope, definer: field, inClass });

      if (field.kind === "IAssignment") this.visit(field.expr, inside);
      else if (field.kind === "IFunc_Defn") this.visitFunction(field, inside);
      else if (field.kind === "IClass_Defn") this.visitClass(field, inside);
    }
  }

  private visitName(name: Node | null, definer: Node, around: Surroundings): void {
    if (name?.kind === "IVar") this.addName(name, around.levels[around.levels.length - 1], definer);
    else this.visit(name, around);
  }

  private visitLookup({ names }: NodeOf<"IModule_Lookup">, around: Surroundings): void {
    const scope = around.levels[around.levels.length - 1];
    let owner: Mention | undefined;
    for (const [index, part] of names.entries()) {
      if (part.kind !== "IVar") {
        this.visit(part, around);
        owner = undefined;
      } else if (index === 0) owner = this.addName(part, scope);
      else owner = this.add({ ...stretchOf(part), name: part.name, role: "member", scope, owner });
    }
  }

  private addName(node: NodeOf<"IVar">, scope: Scope, definer?: Node): Mention {
    const { name } = node;
    const binding = this.bindingOf(name, scope);
    return this.add({ ...stretchOf(node), name, role: "variable", scope, binding, definer });
  }

  private addSlot(node: NodeOf<"ISlot_Lookup">, place: Place | null, { levels, inClass }: Surroundings): void {
    const { slot_name: name, target } = node;
    if (typeof name !== "string") return;
    const { end } = stretchOf(node);
    const ofSelf = target.kind === "IVar" && target.name === "self";
    const scope = levels[levels.length - 1];
    const definer = definerAt(place);
    this.add({ start: end - name.length, end, name, role: "slot", scope, definer, ...(ofSelf && { inClass }) });
  }

  private addImport(node: NodeOf<"IImport">, scope: Scope): void {
    const { tokens } = this.parsed;
    const { start, end } = stretchOf(node);
    const from = Math.max(start, this.importedUpTo);
    const words = tokens.filter(({ type, offset }) => type === "ID" && from <= offset && offset < end);
    const parts = node.mod_path.split("::").filter((part) => part !== "");
    const last = words[parts.length - 1];
    const hasAlias = last !== undefined && tokens[tokens.indexOf(last) + 1]?.type === "AS";
    const own = words.slice(0, parts.length + (hasAlias ? 1 : 0));
    const binding = this.bindingOf(node.var_name, scope);
    if (binding) binding.imports ??= node.mod_path;
    for (const [index, { offset, length, value }] of own.entries()) {
      this.importedUpTo = offset + length;
      this.add({
        start: offset,
        end: offset + length,
        name: value ?? "",
        scope,
        ...(index < parts.length ? { role: "path", path: parts.slice(0, index + 1).join("::") } : { role: "variable" }),
        ...(index === own.length - 1 && { binding, definer: node }),
      });
    }
  }

  private add(mention: Mention): Mention {
    // An implicit `self` takes up no text.
    if (mention.start === mention.end || mention.name === "") return mention;
    this.mentions.push(mention);
    const { binding, definer, scope } = mention;
    // An assignment through `nonlocal` may be written before the definition.
    if (binding && definer && binding.scope === scope) binding.definition ??= mention;
    return mention;
  }
}

/** A whole run of slots that starts from an imported name, as `M.x` does. */
function asModuleLookup(node: Node, place: Place | null, scope: Scope): NodeOf<"IModule_Lookup"> | null {
  if (place?.parent.kind === "ISlot_Lookup") return null;
  const names: Node[] = [];
  let first = node;
  for (; first.kind === "ISlot_Lookup" && typeof first.slot_name === "string"; first = first.target) {
    const { length } = first.slot_name;
    names.push(variable(first.slot_name, srcAt("", stretchOf(first).end - length, length)));
  }
  const meaning = first.kind === "IVar" ? scope.find(first.name) : null;
  const isImported = meaning?.kind === "variable" && meaning.boundByImport;
  return isImported ? { kind: "IModule_Lookup", src: node.src, names: [first, ...names.reverse()] } : null;
}

function definerAt(place: Place | null): Node | undefined {
  const assigns = place?.field.holds === "target" || place?.field.name === "var";
  return assigns ? place.parent : undefined;
}

/** A function whose declarations are at fault still has its own variables. */
function enterFunction(outer: Scope, func: NodeOf<"IFunc_Defn">): Scope {
  try {
    return outer.enterFunction(func);
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    return outer.enterFunction({ ...func, nonlocals: [], renames: [] });
  }
}
