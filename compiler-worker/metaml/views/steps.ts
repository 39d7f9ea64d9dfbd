// The record of a session's steps, from which `replay.ts` makes each one's view on demand.

import type { Step } from "../../api";
import { flatten } from "../../source/flat-graph";
import type { Views } from "../../source/language";
import { inFigures } from "../../source/limits";
import type { SourceFile } from "../../source/source-file";
import { sizeOf } from "../code/free-variables";
import { printCode } from "../print/print";
import { visit } from "../syntax/traverse";
import type { Node } from "../syntax/tree";
import { type History, MAX_STEPS, MAX_STEPS_OF_A_DECLARATION, type StagingStep } from "./history";
import { bracketed, type Story } from "./listing";

export const MAX_RECORDED_NODES = 100_000;

const SUMMARY_LENGTH = 36;
/** Even the first character of a piece of code may lie as deep as the code is large. */
const LARGEST_SUMMARISED = 500;
/** `converge expand --steps` indents a step by its depth. */
const DEEPEST_STEP = 20;

export function expansionOf(history: History, file: SourceFile): NonNullable<Views["expansion"]> {
  const fits = budgetOfNodes();
  const steps = leading(history.steps, (step) => codeOf(step).every(fits));
  const exhibits = steps.length === 0 ? [] : leading(history.exhibits, ({ code }) => fits(code));
  const record: Story = { file: file.displayPath, steps, exhibits };
  const firstFailure = steps.find(({ failure }) => failure);
  const isCapped = steps.length < history.steps.length || history.isCapped;
  return {
    steps: steps.map((step) => summaryOf(step, step === firstFailure, file)),
    capped: isCapped ? cappedNote(steps.length, history.stepsBegun) : null,
    record: flatten(record, withoutValue),
  };
}

function cappedNote(kept: number, begun: number): string {
  return (
    `Only ${inFigures(kept)} of ${inFigures(begun)} steps were kept. A record holds ` +
    `${inFigures(MAX_STEPS_OF_A_DECLARATION)} for each declaration, ${inFigures(MAX_STEPS)} in all, ` +
    `and code of ${inFigures(MAX_RECORDED_NODES)} nodes.`
  );
}

/** A persistent value is shown by its name alone, and may hold the whole heap. */
function withoutValue(object: object): object {
  return "kind" in object && object.kind === "persistent" ? { ...object, value: null } : object;
}

function leading<Item>(items: readonly Item[], test: (item: Item) => boolean): readonly Item[] {
  const end = items.findIndex((item) => !test(item));
  return end < 0 ? items : items.slice(0, end);
}

/** Counts a node once, however often it is shared. */
function budgetOfNodes(): (root: Node) => boolean {
  const seen = new Set<Node>();
  return (root) => {
    visit(root, (node) => seen.size <= MAX_RECORDED_NODES && !seen.has(node) && seen.add(node));
    return seen.size <= MAX_RECORDED_NODES;
  };
}

function summaryOf(step: StagingStep, failed: boolean, file: SourceFile): Step {
  const { start, end } = step.node.span;
  const subject =
    step.kind === "reduction" ? step.rule : file.text.slice(start, Math.min(end, start + 8 * SUMMARY_LENGTH));
  return {
    kind: step.kind,
    text: step.failure ? `${oneLine(subject)} fails` : `${oneLine(subject)} → ${oneLine(resultOf(step))}`,
    location: file.locateRange({ start, end }),
    depth: Math.min(step.depth, DEEPEST_STEP),
    library: false,
    failed,
  };
}

function resultOf(step: StagingStep): string {
  const result = (step.kind === "run" ? step.value : step.code) ?? "";
  if (typeof result === "string") return result;
  if (sizeOf(result) > LARGEST_SUMMARISED) return `code of ${inFigures(sizeOf(result))} nodes`;
  return printCode(step.kind === "run" ? bracketed(result) : result, { maxLength: 2 * SUMMARY_LENGTH });
}

function codeOf(step: StagingStep): Node[] {
  const value = step.kind === "run" && typeof step.value === "object" ? [step.value] : [];
  return [step.node, ...(step.code ? [step.code] : []), ...value];
}

function oneLine(text: string): string {
  const characters = [...text.replace(/\s+/g, " ")];
  if (characters.length <= SUMMARY_LENGTH) return characters.join("");
  return `${characters.slice(0, SUMMARY_LENGTH).join("").trimEnd()} …`;
}
