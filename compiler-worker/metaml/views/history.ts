// What a session did, as the views need it. Nodes never change, so it only keeps hold of them.

import type { Failure, Span } from "../../api";
import type { RuleName } from "../code/redex";
import type { Recorder } from "../run/recorder";
import { showValue } from "../run/show";
import { Code, type Value } from "../run/values";
import type { Answer } from "../session";
import type { Expression } from "../syntax/tree";

export const MAX_STEPS = 2_000;
export const MAX_STEPS_OF_A_DECLARATION = 500;
/** How many pieces of code that one declaration runs are listed. */
export const MAX_RUNS_LISTED = 5;
const MAX_VALUE_LENGTH = 2_000;

/** A piece of generated code that is listed: the value of a variable, or what was given to `run`. */
export interface Exhibit {
  /** `step` is code that the stepper shows by itself. */
  readonly kind: "val" | "run" | "step";
  readonly name?: string;
  readonly span: Span;
  readonly code: Expression;
  /** How many top-level declarations come before its own. */
  readonly declaration: number;
}

export type StagingStep = StepPlace & StepResult;

interface StepPlace {
  /** The escape or `run` as it was written, or the redex. */
  readonly node: Expression;
  /** How many escapes and runs were under way. */
  readonly depth: number;
  readonly declaration: number;
  readonly failure?: Failure;
}

type StepResult =
  /** `code` is the copy of `given` that was spliced in. */
  | { readonly kind: "escape"; readonly given?: Expression; readonly code?: Expression }
  /** A value that is code is printed only when its step is shown. */
  | { readonly kind: "run"; readonly code: Expression; readonly value?: Expression | string }
  | { readonly kind: "reduction"; readonly rule: RuleName; readonly code: Expression };

export class History implements Recorder {
  readonly answers: Answer[] = [];
  readonly exhibits: Exhibit[] = [];
  /** In the order in which they finished. */
  readonly steps: StagingStep[] = [];
  /** Those past a cap included. */
  stepsBegun = 0;
  isCapped = false;
  private readonly listed = new Set<Expression>();
  /** Null stands for an escape that began past a cap. */
  private readonly open: (StagingStep | null)[] = [];
  private room = MAX_STEPS_OF_A_DECLARATION;
  private runsListed = 0;

  get underWay(): number {
    return this.open.length;
  }

  unwind(underWay: number): void {
    this.open.length = underWay;
  }

  beginEscape(node: Expression): void {
    this.open.push(this.admitsStep() ? { kind: "escape", ...this.placeOf(node) } : null);
  }

  escape(_node: Expression, given: Expression): Expression {
    const step = this.open.pop();
    if (step?.kind !== "escape") return given;
    // The same code may be spliced into many places, and a listing must tell them apart.
    const code = { ...given };
    this.steps.push({ ...step, given, code });
    return code;
  }

  beginRun(node: Expression, code: Expression): boolean {
    if (!this.listed.has(code) && ++this.runsListed <= MAX_RUNS_LISTED)
      this.list({ kind: "run", span: node.span, code });
    if (!this.admitsStep()) return false;
    this.open.push({ kind: "run", code, ...this.placeOf(node) });
    return true;
  }

  endRun(_node: Expression, value: Value): void {
    const step = this.open.pop();
    if (step?.kind !== "run") return;
    this.steps.push({ ...step, value: value instanceof Code ? value.expression : textOf(value) });
  }

  reduction(rule: RuleName, before: Expression, after: Expression): void {
    if (this.admitsStep()) this.steps.push({ kind: "reduction", rule, code: after, ...this.placeOf(before) });
  }

  endDeclaration(answer: Answer): void {
    const { failure, bindings, span } = answer;
    const innermost = this.open.findLast((step) => step !== null);
    if (failure && innermost) this.steps.push({ ...innermost, failure });
    for (const { variable, value } of bindings) {
      if (value instanceof Code) this.list({ kind: "val", name: variable.name, span, code: value.expression });
    }
    this.answers.push(answer);
    this.open.length = 0;
    this.runsListed = 0;
    this.room = Math.min(MAX_STEPS_OF_A_DECLARATION, MAX_STEPS - this.steps.length);
  }

  private admitsStep(): boolean {
    this.stepsBegun++;
    this.isCapped ||= this.room <= 0;
    return this.room-- > 0;
  }

  private placeOf(node: Expression): StepPlace {
    return { node, depth: this.open.length, declaration: this.answers.length };
  }

  private list(exhibit: Omit<Exhibit, "declaration">): void {
    this.listed.add(exhibit.code);
    this.exhibits.push({ ...exhibit, declaration: this.answers.length });
  }
}

function textOf(value: Value): string {
  const shown = showValue(value);
  return shown.length > MAX_VALUE_LENGTH ? `${shown.slice(0, MAX_VALUE_LENGTH)} …` : shown;
}
