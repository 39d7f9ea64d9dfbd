import { hintOf } from "../../expand/fresh-names";
import { FIELDS, fieldValue, type Node } from "../../itree/nodes";
import { holdsVariable, type Place, walk } from "../../itree/traverse";
import { stemOf } from "../../print/name-table";
import { isIdentifier, OPERATOR_NAMES } from "../../syntax/tokens";

/** Gives identifiers to the names in a module that have none, and to whatever is added to it. */
export class LegalNames {
  private readonly taken = new Set(["null", "self_module", "self", "main"]);
  private readonly counts = new Map<string, number>();
  private readonly replacements = new Map<string, string>();

  constructor(module: Node) {
    const unspellable = new Set<string>();
    walk(module, (node, place) => {
      for (const field of FIELDS[node.kind]) {
        const name = fieldValue(node, field);
        if (typeof name !== "string" || !field.name.endsWith("name") || node.kind === "IModule") continue;
        if (isIdentifier(name)) this.taken.add(name);
        else if (isOursToRename(node, name, place)) unspellable.add(name);
      }
      return true;
    });
    for (const name of unspellable) this.replacements.set(name, this.numbered(stemOf(name)));
  }

  /** The name itself unless it is replaced. */
  spell(name: string): string {
    return this.replacements.get(name) ?? name;
  }

  /** An identifier that nothing else in the module has: `wanted`, if that is free. */
  claim(wanted: string): string {
    if (!isIdentifier(wanted) || this.taken.has(wanted)) return this.numbered(wanted);
    this.taken.add(wanted);
    return wanted;
  }

  private numbered(wanted: string): string {
    const stem = wanted.replace(/\W/g, "_").replace(/^(?=\d)/, "_");
    let count = this.counts.get(stem) ?? 0;
    while (this.taken.has(`${stem}_${++count}`));
    this.counts.set(stem, count);
    this.taken.add(`${stem}_${count}`);
    return `${stem}_${count}`;
  }
}

/** A slot or definition that the module only reads has its name from elsewhere. */
function isOursToRename(node: Node, name: string, place: Place | null): boolean {
  if (node.kind === "ISlot_Lookup") return place?.field.holds === "target" && hintOf(name) !== null;
  if (node.kind === "IEXBI") return false;
  if (place?.field.holds === "lookupPart") return holdsVariable(place);
  return !namesOperator(name, place);
}

/** `func +(…)` is legal as it stands. */
export function namesOperator(name: string, place: Place | null): boolean {
  return OPERATOR_NAMES.has(name) && place?.parent.kind === "IFunc_Defn" && place.field.name === "name";
}
