// Advice for the mistakes that a stuck term and a type error have in common.

import { nearestName } from "../source/nearest-name";
import { AST_WORDS, TAG_WORDS } from "./syntax/words";
import type { Term } from "./terms";

/** Where a closed term is needed. */
export type Stage = "down" | "letdown" | "eval" | "program";

const SCOPE_HINTS: Readonly<Record<Stage, string | null>> = {
  down: "A downML runs at compile time, so it sees variables bound by 'letdown', but not those of 'let' or a function around it.",
  letdown:
    "A letdownML runs at compile time, so it sees only earlier 'letdown's, and by Figure 7 not one of its own name. Recursion needs 'rec'.",
  eval: "The code that eval runs sees no variables around it. Put a value into the code with 'down{lift(x)}'.",
  program: null,
};

export const NOT_CODE_HINT = "'lift(M)' makes an AST of an integer, a string or a boolean, and 'up{M}' of any term.";
export const BINDER_HINT = 'An AST names the variable that it binds with ast_string("x").';

export function unboundHints(name: string, stage: Stage, inScope: Iterable<string>): string[] {
  const known = /^(ast|tag)/i.test(name) ? [...AST_WORDS.keys(), ...TAG_WORDS.keys()] : inScope;
  const meant = name.length > 2 ? nearestName(name, known) : null;
  const hint = meant === null ? SCOPE_HINTS[stage] : `Did you mean '${meant}'?`;
  return hint === null ? [] : [hint];
}

export function notFunctionHints({ parts: [callee, argument] }: Term): string[] {
  return callee.kind === "print" || argument.kind === "print" ? ["To do one thing after another, write 'M; N'."] : [];
}

export function countOfArguments(count: number): string {
  return `${count} argument${count === 1 ? "" : "s"}`;
}
