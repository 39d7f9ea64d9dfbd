// Converge as Tratt's "Compile-time meta-programming in a dynamically typed OO language" (2005) describes it.

import type { Dialect } from "../dialect";
import { type NodeOf, variable } from "../itree/nodes";
import { BUILTIN_CLASSES } from "../runtime/builtins/builtins-module";
import { reworded, unliftedLocal } from "./advice";
import { asDefinitions, asFields } from "./definitions";
import { emittersFor } from "./emitters";
import { LIBRARY_2005 } from "./library/library";
import { Parser2005 } from "./parser";
import { shareQuotedVariables } from "./shared-variables";

const CHEVRONS = ["$<<", ">>"] as const;

export const DIALECT_2005: Dialect = {
  syntax: { Parser: Parser2005, hasDslText: false },
  notation: { separator: ".", capturingSplice: CHEVRONS, capturingInsertion: CHEVRONS, writesSelf: false },
  library: LIBRARY_2005,
  predefined: new Map(Object.keys(BUILTIN_CLASSES).map((name) => [name, builtin(name)])),
  define: (trees, owner, freshNames) => (owner === "module" ? asDefinitions : asFields)(trees, freshNames),
  lower(module) {
    const tree = shareQuotedVariables(module);
    return { tree, emitters: emittersFor(tree, module) };
  },
  quotedLocal: unliftedLocal,
  quotesShareVariables: true,
  classesAreCallable: true,
  definitionsAreSlots: true,
  advise: (hints) => ({ hints: reworded(hints), fixes: [] }),
};

function builtin(name: string): NodeOf<"IModule_Lookup"> {
  const module = { kind: "IMod_Id_Import", src: null, mod_id: "Builtins", src_path: "" } as const;
  return { kind: "IModule_Lookup", src: null, names: [module, variable(name, null)] };
}
