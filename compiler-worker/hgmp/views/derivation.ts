import type { DerivationView, Judgement, Notation, Relation as RelationView } from "../../api";
import { inFigures } from "../../source/limits";
import type { CompileStep, Relation } from "../recorder";
import type { Term } from "../terms";
import { notationOf, notationOfType } from "./notation";

/** In one tree. */
export const MAX_JUDGEMENTS = 4_000;

/** In one evaluation at compile time, so that a long one leaves room for the rest of the compilation. */
export const MAX_JUDGEMENTS_IN_STEP = 1_000;

/** The value of a letdownML is written by its name if it has more nodes than this. */
const SHORT_VALUE = 6;

const RELATIONS: Readonly<Record<Relation, RelationView>> = {
  ct: reduction("ct", "ct", "compiles"),
  dl: reduction("dl", "dl", "AST to term"),
  ul: reduction("ul", "ul", "term to AST"),
  λ: reduction("λ", "\\lambda", "evaluates"),
  type: { before: { text: "⊢", latex: "{} \\vdash" }, symbol: { text: ":", latex: ":" }, meaning: "has type" },
};

const RELATION_ORDER = Object.keys(RELATIONS);

interface Heard {
  readonly parent: number;
  readonly relation: Relation;
  readonly rule: string | null;
  readonly input: Term;
  output?: Term | string;
  stuck?: string;
  incomplete?: true;
}

/** Keeps the judgements that it hears, as far as the caps allow. */
export class DerivationRecord {
  private readonly heard: Heard[] = [];
  private readonly trees: { title: string; root: number }[] = [];
  private readonly notations = new Map<Term | string, Notation>();
  /** The judgements that have begun and not ended. */
  private readonly open: number[] = [];
  /** For each of those, how long `heard` may grow while it is the innermost. */
  private readonly caps: number[] = [];
  private title = "";

  /** Names the tree of the next judgement. */
  startTree(title: string): void {
    this.title = title;
  }

  /** To ask is to offer a premise, so a refusal leaves the innermost judgement incomplete. */
  admitsPremise(): boolean {
    const depth = this.open.length;
    if (depth === 0 || this.heard.length < this.caps[depth - 1]) return true;
    const innermost = this.heard[this.open[depth - 1]];
    if (innermost.input.parts.length > 0) innermost.incomplete = true;
    return false;
  }

  begin(relation: Relation, rule: string | null, input: Term): void {
    const index = this.heard.length;
    const parent = this.open.at(-1) ?? -1;
    if (parent < 0) this.trees.push({ title: this.title, root: index });
    const cap = this.caps.at(-1) ?? index + MAX_JUDGEMENTS;
    const isOfStep = relation !== "ct" && relation !== "ul" && this.heard[parent]?.relation === "ct";
    this.caps.push(isOfStep ? Math.min(cap, index + MAX_JUDGEMENTS_IN_STEP) : cap);
    this.open.push(index);
    this.heard.push({ parent, relation, rule, input });
  }

  end(output: Term | string): void {
    const index = this.open.pop();
    this.caps.pop();
    if (index !== undefined) this.heard[index].output = output;
  }

  fail(message: string): void {
    const index = this.open.at(-1);
    if (index !== undefined) this.heard[index].stuck = message;
    this.open.length = 0;
    this.caps.length = 0;
  }

  view(steps: readonly CompileStep[]): DerivationView {
    const names = new Map<Term, string>();
    for (const { term, value } of steps) {
      if (term.kind === "letdown" && value && value.size > SHORT_VALUE) names.set(value, term.binders[0]);
    }
    const terms: Notation[] = [];
    const indexes = new Map<string, number>();
    const indexOf = (term: Term | string): number => {
      const notation =
        this.notations.get(term) ?? (typeof term === "string" ? notationOfType(term) : notationOf(term, names));
      this.notations.set(term, notation);
      const index = indexes.get(notation.latex) ?? terms.push(notation) - 1;
      indexes.set(notation.latex, index);
      return index;
    };
    const judgements = this.heard.map(
      ({ parent, relation, rule, input, output, stuck, incomplete }): Judgement => ({
        parent,
        rule: rule ?? "no rule",
        relation: RELATION_ORDER.indexOf(relation),
        subject: indexOf(input),
        result: output === undefined ? -1 : indexOf(output),
        span: input.span,
        ...(stuck !== undefined && { stuck }),
        ...(incomplete && { incomplete }),
        ...(!input.hasMeta && (relation === "ct" || output === input) && { routine: true }),
      }),
    );
    const capped = this.heard.some(({ incomplete }) => incomplete)
      ? `Some premises are left out: a tree keeps ${inFigures(MAX_JUDGEMENTS)} judgements, ` +
        `and a premise of a downML ${inFigures(MAX_JUDGEMENTS_IN_STEP)}.`
      : null;
    const key = names.size > 0 && { key: "«x» is the value that a letdownML gave to x." };
    return { relations: Object.values(RELATIONS), trees: [...this.trees], judgements, terms, ...key, capped };
  }
}

function reduction(text: string, latex: string, meaning: string): RelationView {
  return { symbol: { text: "⇓", latex: "\\Downarrow" }, subscript: { text, latex }, meaning };
}
