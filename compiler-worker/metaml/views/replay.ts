import type { Listing, StepPart, StepView } from "../../api";
import { unflatten } from "../../source/flat-graph";
import type { Replay, StepOutline } from "../../source/language";
import type { RuleName } from "../code/redex";
import type { Expression } from "../syntax/tree";
import type { Exhibit, StagingStep } from "./history";
import { bracketed, listCode, listProgram } from "./listing";
import type { StagingRecord } from "./steps";

const MAX_EXCERPT_LENGTH = 4_000;

const RULES: Readonly<Record<RuleName, string>> = {
  "Safe beta": "A function applied to a variable or a constant becomes its body, with the argument put in.",
  "Safe eta": "A function that only hands its argument to another becomes that function.",
  "Let-hoisting": "A let inside another becomes part of it.",
  "Left identity": "A Return of a variable or a constant is put in place of the name that it was bound to.",
  "Right identity": "A Return of the name just bound adds nothing.",
  Associativity: "A Do inside another becomes part of it.",
};

export function replay(text: string): Replay {
  const record = unflatten(text) as StagingRecord;
  const outlineStep = (index: number): StepOutline => ({
    parts: partsOf(record.steps[index], record.text),
    inner: { noun: "", steps: [], total: 0 },
  });
  return {
    outlineStep,
    viewStep: (index): StepView => ({ file: record.file, module: programAt(index, record), ...outlineStep(index) }),
    viewInnerStep: () => [],
  };
}

/** The code up to the end of the step's declaration. If what the step made is not in that, it is listed by itself. */
function programAt(index: number, record: StagingRecord): Listing {
  const { node, code, declaration, failure } = record.steps[index];
  const exhibits = record.exhibits.filter((exhibit) => exhibit.declaration <= declaration);
  const program = listProgram({ ...record, exhibits }, index);
  if (failure || !code || program.nodes.some(({ splice }) => splice === index)) return program;
  const alone: Exhibit = { kind: "step", span: node.span, code, declaration };
  const earlier = exhibits.filter((exhibit) => exhibit.declaration < declaration);
  return listProgram({ ...record, exhibits: [...earlier, alone] }, index);
}

function partsOf(step: StagingStep, source: string): StepPart[] {
  const code = (title: string, shown: Expression, note?: string): StepPart => ({
    kind: "code",
    title,
    listing: listCode(shown),
    ...(note && { note }),
  });
  if (step.kind === "reduction") return [code("Before", step.node, RULES[step.rule]), code("After", step.code)];

  const { span } = step.node;
  const text = source.slice(span.start, Math.min(span.end, span.start + MAX_EXCERPT_LENGTH));
  const parts: StepPart[] = [{ kind: "excerpt", title: step.kind === "run" ? "Run" : "Escape", text, span }];
  if (step.code) parts.push(code(step.kind === "run" ? "Code that is run" : "Code spliced in", bracketed(step.code)));
  if (step.kind === "run" && step.value !== undefined) parts.push({ kind: "text", title: "Value", text: step.value });
  if (step.failure) parts.push({ kind: "error", title: "Error", outcome: step.failure });
  return parts;
}
