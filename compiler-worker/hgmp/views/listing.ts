import type { Listing, OriginSpan, TokenStyle } from "../../api";
import { ListingBuilder } from "../../source/listing-builder";
import { isMeta } from "../constructs";
import type { CompileStep } from "../recorder";
import { type PrintSink, printAnnotation, printTerm, printTo } from "../syntax/print";
import { bindersOver, type Term } from "../terms";

export const MAX_PROGRAM_LISTING = 200_000;
const MAX_TERM_LISTING = 10_000;

/** A pane draws only the lines in view, so no line may be as long as the program. */
const LONG_LINE = 160;

const PART_NAMES: Partial<Record<Term["kind"], readonly string[]>> = {
  app: ["function", "argument"],
  let: ["value", "body"],
  letdown: ["value", "body"],
  if: ["condition", "then", "else"],
};

/** How a program came to be: from `source`, by these steps. */
export interface History {
  readonly source: Term;
  readonly done: readonly CompileStep[];
}

/** A term that is being written. */
interface Frame {
  readonly term: Term;
  /** What stood in its place before ⇓ct, while that can still lead to a step. */
  readonly before: Term | null;
  /** The step that put it here, or -1. */
  readonly step: number;
  readonly downML: Term | null;
  /** Whether it stands in an upML, where a downML is only a hole. */
  readonly isQuoted: boolean;
  /** The listing's variable for each of its binders so far. */
  readonly bound: number[];
}

export function listTerm(term: Term): Listing {
  const writer = new ListingWriter(null);
  printTo(writer, term, { lines: true, most: MAX_TERM_LISTING });
  return writer.builder.finish();
}

/** The whole program, compiled or part of the way there, with what each step put in it marked. */
export function listProgram(program: Term, history: History): Listing {
  const writer = new ListingWriter(history);
  writer.builder.enter({ kind: "program", spans: [history.source.span] });
  printTo(writer, program, { lines: true, most: MAX_PROGRAM_LISTING });
  writer.builder.leave();
  return writer.builder.finish();
}

class ListingWriter implements PrintSink {
  readonly builder = new ListingBuilder();
  private readonly frames: Frame[] = [];
  /** For each name, what it means in the scopes that are open, innermost last. */
  private readonly meanings = new Map<string, { variable: number; binder: Frame | null }[]>();
  private readonly stepOfTerm = new Map<Term, number>();
  private readonly stepOfValue = new Map<Term | undefined, number>();
  private readonly scopes: (readonly string[])[] = [];

  constructor(private readonly history: History | null) {
    history?.done.forEach(({ term, value }, index) => {
      this.stepOfTerm.set(term, index);
      if (term.kind === "letdown") this.stepOfValue.set(value, index);
    });
  }

  enter(term: Term, part: number): void {
    const parent = this.frames.at(-1);
    const names = parent ? bindersOver(parent.term, part) : [];
    for (const [index, name] of names.entries()) {
      if (parent) this.meaningsOf(name).push({ variable: parent.bound[index], binder: parent });
    }
    this.scopes.push(names);

    const frame = this.frameOf(term, part, parent);
    this.frames.push(frame);
    const spans: OriginSpan[] = frame.downML ? [term.span, { ...frame.downML.span, role: "splice" }] : [term.span];
    const waits = this.history && !frame.isQuoted && term.kind === "down";
    this.builder.enter({
      kind: "tag" in term ? `${term.kind}_${term.tag}` : term.kind,
      field: parent ? partName(parent.term, part) : "",
      attributes: attributesOf(term),
      spans,
      splice: frame.step,
      ...(waits && { waiting: true }),
    });
  }

  leave(): void {
    this.frames.pop();
    for (const name of this.scopes.pop() ?? []) this.meaningsOf(name).pop();
    this.builder.leave();
  }

  token(text: string, style: TokenStyle | null): void {
    const { builder } = this;
    const frame = this.frames.at(-1);
    if (style === null || !frame) {
      builder.text(builder.column > LONG_LINE ? text.replace(/ $/, "\n  ") : text);
    } else if (style === "definition") {
      const variable = builder.variable({ raw: text, fresh: -1 });
      frame.bound.push(variable);
      builder.token(text, "variable", { variable, binds: true });
    } else if (frame.term.kind === "var") {
      const meanings = this.meaningsOf(frame.term.value);
      if (meanings.length === 0) meanings.push({ variable: builder.variable({ raw: text, fresh: -1 }), binder: null });
      const { variable, binder } = meanings[meanings.length - 1];
      const captured = frame.downML && binder && binder.downML !== frame.downML;
      builder.token(text, style, { variable, ...(captured && { captured: true }) });
    } else builder.token(text, style);
  }

  private meaningsOf(name: string): { variable: number; binder: Frame | null }[] {
    const meanings = this.meanings.get(name) ?? [];
    this.meanings.set(name, meanings);
    return meanings;
  }

  /** Terms are shared, so what a step gave is known by its place: the source is walked in step with the program. */
  private frameOf(term: Term, part: number, parent: Frame | undefined): Frame {
    // ⇓ul puts binders and tags before the parts of a term, so parts are counted from the end.
    let before = parent
      ? parent.before?.parts[part + parent.before.parts.length - parent.term.parts.length]
      : this.history?.source;
    let step = parent?.step ?? -1;
    let downML = parent?.downML ?? null;
    while (before && isMeta(before.kind)) {
      const done = this.stepOfTerm.get(before);
      if (done === undefined && before.kind === term.kind) break;
      if (done !== undefined && before.kind === "down") [step, downML] = [done, before];
      before = done === undefined ? before.parts[0] : this.history?.done[done].result;
    }
    if (step < 0) step = this.stepOfValue.get(term) ?? -1;
    const isQuoted = parent?.term.kind === "up" || (parent?.isQuoted === true && parent.term.kind !== "down");
    return { term, before: before?.hasMeta ? before : null, step, downML, isQuoted, bound: [] };
  }
}

function partName(term: Term, part: number): string {
  if (term.kind === "ast") return `args[${part}]`;
  return PART_NAMES[term.kind]?.[part] ?? (term.parts.length === 1 ? "body" : ["left", "right"][part]);
}

function attributesOf(term: Term): [name: string, value: string][] {
  if ("value" in term) return [[term.kind === "var" ? "name" : "value", printTerm(term, { most: LONG_LINE })]];
  if (term.annotation) return [["type", printAnnotation(term.annotation)]];
  return "binders" in term && term.binders.length > 0 ? [["binds", term.binders.join(", ")]] : [];
}
