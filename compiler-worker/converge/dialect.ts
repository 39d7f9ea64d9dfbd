// All that a dialect of Converge can change. The library's own modules are always modern.

import type { Fix } from "../api";
import type { CompileError } from "../source/compile-error";
import type { SrcInfos } from "../source/src-info";
import { emitExpression } from "./bytecode/emit-expression";
import type { Emitters } from "./bytecode/function-builder";
import { offersToSwitch } from "./diagnostics/hints-2005";
import { quotedLocal } from "./diagnostics/names";
import type { FreshNames } from "./expand/fresh-names";
import type { Node, NodeOf } from "./itree/nodes";
import type { LibraryEdition } from "./library/edition";
import { MODERN_NOTATION, type Notation } from "./print/notation";
import { MODERN_SYNTAX, type Syntax } from "./syntax/parse";

export interface Dialect {
  readonly syntax: Syntax;
  readonly notation: Notation;
  /** Null for the library as the catalogue has it. */
  readonly library: LibraryEdition | null;
  /** What names mean in a module that does not define them. */
  readonly predefined: ReadonlyMap<string, NodeOf<"IModule_Lookup">>;
  /** What trees become when a capturing splice or insertion makes them definitions of a module or fields of a class. */
  define(trees: readonly Node[], owner: "module" | "class", freshNames: FreshNames): readonly Node[];
  /** The tree to write bytecode for, and how. No view shows what this changes. */
  lower(module: NodeOf<"IModule">): { readonly tree: NodeOf<"IModule">; readonly emitters: Emitters };
  /** The error for a quote that uses a local of the function around it. */
  quotedLocal(name: string, isImport: boolean, src: SrcInfos): CompileError;
  /** Whether a quote in an insertion sees the variables of the quote around it. `lower` sees to it. */
  readonly quotesShareVariables: boolean;
  /** Whether `C()` means `C.new()`. */
  readonly classesAreCallable: boolean;
  /** Whether `M.x` means `M::x`. */
  readonly definitionsAreSlots: boolean;
  /** A report's hints as this dialect words them, and the fixes that they lead to. */
  advise(hints: readonly string[]): { readonly hints: readonly string[]; readonly fixes: readonly Fix[] };
}

export const MODERN: Dialect = {
  syntax: MODERN_SYNTAX,
  notation: MODERN_NOTATION,
  library: null,
  predefined: new Map(),
  define: (trees) => trees,
  lower: (tree) => ({ tree, emitters: { expression: emitExpression } }),
  quotedLocal,
  quotesShareVariables: false,
  classesAreCallable: false,
  definitionsAreSlots: false,
  advise: (hints) => ({ hints, fixes: offersToSwitch(hints) }),
};
