import type { SourceFile } from "../source/source-file";
import type { ModuleCode } from "./bytecode/code";
import type { Links } from "./bytecode/module-builder";
import type { Node, NodeOf } from "./itree/nodes";
import type { ModuleIdentity } from "./runtime/module";

export interface CompiledModule {
  readonly identity: ModuleIdentity;
  readonly file: SourceFile;
  /** With its splices still in it. */
  readonly parsed: NodeOf<"IModule">;
  readonly expanded: NodeOf<"IModule">;
  /** The root of each tree in `expanded` that a splice gave, with that splice's number in the compilation. */
  readonly generated: ReadonlyMap<Node, number>;
  /** Those of the roots that a capturing splice gave. */
  readonly capturing: ReadonlySet<Node>;
  readonly code: ModuleCode;
  readonly links: Links;
}
