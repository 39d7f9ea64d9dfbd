// `CEI::pp_itree`. Programs print and compare this text, so it is that of Converge 2.1, which adds no
// brackets for precedence. For text that parses back, see `source-layout.ts`.

import {
  ASSIGNMENT_OPERATORS,
  BINARY_OPERATORS,
  COMPARISON_OPERATORS,
  INSERT_CAPTURING,
  type Node,
  type NodeOf,
} from "../itree/nodes";
import { isNodeList } from "../itree/traverse";
import { formatFloat } from "../runtime/float-text";
import { functionKeyword, KEYWORDS, moduleNameOf } from "./spelling";
import { DEDENT, INDENT, indented, joined, LINE, type Piece, write } from "./writer";

export interface Elision {
  /** Original names from this module are printed bare. */
  readonly selfModuleId: string;
}

export interface State {
  readonly inExpression: boolean;
  readonly inClass: boolean;
  readonly elide: Elision | undefined;
}

type Text = Piece<State>;

const SPACES_PER_LEVEL = 4;

/** With `elide`, this is `CEI::elided_pp_itree`. */
export function ppItree(trees: Node | readonly Node[], elide?: Elision): string {
  const state = { inExpression: false, inClass: false, elide };
  return write(each(isNodeList(trees) ? trees : [trees], state, LINE), layOut, SPACES_PER_LEVEL);
}

function one(node: Node | null, state: State): Text {
  return node ? { node, field: "", state } : "";
}

function each(nodes: readonly Node[], state: State, separator: Text = ", "): Text {
  const pieces = nodes.map((node) => one(node, state));
  return joined(pieces, separator);
}

function block(body: Node, state: State): Text {
  return [":", indented(one(body, state))];
}

function laterBlock(keyword: string, body: Node | null, state: State): Text {
  return body ? [LINE, keyword, block(body, state)] : "";
}

export function layOut(node: Node, state: State): Text {
  const inner = state.inExpression ? state : { ...state, inExpression: true };
  switch (node.kind) {
    case "IInt":
      return String(node.val);
    case "IFloat":
      return formatFloat(node.val);
    case "IString":
      return `"${node.val.replaceAll("\\", "\\\\").replaceAll("\n", "\\n")}"`;
    case "IVar":
      return node.name;
    case "IDynamic_Var":
      return `&${node.name}`;
    case "IList":
      return ["[", each(node.elems, inner), "]"];
    case "ISet":
      return ["Set{", each(node.elems, inner), "}"];
    case "IDict":
      return ["Dict{", each(node.elems, inner), "}"];
    case "IDict_Elem":
      return [one(node.key, inner), " : ", one(node.val, inner)];
    case "ISlot_Lookup": {
      const name = node.slot_name;
      return [one(node.target, inner), ".", typeof name === "string" ? name : one(name, state)];
    }
    case "IModule_Lookup":
      return moduleLookup(node, state);
    case "IMod_Id_Import":
      return `$<CEI::imod_id_import("${node.mod_id}", "${node.src_path}")>`;
    case "IApplication":
      return [one(node.target, inner), "(", each(node.args, inner), ")"];
    case "IGet":
      return [one(node.target, inner), "[", one(node.index, inner), "]"];
    case "ISlice":
      return [one(node.target, inner), "[", one(node.lower_bound, inner), " : ", one(node.upper_bound, inner), "]"];
    case "IEXBI":
      return ["exbi ", one(node.target, inner), ".", node.field_name];
    case "IBinary":
      return each([node.lhs, node.rhs], inner, ` ${BINARY_OPERATORS[node.type]} `);
    case "IComparison":
      return each([node.lhs, node.rhs], inner, ` ${COMPARISON_OPERATORS[node.type]} `);
    case "IAssignment":
      return [each(node.targets, state), ` ${ASSIGNMENT_OPERATORS[node.type]} `, one(node.expr, inner)];
    case "IConjunction":
    case "IAlternation": {
      const operands = each(node.exprs, inner, node.kind === "IConjunction" ? " & " : " | ");
      return state.inExpression ? ["(", operands, ")"] : operands;
    }
    case "INot":
    case "IReturn":
    case "IYield":
    case "IRaise":
    case "IAssert":
      return [KEYWORDS[node.kind], node.expr ? [" ", one(node.expr, inner)] : ""];
    case "IFail":
    case "IBreak":
    case "IContinue":
    case "IPass":
      return KEYWORDS[node.kind];
    case "IImport":
      return `import ${node.mod_path}${node.mod_path.split("::")[0] === node.var_name ? "" : ` as ${node.var_name}`}`;
    case "IParam":
      return [one(node.var, state), node.default ? [" := ", one(node.default, inner)] : ""];
    case "IRename":
      return each([node.from, node.as_], state, " as ");
    case "IExpr_Seq":
      return each(node.exprs, state, LINE);
    case "IClause":
      return clause("if", node, state);
    case "IIf":
    case "INDIf": {
      const clauses = node.clauses.map((arm, index) => clause(index === 0 ? KEYWORDS[node.kind] : "elif", arm, state));
      return [joined(clauses, LINE), node.kind === "IIf" ? laterBlock("else", node.else_body, state) : ""];
    }
    case "IWhile":
    case "IFor": {
      const header = [KEYWORDS[node.kind], " ", one(node.condition, inner)];
      if (!node.body) return header;
      const exhausted = laterBlock("exhausted", node.exhausted_body, state);
      return [header, block(node.body, state), exhausted, laterBlock("broken", node.broken_body, state)];
    }
    case "ITry":
      return ["try", block(node.body, state), node.catches.map((handler): Text => [LINE, one(handler, state)])];
    case "ICatch":
      return [
        "catch ",
        one(node.expr, inner),
        node.var ? [" into ", one(node.var, state)] : "",
        block(node.body, state),
      ];
    case "IFunc_Defn":
      return functionDefinition(node, state);
    case "IClass_Defn":
      return classDefinition(node, state);
    case "IInsert":
      return [node.type === INSERT_CAPTURING ? "$c{" : "${", one(node.expr, state), "}"];
    case "IQuasi_Quotes": {
      const opener = node.extra_src_infos ? ["[<", one(node.extra_src_infos, inner), ">|"] : "[|";
      return [opener, indented(one(node.body, state)), LINE, "|]"];
    }
    case "IModule":
      return each(node.defns, state, ["\n\n", LINE]);
    case "ISplice":
      throw new Error("a splice is gone before any program can see its tree");
  }
}

