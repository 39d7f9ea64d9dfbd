// How a declaration is answered, in the form of the tutorial.

import { printBracketed } from "./print/print";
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
  return [...fixityLines(declaration), ...checked.describe(), ...bindings.map(bindingLines)].join("\n");
}

function bindingLines({ variable: { name }, value, type }: Binding): string {
  const lead = `val ${name} =`;
  if (!(value instanceof Code)) return `${lead} ${showValue(value)} : ${type}`;
  const code = printBracketed(value.expression, { width: WIDTH - INDENT.length, maxLength: SHOWN_CODE_LENGTH });
  if (!code.includes("\n") && `${lead} ${code}`.length <= WIDTH) return `${lead} ${code} : ${type}`;
  return [lead, ...code.split("\n"), `: ${type}`].join(`\n${INDENT}`);
}

function fixityLines(declaration: Declaration): string[] {
  if (declaration.kind === "local") return declaration.declarations.flatMap(fixityLines);
  if (declaration.kind !== "fixity") return [];
  const { fixity, names } = declaration;
  const words = fixity ? `${fixity.associates === "left" ? "infix" : "infixr"} ${fixity.precedence}` : "nonfix";
  return [`${words} ${names.join(" ")}`];
}
