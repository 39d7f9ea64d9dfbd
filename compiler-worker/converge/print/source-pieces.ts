// What the layouts of source text are built from.

import type { TokenStyle } from "../../api";
import type { Node } from "../itree/nodes";
import { walk } from "../itree/traverse";
import { enclosed, needsBrackets, type Position } from "./position";
import { joined, type Piece } from "./writer";

export type Text = Piece<Position>;

export const SPACES_PER_LEVEL = 2;

/** More nodes than this are not put on one line inside braces or a quote. */
const MAX_NODES_INLINE = 30;

export function styled(style: TokenStyle, text: string): Text {
  return { style, text };
}

export function keyword(text: string): Text {
  return styled("keyword", text);
}

/** Brackets make no node, so they go outside the child. */
export function child(node: Node | null, field: string, position: Position): Text {
  if (!node) return "";
  if (!needsBrackets(node, position)) return { node, field, state: position };
  return ["(", { node, field, state: enclosed("brackets", position) }, ")"];
}

export function children(nodes: readonly Node[], field: string, position: Position): Text[] {
  return nodes.map((node, index) => child(node, `${field}[${index}]`, position));
}

export function commaList(nodes: readonly Node[], field: string, outer: Position): Text {
  return joined(children(nodes, field, enclosed("list", outer)), ", ");
}

/** Whether a block is one short statement with no block of its own. */
export function fitsOnOneLine(statements: readonly Node[]): boolean {
  if (statements.length !== 1 || statements[0].kind === "IImport") return false;
  let room = MAX_NODES_INLINE;
  walk(statements[0], (node, place) => {
    const opensBlock = node.kind === "IExpr_Seq" && place?.parent.kind !== "IQuasi_Quotes";
    if (opensBlock || node.kind === "IClass_Defn" || (node.kind === "ISplice" && node.dsl?.form === "block")) room = 0;
    return --room >= 0;
  });
  return room >= 0;
}
