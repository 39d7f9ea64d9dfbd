import type { CompileError } from "../../source/compile-error";
import type { HintContext } from "../diagnostics/origins";
import type { Dialect } from "../dialect";
import type { Node } from "../itree/nodes";
import type { Sources } from "../modules/sources";
import type { ModuleIdentity } from "../runtime/module";
import type { Runtime } from "../runtime/runtime";
import type { Result, Value } from "../runtime/values";
import type { Recorder } from "./recorder";

/** What running code can ask of the compiler. It is passed down from above, so imports have no cycle. */
export interface CompilerServices extends HintContext {
  readonly mainPath: string;
  /** That of the program's own modules. */
  readonly dialect: Dialect;
  readonly sources: Sources;
  /** The module whose splice is running. While there is none, a `CompileError` becomes a Converge exception. */
  readonly compiling: ModuleIdentity | null;
  /** Null unless someone has asked to see the expansion. */
  readonly recorder: Recorder | null;
  /** Expands the splices in code that the running splice has parsed, as if they stood where it stands. */
  expandEmbedded<T extends Node>(tree: T): T;
  /** Every module that has been loaded, but none that is still being compiled. */
  loadedModuleIds(): string[];
  warn(warning: CompileError): void;
  /** Compiles the statements as a function in a new module, and calls it. Throws a `CompileError`. */
  evaluate(runtime: Runtime, request: Evaluation): Result;
}

export interface Evaluation {
  readonly code: string | Node;
  /** In scope for the code. Afterwards, however it ends, this also holds what the code assigned. */
  readonly variables: Map<string, Value>;
  /** Further folders in which imports are looked for. */
  readonly includes: readonly string[];
}
