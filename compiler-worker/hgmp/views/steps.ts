// The record of each downML and letdownML, from which `replay.ts` makes a step's view on demand.

import type { Expansion, Failure, Step } from "../../api";
import { flatten } from "../../source/flat-graph";
import type { Views } from "../../source/language";
import { inFigures } from "../../source/limits";
import type { SourceFile } from "../../source/source-file";
import type { CompileStep } from "../recorder";
import type { Term } from "../terms";

export const MAX_STEPS = 2_000;
export const MAX_RECORDED_NODES = 100_000;
export const MAX_PRINTED_IN_STEP = 4_000;

const SUMMARY_LENGTH = 60;

export interface KeptStep {
  readonly step: CompileStep;
  readonly depth: number;
  printed: string;
  failure?: Failure;
}

export interface ExpansionRecord {
  readonly source: Term;
  readonly steps: readonly KeptStep[];
}

export class StepRecord {
  private readonly ended: KeptStep[] = [];
  private readonly open: KeptStep[] = [];

  /** The steps that succeeded, in the order in which they did. */
  get done(): CompileStep[] {
    return this.ended.filter(({ failure }) => !failure).map(({ step }) => step);
  }

  begin(step: CompileStep): void {
    this.open.push({ step, depth: this.open.length, printed: "" });
  }

  end(): void {
    const kept = this.open.pop();
    if (kept) this.ended.push(kept);
  }

  print(text: string): void {
    const kept = this.open.at(-1);
    if (!kept || kept.printed.length > MAX_PRINTED_IN_STEP) return;
    kept.printed += text;
    if (kept.printed.length > MAX_PRINTED_IN_STEP) kept.printed = `${kept.printed.slice(0, MAX_PRINTED_IN_STEP)}…`;
  }

  /** Only the innermost step is said to have failed. */
  fail(failure: Failure): void {
    const kept = this.open.at(-1);
    if (kept) this.ended.push({ ...kept, failure });
    this.open.length = 0;
  }

  expansion(source: Term, file: SourceFile): Views["expansion"] {
    const steps = this.ended.slice(0, countThatFit(source, this.ended));
    const capped =
      steps.length < this.ended.length
        ? `Only ${inFigures(steps.length)} of ${inFigures(this.ended.length)} steps were kept. A record holds ` +
          `${inFigures(MAX_STEPS)} steps, and terms of ${inFigures(MAX_RECORDED_NODES)} nodes in all.`
        : null;
    const record = steps.length > 0 ? flatten({ source, steps } satisfies ExpansionRecord) : NO_STEPS.record;
    return { steps: steps.map((kept) => summaryOf(kept, file)), capped, record };
  }
}

export const NO_STEPS: Expansion & { readonly record: string } = {
  steps: [],
  capped: null,
  record: flatten({ steps: [] }),
};

function countThatFit(source: Term, steps: readonly KeptStep[]): number {
  const nodes = new Set<Term>();
  const fits = (root: Term | undefined): boolean => {
    const pending = root ? [root] : [];
    for (let term = pending.pop(); term && nodes.size <= MAX_RECORDED_NODES; term = pending.pop()) {
      if (nodes.has(term)) continue;
      nodes.add(term);
      for (const part of term.parts) pending.push(part);
    }
    return nodes.size <= MAX_RECORDED_NODES;
  };
  const over = steps.findIndex(
    ({ step }, index) => index >= MAX_STEPS || ![source, step.compiled, step.value, step.result].every(fits),
  );
  return over < 0 ? steps.length : over;
}

function summaryOf({ step: { term }, depth, failure }: KeptStep, file: SourceFile): Step {
  // The body of a letdownML is the rest of the program, and no part of its step.
  const { start } = term.span;
  const end = term.kind === "letdown" ? endOfBinding(term) : term.span.end;
  const written = [...file.text.slice(start, Math.min(end, start + 8 * SUMMARY_LENGTH)).replace(/\s+/g, " ")];
  return {
    kind: term.kind === "letdown" ? "letdownML" : "downML",
    text:
      written.length > SUMMARY_LENGTH ? `${written.slice(0, SUMMARY_LENGTH).join("").trimEnd()} …` : written.join(""),
    location: file.locateRange({ start, end }),
    depth,
    library: false,
    failed: failure !== undefined,
  };
}

/** An earlier letdownML may have put a value from elsewhere in place of the bound term. */
function endOfBinding({ span, parts: [bound] }: Term): number {
  return bound.span.start > span.start ? bound.span.end : span.end;
}
