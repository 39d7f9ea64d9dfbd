// Each ITree node is declared once, here. Its TypeScript type, its Converge class and factory,
// its well-formedness check and its traversal all follow from this table.

import type { SrcInfos } from "../../source/src-info";
import type { Int } from "../runtime/values";

/** An operator's index is its `type` code. */
export const ASSIGNMENT_OPERATORS = [":=", "+=", "-=", "*=", "/="] as const;
export const BINARY_OPERATORS = ["+", "-", "*", "/", "%"] as const;
export const COMPARISON_OPERATORS = ["is", "==", "!=", "<=", ">=", "<", ">"] as const;
export const INSERTION_KINDS = ["default", "capturing"] as const;
const BINDINGS = ["unbound", "bound"] as const;

export const STD_ASSIGN = 0;
export const BINARY_SUB = 1;
export const INSERT_DEFAULT = 0;
export const INSERT_CAPTURING = 1;

/** What a field can hold, and its TypeScript type. Until a tree is checked, `Node` may be any node. */
interface Holdings {
  Int: Int;
  Float: number;
  String: string;
  /** An index into the field's `codes`. */
  code: number;
  spliceMode: "default" | "capturing" | "pragma";
  dslText: DslText;
  /** A String, or a splice or insertion that will give one. */
  slotName: string | Node;
  expression: Node;
  statement: Node;
  block: NodeOf<"IExpr_Seq">;
  clause: NodeOf<"IClause">;
  handler: NodeOf<"ICatch">;
  entry: NodeOf<"IDict_Elem">;
  /** An `IVar`, or something that will give one. */
  name: Node;
  target: Node;
  lookupPart: Node;
  parameter: Node;
  rename: Node;
  renamed: Node;
  field: Node;
}

export type Holds = keyof Holdings;

export interface DslText {
  readonly form: "block" | "phrase";
  readonly text: string;
  readonly src: NonNullable<SrcInfos>;
}

interface FieldSpec {
  readonly holds: Holds;
  readonly many?: true;
  /** How many elements a list needs, if it may not be empty. */
  readonly fewest?: number;
  readonly optional?: true;
  readonly codes?: readonly string[];
  /** How a well-formedness error names the value or an element (`#` is its index), if not by the field's name. */
  readonly part?: string;
  /** How such an error names what was wanted, if not in the usual words for `holds`. */
  readonly wanted?: string;
  /** Long flat code (`a + b + …`, `a.b().c()…`) grows through this field, so it does not count as nesting. */
  readonly spine?: true;
}

interface NodeSpec {
  readonly expression?: true;
  /** Not part of the ITree that the language documents: it has no factory. */
  readonly internal?: true;
  /** In the order of the constructor's arguments, which is also source order (but see `FIELDS_IN_SOURCE_ORDER`). */
  readonly fields: Readonly<Record<string, FieldSpec>>;
}

const expression = { holds: "expression" } as const;
const optionalExpression = { holds: "expression", optional: true } as const;
const spine = { holds: "expression", spine: true } as const;
const text = { holds: "String" } as const;
const block = { holds: "block" } as const;
const optionalBlock = { holds: "block", optional: true } as const;
const optionalName = { holds: "name", optional: true } as const;
const elements = { holds: "expression", many: true, part: "elem[#]" } as const;
const operands = { holds: "expression", many: true, fewest: 1, part: "expr" } as const;
const clauses = { holds: "clause", many: true, fewest: 1, part: "clause" } as const;
const loop = { condition: expression, body: optionalBlock, exhausted_body: optionalBlock, broken_body: optionalBlock };

