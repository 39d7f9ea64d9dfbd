import type { RuleName } from "../code/redex";
import type { Expression, NodeOf } from "../syntax/tree";
import type { Value } from "./values";

/** Hears the staging of a program as it runs. An escape or a run that raises an exception begins and never ends. */
export interface Recorder {
  beginEscape(node: NodeOf<"escape">): void;
  /** The escape has been evaluated to this code. What is returned is spliced. */
  escape(node: NodeOf<"escape">, code: Expression): Expression;
  /** Says whether it wants to hear the end, in which case the run cannot be a tail call. */
  beginRun(node: NodeOf<"run">, code: Expression): boolean;
  endRun(node: NodeOf<"run">, value: Value): void;
  /** How many escapes and runs have begun and not ended, of those whose end it will hear. */
  readonly underWay: number;
  /** An exception has reached a handler that was set up when so many were under way. */
  unwind(underWay: number): void;
  reduction(rule: RuleName, before: Expression, after: Expression): void;
}
