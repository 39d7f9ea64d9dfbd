// All that a dialect of Converge can change. The library's own modules are always modern.

import type { Fix } from "../api";
import type { CompileError } from "../source/compile-error";
import type { SrcInfos } from "../source/src-info";
import { emitExpression } from "./bytecode/emit-expression";
import type { Emitters } from "./bytecode/function-builder";
import { quotedLocal } from "./diagnostics/names";
import type { FreshNames } from "./expand/fresh-names";
import type { Node, NodeOf } from "./itree/nodes";
import { MODERN_SYNTAX, type Syntax } from "./syntax/parse";

export interface Dialect {
  readonly syntax: Syntax;
  /** What names mean in a module that does not define them. */
  readonly predefined: ReadonlyMap<string, NodeOf<"IModule_Lookup">>;
  /** What trees become when a capturing splice or insertion makes them definitions of a module or fields of a class. */
  define(trees: readonly Node[], owner: "module" | "class", freshNames: FreshNames): readonly Node[];
  /** The tree to write bytecode for, and how. No view shows what this changes. */
  lower(module: NodeOf<"IModule">): { readonly tree: NodeOf<"IModule">; readonly emitters: Emitters };
  /** The error for a quote that uses a local of the function around it. */
  quotedLocal(name: string, isImport: boolean, src: SrcInfos): CompileError;
  /** Whether `C()` means `C.new()`. */
  readonly classesAreCallable: boolean;
  /** Whether `M.x` means `M::x`. */
  readonly definitionsAreSlots: boolean;
  /** A report's hints as this dialect words them, and the fixes that they lead to. */
  advise(hints: readonly string[]): { readonly hints: readonly string[]; readonly fixes: readonly Fix[] };
}

export const MODERN: Dialect = {
  syntax: MODERN_SYNTAX,
  predefined: new Map(),
  define: (trees) => trees,
  lower: (tree) => ({ tree, emitters: { expression: emitExpression } }),
  quotedLocal,
  classesAreCallable: false,
  definitionsAreSlots: false,
  advise: (hints) => ({ hints, fixes: [] }),
};
