// Breaks a flat stream of pieces into lines, after Oppen's pretty-printer, in time that is linear in its length.

import type { TokenStyle } from "../../api";
import type { Node, Variable } from "../syntax/tree";

export interface Mention {
  readonly variable: Variable;
  readonly binds: boolean;
}

/** Hears printed code from left to right. Only `text` is ever given a line end. */
export interface CodeSink {
  text(text: string): void;
  token(text: string, style: TokenStyle, mention?: Mention): void;
  /** `field` is where the node's parent holds it: `left`, `items[1]`. It is empty for the root. */
  enter(node: Node, field: string): void;
  leave(node: Node): void;
}

export interface Word {
  readonly is: "word";
  readonly text: string;
  readonly style: TokenStyle;
  readonly mention?: Mention;
}

/** A place where a line may end. The next starts `indent` columns in from the start of the group. */
export interface Gap {
  readonly is: "gap";
  /** What stands here if the line goes on. */
  readonly flat: string;
  readonly indent: number;
  /** It ends the line only if what follows does not fit. Otherwise it does whenever its group does not. */
  readonly fills: boolean;
}

export type Piece =
  | string
  | Word
  | Gap
  | { readonly is: "begin" | "end" }
  | { readonly is: "enter"; readonly node: Node; readonly field: string }
  | { readonly is: "leave"; readonly node: Node };

export const BEGIN: Piece = { is: "begin" };
export const END: Piece = { is: "end" };

export function line(indent: number, flat = " "): Gap {
  return { is: "gap", flat, indent, fills: false };
}

export function fill(indent: number, flat = " "): Gap {
  return { is: "gap", flat, indent, fills: true };
}

export function widthOf(piece: Piece): number {
  if (typeof piece === "string") return piece.length;
  return piece.is === "word" ? piece.text.length : piece.is === "gap" ? piece.flat.length : 0;
}

/** Code that is nested deeper than the page is wide stops moving right at this share of the width. */
const DEEPEST_INDENT = 0.6;

export function layOut(pieces: readonly Piece[], sink: CodeSink, width: number, firstColumn: number): void {
  const needs = measure(pieces);
  const groups = [{ start: firstColumn, fits: true }];
  let column = firstColumn;
  pieces.forEach((piece, index) => {
    const fits = column + needs[index] <= width;
    if (typeof piece === "string") sink.text(piece);
    else if (piece.is === "word") sink.token(piece.text, piece.style, piece.mention);
    else if (piece.is === "enter") sink.enter(piece.node, piece.field);
    else if (piece.is === "leave") sink.leave(piece.node);
    else if (piece.is === "gap") {
      const group = groups[groups.length - 1];
      const indent = Math.min(group.start, Math.floor(width * DEEPEST_INDENT)) + piece.indent;
      if (!group.fits && (!piece.fills || (!fits && indent < column))) {
        sink.text(`\n${" ".repeat(indent)}`);
        column = indent;
        return;
      }
      if (piece.flat) sink.text(piece.flat);
    } else if (piece.is === "begin") groups.push({ start: column, fits });
    else groups.pop();
    column += widthOf(piece);
  });
}

/** For a group, the room it needs up to the first gap after it. For a gap, up to the next of its own group or beyond. */
function measure(pieces: readonly Piece[]): Int32Array {
  const needs = new Int32Array(pieces.length);
  const open: { begin: number; lastGap: number }[] = [];
  const waiting: number[] = [];
  let position = 0;
  const settle = (): void => {
    for (let index = waiting.pop(); index !== undefined; index = waiting.pop())
      if (index >= 0) needs[index] += position;
  };
  pieces.forEach((piece, index) => {
    const is = typeof piece === "string" ? "text" : piece.is;
    const group = open.at(-1);
    if (is === "begin" || is === "gap") needs[index] = -position;
    if (is === "begin") open.push({ begin: index, lastGap: -1 });
    else if (is === "end" && group) {
      waiting.push(group.begin, group.lastGap);
      open.pop();
    } else if (is === "gap" && group) {
      waiting.push(group.lastGap);
      settle();
      group.lastGap = index;
    }
    position += widthOf(piece);
  });
  settle();
  return needs;
}
