// How a declaration is answered, in the form of the tutorial.

import { printBracketed } from "./print/print";
import { printAlias } from "./print/written-types";
import { SHOWN_CODE_LENGTH, showValue } from "./run/show";
import { Code, type Value } from "./run/values";
import type { Declaration, Variable } from "./syntax/tree";
import type { Checked } from "./types/check";

export interface Binding {
  readonly variable: Variable;
  readonly value: Value;
  readonly type: string;
}

/** Code that would take its line past this column is printed on lines of its own. */
const WIDTH = 80;
const INDENT = "  ";

export function replyTo(declaration: Declaration, checked: Checked, bindings: readonly Binding[]): string {
  return [...spellingLines(declaration), ...checked.describe(), ...bindings.map(bindingLines)].join("\n");
}

function bindingLines({ variable: { name }, value, type }: Binding): string {
  const lead = `val ${name} =`;
  if (!(value instanceof Code)) return `${lead} ${showValue(value)} : ${type}`;
  const code = printBracketed(value.expression, { width: WIDTH - INDENT.length, maxLength: SHOWN_CODE_LENGTH });
  if (!code.includes("\n") && `${lead} ${code}`.length <= WIDTH) return `${lead} ${code} : ${type}`;
  return [lead, ...code.split("\n"), `: ${type}`].join(`\n${INDENT}`);
}

/** For the declarations that only change how later text is read, and so are nothing to the type checker. */
function spellingLines(declaration: Declaration): string[] {
  if (declaration.kind === "local") return declaration.declarations.flatMap(spellingLines);
  if (declaration.kind === "exception")
    return (declaration.aliases ?? []).map((alias) => `exception ${printAlias(alias)}`);
  if (declaration.kind !== "fixity") return [];
  const { fixity, names } = declaration;
  const words = fixity ? `${fixity.associates === "left" ? "infix" : "infixr"} ${fixity.precedence}` : "nonfix";
  return [`${words} ${names.join(" ")}`];
}
