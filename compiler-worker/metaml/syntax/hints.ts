// Advice for the mistakes that people bring from Standard ML and from other languages.

import type { Fix, Span } from "../../api";
import { nearestName } from "../../source/nearest-name";
import { type Advice, MetamlError } from "../errors";
import type { Token } from "./tokens";
import { visit } from "./traverse";
import type { Declaration } from "./tree";

const ON_FINDING: ReadonlyMap<string, string> = new Map([
  ["->", "A rule of 'fn', 'case' or 'handle' is written with '=>'."],
  ["<-", "'<-' binds a name inside 'Do m { … }'. A reference is assigned with ':='."],
  ["-", "A number is negated with '~', as in ~1."],
]);

const FOREIGN_NAMES: ReadonlyMap<string, string> = new Map([
  ["==", "Equality is written '='."],
  ["!=", "Inequality is written '<>'."],
  ["/=", "Inequality is written '<>'."],
  ["&&", "Write 'andalso'."],
  ["||", "Write 'orelse'."],
  ["%", "The remainder is written 'mod'."],
  ["++", "Lists are joined with '@', and strings with '^'."],
  ["\\", "A function is written 'fn x => …'."],
  ["//", "A comment is written (* like this *)."],
  ["--", "A comment is written (* like this *)."],
]);

export function adviceOnFinding(found: Token): Advice {
  if (found.text === "<" || found.text === ">") return comparisonAdvice(found);
  const hint = ON_FINDING.get(found.text);
  return hint ? { hints: [hint] } : {};
}

export function comparisonAdvice(bracket: Span & Pick<Token, "text">): Advice {
  const quoted = `'${bracket.text}'`;
  return {
    hints: [`In MetaML < and > are the brackets of code. To compare, put the sign in quotes: a ${quoted} b.`],
    fixes: [replacement(`Compare with ${quoted}`, bracket, quoted)],
  };
}

/** `a < 0 orelse a > 9` reads well as `a` applied to code, so only a type error shows what was meant. */
export function withComparisonAdvice(error: MetamlError, declaration: Declaration): MetamlError {
  let advised = error;
  visit(declaration, (node) => {
    if (node.kind !== "apply" || node.callee.kind !== "apply") return;
    const code = node.callee.argument;
    const atFault = error.span.start < node.span.end && node.span.start < error.span.end;
    if (!atFault || code.kind !== "bracket" || code.body.kind !== "logical") return;
    const { hints } = comparisonAdvice({ ...code.span, text: "<" });
    advised = new MetamlError(error.kind, error.message, error.span, { hints });
  });
  return advised;
}

export function adviceOnUnknown(name: Token, known: Iterable<string>): Advice {
  const foreign = FOREIGN_NAMES.get(name.text);
  if (foreign) return { hints: [foreign] };
  const nearest = nearestName(name.text, known);
  if (!nearest) return {};
  return { hints: [`Did you mean '${nearest}'?`], fixes: [replacement(`Change to '${nearest}'`, name, nearest)] };
}

function replacement(title: string, { file, start, end }: Span, text: string): Fix {
  return { kind: "edit", title, file, edits: [{ start, end, text }] };
}