export const NODES = {
  IInt: { expression: true, fields: { val: { holds: "Int", part: "value" } } },
  IFloat: { expression: true, fields: { val: { holds: "Float", part: "value" } } },
  IString: { expression: true, fields: { val: { holds: "String", part: "value" } } },
  IVar: { expression: true, fields: { name: text } },
  IList: { expression: true, fields: { elems: elements } },
  ISet: { expression: true, fields: { elems: elements } },
  IDict: { expression: true, fields: { elems: { holds: "entry", many: true, part: "elem[#]" } } },
  ISlot_Lookup: { expression: true, fields: { target: spine, slot_name: { holds: "slotName" } } },
  IModule_Lookup: { expression: true, fields: { names: { holds: "lookupPart", many: true, fewest: 2 } } },
  IMod_Id_Import: { expression: true, fields: { mod_id: text, src_path: text } },
  IApplication: { expression: true, fields: { target: spine, args: { holds: "expression", many: true, part: "arg" } } },
  IGet: { expression: true, fields: { target: spine, index: expression } },
  ISlice: {
    expression: true,
    fields: { target: spine, lower_bound: optionalExpression, upper_bound: optionalExpression },
  },
  IEXBI: { expression: true, fields: { target: expression, field_name: text } },
  IBinary: {
    expression: true,
    fields: { type: { holds: "code", codes: BINARY_OPERATORS }, lhs: spine, rhs: expression },
  },
  IComparison: {
    expression: true,
    fields: { type: { holds: "code", codes: COMPARISON_OPERATORS }, lhs: spine, rhs: expression },
  },
  INot: { expression: true, fields: { expr: expression } },
  IConjunction: { expression: true, fields: { exprs: operands } },
  IAlternation: { expression: true, fields: { exprs: operands } },
  IAssignment: {
    expression: true,
    fields: {
      type: { holds: "code", codes: ASSIGNMENT_OPERATORS },
      targets: { holds: "target", many: true, fewest: 1, part: "target" },
      expr: expression,
    },
  },
  IIf: { expression: true, fields: { clauses, else_body: optionalBlock } },
  INDIf: { expression: true, fields: { clauses } },
  IWhile: { expression: true, fields: loop },
  IFor: { expression: true, fields: loop },
  ITry: { expression: true, fields: { body: block, catches: { holds: "handler", many: true, part: "catch[#]" } } },
  IReturn: { expression: true, fields: { expr: optionalExpression } },
  IYield: { expression: true, fields: { expr: expression } },
  IRaise: { expression: true, fields: { expr: expression } },
  IAssert: { expression: true, fields: { expr: expression } },
  IFail: { expression: true, fields: {} },
  IBreak: { expression: true, fields: {} },
  IContinue: { expression: true, fields: {} },
  IImport: { expression: true, fields: { mod_path: text, var_name: text } },
  IFunc_Defn: {
    expression: true,
    fields: {
      is_bound: { holds: "code", codes: BINDINGS },
      name: optionalName,
      params: { holds: "parameter", many: true, part: "param[#]" },
      var_arg: { holds: "name", optional: true, wanted: "IVar" },
      nonlocals: { holds: "name", many: true, part: "nonlocal[#]", wanted: "IVar" },
      renames: { holds: "rename", many: true, part: "rename[#]" },
      body: block,
    },
  },
  IClass_Defn: {
    expression: true,
    fields: {
      name: optionalName,
      supers: { holds: "expression", many: true, part: "supers[#]" },
      metaclass_: { holds: "expression", optional: true, part: "metaclass" },
      fields: { holds: "field", many: true, part: "fields[#]" },
    },
  },
  IQuasi_Quotes: { expression: true, fields: { body: block, extra_src_infos: optionalExpression } },
  IInsert: { expression: true, fields: { type: { holds: "code", codes: INSERTION_KINDS }, expr: expression } },

  IPass: { fields: {} },
  IExpr_Seq: { fields: { exprs: { holds: "statement", many: true, part: "expr" } } },
  IClause: { fields: { condition: expression, body: block } },
  ICatch: { fields: { expr: expression, var: optionalName, body: block } },
  IParam: { fields: { var: { holds: "name", wanted: "IVar" }, default: optionalExpression } },
  IRename: { fields: { from: { holds: "renamed" }, as_: { holds: "name" } } },
  IDict_Elem: { fields: { key: expression, val: expression } },
  IModule: { fields: { module_name: text, defns: { holds: "statement", many: true, part: "defn[#]" } } },

  /** `&x`. A program meets one only in the tree of a quote inside a quote. */
  IDynamic_Var: { expression: true, internal: true, fields: { name: text } },
  /** `$<expr>`, `$if<<condition>>c<<expr>>` or `$<<expr>>` with a DSL text. Expansion removes them all. */
  ISplice: {
    expression: true,
    internal: true,
    fields: {
      mode: { holds: "spliceMode" },
      condition: optionalExpression,
      expr: expression,
      dsl: { holds: "dslText", optional: true },
    },
  },
} as const satisfies Record<string, NodeSpec>;

