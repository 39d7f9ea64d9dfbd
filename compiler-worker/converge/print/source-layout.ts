// Trees as source text that means what the tree means. Whatever the parser can make parses back to the same tree.

import {
  ASSIGNMENT_OPERATORS,
  BINARY_OPERATORS,
  COMPARISON_OPERATORS,
  type Node,
  type NodeOf,
  STD_ASSIGN,
} from "../itree/nodes";
import { CHAIN_LEVEL, NEGATION_LEVEL, POSTFIX_LEVEL } from "../syntax/precedence";
import * as blocks from "./block-layout";
import { floatLiteral, stringLiteral } from "./literals";
import { insertion, quote, splice } from "./meta-layout";
import { MODERN_NOTATION, type Notation } from "./notation";
import {
  after,
  before,
  enclosed,
  isImportList,
  isNegation,
  isStranded,
  operatorLevel,
  type Position,
  prefixLevel,
  statementPosition,
} from "./position";
import { child, commaList, keyword, SPACES_PER_LEVEL, styled, type Text } from "./source-pieces";
import { KEYWORDS, moduleNameOf } from "./spelling";
import { joined, LINE, type Observer, write } from "./writer";

export interface SourceStyle {
  show(name: string): string;
  /** The modern one, if left out. */
  readonly notation?: Notation;
  /**
   * A splice can put a loop, `try` or class where the grammar has no room for its block. This gives
   * something to print in its place. Without it the construct is shown in brackets, which do not parse.
   */
  rehouse?(stranded: Node, inClass: boolean): Node;
}

export interface Surroundings {
  /** What the trees are. They are statements unless this says otherwise. */
  readonly as?: "statements" | "definitions" | "fields";
}

export function printSource(
  trees: readonly Node[],
  style: SourceStyle,
  { as = "statements" }: Surroundings = {},
  observer?: Observer,
): string {
  const position = statementPosition(as === "statements" ? "statement" : "definition", as === "fields");
  return write(
    blocks.lines(trees, "", position),
    (node, at) => layOutAnywhere(node, at, style),
    SPACES_PER_LEVEL,
    observer,
  );
}

function layOutAnywhere(node: Node, position: Position, style: SourceStyle): Text {
  if (!isStranded(node, position)) return layOut(node, position, style);
  if (style.rehouse) return child(style.rehouse(node, position.inClass), "", position);
  return ["(", layOut(node, statementPosition("operand", position.inClass), style), LINE, ")"];
}

function layOut(node: Node, position: Position, style: SourceStyle): Text {
  const { notation = MODERN_NOTATION } = style;
  switch (node.kind) {
    case "IInt":
      return position.role === "sign" ? "-" : styled("number", String(node.val));
    case "IFloat":
      return styled("number", floatLiteral(node.val));
    case "IString":
      return styled("string", stringLiteral(node.val));
    case "IVar":
      return name(style.show(node.name), position);
    case "IDynamic_Var":
      return [styled("meta", "&"), name(style.show(node.name), position)];
    case "IList":
      return ["[", commaList(node.elems, "elems", position), "]"];
    case "ISet":
    case "IDict":
      return [keyword(node.kind === "ISet" ? "Set" : "Dict"), "{", commaList(node.elems, "elems", position), "}"];
    case "IDict_Elem":
      return [inList(node.key, "key", position), " : ", inList(node.val, "val", position)];
    case "ISlot_Lookup": {
      const slot = node.slot_name;
      const text = typeof slot === "string" ? styled("slot", style.show(slot)) : inList(slot, "slot_name", position);
      return [target(node, position), ".", text];
    }
    case "IModule_Lookup": {
      const parts = node.names.map((part, index) => {
        const role = index < node.names.length - 1 ? "module" : "operand";
        return child(part, `names[${index}]`, enclosed("list", position, role));
      });
      // After a dot, a hole would stand for a String and not for a variable.
      return joined(parts, node.names.slice(1).every(({ kind }) => kind === "IVar") ? notation.separator : "::");
    }
    case "IMod_Id_Import":
      return styled("module", style.show(moduleNameOf(node)));
    case "IApplication":
      return [target(node, position), "(", commaList(node.args, "args", position), ")"];
    case "IGet":
      return [target(node, position), "[", child(node.index, "index", enclosed("brackets", position)), "]"];
    case "ISlice": {
      const inside = enclosed("brackets", position);
      const bounds = [
        child(node.lower_bound, "lower_bound", inside),
        " : ",
        child(node.upper_bound, "upper_bound", inside),
      ];
      return [target(node, position), "[", bounds, "]"];
    }
    case "IEXBI": {
      const primary = child(node.target, "target", { ...before(POSTFIX_LEVEL, position), minimum: POSTFIX_LEVEL });
      return [keyword("exbi"), " ", primary, ".", styled("slot", style.show(node.field_name))];
    }
    case "IBinary":
      if (!isNegation(node)) return infix(node, BINARY_OPERATORS[node.type], position);
      return [
        child(node.lhs, "lhs", enclosed("list", position, "sign")),
        child(node.rhs, "rhs", after(NEGATION_LEVEL, position)),
      ];
    case "IComparison": {
      const operator = COMPARISON_OPERATORS[node.type];
      return infix(node, operator === "is" ? keyword(operator) : operator, position);
    }
    case "IConjunction":
    case "IAlternation":
      return chain(node, position);
    case "IAssignment":
      return assignment(node, position);
    case "INot":
    case "IReturn":
    case "IYield":
    case "IRaise":
    case "IAssert":
      return [
        keyword(KEYWORDS[node.kind]),
        node.expr ? " " : "",
        child(node.expr, "expr", after(prefixLevel(node), position)),
      ];
    case "IFail":
    case "IBreak":
    case "IContinue":
    case "IPass":
      return keyword(KEYWORDS[node.kind]);
    case "IImport":
      return [position.role === "later import" ? "" : [keyword("import"), " "], importedPath(node, style, notation)];
    case "IParam":
      return [inList(node.var, "var", position), node.default ? " := " : "", inList(node.default, "default", position)];
    case "IRename":
      return [inList(node.from, "from", position), " ", keyword("as"), " ", inList(node.as_, "as_", position)];
    case "IModule":
      return blocks.lines(node.defns, "defns", statementPosition("definition", false));
    case "IExpr_Seq":
      return blocks.sequence(node, position);
    case "IIf":
    case "INDIf":
      return blocks.conditional(node, position);
    case "IClause":
      return blocks.clause(node, position);
    case "IWhile":
    case "IFor":
      return blocks.loop(node, position);
    case "ITry":
      return blocks.tryBlock(node, position);
    case "ICatch":
      return blocks.handler(node, position);
    case "IFunc_Defn":
      return blocks.functionDefinition(node, position, notation);
    case "IClass_Defn":
      return blocks.classDefinition(node, position);
    case "IQuasi_Quotes":
      return quote(node, position);
    case "IInsert":
      return insertion(node, position, notation);
    case "ISplice":
      return splice(node, position, notation);
  }
}

