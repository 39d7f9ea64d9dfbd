// The paper's recipe (§5): each construct is declared once, and its AST, its tag, its substitution and its routine
// rules for ⇓ct, ⇓dl, ⇓ul and typing all follow from its row.

export type DataType = "Int" | "String" | "Bool";

/** In a signature, `α` is one type throughout, and `_` is any type. */
export type Sort = DataType | "Code" | "α" | "_";

/** How tightly each form holds together, loosest first. */
export const LEVELS = { sequence: 0, binder: 1, if: 2, comparison: 3, sum: 4, product: 5, application: 6, atom: 7 };

export interface Construct {
  /** How many names it binds. Its AST takes them first, each as `ast_string("x")`. */
  readonly binders: number;
  /** How many terms it holds. */
  readonly parts: number;
  /** The first part in which the binders are in scope. */
  readonly scope?: number;
  readonly infix?: { readonly symbol: string; readonly level: number; readonly groups: "left" | "right" | "neither" };
  /** It is written as its name and then its parts in brackets. */
  readonly called?: true;
  /** The types of its parts, and then its own. Those without one have a typing rule of their own. */
  readonly signature?: readonly Sort[];
  /** What `α` may be, if not anything. */
  readonly among?: readonly DataType[];
}

/** Constructs that hold a datum and no terms. The AST holds the datum as a constant of this kind. */
export const LEAVES = { var: "string", int: "int", string: "string", bool: "bool" } as const;

export const CONSTANT_TYPES = { int: "Int", string: "String", bool: "Bool" } as const;

const DATA = Object.values(CONSTANT_TYPES);
const ARITHMETIC = ["Int", "Int", "Int"] as const;

function operator(symbol: string, level: number, groups: "left" | "right" | "neither"): Construct {
  return { binders: 0, parts: 2, infix: { symbol, level, groups } };
}

const COMPOUNDS = {
  lam: { binders: 1, parts: 1 },
  rec: { binders: 2, parts: 1 },
  app: { binders: 0, parts: 2 },
  let: { binders: 1, parts: 2, scope: 1 },
  if: { binders: 0, parts: 3, signature: ["Bool", "α", "α", "α"] },
  seq: { ...operator(";", LEVELS.sequence, "right"), signature: ["_", "α", "α"] },
  eq: { ...operator("=", LEVELS.comparison, "neither"), signature: ["α", "α", "Bool"], among: DATA },
  lt: { ...operator("<", LEVELS.comparison, "neither"), signature: ["Int", "Int", "Bool"] },
  add: { ...operator("+", LEVELS.sum, "left"), signature: ARITHMETIC },
  sub: { ...operator("-", LEVELS.sum, "left"), signature: ARITHMETIC },
  mult: { ...operator("*", LEVELS.product, "left"), signature: ARITHMETIC },
  print: { binders: 0, parts: 1, called: true, signature: ["α", "α"] },
  gensym: { binders: 0, parts: 0, called: true, signature: ["String"] },
  lift: { binders: 0, parts: 1, called: true, signature: ["α", "Code"], among: DATA },
  eval: { binders: 0, parts: 1, called: true },
} as const satisfies Record<string, Construct>;

/** ⇓ct removes these, so they have neither an AST nor a tag. */
const META_CONSTRUCTS = {
  up: { binders: 0, parts: 1 },
  down: { binders: 0, parts: 1 },
  // Figure 7 stops a substitution for the bound name at both parts, where `let` lets it into the first.
  letdown: { binders: 1, parts: 2, scope: 0 },
} as const satisfies Record<string, Construct>;

export type LeafKind = keyof typeof LEAVES;
export type MetaKind = keyof typeof META_CONSTRUCTS;
export type CompoundKind = keyof typeof COMPOUNDS | MetaKind;
export type Tag = LeafKind | keyof typeof COMPOUNDS | "promote";

export const CONSTRUCTS: Readonly<Record<CompoundKind, Construct>> = { ...COMPOUNDS, ...META_CONSTRUCTS };

export const COMPOUND_KINDS = Object.keys(CONSTRUCTS) as readonly CompoundKind[];

export const TAGS = [...Object.keys(LEAVES), ...Object.keys(COMPOUNDS), "promote"] as readonly Tag[];

export function isLeaf(kind: string): kind is LeafKind {
  return Object.hasOwn(LEAVES, kind);
}

export function isMeta(kind: string): kind is MetaKind {
  return kind === "up" || kind === "down" || kind === "letdown";
}

/** How many arguments `ast_t` takes. */
export function astArity(tag: Exclude<Tag, "promote">): number {
  return isLeaf(tag) ? 1 : CONSTRUCTS[tag].binders + CONSTRUCTS[tag].parts;
}