export type Kind = keyof typeof NODES;

type FieldsOf<K extends Kind> = (typeof NODES)[K]["fields"];
type FieldType<F> = F extends { holds: infer H extends Holds }
  ? F extends { many: true }
    ? readonly Holdings[H][]
    : F extends { optional: true }
      ? Holdings[H] | null
      : Holdings[H]
  : never;

/** Nodes never change. What a program can change is a Converge object made from one (`expand/tree-values.ts`). */
export type NodeOf<K extends Kind> = {
  readonly [P in keyof FieldsOf<K> | "kind" | "src"]: P extends "kind"
    ? K
    : P extends "src"
      ? SrcInfos
      : FieldType<FieldsOf<K>[P & keyof FieldsOf<K>]>;
};

export type Node = { [K in Kind]: NodeOf<K> }[Kind];

export interface Field extends FieldSpec {
  readonly name: string;
}

const SCALARS: ReadonlySet<Holds> = new Set(["Int", "Float", "String", "code", "spliceMode", "dslText"]);

export const KINDS = Object.keys(NODES) as readonly Kind[];

function byKind<T>(make: (kind: Kind) => T): Readonly<Record<Kind, T>> {
  return Object.fromEntries(KINDS.map((kind) => [kind, make(kind)])) as Record<Kind, T>;
}

export const FIELDS = byKind((kind): readonly Field[] =>
  Object.entries<FieldSpec>(NODES[kind].fields).map(([name, spec]) => {
    // Every field has the same properties in the same order, so that code that goes by the table sees one shape.
    const { holds, many, fewest, optional, codes, part, wanted, spine } = spec;
    return { name, holds, many, fewest, optional, codes, part, wanted, spine };
  }),
);

/** The fields that can hold nodes. A quote's extra src infos are written before its body. */
export const FIELDS_IN_SOURCE_ORDER = byKind((kind): readonly Field[] => {
  const fields = FIELDS[kind].filter(holdsNodes);
  return kind === "IQuasi_Quotes" ? fields.reverse() : fields;
});

export function holdsNodes(field: Field): boolean {
  return !SCALARS.has(field.holds);
}

export function isExpression(node: Node): boolean {
  return "expression" in NODES[node.kind];
}

export function isInternal(kind: Kind): boolean {
  return "internal" in NODES[kind];
}

/** For code that goes by the table and not by the node's type. */
export function fieldValue(node: Node, field: Field): unknown {
  return (node as Record<string, unknown>)[field.name];
}

/** Spreading is slow in V8 at a place that sees every kind of node, so the fields are set one by one. */
export function copyNode(node: Node, src: SrcInfos): Node & Record<string, unknown> {
  const copy: Record<string, unknown> = { kind: node.kind, src };
  for (const field of FIELDS[node.kind]) copy[field.name] = fieldValue(node, field);
  return copy as Node & Record<string, unknown>;
}

export function variable(name: string, src: SrcInfos): NodeOf<"IVar"> {
  return { kind: "IVar", src, name };
}

export function sequence(exprs: readonly Node[], fallback: SrcInfos): NodeOf<"IExpr_Seq"> {
  return { kind: "IExpr_Seq", src: exprs.length > 0 ? exprs[0].src : fallback, exprs };
}

/** The node in a field of a checked tree, where only one kind is possible. */
export function expectKind<K extends Kind>(node: Node, kind: K): NodeOf<K> {
  if (node.kind !== kind) throw new Error(`expected ${kind} in a checked tree, found ${node.kind}`);
  return node as NodeOf<K>;
}

/** The spelling of a name in a checked tree that has no splices or insertions left. */
export function nameOf(node: Node): string {
  return expectKind(node, "IVar").name;
}

export type Logical = NodeOf<"IConjunction"> | NodeOf<"IAlternation">;

export function isLogical(node: Node): node is Logical {
  return node.kind === "IConjunction" || node.kind === "IAlternation";
}