function moduleLookup({ names }: NodeOf<"IModule_Lookup">, state: State): Text {
  const [head, ...rest] = names;
  if (!state.elide || head?.kind !== "IMod_Id_Import") return each(names, state, "::");
  const prefix = head.mod_id === state.elide.selfModuleId ? "" : `${moduleNameOf(head)}::`;
  return [prefix, each(rest, state, "::")];
}

function clause(keyword: string, { condition, body }: NodeOf<"IClause">, state: State): Text {
  return [keyword, " ", INDENT, one(condition, { ...state, inExpression: true }), DEDENT, block(body, state)];
}

function functionDefinition(node: NodeOf<"IFunc_Defn">, state: State): Text {
  const inside = { ...state, inExpression: false, inClass: false };
  const parameters = node.params.map((parameter) => one(parameter, inside));
  if (node.var_arg) parameters.push(["*", one(node.var_arg, inside)]);
  const header = [functionKeyword(node, state.inClass), " ", one(node.name, state), "(", joined(parameters, ", "), ")"];
  const body = indented<State>([
    node.nonlocals.length > 0 ? ["nonlocal ", each(node.nonlocals, inside), LINE] : "",
    node.renames.length > 0 ? ["rename ", each(node.renames, inside), LINE] : "",
    one(node.body, inside),
  ]);
  return state.inExpression ? [header, " {", body, LINE, "}"] : [header, ":", body];
}

function classDefinition({ name, supers, metaclass_, fields }: NodeOf<"IClass_Defn">, state: State): Text {
  return [
    "class",
    name ? [" ", one(name, state)] : "",
    supers.length > 0 ? [name ? " (" : "(", each(supers, state), ")"] : "",
    metaclass_ ? [" metaclass ", one(metaclass_, state)] : "",
    ":",
    indented(each(fields, { ...state, inExpression: false, inClass: true }, ["\n", LINE])),
  ];
}
