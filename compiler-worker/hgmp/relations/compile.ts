// ⇓ct, which runs downMLs and letdownMLs, and ⇓ul, which turns an upML into AST constructors. Each calls the other.

import { type Recursion, recurse } from "../../source/trampoline";
import { type Context, judge } from "../context";
import { blame } from "../errors";
import { withinSizeLimit } from "../limits";
import type { CompileStep } from "../recorder";
import { substitute } from "../substitute";
import { ast, type Compound, constant, type Term, tagTerm, withParts } from "../terms";
import { checkStage } from "../typing/check";
import { downLevel } from "./down-level";
import { evaluateAt } from "./evaluate";
import { compileRule, upLevelRule } from "./rule-names";
import { stuck } from "./stuck";

export function compile(program: Term, context: Context): Term {
  const ct = (term: Term): Recursion<Term> => judge(context, "ct", compileRule, term, proveCompile(term));
  const ul = (term: Term): Recursion<Term> => judge(context, "ul", upLevelRule, term, proveUpLevel(term));

  function* proveCompile(term: Term): Recursion<Term> {
    if (term.parts.length === 0 || (!term.hasMeta && !context.listener)) return term;
    switch (term.kind) {
      case "up":
        return yield ul(term.parts[0]);
      case "down":
        return yield runStep(term, "down", (value) => downLevel(value, context));
      case "letdown": {
        const [name] = term.binders;
        const bind = (value: Term): Term => substitute(term.parts[1], new Map([[name, value]]), context.tick);
        return yield ct(yield runStep(term, "letdown", bind));
      }
    }
    const parts: Term[] = [];
    for (const part of term.parts) parts.push(yield ct(part));
    return withinSizeLimit(withParts(term, parts));
  }

  /** The premises that [DownML ct] and [Let ct] share. `use` takes the value. */
  function* runStep(term: Compound, stage: "down" | "letdown", use: (value: Term) => Term): Recursion<Term> {
    const step: CompileStep = { term };
    context.recorder?.beginStep?.(step);
    step.compiled = yield ct(term.parts[0]);
    try {
      checkStage(step.compiled, stage, stage === "down" ? "Code" : null, context);
      step.value = evaluateAt(stage, step.compiled, context);
      step.result = withinSizeLimit(use(step.value), term.span);
    } catch (thrown) {
      throw blame(thrown, stage === "down" ? term.span : term.parts[0].span);
    }
    context.recorder?.endStep?.(step);
    return step.result;
  }

  function* proveUpLevel(term: Term): Recursion<Term> {
    const { span } = term;
    if ("value" in term) return ast(term.kind, [constant(term.value, span)], span);
    if (term.kind === "tag") return term;
    switch (term.kind) {
      case "down":
        return yield ct(term.parts[0]);
      case "up":
        return yield ul(yield ul(term.parts[0]));
      case "letdown": {
        const hints = ["Move the letdown out of the upML, or use 'let'."];
        throw stuck(context, { relation: "ul", rule: null, term, reason: "a letdownML has no AST", hints });
      }
    }
    const parts: Term[] =
      term.kind === "ast"
        ? [tagTerm(term.tag, span, term.annotation)]
        : term.binders.map((name) => ast("string", [constant(name, span)], span));
    const tag = term.kind === "ast" ? "promote" : term.kind;
    for (const part of term.parts) parts.push(yield ul(part));
    return withinSizeLimit(ast(tag, parts, span, tag === "eval" ? term.annotation : null));
  }

  return recurse(ct(program), context.tick);
}
