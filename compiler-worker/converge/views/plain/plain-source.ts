// Splices can make trees that no source text gives. Here each such tree becomes one that does the same and can be written.

import type { CompiledModule } from "../../compiled-module";
import { type Node, STD_ASSIGN } from "../../itree/nodes";
import { holdsVariable, type Place, rewrite } from "../../itree/traverse";
import { printSource } from "../../print/source-layout";
import { isIdentifier } from "../../syntax/tokens";
import { ALWAYS, assign, call, callMethod, clause, functionReturning, NEVER, named, text } from "./build";
import { LegalNames, namesOperator } from "./legal-names";
import { ModuleAccess } from "./module-access";
import { OriginalNameRemover } from "./original-names";

export function plainSource(main: CompiledModule, modules: readonly CompiledModule[]): string {
  const names = new LegalNames(main.expanded);
  const access = new ModuleAccess(main, modules, names);
  const remover = new OriginalNameRemover(main, access, names);
  const unused = named(names.claim("_"));
  const own = main.expanded.defns
    .filter(({ kind }) => kind !== "IPass")
    .map((node) => {
      if (node.kind === "IImport") access.noteImport(node);
      const plain = rewrite(node, remover);
      return isDefinition(plain) ? plain : assign(unused, plain);
    });
  const definitions = [...access.imports, ...access.supports, ...own].map((node) =>
    rewrite(node, { enter: (each, place) => respell(each, place, names), leave: (each) => legalise(each, names) }),
  );
  const source = printSource(definitions, { show: (name) => name, rehouse }, { as: "definitions" });
  return source === "" ? "" : `${source}\n`;
}

function isDefinition(node: Node): boolean {
  if (node.kind === "IAssignment") return node.type === STD_ASSIGN && node.targets.every(({ kind }) => kind === "IVar");
  return node.kind === "IFunc_Defn" || node.kind === "IClass_Defn" || node.kind === "IImport";
}

function respell(node: Node, place: Place | null, names: LegalNames): Node | undefined {
  if (node.kind === "IImport") return { ...node, var_name: names.spell(node.var_name) };
  if (node.kind !== "IVar" && node.kind !== "IDynamic_Var") return undefined;
  const isOperatorMethod = namesOperator(node.name, place) && !holdsVariable(place);
  return isOperatorMethod ? node : { ...node, name: names.spell(node.name) };
}

function legalise(node: Node, names: LegalNames): Node {
  switch (node.kind) {
    case "ISlot_Lookup": {
      if (typeof node.slot_name !== "string") return node;
      const name = names.spell(node.slot_name);
      return isIdentifier(name) ? { ...node, slot_name: name } : callMethod(node.target, "get_slot", text(name));
    }
    case "IEXBI":
      return { ...node, field_name: names.spell(node.field_name) };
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

/** Only `if` and functions can hold a block in braces. An `if` gives null as `try` does; with `not` it fails as a loop does. */
function rehouse(node: Node): Node {
  if (node.kind === "IClass_Defn") {
    const made = call(functionReturning(null, node));
    return node.name ? assign(node.name, made) : made;
  }
  const housed: Node = { kind: "IIf", src: null, clauses: [clause(ALWAYS, node)], else_body: null };
  return node.kind === "ITry" ? housed : { kind: "INot", src: null, expr: housed };
}
