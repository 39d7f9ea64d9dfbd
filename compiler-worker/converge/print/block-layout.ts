// The constructs that hold lines of their own.

import { type Node, type NodeOf, STD_ASSIGN } from "../itree/nodes";
import { KEYWORD_LEVEL } from "../syntax/precedence";
import type { Notation } from "./notation";
import { after, enclosed, hasBlock, type Position, statementPosition } from "./position";
import { child, children, commaList, fitsOnOneLine, keyword, type Text } from "./source-pieces";
import { functionKeyword, KEYWORDS } from "./spelling";
import { indented, joined, LINE } from "./writer";

/** One to a line. Definitions of several lines have an empty line on each side, as has a run of imports. */
export function lines(nodes: readonly Node[], field: string, position: Position): Text {
  return nodes.map((node, index): Text => {
    const slot = field === "" ? "" : `${field}[${index}]`;
    if (index === 0) return child(node, slot, position);
    const previous = nodes[index - 1];
    if (node.kind === "IImport" && previous.kind === "IImport" && node.src && node.src === previous.src) {
      return [", ", child(node, slot, { ...position, role: "later import" })];
    }
    const endsImports = (node.kind === "IImport") !== (previous.kind === "IImport");
    const spaced = position.role === "definition" && (endsImports || isTall(previous) || isTall(node));
    return [spaced ? "\n" : "", LINE, child(node, slot, position)];
  });
}

function isTall(definition: Node): boolean {
  if (definition.kind === "IImport") return false;
  const isAssignment = definition.kind === "IAssignment" && definition.type === STD_ASSIGN;
  return !fitsOnOneLine([isAssignment ? definition.expr : definition]);
}

export function sequence({ exprs }: NodeOf<"IExpr_Seq">, position: Position): Text {
  return exprs.length === 0 ? keyword("pass") : lines(exprs, "exprs", position);
}

export function statements(body: Node | null, field: string, { inClass }: Position): Text {
  return body ? child(body, field, statementPosition("statement", inClass)) : keyword("pass");
}

/** With `:` where that can stand, and otherwise in braces. */
function block(content: Text, { blocks }: Position): Text {
  return blocks === "none" ? [" {", indented(content), LINE, "}"] : [":", indented(content)];
}

function laterBlock(word: string, body: Node | null, field: string, position: Position): Text {
  return body ? [LINE, keyword(word), block(statements(body, field, position), position)] : "";
}

export function conditional(node: NodeOf<"IIf"> | NodeOf<"INDIf">, position: Position): Text {
  const arms = children(node.clauses, "clauses", position).map((arm, index): Text => {
    return [keyword(index === 0 ? KEYWORDS[node.kind] : "elif"), " ", arm];
  });
  return [joined(arms, LINE), node.kind === "IIf" ? laterBlock("else", node.else_body, "else_body", position) : ""];
}

export function clause({ condition, body }: NodeOf<"IClause">, position: Position): Text {
  const header = child(condition, "condition", enclosed("header", position));
  return [header, block(statements(body, "body", position), position)];
}

export function loop(node: NodeOf<"IFor"> | NodeOf<"IWhile">, position: Position): Text {
  const word = [keyword(KEYWORDS[node.kind]), " "];
  if (!hasBlock(node)) {
    const blocks = position.blocks === "none" ? "none" : "no loops";
    return [word, child(node.condition, "condition", { ...after(KEYWORD_LEVEL, position), blocks })];
  }
  return [
    word,
    child(node.condition, "condition", enclosed("header", position)),
    block(statements(node.body, "body", position), position),
    laterBlock("exhausted", node.exhausted_body, "exhausted_body", position),
    laterBlock("broken", node.broken_body, "broken_body", position),
  ];
}

export function tryBlock({ body, catches }: NodeOf<"ITry">, position: Position): Text {
  const handlers = children(catches, "catches", position).map((handler): Text => [LINE, handler]);
  return [keyword("try"), block(statements(body, "body", position), position), handlers];
}

export function handler(node: NodeOf<"ICatch">, position: Position): Text {
  return [
    [keyword("catch"), " ", child(node.expr, "expr", enclosed("header", position))],
    node.var ? [" ", keyword("into"), " ", child(node.var, "var", enclosed("list", position))] : "",
    block(statements(node.body, "body", position), position),
  ];
}

export function functionDefinition(node: NodeOf<"IFunc_Defn">, position: Position, notation: Notation): Text {
  const inside = { ...enclosed("list", position), inClass: false };
  const parameters = children(node.params, "params", inside).slice(!notation.writesSelf && takesSelf(node) ? 1 : 0);
  if (node.var_arg) parameters.push(["*", child(node.var_arg, "var_arg", inside)]);
  const name = child(node.name, "name", enclosed("list", position, "defined name"));
  const header = [keyword(functionKeyword(node, position.inClass)), " ", name, "(", joined(parameters, ", "), ")"];

  const declared = node.nonlocals.length + node.renames.length > 0;
  if (position.blocks === "none" && !declared && fitsOnOneLine(node.body.exprs)) {
    return [header, " { ", child(node.body, "body", enclosed("brackets", inside, "statement")), " }"];
  }
  const declaration = (word: string, field: "nonlocals" | "renames"): Text =>
    node[field].length > 0 ? [keyword(word), " ", commaList(node[field], field, inside), LINE] : "";
  const declarations = [declaration("nonlocal", "nonlocals"), declaration("rename", "renames")];
  return [header, block([declarations, statements(node.body, "body", inside)], position)];
}

function takesSelf({ is_bound, params: [first] }: NodeOf<"IFunc_Defn">): boolean {
  return is_bound === 1 && first?.kind === "IParam" && "name" in first.var && first.var.name === "self";
}

export function classDefinition({ name, supers, metaclass_, fields }: NodeOf<"IClass_Defn">, position: Position): Text {
  const body = fields.length > 0 ? lines(fields, "fields", statementPosition("definition", true)) : keyword("pass");
  return [
    keyword("class"),
    name ? [" ", child(name, "name", enclosed("list", position, "defined name"))] : "",
    supers.length > 0 ? [name ? "(" : " (", commaList(supers, "supers", position), ")"] : "",
    metaclass_ ? [" ", keyword("metaclass"), " ", child(metaclass_, "metaclass_", enclosed("header", position))] : "",
    block(body, position),
  ];
}
