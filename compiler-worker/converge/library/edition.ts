import type { SrcInfos } from "../../source/src-info";
import type { TreeObject } from "../expand/tree-object";
import type { Node } from "../itree/nodes";
import type { NativeModuleSpec } from "../runtime/native-module";
import type { Runtime } from "../runtime/runtime";
import type { Result, Value } from "../runtime/values";

/** How a dialect's library differs from the one in the catalogue. */
export interface LibraryEdition {
  /** Each takes the place of the catalogue's module with the same id. */
  readonly modules: ReadonlyMap<string, NativeModuleSpec>;
  /** Further import paths, each with the id of the module that it leads to. */
  readonly aliases: ReadonlyMap<string, string>;
  /** Adds to the built-in classes of a new world. */
  furnish(runtime: Runtime): void;
  /** A slot that a tree has besides its fields, until a program assigns it. */
  findTreeSlot(runtime: Runtime, tree: TreeObject, name: string): Result;
  /** Where a tree comes from once a program has touched it, given what its slot `src_infos` says. */
  srcOfTree(runtime: Runtime, tree: TreeObject, src: SrcInfos): SrcInfos;
  /** The String for which this stands when it is spliced or inserted as the name of a slot, or else itself. */
  slotName(runtime: Runtime, given: Value): Value;
  /** What a quote gives for one of its statements, whose insertions have been filled. */
  quoted(runtime: Runtime, statement: Node): Node;
}
