import type { Listing, OriginSpan, Span, TokenStyle } from "../../api";
import { ListingBuilder } from "../../source/listing-builder";
import { printLiteral } from "../print/literals";
import { type CodeSink, writeCode } from "../print/print";
import type { Expression, Node, Variable } from "../syntax/tree";
import type { Exhibit, StagingStep } from "./history";

export const MAX_PROGRAM_LISTING = 60_000;
export const MAX_EXHIBIT_LISTING = 20_000;
/** A long sum opens all its nodes before its first character, so a cap on the text is not enough. */
const MAX_LISTED_NODES = 40_000;
const MAX_STEP_LISTING = 10_000;
const MAX_ATTRIBUTE_LENGTH = 160;

const PROGRAM_WIDTH = 64;
/** The parts of a step stand side by side. */
const STEP_WIDTH = 48;

/** Where a piece of code stands in the order of steps. */
interface Origin {
  readonly step: number;
  /** The escape that spliced it in, if one did. */
  readonly escape: Span | null;
}

export interface Story {
  readonly file: string;
  readonly exhibits: readonly Exhibit[];
  readonly steps: readonly StagingStep[];
}

export function listCode(code: Expression, names?: "written"): Listing {
  const writer = new ListingWriter(new Map(), Number.POSITIVE_INFINITY);
  writeCode(code, writer, { width: STEP_WIDTH, maxLength: MAX_STEP_LISTING, names });
  return writer.builder.finish();
}

export function bracketed(body: Expression): Expression {
  return { kind: "bracket", body, span: body.span };
}

/** The generated code, with what each escape put in it marked. At a step, what later ones put there is waiting. */
export function listProgram({ file, exhibits, steps }: Story, current?: number): Listing {
  const writer = new ListingWriter(originsOf(steps, current), current ?? Number.POSITIVE_INFINITY);
  const { builder } = writer;
  builder.enter({ kind: "program", spans: [{ file, start: 0, end: exhibits.at(-1)?.span.end ?? 0 }] });
  for (const [index, exhibit] of exhibits.entries()) {
    if (index > 0) builder.text("\n\n");
    if (builder.length > MAX_PROGRAM_LISTING) {
      builder.text(`(* and ${exhibits.length - index} more *)`);
      break;
    }
    writeExhibit(exhibit, writer);
  }
  builder.leave();
  return builder.finish();
}

function writeExhibit({ kind, name, span, code }: Exhibit, writer: ListingWriter): void {
  const { builder } = writer;
  builder.enter({ kind, spans: [span], attributes: name ? [["name", name]] : [] });
  if (kind === "step") builder.text("(* the code of this step *)");
  else builder.token(kind, kind === "val" ? "keyword" : "meta");
  if (name) {
    builder.text(" ");
    builder.token(name, "definition");
    builder.text(" =");
  }
  builder.text("\n  ");
  writeCode(bracketed(code), writer, { width: PROGRAM_WIDTH, column: builder.column, maxLength: MAX_EXHIBIT_LISTING });
  builder.leave();
}

function originsOf(steps: readonly StagingStep[], current?: number): Map<Node, Origin> {
  const origins = new Map<Node, Origin>();
  for (const [index, step] of steps.entries()) {
    if (!step.code) continue;
    if (step.kind === "escape") {
      // An escape may only hand on what the current step made.
      const handsOn = current !== undefined && step.given && origins.get(step.given)?.step === current;
      origins.set(step.code, { step: handsOn ? current : index, escape: step.node.span });
    } else if (index === current) origins.set(step.code, { step: index, escape: null });
  }
  return origins;
}

class ListingWriter implements CodeSink {
  readonly builder = new ListingBuilder();
  private readonly variables = new Map<Variable, number>();
  /** For each node that is being written, the innermost escape that it came through. */
  private readonly escapes: (Span | null)[] = [];
  private nodeCount = 0;
  /** Nodes that are being written, but came past the cap. */
  private unlisted = 0;

  constructor(
    private readonly origins: ReadonlyMap<Node, Origin>,
    private readonly lastStep: number,
  ) {}

  enter(node: Node, field: string): void {
    if (++this.nodeCount > MAX_LISTED_NODES) {
      this.unlisted++;
      return;
    }
    const origin = this.origins.get(node);
    const through = origin?.escape ?? this.escapes.at(-1) ?? null;
    this.escapes.push(through);
    const spans: OriginSpan[] = [{ ...node.span, role: "quote" }];
    if (through) spans.push({ ...through, role: "splice" });
    this.builder.enter({
      kind: node.kind,
      field,
      attributes: attributesOf(node),
      spans,
      ...(origin && (origin.step > this.lastStep ? { waiting: true } : { splice: origin.step })),
    });
  }

  leave(): void {
    if (this.unlisted > 0) {
      this.unlisted--;
      return;
    }
    this.escapes.pop();
    this.builder.leave();
  }

  text(text: string): void {
    this.builder.text(text);
  }

  token(text: string, style: TokenStyle, mention?: { variable: Variable; binds: boolean }): void {
    if (!mention) {
      this.builder.token(text, style);
      return;
    }
    // A piece of code that is spliced twice binds the same variables twice.
    const known = mention.binds ? undefined : this.variables.get(mention.variable);
    const variable = known ?? this.builder.variable({ raw: text, fresh: -1 });
    this.variables.set(mention.variable, variable);
    this.builder.token(text, style, { variable, ...(mention.binds && { binds: true }) });
  }
}

function attributesOf(node: Node): [name: string, value: string][] {
  if ("variable" in node) return [["written", node.variable.name]];
  if ("con" in node) return [["name", node.con.name]];
  if ("label" in node) return [["label", node.label]];
  return "literal" in node ? [["value", printLiteral(node.literal).slice(0, MAX_ATTRIBUTE_LENGTH)]] : [];
}
