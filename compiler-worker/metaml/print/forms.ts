// How each kind of node is written, one level deep.

import type { Constructor, Fixity, Node, NodeOf, Variable } from "../syntax/tree";
import { BEGIN, END, fill, line, type Word } from "./layout";
import { printLiteral } from "./literals";
import { alternatives, block, type Child, child, children, enclosed, keyword, meta, type Part, word } from "./parts";
import { ANDALSO, APPLICATION, ATOM, INFIX, OPEN, ORELSE, operandPrecedence, TYPED } from "./precedence";
import { printBindings, printWrittenType } from "./written-types";

/** Whether a variable is shown by its own name, and so with its own fixity. */
export type KeepsName = (variable: Variable) => boolean;

export function partsOf(at: Child, keepsName: KeepsName): Part[] {
  const { node, beforeBar } = at;
  const last = (field: string, inner: Node, continues = false): Child =>
    child(field, inner, OPEN, { beforeBar, continues });
  const named = (name: Word, fixity: Fixity | null): Part[] =>
    fixity && !at.isOperator ? [keyword("op"), " ", name] : [name];
  switch (node.kind) {
    case "literal":
    case "literalPattern":
      return [word(printLiteral(node.literal), typeof node.literal.value === "string" ? "string" : "number")];
    case "variable":
    case "variablePattern": {
      const { variable } = node;
      const name: Word = { ...word(variable.name, "variable"), mention: { variable, binds: node.kind !== "variable" } };
      if (variable.name === "~" && keepsName(variable)) return [keyword("op"), " ", name];
      return named(name, keepsName(variable) ? variable.fixity : null);
    }
    case "persistent": {
      const { variable } = node;
      return named({ ...word(`%${variable.name}`, "module"), mention: { variable, binds: false } }, variable.fixity);
    }
    case "constructor":
      return named(constructorName(node.con), node.con.fixity);
    case "selector":
      return [word(`#${node.label}`, "slot")];
    case "wildcardPattern":
      return ["_"];
    case "tuple":
    case "tuplePattern":
      return enclosed("(", children("items", node.items, [",", fill(0, "")]), ")");
    case "list":
    case "listPattern":
      return enclosed("[", children("items", node.items, [",", fill(0, "")]), "]");
    case "sequence":
      return enclosed("(", children("items", node.items, [";", line(0)]), ")");
    case "record":
      return enclosed("{", children("fields", node.fields, [",", line(0)]), "}");
    case "recordPattern": {
      const rest = node.flexible ? [node.fields.length > 0 ? ", ..." : "..."] : [];
      return enclosed("{", [...children("fields", node.fields, [",", line(0)]), ...rest], "}");
    }
    case "field":
      return [word(node.label, "slot"), " =", fill(2), child("value", node.value)];
    case "fieldPattern":
      return [word(node.label, "slot"), " = ", child("pattern", node.pattern)];
    case "apply": {
      const hugs = node.callee.kind === "constructor" && isPair(node.argument);
      const callee = child("callee", node.callee, APPLICATION, { isOperator: hugs && at.least < APPLICATION });
      return [callee, hugs ? "" : fill(2), child("argument", node.argument, ATOM)];
    }
    case "constructorPattern":
      return constructorPattern(node);
    case "infix":
      return infix(node, keepsName);
    case "logical": {
      const least = node.operator === "orelse" ? ORELSE : ANDALSO;
      return [
        child("left", node.left, least),
        fill(0),
        keyword(node.operator),
        " ",
        child("right", node.right, least + 1),
      ];
    }
    case "fn":
      return [keyword("fn"), " ", ...alternatives("rules", node.rules, 1, { continues: node.rules.length === 1 })];
    case "case":
      return [
        keyword("case"),
        " ",
        child("subject", node.subject),
        " ",
        keyword("of"),
        line(2),
        ...alternatives("rules", node.rules, 0),
      ];
    case "handle":
      return [
        child("body", node.body, ORELSE),
        line(0),
        keyword("handle"),
        " ",
        ...alternatives("rules", node.rules, 5),
      ];
    case "rule":
      return [child("pattern", node.pattern), " =>", fill(2), last("body", node.body, node.body.kind === "fn")];
    case "if": {
      const chains = node.alternative.kind === "if";
      return [
        ...[keyword("if"), " ", child("condition", node.condition), line(2)],
        ...[keyword("then"), " ", child("consequent", node.consequent), line(chains || at.continues ? 0 : 2)],
        ...[keyword("else"), " ", last("alternative", node.alternative, chains)],
      ];
    }
    case "while":
      return [
        keyword("while"),
        " ",
        child("condition", node.condition),
        " ",
        keyword("do"),
        line(2),
        last("body", node.body),
      ];
    case "let":
      return block("let", children("declarations", node.declarations, [line(4)]), [child("body", node.body)]);
    case "local":
      return block(
        "local",
        children("hidden", node.hidden, [line(6)]),
        children("declarations", node.declarations, [line(3)]),
      );
    case "typed":
      return [child("expression", node.expression, TYPED), ` : ${printWrittenType(node.type)}`];
    case "typedPattern":
      return [child("pattern", node.pattern, INFIX), ` : ${printWrittenType(node.type)}`];
    case "asPattern":
      return [child("binder", node.binder), " ", keyword("as"), " ", child("pattern", node.pattern)];
    case "raise":
      return [keyword("raise"), " ", last("exception", node.exception)];
    case "bracket":
    case "codePattern":
      return [meta("<"), child("body", node.body), meta(">")];
    case "escape":
      return afterTilde(child("body", node.body, ATOM));
    case "hole":
      return hole(node);
    case "run":
    case "lift":
      return [meta(node.kind), " ", child("body", node.body, ATOM)];
    case "do": {
      const statements = [...children("statements", node.statements, []), child("result", node.result)];
      const inner = statements.flatMap((statement, index) =>
        index === 0 ? [statement] : [line(0, ""), "; ", statement],
      );
      return [keyword("Do"), " ", child("monad", node.monad, ATOM), line(3), BEGIN, "{ ", ...inner, line(0), "}", END];
    }
    case "statement":
      return [...(node.pattern ? [child("pattern", node.pattern), " <- "] : []), child("expression", node.expression)];
    case "return":
      return [keyword("Return"), " ", child("monad", node.monad, ATOM), fill(2), last("body", node.body)];
    case "val":
      return [
        keyword("val"),
        " ",
        ...children("bindings", node.bindings, [line(0), keyword("and"), " "], { continues: true }),
      ];
    case "valueBinding":
      return [child("pattern", node.pattern), " =", fill(2), child("expression", node.expression)];
    case "fun":
      return [
        keyword("fun"),
        " ",
        ...children("functions", node.functions, [line(0), keyword("and"), " "], { continues: true }),
      ];
    case "functionBinding":
      return alternatives("clauses", node.clauses, 2, { binder: node.binder, continues: node.clauses.length === 1 });
    case "clause": {
      const name = at.binder ? [child("binder", at.binder), " "] : [];
      return [
        ...name,
        ...children("parameters", node.parameters, [" "], { least: ATOM }),
        " =",
        fill(2),
        last("body", node.body),
      ];
    }
    case "datatype":
    case "type":
    case "exception":
      return [keyword(node.kind), ` ${printBindings(node)}`];
    case "fixity": {
      const { fixity, names } = node;
      if (!fixity) return [keyword("nonfix"), ` ${names.join(" ")}`];
      return [keyword(fixity.associates === "left" ? "infix" : "infixr"), ` ${fixity.precedence} ${names.join(" ")}`];
    }
  }
}

