// Splices can make trees that no source text gives. Here each such tree becomes one that does the same and can be written.

import type { CompiledModule } from "../../compiled-module";
import { type Node, STD_ASSIGN } from "../../itree/nodes";
import { rewrite } from "../../itree/traverse";
import type { Notation } from "../../print/notation";
import { printSource, type SourceStyle } from "../../print/source-layout";
import { assign, named } from "./build";
import { LegalNames } from "./legal-names";
import { ModuleAccess } from "./module-access";
import { OriginalNameRemover } from "./original-names";
import { rehouse } from "./rehousing";
import { Respeller } from "./respelling";
import { SupportCode } from "./support-code";

export function plainSource(main: CompiledModule, modules: readonly CompiledModule[], notation: Notation): string {
  const names = new LegalNames(main.expanded);
  const support = new SupportCode(names);
  const access = new ModuleAccess(main, modules, names, support);
  const remover = new OriginalNameRemover(main, access, names);
  const respeller = new Respeller(names, support);
  const unused = named(names.claim("_"));
  const own = main.expanded.defns
    .filter(({ kind }) => kind !== "IPass")
    .map((node) => {
      if (node.kind === "IImport") access.noteImport(node);
      const plain = rewrite(rewrite(node, remover), respeller);
      return isDefinition(plain) ? plain : assign(unused, plain);
    });
  const definitions = [...access.imports, ...support.definitions, ...own];
  const style: SourceStyle = {
    notation,
    show: (name) => name,
    rehouse: (node, inClass) => rehouse(node, inClass, names),
  };
  const source = printSource(definitions, style, { as: "definitions" });
  return source === "" ? "" : `${source}\n`;
}

function isDefinition(node: Node): boolean {
  if (node.kind === "IAssignment") return node.type === STD_ASSIGN && node.targets.every(({ kind }) => kind === "IVar");
  return node.kind === "IImport" || ((node.kind === "IFunc_Defn" || node.kind === "IClass_Defn") && node.name !== null);
}
