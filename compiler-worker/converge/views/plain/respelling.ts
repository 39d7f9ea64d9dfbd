// A tree can use any String as a name, and a few shapes that the grammar lacks. Here they become what can be written.

import { hintOf } from "../../expand/fresh-names";
import type { Node, NodeOf } from "../../itree/nodes";
import { holdsVariable, type Place, type Rewriter, rewrite } from "../../itree/traverse";
import { isIdentifier, OPERATOR_NAMES } from "../../syntax/tokens";
import { assign, call, callMethod, clause, index, NEVER, text } from "./build";
import { type LegalNames, namesOperator } from "./legal-names";
import type { SupportCode } from "./support-code";

export class Respeller implements Rewriter {
  /** The places of the classes being rewritten, since `leave` is told none. */
  private readonly classPlaces: (Place | null)[] = [];

  constructor(
    private readonly names: LegalNames,
    private readonly support: SupportCode,
  ) {}

  enter(node: Node, place: Place | null): Node | undefined {
    switch (node.kind) {
      case "IImport":
        return { ...node, var_name: this.names.spell(node.var_name) };
      case "IVar":
      case "IDynamic_Var": {
        const isOperatorMethod = namesOperator(node.name, place) && !holdsVariable(place);
        return isOperatorMethod ? node : { ...node, name: this.names.spell(node.name) };
      }
      case "ISlot_Lookup":
        return place?.field.holds === "target" ? this.slotTarget(node) : undefined;
      case "IClass_Defn":
        this.classPlaces.push(place);
        return undefined;
      default:
        return undefined;
    }
  }

  leave(node: Node, original: Node): Node {
    switch (node.kind) {
      case "ISlot_Lookup": {
        if (typeof node.slot_name !== "string") return node;
        const name = this.slotName(node.slot_name);
        return isIdentifier(name) ? { ...node, slot_name: name } : callMethod(node.target, "get_slot", text(name));
      }
      case "IEXBI": {
        const name = this.slotName(node.field_name);
        if (isIdentifier(name)) return { ...node, field_name: name };
        return {
          ...node,
          target: call(this.support.use("field_holder"), node.target, text(name)),
          field_name: "field",
        };
      }
      case "IClass_Defn":
        return this.withTrueFieldNames(node, original as NodeOf<"IClass_Defn">, this.classPlaces.pop() ?? null);
      case "IAlternation":
        // Even a lone arm gives at most one value.
        return node.exprs.length === 1 ? { ...node, exprs: [node.exprs[0], NEVER] } : node;
      case "IIf":
      case "INDIf":
        return node.clauses.length === 0 ? { ...node, clauses: [clause(NEVER)] } : node;
      default:
        return node;
    }
  }

  /** Other code can ask for a slot by its name, so only a fresh one may change. */
  private slotName(name: string): string {
    return hintOf(name) === null ? name : this.names.spell(name);
  }

  private slotTarget({ target, slot_name }: NodeOf<"ISlot_Lookup">): Node | undefined {
    if (typeof slot_name !== "string" || isIdentifier(this.slotName(slot_name))) return undefined;
    return index(callMethod(this.support.use("Slots"), "new", rewrite(target, this)), text(slot_name));
  }

  /** A field whose name cannot be written is defined under another, and copied once the class is made. */
  private withTrueFieldNames(node: NodeOf<"IClass_Defn">, original: NodeOf<"IClass_Defn">, place: Place | null): Node {
    const copy = (made: Node, name: string): Node =>
      call(this.support.use("copy_field"), made, text(this.names.spell(name)), text(name));
    const made = original.fields.flatMap(unwritableName).reduce(copy, node);
    return made !== node && node.name && place?.field.holds === "field" ? assign(node.name, made) : made;
  }
}

function unwritableName(field: Node): string[] {
  const isDefinition = field.kind === "IFunc_Defn" || field.kind === "IClass_Defn";
  const name = isDefinition ? field.name : field.kind === "IAssignment" ? field.targets[0] : null;
  if (name?.kind !== "IVar" || isIdentifier(name.name) || hintOf(name.name) !== null) return [];
  return field.kind === "IFunc_Defn" && OPERATOR_NAMES.has(name.name) ? [] : [name.name];
}