function name(text: string, { role }: Position): Text {
  if (role === "defined name") return styled("definition", text);
  return styled(role === "module" ? "module" : "variable", text);
}

function inList(node: Node | null, field: string, position: Position): Text {
  return child(node, field, enclosed("list", position));
}

function target(node: { readonly target: Node }, position: Position): Text {
  return child(node.target, "target", before(POSTFIX_LEVEL, position));
}

function infix(node: NodeOf<"IBinary"> | NodeOf<"IComparison">, operator: Text, position: Position): Text {
  const level = operatorLevel(node);
  return [
    child(node.lhs, "lhs", before(level, position)),
    " ",
    operator,
    " ",
    child(node.rhs, "rhs", after(level, position)),
  ];
}

function chain(node: NodeOf<"IConjunction"> | NodeOf<"IAlternation">, position: Position): Text {
  const { kind, exprs } = node;
  const imports = isImportList(node);
  const operandPosition = (index: number): Position => {
    if (imports) return enclosed("list", position, index === 0 ? "operand" : "later import");
    if (exprs.length === 1) return { ...position, role: "operand" };
    if (index === exprs.length - 1) return after(CHAIN_LEVEL, position);
    // A definition's `:=` takes in the whole chain, and anyone would think that of `x := a | b` too.
    const mayMislead = kind === "IAlternation" || (index === 0 && position.role === "definition");
    const looksDefined = mayMislead && exprs[index].kind === "IAssignment";
    return { ...before(looksDefined ? POSTFIX_LEVEL : CHAIN_LEVEL, position), minimum: CHAIN_LEVEL };
  };
  const operands = exprs.map((operand, index) => child(operand, `exprs[${index}]`, operandPosition(index)));
  if (imports) return joined(operands, ", ");
  return joined(operands, kind === "IConjunction" ? " & " : " | ");
}

function assignment(node: NodeOf<"IAssignment">, position: Position): Text {
  const defines = position.role === "definition" && node.type === STD_ASSIGN;
  const targetPosition = enclosed(position.context, position, defines ? "defined name" : "operand");
  const targets = node.targets.map(
    (each, index): Text => ({ node: each, field: `targets[${index}]`, state: targetPosition }),
  );
  const value = child(node.expr, "expr", after(defines ? 0 : prefixLevel(node), position));
  return [joined(targets, ", "), ` ${ASSIGNMENT_OPERATORS[node.type]} `, value];
}

function importedPath({ mod_path, var_name }: NodeOf<"IImport">, style: SourceStyle, { separator }: Notation): Text {
  const parts = mod_path.split("::");
  const path = parts.map((part) => styled("module", style.show(part)));
  const alias = parts.at(-1) === var_name ? "" : [" ", keyword("as"), " ", styled("module", style.show(var_name))];
  return [joined(path, separator), alias];
}
