import type { StepPart, StepView } from "../../api";
import { unflatten } from "../../source/flat-graph";
import type { Replay, StepOutline } from "../../source/language";
import { type Recursion, recurse } from "../../source/trampoline";
import type { CompileStep } from "../recorder";
import { type Term, withParts } from "../terms";
import { listProgram, listTerm } from "./listing";
import type { ExpansionRecord, KeptStep } from "./steps";

export function replay(record: string): Replay {
  const { source, steps } = unflatten(record) as ExpansionRecord;
  const outlineStep = (index: number): StepOutline => ({
    parts: partsOf(steps[index]),
    inner: { noun: "", steps: [], total: 0 },
  });
  return {
    outlineStep,
    viewStep(index: number): StepView {
      const done = steps.slice(0, steps[index].failure ? index : index + 1).map(({ step }) => step);
      const module = listProgram(programAfter(done, source), { source, done });
      return { file: source.span.file, module, ...outlineStep(index) };
    },
    viewInnerStep: () => [],
  };
}

/** The source with these steps' results in their places. Its upMLs stay as they were written. */
function programAfter(done: readonly CompileStep[], source: Term): Term {
  const results = new Map(done.map(({ term, result }) => [term, result]));
  function* rewritten(term: Term): Recursion<Term> {
    const result = results.get(term);
    if (result) return yield rewritten(result);
    if (!term.hasMeta) return term;
    const parts: Term[] = [];
    for (const part of term.parts) parts.push(yield rewritten(part));
    return withParts(term, parts);
  }
  return recurse(rewritten(source));
}

/** The premises of [DownML ct] or [Let ct], as far as they were proved. */
function partsOf({ step: { term, compiled, value, result }, printed, failure }: KeptStep): StepPart[] {
  const isLet = term.kind === "letdown";
  const code = (title: string, shown: Term | undefined): StepPart[] =>
    shown ? [{ kind: "code", title, listing: listTerm(shown) }] : [];
  return [
    ...code(isLet ? "Bound term" : "Body", term.parts[0]),
    ...code("Compiled (⇓ct)", compiled),
    ...(printed === "" ? [] : [{ kind: "text", title: "Printed", text: printed } as const]),
    ...code(isLet ? "Value put in place of the name (⇓λ)" : result ? "AST (⇓λ)" : "Value (⇓λ)", value),
    ...code("Term put in place (⇓dl)", isLet ? undefined : result),
    ...(failure ? [{ kind: "error", title: "Error", outcome: failure } as const] : []),
  ];
}
