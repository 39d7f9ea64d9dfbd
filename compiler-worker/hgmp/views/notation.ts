// Terms as the paper writes them, short enough for a proof tree.

import type { Notation, Span, TokenStyle } from "../../api";
import { printTo } from "../syntax/print";
import { constant, type Term, variable, withParts } from "../terms";

const MOST_NODES = 40;
const MOST_CHARACTERS = 200;

/** What stands for a term that is not written out. It is known by this span. */
const NOWHERE: Span = { file: "", start: 0, end: 0 };
const ELIDED = variable("…", NOWHERE);

const MATH: Readonly<Record<string, string>> = {
  λ: "\\lambda ",
  μ: "\\mu ",
  α: "\\alpha ",
  β: "\\beta ",
  γ: "\\gamma ",
  δ: "\\delta ",
  ε: "\\varepsilon ",
  ζ: "\\zeta ",
  η: "\\eta ",
  θ: "\\theta ",
  "×": "\\times ",
  "…": "\\ldots ",
  "->": "\\to ",
  "↑": "{\\uparrow}",
  "↓": "{\\downarrow}",
  "let↓": "\\mathsf{let}_{\\downarrow}",
  "{": "\\{",
  "}": "\\}",
  " ": "\\ ",
};

/** A part that has one of these `names` is written `«name»`. */
export function notationOf(term: Term, names: ReadonlyMap<Term, string>): Notation {
  let text = "";
  let latex = "";
  let standIn: string | null = null;
  const enter = (entered: Term): void => {
    standIn = entered.span === NOWHERE && entered.kind === "var" ? entered.value : null;
  };
  const token = (written: string, style: TokenStyle | null): void => {
    text += standIn ?? written;
    latex += standIn === null ? latexOfToken(written, style) : latexOfStandIn(standIn);
    standIn = null;
  };
  printTo({ enter, token }, abridged(term, MOST_NODES, names), { symbols: true, most: MOST_CHARACTERS });
  return { text, latex };
}

export function notationOfType(type: string): Notation {
  const text = type.length > MOST_CHARACTERS ? `${type.slice(0, MOST_CHARACTERS)}…` : type;
  return { text, latex: math(text) };
}

/** Keeps the outline of a term within so many nodes. Small parts stay whole, and large ones share what is left. */
function abridged(term: Term, room: number, names: ReadonlyMap<Term, string>): Term {
  if (term.kind === "string") return constant(term.value.slice(0, MOST_CHARACTERS), term.span);
  if (term.parts.length === 0) return term;
  if (room <= term.parts.length) return ELIDED;
  const parts = term.parts.map((part, index) => {
    const name = term.kind === "letdown" && index === 0 ? undefined : names.get(part);
    return name === undefined ? part : variable(`«${name.slice(0, MOST_CHARACTERS)}»`, NOWHERE);
  });
  const smallestFirst = [...parts.keys()].sort((a, b) => parts[a].size - parts[b].size);
  let left = room - 1;
  for (const [done, index] of smallestFirst.entries()) {
    parts[index] = abridged(parts[index], Math.floor(left / (parts.length - done)), names);
    left -= parts[index].size;
  }
  return withParts(term, parts);
}

function latexOfStandIn(text: string): string {
  return text === "…" ? MATH[text] : `\\langle ${latexOfToken(text.slice(1, -1), "variable")} \\rangle `;
}

function latexOfToken(text: string, style: TokenStyle | null): string {
  if (style === "string") return typewritten(text);
  if (style !== "variable" && style !== "definition") return math(text);
  if (!/^[A-Za-z][\w']*$/.test(text)) return typewritten(text);
  return text.length === 1 ? text : `\\mathit{${text.replaceAll("_", "\\_")}}`;
}

/** For keywords, punctuation, numbers and types. TeX puts its own space around an operator and after a comma. */
function math(text: string): string {
  const tight = text.replace(/ (->|[-+×=<]) /g, "$1").replace(", ", ",");
  return tight.replace(/let↓|->|([A-Za-z]+)(?:_([a-z]+))?|[^\d()[\].,;+\-=<']/gu, (piece, word, subscript) => {
    if (word) return subscript ? `\\mathsf{${word}}_{\\mathsf{${subscript}}}` : `\\mathsf{${word}}`;
    return MATH[piece] ?? typewritten(piece);
  });
}

/** Any text at all. What TeX would take for a command goes by its code, and what its fonts lack by its code point. */
function typewritten(text: string): string {
  const escaped = text.replace(/[^A-Za-z\d.,:;()+*/=-]/gu, (character) => {
    const code = character.codePointAt(0) ?? 0;
    if (character === " ") return "\\ ";
    if (character === "…") return "\\ldots{}";
    if (code > 32 && code < 127) return `\\symbol{${code}}{}`;
    return `<U+${code.toString(16).toUpperCase().padStart(4, "0")}>`;
  });
  return `\\texttt{${escaped}}`;
}
