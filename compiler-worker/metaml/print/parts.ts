// What the form of a node is put together from.

import type { TokenStyle } from "../../api";
import type { Node, NodeOf } from "../syntax/tree";
import { BEGIN, END, line, type Piece, type Word } from "./layout";
import { OPEN, type Place } from "./precedence";

export interface Child extends Place {
  readonly is: "child";
  readonly node: Node;
  readonly field: string;
  /** It is a name that needs no `op`, because it stands where an infix one may. */
  readonly isOperator?: boolean;
  /** For a clause, the function's name. */
  readonly binder?: NodeOf<"variablePattern">;
}

export type Part = Piece | Child;

export function block(opener: string, before: Part[], after: Part[]): Part[] {
  const gap = before.length > 0 ? " " : "";
  return [keyword(opener), gap, ...before, line(0), keyword("in"), " ", ...after, line(0), keyword("end")];
}

export function alternatives(field: string, nodes: readonly Node[], indent: number, more: Partial<Child> = {}): Part[] {
  return nodes.flatMap((node, index) => {
    const one = child(`${field}[${index}]`, node, OPEN, { ...more, beforeBar: index < nodes.length - 1 });
    return index === 0 ? [one] : [line(indent), "| ", one];
  });
}

export function children(field: string, nodes: readonly Node[], between: Piece[], more: Partial<Child> = {}): Part[] {
  return nodes.flatMap((node, index) => [
    ...(index === 0 ? [] : between),
    child(`${field}[${index}]`, node, OPEN, more),
  ]);
}

export function child(field: string, node: Node, least = OPEN, more: Partial<Child> = {}): Child {
  return { is: "child", node, field, least, ...more };
}

export function enclosed(opener: string, inner: Part[], closer: string): Part[] {
  return [opener, BEGIN, ...inner, END, closer];
}

export function keyword(text: string): Word {
  return word(text, "keyword");
}

export function meta(text: string): Word {
  return word(text, "meta");
}

export function word(text: string, style: TokenStyle): Word {
  return { is: "word", text, style };
}
