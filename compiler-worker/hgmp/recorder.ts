import type { Term } from "./terms";

/** `type` is the premise `⊢ M : α` of §6.2, which is heard without premises of its own. */
export type Relation = "ct" | "dl" | "ul" | "λ" | "type";

/**
 * Hears a derivation as it is made. The premises of a judgement are those begun and ended between its own `begin` and
 * `end`. After an error, the judgements that have not ended are the path to the one that failed.
 */
export interface Recorder {
  /** While it is false no judgement is begun, and evaluation is at full speed. Those already begun still end. */
  readonly listening: boolean;
  /** `rule` is as the paper names it: `DownML ct`, `App`. It is null where there is no rule for such a term. */
  begin(relation: Relation, rule: string | null, input: Term): void;
  /** A `type` judgement ends with the text of the type. */
  end(output: Term | string): void;
  /** These two are called whether it is listening or not. A step that fails does not end. */
  beginStep?(step: CompileStep): void;
  endStep?(step: CompileStep): void;
}

/** A downML or letdownML that ⇓ct runs. Each field is filled in as its premise is proved. */
export interface CompileStep {
  readonly term: Term;
  /** `A`, of `M ⇓ct A`. */
  compiled?: Term;
  /** `B`, of `A ⇓λ B`. */
  value?: Term;
  /** What takes its place: `C`, of `B ⇓dl C`, or for a letdownML `N[B/x]`, which is yet to be compiled. */
  result?: Term;
}
