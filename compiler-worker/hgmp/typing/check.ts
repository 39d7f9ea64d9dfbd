// Γ ⊢ M : α (Figure 11), by inference. docs/hgmp.md lists where it has to depart from the figure.

import { type Recursion, recurse } from "../../source/trampoline";
import { astArity, CONSTANT_TYPES, CONSTRUCTS, isLeaf, LEAVES, type Sort } from "../constructs";
import type { Context } from "../context";
import { HgmpError } from "../errors";
import { BINDER_HINT, countOfArguments, NOT_CODE_HINT, notFunctionHints, type Stage, unboundHints } from "../hints";
import { excerpt } from "../syntax/print";
import { TAG_TYPES } from "../syntax/words";
import type { Annotation, Ast, Compound, Term } from "../terms";
import { isArrow, resolve, type Type, typeWriter, unify, unknown } from "./types";

const CHECKS: Readonly<Record<Stage, (phase: string) => string>> = {
  down: () => "at compile time, in the check of a downML",
  letdown: () => "at compile time, in the check of a letdownML",
  program: () => "in the check of the compiled program, before it runs",
  eval: (phase) => `at ${phase}, in the check of the code given to eval`,
};

const CODE_OR_TAG = ["Code", ...TAG_TYPES];

/** `⊢ term : wanted`, or any type if that is null. Without staged typing it does nothing. */
export function checkStage(term: Term, stage: Stage, wanted: Annotation | null, context: Context): string | null {
  if (!context.typed) return null;
  const { listener } = context;
  listener?.begin("type", "Type", term);
  const type = typeWriter()(new Checker(stage, context).check(term, wanted));
  listener?.end(type);
  return type;
}

class Checker {
  /** Γ: the types of each name's binders, innermost last. */
  private readonly scope = new Map<string, Type[]>();
  /** Checks that need types which only the rest of the term may settle. */
  private readonly afterwards: (() => void)[] = [];

  constructor(
    private readonly stage: Stage,
    private readonly context: Context,
  ) {}

  check(term: Term, wanted: Type | null): Type {
    const type = recurse(this.infer(term), this.context.tick);
    if (wanted !== null) this.require(term, type, wanted);
    for (const check of this.afterwards) check();
    return type;
  }

  private *infer(term: Term): Recursion<Type> {
    switch (term.kind) {
      case "var":
        return this.scope.get(term.value)?.at(-1) ?? this.unbound(term, term.value);
      case "int":
      case "string":
      case "bool":
        return CONSTANT_TYPES[term.kind];
      case "tag":
        return `Tag_${term.tag}`;
      case "ast":
        return yield this.inferAst(term);
      case "lam": {
        const from = unknown();
        return { from, to: yield this.inferBody(term, [from]) };
      }
      case "rec": {
        const type = { from: unknown(), to: unknown() };
        this.require(term.parts[0], yield this.inferBody(term, [type, type.from]), type.to);
        return type;
      }
      case "let":
        return yield this.inferBody(term, [yield this.infer(term.parts[0])]);
      case "app":
        return yield this.inferCall(term);
      case "eval":
        yield this.inferAs(term.parts[0], "Code");
        return term.annotation ?? this.missingAnnotation(term);
    }
    const { signature = [], among } = CONSTRUCTS[term.kind];
    const alpha = unknown(among);
    const typeOf = (sort: Sort): Type => (sort === "α" ? alpha : sort);
    for (const [index, part] of term.parts.entries()) {
      yield signature[index] === "_" ? this.infer(part) : this.inferAs(part, typeOf(signature[index]));
    }
    return typeOf(signature[term.parts.length]);
  }

  private *inferAs(term: Term, wanted: Type): Recursion<Type> {
    this.require(term, yield this.infer(term), wanted);
    return wanted;
  }

