import type { Listing, StepPart, StepView } from "../../api";
import { unflatten } from "../../source/flat-graph";
import type { Replay, StepOutline } from "../../source/language";
import type { RuleName } from "../code/redex";
import type { Expression } from "../syntax/tree";
import type { Exhibit, StagingStep } from "./history";
import { bracketed, listCode, listProgram, type Story } from "./listing";

const RULES: Readonly<Record<RuleName, string>> = {
  "Safe beta": "a function applied to a variable or a constant becomes its body, with the argument put in.",
  "Safe eta": "a function that only hands its argument to another becomes that function.",
  "Let-hoisting": "a let inside another becomes part of it.",
  "Left identity": "a Return of a variable or a constant is put in place of the name that it was bound to.",
  "Right identity": "a Return of the name just bound adds nothing.",
  Associativity: "a Do inside another becomes part of it.",
};

export function replay(text: string): Replay {
  const record = unflatten(text) as Story;
  const outlineStep = (index: number): StepOutline => ({
    parts: partsOf(record.steps[index]),
    inner: { noun: "", steps: [], total: 0 },
  });
  return {
    outlineStep,
    viewStep: (index): StepView => ({ file: record.file, module: programAt(index, record), ...outlineStep(index) }),
    viewInnerStep: () => [],
  };
}

/** The code up to the end of the step's declaration. If what the step made is not in that, it is listed by itself. */
function programAt(index: number, record: Story): Listing {
  const { node, code, declaration, failure } = record.steps[index];
  const exhibits = record.exhibits.filter((exhibit) => exhibit.declaration <= declaration);
  const program = listProgram({ ...record, exhibits }, index);
  if (failure || !code || program.nodes.some(({ splice }) => splice === index)) return program;
  const alone: Exhibit = { kind: "step", span: node.span, code, declaration };
  const earlier = exhibits.filter((exhibit) => exhibit.declaration < declaration);
  return listProgram({ ...record, exhibits: [...earlier, alone] }, index);
}

function partsOf(step: StagingStep): StepPart[] {
  if (step.kind === "reduction") {
    const note = `${step.rule}: ${RULES[step.rule]}`;
    return [{ ...codePart("Before", step.node), note }, codePart("After", step.code)];
  }
  const isRun = step.kind === "run";
  const parts = [codePart(isRun ? "Run" : "Escape", step.node, "written")];
  if (step.code) parts.push(codePart(isRun ? "Code that is run" : "Code spliced in", bracketed(step.code)));
  const value = isRun ? step.value : undefined;
  if (typeof value === "string") parts.push({ kind: "text", title: "Value", text: value });
  else if (value) parts.push(codePart("Value", bracketed(value)));
  if (step.failure) parts.push({ kind: "error", title: "Error", outcome: step.failure });
  return parts;
}

function codePart(title: string, code: Expression, names?: "written"): StepPart {
  return { kind: "code", title, listing: listCode(code, names) };
}
