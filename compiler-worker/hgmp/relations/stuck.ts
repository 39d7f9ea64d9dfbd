import type { Span } from "../../api";
import type { Context } from "../context";
import { HgmpError } from "../errors";
import { excerpt } from "../syntax/print";
import type { Term } from "../terms";

export interface Impasse {
  readonly relation: "dl" | "ul" | "λ";
  /** The rule for terms of this form, if there is one. */
  readonly rule: string | null;
  readonly term: Term;
  readonly reason: string;
  readonly span?: Span;
  readonly hints?: readonly string[];
}

export function stuck(context: Context, { relation, rule, term, reason, span, hints }: Impasse): HgmpError {
  const failure = rule === null ? `no rule of ⇓${relation} applies` : `rule [${rule}] of ⇓${relation} cannot apply`;
  const message = `Stuck at ${context.phase}: ${failure} to '${excerpt(term)}', because ${reason}.`;
  return new HgmpError("stuck", message, span ?? term.span, { hints });
}
