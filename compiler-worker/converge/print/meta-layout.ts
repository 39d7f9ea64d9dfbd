// Quotes, insertions and splices.

import { type DslText, INSERT_CAPTURING, type NodeOf } from "../itree/nodes";
import { statements } from "./block-layout";
import type { Notation } from "./notation";
import { enclosed, type Position } from "./position";
import { child, fitsOnOneLine, SPACES_PER_LEVEL, styled, type Text } from "./source-pieces";
import { indented, LINE } from "./writer";

const KIND_LETTERS = { default: "", capturing: "c", pragma: "p" } as const;

function meta(text: string): Text {
  return styled("meta", text);
}

/** `>>` is one token, so a closing chevron keeps apart from one before it. */
function closing(text: string): Text {
  return [(previous) => (previous.endsWith(">") ? " " : ""), meta(text)];
}

export function quote({ body, extra_src_infos: extra }: NodeOf<"IQuasi_Quotes">, position: Position): Text {
  const opener = extra
    ? [meta("[<"), child(extra, "extra_src_infos", enclosed("chevrons", position)), closing(">|")]
    : meta("[|");
  if (!fitsOnOneLine(body.exprs)) return [opener, indented(statements(body, "body", position)), LINE, meta("|]")];
  return [opener, " ", child(body, "body", enclosed("brackets", position)), " ", meta("|]")];
}

export function insertion({ type, expr }: NodeOf<"IInsert">, position: Position, notation: Notation): Text {
  const [opener, closer] = type === INSERT_CAPTURING ? notation.capturingInsertion : ["${", "}"];
  return [meta(opener), child(expr, "expr", enclosed("brackets", position)), meta(closer)];
}

export function splice(
  { mode, condition, expr, dsl }: NodeOf<"ISplice">,
  position: Position,
  notation: Notation,
): Text {
  const letter = KIND_LETTERS[mode];
  if (!condition && !dsl) {
    const [opener, closer] = mode === "capturing" ? notation.capturingSplice : [`$${letter}<`, ">"];
    return [meta(opener), child(expr, "expr", enclosed("chevrons", position)), closing(closer)];
  }
  const inside = enclosed("brackets", position);
  const opener = condition ? [meta("$if<<"), child(condition, "condition", inside), closing(">>")] : meta("$");
  return [opener, meta(`${letter}<<`), child(expr, "expr", inside), closing(">>"), dsl ? dslText(dsl) : ""];
}

function dslText({ form, text }: DslText): Text {
  if (form === "phrase") return [meta("<<"), text, meta(">>")];
  return [meta(":"), text === "" ? "" : (_previous, indentation) => `\n${indentedBeyond(indentation, text)}`];
}

/** The text is raw, its indentation included, so it moves only if it would fall outside its block. */
function indentedBeyond(indentation: number, text: string): string {
  const rows = text.split("\n");
  const least = rows.reduce((min, row) => (row.trim() === "" ? min : Math.min(min, row.search(/[^ ]/))), Infinity);
  if (least > indentation) return text;
  const shift = " ".repeat(indentation + SPACES_PER_LEVEL - least);
  return rows.map((row) => (row === "" ? row : shift + row)).join("\n");
}
