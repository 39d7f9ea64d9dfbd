// The monad laws speak of a monad's own actions. ML's effects are outside them: a `bind` that delays or repeats its
// function delays or repeats a `print` in it. So a law is not applied where it would move an effect that can be seen.

import type { Span } from "../../api";
import { childrenOf, rewrite } from "../syntax/traverse";
import type { Declaration, Variable } from "../syntax/tree";
import { measure } from "./measure";
import { variablesOf } from "./scoping";

// biome-ignore format: a table
const BUILT_INS = new Set([
  "print", "feature", ":=", "!", "error", "div", "mod", "hd", "tl", "nth", "last", "take", "drop", "valOf", "sub",
  "substring", "extract", "chr", "quot", "rem", "floor", "ceil", "round", "trunc", "tabulate",
]);

/** The places where a variable is bound to something with an effect. A fresh copy of a variable keeps its place. */
const definitions = new WeakSet<Span>();

/** Whether evaluating it, or calling it, is seen to print, raise, loop or use a reference. */
export const showsEffect = measure<boolean>((node, of) => {
  switch (node.kind) {
    case "raise":
    case "while":
    case "run":
      return true;
    case "variable":
    case "persistent":
      return isKnownForEffect(node.variable);
    case "constructor":
    case "constructorPattern":
      return (node.con.name === "ref" && node.con.span === null) || childrenOf(node).some(of);
    case "apply":
      // This is how a monad's action is made, as in `IO (fn () => print s)`, and making one does not perform it.
      if (node.callee.kind === "constructor" && node.argument.kind === "fn") return of(node.callee);
  }
  return childrenOf(node).some(of);
});

/** To be told of each declaration of the program, before it is evaluated. */
export function noteEffects(declaration: Declaration): void {
  rewrite(declaration, {
    leave(node) {
      if ((node.kind === "val" || node.kind === "fun") && showsEffect(node)) {
        for (const { span } of variablesOf(node)) if (span) definitions.add(span);
      }
      return node;
    },
  });
}

function isKnownForEffect({ name, span }: Variable): boolean {
  return span ? definitions.has(span) : BUILT_INS.has(name.slice(name.indexOf(".") + 1));
}
