// ⇓λ: call by value, from left to right. The premises that are still to be proved wait on the heap.

import type { Span } from "../../api";
import type { Context } from "../context";
import { blame } from "../errors";
import { notFunctionHints, type Stage, unboundHints } from "../hints";
import { limitError, MAX_CALL_DEPTH, MAX_WAITING_TERMS } from "../limits";
import { substitute } from "../substitute";
import { excerpt } from "../syntax/print";
import type { Compound, Term } from "../terms";
import { checkStage } from "../typing/check";
import { downLevel } from "./down-level";
import { applyPrimitive, refusal } from "./primitives";
import { evaluateRule } from "./rule-names";
import { stuck } from "./stuck";
import { type Bindings, boundNames, lookUp, termOf, type Value } from "./values";

/** A term that waits for its parts. */
interface Frame {
  /** Null if a recorded judgement waits for its conclusion. */
  readonly term: Term | null;
  readonly values: Value[];
  readonly bindings: Bindings;
  readonly calls: number;
  readonly evalSpan: Span | null;
}

const RUNAWAY_HINTS = ["This usually means a recursion that never reaches its base case."];

export function evaluateAt(stage: Stage, term: Term, context: Context): Term {
  const machine = new Machine(stage, context);
  try {
    return machine.run(term);
  } catch (thrown) {
    throw machine.evalSpan ? blame(thrown, machine.evalSpan) : thrown;
  }
}

class Machine {
  /** The innermost `eval` in progress. */
  evalSpan: Span | null = null;
  private readonly frames: Frame[] = [];
  private bindings: Bindings = null;
  private calls = 0;

  constructor(
    private readonly stage: Stage,
    private readonly context: Context,
  ) {}

  run(root: Term): Term {
    const { context, frames } = this;
    let value = this.descend(root);
    while (frames.length > 0) {
      const frame = frames[frames.length - 1];
      const { term, values } = frame;
      this.bindings = frame.bindings;
      this.calls = frame.calls;
      this.evalSpan = frame.evalSpan;
      if (term === null) {
        frames.pop();
        context.recorder?.end(termOf(value, context.tick));
      } else if (values.push(value) < strictParts(term)) {
        value = this.descend(term.parts[values.length]);
      } else {
        frames.pop();
        const premise = this.lastPremise(term, values);
        value = premise ? this.descend(premise) : applyPrimitive(term, values, context);
      }
    }
    return termOf(value, context.tick);
  }

  /** Goes down through first parts until one has a value at once. */
  private descend(root: Term): Value {
    const { context } = this;
    for (let term = root; ; term = term.parts[0]) {
      context.tick();
      if (this.isRecording()) {
        context.recorder?.begin("λ", evaluateRule(term), term);
        this.wait(null);
      }
      if (term.kind === "var") return lookUp(term.value, this.bindings) ?? this.unbound(term, term.value);
      if (term.kind === "lam" || term.kind === "rec") {
        return this.bindings ? { kind: "closure", function: term, bindings: this.bindings, term: null } : term;
      }
      if (term.kind === "gensym") return applyPrimitive(term, [], context);
      if (term.parts.length === 0) return term;
      if (this.frames.length >= MAX_WAITING_TERMS) {
        throw limitError("at most # terms may wait for a value", MAX_WAITING_TERMS, term.span, RUNAWAY_HINTS);
      }
      this.wait(term);
    }
  }

  private wait(term: Term | null): void {
    this.frames.push({ term, values: [], bindings: this.bindings, calls: this.calls, evalSpan: this.evalSpan });
  }

  /** The term whose value is this term's too, for the rules that end with one. */
  private lastPremise(term: Term, values: readonly Value[]): Term | null {
    const [first] = values;
    switch (term.kind) {
      case "seq":
        return term.parts[1];
      case "let":
        return this.bind(term.parts[1], term.binders[0], first);
      case "if":
        if (first.kind === "bool") return term.parts[first.value ? 1 : 2];
        throw refusal(term, values, this.context, "its condition is neither true nor false");
      case "app":
        return this.call(term, values);
      case "eval":
        return this.eval(term, first);
      default:
        return null;
    }
  }

  private call(term: Term, values: readonly Value[]): Term {
    const callee = values[0];
    const code = callee.kind === "closure" ? callee.function : callee;
    if (code.kind !== "lam" && code.kind !== "rec") {
      const hints = code.kind === "ast" ? ["To run an AST, use 'eval(M)' or 'down{M}'."] : notFunctionHints(term);
      throw refusal(term, values, this.context, `a function is needed in place of '${excerpt(code)}'`, hints);
    }
    this.countCall(term);
    this.bindings = callee.kind === "closure" ? callee.bindings : null;
    const { binders, parts } = code;
    if (code.kind === "lam") return this.bind(parts[0], binders[0], values[1]);
    return this.bind(parts[0], binders[1], values[1], { name: binders[0], value: callee, outer: this.bindings });
  }

  private eval(term: Compound, code: Value): Term {
    this.countCall(term);
    this.evalSpan = term.span;
    const program = downLevel(termOf(code, this.context.tick), this.context);
    checkStage(program, "eval", term.annotation, this.context);
    this.bindings = null;
    return program;
  }

  /** `body[value/name]`, on top of `outer`. A derivation shows each substitution made; otherwise it is put off. */
  private bind(body: Term, name: string, value: Value, outer: Bindings = this.bindings): Term {
    if (!this.isRecording()) {
      this.bindings = { name, value, outer };
      return body;
    }
    const { tick } = this.context;
    const replacements = new Map(outer ? [[outer.name, termOf(outer.value, tick)]] : []);
    return substitute(body, replacements.set(name, termOf(value, tick)), tick);
  }

  private isRecording(): boolean {
    return this.bindings === null && this.context.listener !== null;
  }

  private countCall({ span }: Term): void {
    if (++this.calls <= MAX_CALL_DEPTH) return;
    throw limitError("at most # calls may be in progress, tail calls included", MAX_CALL_DEPTH, span, RUNAWAY_HINTS);
  }

  private unbound(term: Term, name: string): never {
    const hints = unboundHints(name, this.evalSpan ? "eval" : this.stage, boundNames(this.bindings));
    throw stuck(this.context, { relation: "λ", rule: null, term, reason: "it is an unbound variable", hints });
  }
}

/** How many of a term's parts are evaluated before its rule decides anything. */
function strictParts({ kind, parts }: Term): number {
  return kind === "if" || kind === "let" || kind === "seq" ? 1 : parts.length;
}
