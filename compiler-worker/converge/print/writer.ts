// A printer says how one node is laid out, as pieces. The writer expands the pieces with a stack of
// its own, so no tree is too deep to print.

import type { TokenStyle } from "../../api";
import type { Node } from "../itree/nodes";

/** Starts a line at the current indentation. */
export const LINE = 0 as const;
export const INDENT = 1 as const;
export const DEDENT = 2 as const;
const LEAVE = 3 as const;

export interface Child<State> {
  readonly node: Node;
  /** The parent's slot that holds it. */
  readonly field: string;
  readonly state: State;
}

export interface StyledText {
  readonly text: string;
  readonly style: TokenStyle;
}

/** Text that depends on the piece of text before it, or on how many spaces indent the current block. */
export type LateText = (previous: string, indentation: number) => string;

export type Piece<State> =
  string | StyledText | LateText | Child<State> | typeof LINE | typeof INDENT | typeof DEDENT | readonly Piece<State>[];

export type Layout<State> = (node: Node, state: State) => Piece<State>;

/** Hears where in the text each node and each styled piece lands. */
export interface Observer {
  enter(node: Node, field: string, offset: number): void;
  leave(offset: number): void;
  token(start: number, end: number, style: TokenStyle): void;
}

export function write<State>(
  root: Piece<State>,
  layout: Layout<State>,
  spacesPerLevel: number,
  observer?: Observer,
): string {
  const pending: (Piece<State> | typeof LEAVE)[] = [root];
  let text = "";
  let previous = "";
  let indentation = 0;
  const append = (more: string): void => {
    text += more;
    previous = more || previous;
  };
  for (let piece = pending.pop(); piece !== undefined; piece = pending.pop()) {
    if (typeof piece === "string") append(piece);
    else if (typeof piece === "function") append(piece(previous, indentation));
    else if (piece === LINE) append(`\n${" ".repeat(indentation)}`);
    else if (piece === INDENT) indentation += spacesPerLevel;
    else if (piece === DEDENT) indentation -= spacesPerLevel;
    else if (piece === LEAVE) observer?.leave(text.length);
    else if ("node" in piece) {
      observer?.enter(piece.node, piece.field, text.length);
      pending.push(LEAVE, layout(piece.node, piece.state));
    } else if ("style" in piece) {
      observer?.token(text.length, text.length + piece.text.length, piece.style);
      append(piece.text);
    } else for (let index = piece.length - 1; index >= 0; index--) pending.push(piece[index]);
  }
  return text;
}

export function joined<State>(pieces: readonly Piece<State>[], separator: Piece<State>): Piece<State> {
  return pieces.map((piece, index) => (index === 0 ? piece : [separator, piece]));
}

/** On lines of their own, one level deeper. */
export function indented<State>(lines: Piece<State>): Piece<State> {
  return [INDENT, LINE, lines, DEDENT];
}
