// Prints code as the tutorial does. No step uses the JavaScript stack, since generated code may be very deep.

import type { Expression, Node, Variable } from "../syntax/tree";
import { type KeepsName, partsOf, writtenFixity } from "./forms";
import { BEGIN, type CodeSink, END, layOut, type Piece, widthOf } from "./layout";
import { withLetters } from "./names";
import { type Child, child, type Part } from "./parts";
import { needsParentheses, OPEN } from "./precedence";

export type { CodeSink, Mention } from "./layout";

export interface PrintOptions {
  /** Without one, the code is on one line. */
  readonly width?: number;
  /** Where the first line starts. */
  readonly column?: number;
  /** Bound variables are `a`, `b`, …, unless they are asked for as `written`. */
  readonly names?: "letters" | "written";
  /** About how many characters to print, indentation aside, before ending with `…`. */
  readonly maxLength?: number;
}

export function printCode(node: Node, options: PrintOptions = {}): string {
  const written: string[] = [];
  const write = (text: string): void => void written.push(text);
  writeCode(node, { text: write, token: write, enter() {}, leave() {} }, options);
  return written.join("");
}

/** A code value, given what stands between its brackets. */
export function printBracketed(body: Expression, options?: PrintOptions): string {
  return printCode({ kind: "bracket", body, span: body.span }, options);
}

export function writeCode(node: Node, sink: CodeSink, options: PrintOptions = {}): void {
  const { width = Infinity, column = 0, names = "letters", maxLength = Infinity } = options;
  const pieces = flatten(node, names === "letters", maxLength);
  layOut(names === "letters" ? withLetters(pieces) : pieces, sink, width, column);
}

function flatten(root: Node, renames: boolean, maxLength: number): Piece[] {
  const renamed = new Set<Variable>();
  const keepsName: KeepsName = (variable) => !renamed.has(variable);
  const pieces: Piece[] = [];
  const waiting: Part[] = [child("", root)];
  let length = 0;
  for (let part = waiting.pop(); part !== undefined; part = waiting.pop()) {
    if (typeof part === "string" || part.is !== "child") {
      if (length > maxLength && (widthOf(part) > 0 || (typeof part !== "string" && part.is === "gap"))) continue;
      if (part !== "") pieces.push(part);
      // A variable is counted as one letter, which it may come to be.
      length += typeof part !== "string" && part.is === "word" && part.style === "variable" ? 1 : widthOf(part);
      if (length > maxLength && widthOf(part) > 0) pieces.push("…");
    } else if (length <= maxLength) {
      if (renames) for (const variable of variablesBoundAt(part.node)) renamed.add(variable);
      const parts = expand(part, keepsName);
      for (let index = parts.length - 1; index >= 0; index--) waiting.push(parts[index]);
    }
  }
  return pieces;
}

/** The functions of a `fun` are in scope before their binders are reached. */
function variablesBoundAt(node: Node): Variable[] {
  if (node.kind === "fun") return node.functions.map(({ binder }) => binder.variable);
  return node.kind === "variablePattern" ? [node.variable] : [];
}

function expand(at: Child, keepsName: KeepsName): Part[] {
  const { node, field } = at;
  const parenthesised = needsParentheses(node, writtenFixity(node, keepsName), at);
  const inner = partsOf(parenthesised ? { ...at, least: OPEN, beforeBar: false } : at, keepsName);
  const sharesLines = inner.length === 1 || (at.continues && !(parenthesised && node.kind === "fn"));
  const grouped = sharesLines ? inner : [BEGIN, ...inner, END];
  const whole: Part[] = [{ is: "enter", node, field }, ...grouped, { is: "leave", node }];
  return parenthesised ? ["(", ...whole, ")"] : whole;
}
