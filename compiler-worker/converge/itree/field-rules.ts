// What may stand in each kind of field, and the words in which an error asks for it.

import { type Field, type Holds, KINDS, type Kind, NODES } from "./nodes";

/** Stands in a tree read from a program's objects for a value that its field cannot hold. The check reports it. */
export class Misfit {
  constructor(readonly typeName: string) {}
}

export interface Rule {
  readonly wanted: string;
  /** Null for a field that holds no nodes. */
  readonly kinds: ReadonlySet<Kind> | null;
  /** Whether the field's TypeScript type promises the kind, so that even printing relies on it. */
  readonly exact: boolean;
  readonly part: string | null;
}

type NodeRule = Rule & { readonly kinds: ReadonlySet<Kind> };

/** Each gives way to a tree later, and that tree is checked then. */
const HOLES: readonly Kind[] = ["IInsert", "IDynamic_Var", "ISplice"];

function scalar(wanted: string): Rule {
  return { wanted, kinds: null, exact: true, part: null };
}

function only(kind: Kind): NodeRule {
  return { wanted: kind, kinds: new Set([kind]), exact: true, part: null };
}

function oneOf(kinds: readonly Kind[], wanted = `[${kinds.join(", ")}]`): NodeRule {
  return { wanted, kinds: new Set([...kinds, ...HOLES]), exact: false, part: null };
}

const EXPRESSION_KINDS = KINDS.filter((kind) => "expression" in NODES[kind]);

export const EXPRESSION = oneOf(EXPRESSION_KINDS, "IExpr");
export const NAME = oneOf(["IVar", "IInsert"]);

const FIRST_LOOKUP_PART: Rule = { ...oneOf(["IVar", "IMod_Id_Import", "IInsert"]), part: "initial name" };

const RULES: Readonly<Record<Holds, Rule>> = {
  Int: scalar("Int"),
  Float: scalar("Float"),
  String: scalar("String"),
  code: scalar("a valid code"),
  spliceMode: scalar("a kind of splice"),
  dslText: scalar("the text of a DSL"),
  slotName: oneOf([], "[String, IInsert]"),
  expression: EXPRESSION,
  statement: oneOf([...EXPRESSION_KINDS, "IPass"], "IExpr"),
  block: only("IExpr_Seq"),
  clause: only("IClause"),
  handler: only("ICatch"),
  entry: only("IDict_Elem"),
  name: NAME,
  target: oneOf(["IVar", "IGet", "ISlot_Lookup", "IModule_Lookup", "IInsert", "ISlice"]),
  lookupPart: { ...NAME, part: "second or later name" },
  parameter: oneOf(["IParam", "IInsert"]),
  rename: oneOf(["IRename", "IInsert"]),
  renamed: oneOf(["IVar", "IModule_Lookup", "IInsert"]),
  field: oneOf(["IAssignment", "IFunc_Defn", "IClass_Defn", "IPass", "IInsert"]),
};

export function ruleFor({ holds }: Field, index: number): Rule {
  return holds === "lookupPart" && index === 0 ? FIRST_LOOKUP_PART : RULES[holds];
}