  private *inferBody({ binders, parts }: Compound, types: readonly Type[]): Recursion<Type> {
    for (const [index, name] of binders.entries()) {
      if (!this.scope.has(name)) this.scope.set(name, []);
      this.scope.get(name)?.push(types[index]);
    }
    const type = yield this.infer(parts[parts.length - 1]);
    for (const name of binders) this.scope.get(name)?.pop();
    return type;
  }

  private *inferCall(term: Compound): Recursion<Type> {
    const [callee, argument] = term.parts;
    const type = resolve(yield this.infer(callee));
    const arrow = isArrow(type) ? type : { from: unknown(), to: unknown() };
    if (unify(type, arrow, this.context.tick)) {
      const reason = `'${excerpt(callee)}' has type ${typeWriter()(type)}, but a function is needed`;
      this.fail(callee, reason, notFunctionHints(term));
    }
    yield this.inferAs(argument, arrow.from);
    return arrow.to;
  }

  private *inferAst(term: Ast): Recursion<Type> {
    const { tag, parts } = term;
    if (tag === "promote") return yield this.inferPromotion(term);
    if (parts.length !== astArity(tag)) {
      const reason = `ast_${tag} takes ${countOfArguments(astArity(tag))}, but '${excerpt(term)}' has ${parts.length}`;
      this.fail(term, reason);
    }
    for (const [index, part] of parts.entries()) {
      if (!isLeaf(tag) && index < CONSTRUCTS[tag].binders && (part.kind !== "ast" || part.tag !== "string")) {
        this.fail(part, `a binder of ast_${tag} must have the form ast_string(M), not '${excerpt(part)}'`, [
          BINDER_HINT,
        ]);
      }
      yield this.inferAs(part, isLeaf(tag) ? CONSTANT_TYPES[LEAVES[tag]] : "Code");
    }
    return "Code";
  }

  private *inferPromotion(term: Ast): Recursion<Type> {
    const { parts } = term;
    if (parts.length === 0) this.fail(term, "ast_promote needs a tag as its first argument");
    const types: Type[] = [];
    for (const part of parts) types.push(yield this.inferAs(part, unknown(types.length ? CODE_OR_TAG : TAG_TYPES)));
    this.afterwards.push(() => {
      if (resolve(types[0]) !== "Tag_promote") return;
      if (parts.length === 1) this.fail(term, "tag_promote must be followed by a tag");
      this.require(parts[1], types[1], unknown(TAG_TYPES));
    });
    return "Code";
  }

  /** It stands in for the annotation, so that the error can say what to write. */
  private missingAnnotation(term: Term): Type {
    const type = unknown();
    this.afterwards.push(() => {
      const inferred = typeWriter()(type);
      const hint =
        /^[\w>() -]+$/.test(inferred) && !/ or |a tag/.test(inferred)
          ? `Here that is 'eval[${inferred}](…)'.`
          : "Write, for instance, 'eval[Int](…)' or 'eval[Int -> Int](…)'.";
      this.fail(term, "eval needs the type of its result", [hint]);
    });
    return type;
  }

  private require(term: Term, actual: Type, wanted: Type): void {
    const clash = unify(actual, wanted, this.context.tick);
    if (!clash) return;
    const write = typeWriter();
    const reason = `'${excerpt(term)}' has type ${write(actual)}, but ${write(wanted)} is needed`;
    if (clash === "circular") this.fail(term, `${reason}, and no type contains itself`, ["For recursion, use 'rec'."]);
    this.fail(term, reason, resolve(wanted) === "Code" ? [NOT_CODE_HINT] : []);
  }

  private unbound(term: Term, name: string): never {
    const inScope = [...this.scope].filter(([, types]) => types.length > 0).map(([each]) => each);
    this.fail(term, `'${excerpt(term)}' is an unbound variable`, unboundHints(name, this.stage, inScope));
  }

  private fail({ span }: Term, reason: string, hints: readonly string[] = []): never {
    throw new HgmpError("type", `Type error ${CHECKS[this.stage](this.context.phase)}: ${reason}.`, span, { hints });
  }
}
