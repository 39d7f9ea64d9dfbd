// The checks of `M::x` that need `M` to have been compiled.

import type { CompileError } from "../../source/compile-error";
import type { Links } from "../bytecode/module-builder";
import { missingDefinition, untraceableDefinition } from "../diagnostics/names";
import type { NodeOf } from "../itree/nodes";

/** What can be known of a module's definitions before it runs. */
export interface Exports {
  readonly names: ReadonlySet<string>;
  /** The id of the module that a definition holds; "unchecked" if it may be one, and null if it is no import. */
  moduleIn(name: string): string | "unchecked" | null;
}

export interface Linker {
  /** Null if the module's definitions are not checked. */
  exportsOf(moduleId: string): Exports | null;
  warnOnce(warning: CompileError): void;
}

export function checkLookups({ lookups }: Links, linker: Linker): void {
  for (const { target, lookup } of lookups) {
    if (target.definitions.length === 0) checkLookup(target.moduleId, lookup, linker);
  }
}

function checkLookup(moduleId: string, lookup: NodeOf<"IModule_Lookup">, linker: Linker): void {
  const names = lookup.names.map((name) => (name.kind === "IVar" ? name.name : ""));
  const { src } = lookup.names[0];
  let exports = linker.exportsOf(moduleId);
  for (let i = 1; exports && i < names.length; i++) {
    const name = names[i];
    if (!exports.names.has(name)) {
      throw missingDefinition(name, names.slice(0, i).join("::"), src, exports.names);
    }
    const held = exports.moduleIn(name);
    if (held === null && i + 1 < names.length) {
      linker.warnOnce(untraceableDefinition(names[i + 1], names.slice(0, i + 1).join("::"), src));
    }
    exports = held === null || held === "unchecked" ? null : linker.exportsOf(held);
  }
}
