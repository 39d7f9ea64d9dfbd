// `tree.pp()`: the text of `CEI::pp_itree`, but for what 2005 spells otherwise.

import { BINARY_OPERATORS, type Node, type NodeOf } from "../../itree/nodes";
import { CEI_MODULE_ID } from "../../library/cei/module-id";
import { identityOf } from "../../modules/finder";
import { layOut, type State } from "../../print/pp-itree";
import { indented, joined, LINE, type Piece, write } from "../../print/writer";

type Text = Piece<State>;

const SPACES_PER_LEVEL = 2;
const STATEMENT: State = { inExpression: false, inClass: false, elide: undefined };
const EXPRESSION: State = { ...STATEMENT, inExpression: true };

/** Original names from the modules `homeIds` are printed bare. */
export function prettyPrint(tree: Node, homeIds: readonly string[]): string {
  const layOut2005 = (node: Node, state: State): Text => {
    switch (node.kind) {
      case "IModule_Lookup":
        return joined(writtenParts(node, homeIds).map(expression), ".");
      case "IMod_Id_Import":
        return identityOf(node.mod_id).name;
      case "IImport": {
        const path = node.mod_path.split("::");
        return `import ${path.join(".")}${path.at(-1) === node.var_name ? "" : ` as ${node.var_name}`}`;
      }
      case "IInsert":
        return ["$<<", expression(node.expr), ">>"];
      case "IFunc_Defn":
        return functionDefinition(node);
      case "IBinary":
        return binary(node);
      default:
        return layOut(node, state);
    }
  };
  const bracketing = (node: Node, state: State): Text => {
    const laidOut = layOut2005(node, state);
    return "target" in node && Array.isArray(laidOut) && node.kind !== "IEXBI"
      ? [operand(node.target, TIGHTEST), laidOut.slice(1)]
      : laidOut;
  };
  return write({ node: tree, field: "", state: STATEMENT }, bracketing, SPACES_PER_LEVEL);
}

function expression(node: Node): Text {
  return { node, field: "", state: EXPRESSION };
}

function writtenParts({ names }: NodeOf<"IModule_Lookup">, homeIds: readonly string[]): readonly Node[] {
  const [head, next] = names;
  if (head?.kind !== "IMod_Id_Import" || next?.kind !== "IVar") return names;
  const isPredefined = head.mod_id === "Builtins" || (head.mod_id === CEI_MODULE_ID && next.name === "null");
  return isPredefined || homeIds.includes(head.mod_id) ? names.slice(1) : names;
}

/** A bound function's `self` is not written. */
function functionDefinition({ is_bound, name, params, var_arg, nonlocals, body }: NodeOf<"IFunc_Defn">): Text {
  const parameters = params.slice(is_bound ? 1 : 0).map(expression);
  if (var_arg) parameters.push(["*", expression(var_arg)]);
  const declared: Text = nonlocals.length > 0 ? ["nonlocal ", joined(nonlocals.map(expression), ", "), LINE] : "";
  return [
    is_bound ? "bound_func " : "unbound_func ",
    name ? expression(name) : "",
    ["(", joined(parameters, ", "), "){"],
    indented([declared, { node: body, field: "", state: STATEMENT }]),
    LINE,
    "}",
  ];
}

const TIGHTEST = 3;

function tightness(node: Node): number {
  if (node.kind === "IBinary") return "+-".includes(BINARY_OPERATORS[node.type]) ? 1 : 2;
  return node.kind === "IComparison" || node.kind === "IAssignment" || node.kind === "INot" ? 0 : TIGHTEST;
}

function operand(node: Node, least: number): Text {
  return tightness(node) < least ? ["(", expression(node), ")"] : expression(node);
}

/** The paper prints `x * (x * 1)` as `x * x * 1`, so a chain of `+` or of `*` has no brackets. */
function binary(node: NodeOf<"IBinary">): Text {
  const { type, lhs, rhs } = node;
  const operator = BINARY_OPERATORS[type];
  const isChain = "+*".includes(operator) && rhs.kind === "IBinary" && rhs.type === type;
  return [operand(lhs, tightness(node)), ` ${operator} `, operand(rhs, tightness(node) + (isChain ? 0 : 1))];
}
