// ⇓dl: from an AST to the term that it stands for (Figures 2, 3, 5, 8 and 10, and §5).

import { type Recursion, recurse } from "../../source/trampoline";
import { astArity, CONSTANT_TYPES, CONSTRUCTS, isLeaf, LEAVES } from "../constructs";
import { type Context, judge } from "../context";
import { BINDER_HINT, countOfArguments, NOT_CODE_HINT } from "../hints";
import { excerpt } from "../syntax/print";
import { type Ast, ast, compound, constant, isConstant, type Term, variable } from "../terms";
import { downLevelRule } from "./rule-names";
import { stuck } from "./stuck";

export function downLevel(code: Term, context: Context): Term {
  const convert = (term: Term): Recursion<Term> => judge(context, "dl", downLevelRule, term, prove(term));

  function fail(term: Term, reason: string, hints: string[] = []): never {
    throw stuck(context, { relation: "dl", rule: downLevelRule(term), term, reason, hints });
  }

  function* prove(term: Term): Recursion<Term> {
    if (term.kind === "tag") return term;
    if (term.kind !== "ast") return fail(term, "it is not an AST", [NOT_CODE_HINT]);
    const { tag, parts, span } = term;
    if (tag === "promote") return yield promoted(term);
    if (parts.length !== astArity(tag)) {
      fail(term, `ast_${tag} takes ${countOfArguments(astArity(tag))}, not ${parts.length}`);
    }
    if (isLeaf(tag)) {
      const [datum] = parts;
      if (!isConstant(datum) || datum.kind !== LEAVES[tag]) {
        return fail(term, `'${excerpt(datum)}' is not a constant of type ${CONSTANT_TYPES[LEAVES[tag]]}`);
      }
      return tag === "var" ? variable(String(datum.value), span) : constant(datum.value, span);
    }
    const binders: string[] = [];
    for (const part of parts.slice(0, CONSTRUCTS[tag].binders)) {
      const name = part.kind === "ast" ? yield convert(part) : null;
      if (name?.kind !== "string") return fail(term, `'${excerpt(part)}' is not the AST of a string`, [BINDER_HINT]);
      binders.push(name.value);
    }
    const converted: Term[] = [];
    for (const part of parts.slice(binders.length)) converted.push(yield convert(part));
    return compound(tag, binders, converted, span, term.annotation);
  }

  function* promoted(term: Ast): Recursion<Term> {
    const converted: Term[] = [];
    for (const part of term.parts) converted.push(yield convert(part));
    const [first, ...rest] = converted;
    if (first?.kind !== "tag") return fail(term, "its first argument is not a tag");
    if (first.tag === "promote" && rest[0]?.kind !== "tag") fail(term, "tag_promote is not followed by a tag");
    return ast(first.tag, rest, term.span, first.annotation);
  }

  return recurse(convert(code), context.tick);
}
