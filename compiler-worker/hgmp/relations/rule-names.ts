// The paper's name for the rule that each relation applies to a term. Rules that it omits are named in the same way.

import { isConstant, type Term } from "../terms";

export function compileRule(term: Term): string {
  return `${constructRule(term)} ct`;
}

export function evaluateRule(term: Term): string | null {
  if (term.kind === "var") return null;
  return term.kind === "eval" ? "Eval rt" : constructRule(term);
}

export function upLevelRule(term: Term): string | null {
  return term.kind === "letdown" ? null : `${titleOf(term.kind)} ul`;
}

export function downLevelRule(term: Term): string | null {
  if (term.kind === "tag") return "Tag dl";
  if (term.kind !== "ast") return null;
  if (term.tag !== "promote") return `${titleOf(term.tag)} dl`;
  const [first] = term.parts;
  return first?.kind === "tag" && first.tag === "promote" ? "Promote dl 2" : "Promote dl 1";
}

/** The paper's `Let ct` is the rule for a letdownML, so the ordinary `let` needs another name. */
const TITLES: Readonly<Record<string, string>> = { up: "UpML", down: "DownML", letdown: "Let", let: "Let-in" };

function constructRule(term: Term): string {
  if (term.kind === "ast") return term.tag === "promote" ? "Promote" : "Ast_c";
  return isConstant(term) ? "Const" : titleOf(term.kind);
}

function titleOf(kind: string): string {
  return TITLES[kind] ?? kind[0].toUpperCase() + kind.slice(1);
}