/** Null unless the node is written with an operator in the middle. One that has lost its name goes in front. */
export function writtenFixity(node: Node, keepsName: KeepsName): Fixity | null {
  if (node.kind === "constructorPattern") return node.argument && isPair(node.argument) ? node.fixity : null;
  if (node.kind !== "infix") return null;
  const { operator, fixity } = node;
  if (operator.kind === "variable") return keepsName(operator.variable) ? fixity : null;
  return operator.kind === "constructor" || operator.kind === "persistent" ? fixity : null;
}

function infix(node: NodeOf<"infix">, keepsName: KeepsName): Part[] {
  const fixity = writtenFixity(node, keepsName);
  if (!fixity) {
    const pair = [child("left", node.left), ",", fill(0, ""), child("right", node.right)];
    return [child("operator", node.operator, APPLICATION), fill(2), ...enclosed("(", pair, ")")];
  }
  const operand = (side: "left" | "right"): Child => {
    const own = writtenFixity(node[side], keepsName);
    const continues = own?.precedence === fixity.precedence;
    return child(side, node[side], operandPrecedence(fixity, side, own), { continues });
  };
  return [
    operand("left"),
    " ",
    child("operator", node.operator, ATOM, { isOperator: true }),
    fill(0),
    operand("right"),
  ];
}

function constructorPattern(node: NodeOf<"constructorPattern">): Part[] {
  const { con, argument, fixity } = node;
  if (fixity && argument?.kind === "tuplePattern") {
    const operand = (side: "left" | "right", index: number): Child => {
      const item = argument.items[index];
      const own = item.kind === "constructorPattern" ? item.fixity : null;
      return child(`argument.items[${index}]`, item, operandPrecedence(fixity, side, own), { continues: true });
    };
    const space = con.name === "::" ? "" : " ";
    return [operand("left", 0), space, constructorName(con), fill(0, space), operand("right", 1)];
  }
  const name = con.fixity ? [keyword("op"), " ", constructorName(con)] : [constructorName(con)];
  return argument ? [...name, isPair(argument) ? "" : " ", child("argument", argument, ATOM)] : name;
}

function hole({ pattern, parameters }: NodeOf<"hole">): Part[] {
  if (parameters.length === 0) return afterTilde(child("pattern", pattern, ATOM));
  const bracketed = children("parameters", parameters, []).flatMap((name) => [" ", meta("<"), name, meta(">")]);
  return [meta("~"), "(", child("pattern", pattern), ...bracketed, ")"];
}

/** `~5` would be a number. */
function afterTilde(operand: Child): Part[] {
  return operand.node.kind.startsWith("literal") ? [meta("~"), "(", operand, ")"] : [meta("~"), operand];
}

function isPair(node: Node): boolean {
  return (node.kind === "tuple" || node.kind === "tuplePattern") && node.items.length > 1;
}

function constructorName({ name }: Constructor): Word {
  return word(name, "definition");
}
