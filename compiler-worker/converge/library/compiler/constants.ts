import { ASSIGNMENT_OPERATORS, BINARY_OPERATORS, COMPARISON_OPERATORS, INSERTION_KINDS } from "../../itree/nodes";
import { type ValueSpec, value } from "../../runtime/native-module";

/** Each constant's value is the place of its meaning in `meanings`, which is the list that the compiler goes by. */
function codes<Meaning extends string>(
  owner: string,
  meanings: readonly Meaning[],
  names: Readonly<Record<Meaning, string>>,
): ValueSpec[] {
  return meanings.map((meaning, code) => value(names[meaning], `The type of ${owner} for '${meaning}'.`, () => code));
}

function allCodes(name: string, owner: string, meanings: readonly string[]): ValueSpec {
  return value(name, `A List of every type of ${owner}.`, (runtime) => runtime.list([...meanings.keys()]));
}

export const TREE_CONSTANTS: readonly ValueSpec[] = [
  ...codes("an IAssignment", ASSIGNMENT_OPERATORS, {
    ":=": "STD_ASSIGN",
    "+=": "ADD_ASSIGN",
    "-=": "SUB_ASSIGN",
    "*=": "MUL_ASSIGN",
    "/=": "DIV_ASSIGN",
  }),
  allCodes("ALL_ASSIGNMENTS", "IAssignment", ASSIGNMENT_OPERATORS),
  ...codes("an IBinary", BINARY_OPERATORS, {
    "+": "BINARY_ADD",
    "-": "BINARY_SUB",
    "*": "BINARY_MUL",
    "/": "BINARY_DIV",
    "%": "BINARY_MOD",
  }),
  allCodes("ALL_BINARIES", "IBinary", BINARY_OPERATORS),
  ...codes("an IComparison", COMPARISON_OPERATORS, {
    is: "IS_COMPARISON",
    "==": "EQ_COMPARISON",
    "!=": "NEQ_COMPARISON",
    "<=": "LEQ_COMPARISON",
    ">=": "GEQ_COMPARISON",
    "<": "LE_COMPARISON",
    ">": "GE_COMPARISON",
  }),
  allCodes("ALL_COMPARISONS", "IComparison", COMPARISON_OPERATORS),
  ...codes("an IInsert", INSERTION_KINDS, { default: "INSERT_DEFAULT", capturing: "INSERT_CAPTURING" }),
  ...codes("a splice", ["default", "capturing", "pragma"], {
    default: "SPLICE_DEFAULT",
    capturing: "SPLICE_CAPTURING",
    pragma: "SPLICE_PRAGMA",
  }),
];
