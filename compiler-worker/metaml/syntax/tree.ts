// The one tree: what the parser makes, what is checked and evaluated, and what a piece of code is. Names in it are resolved.

import type { Span } from "../../api";

export interface Fixity {
  /** From 0 to 9. */
  readonly precedence: number;
  readonly associates: "left" | "right";
}

/** Known by its identity, never by its name. `{ ...variable }` is a fresh one. */
export interface Variable {
  readonly kind: "variable";
  readonly name: string;
  /** Brackets minus escapes around the place where it is bound, as written. */
  readonly level: number;
  /** That of its name where it is bound. */
  readonly fixity: Fixity | null;
  /** Null for a built-in. */
  readonly span: Span | null;
}

/** Known by its identity. */
export interface Constructor {
  readonly kind: "constructor";
  readonly name: string;
  /** Null for an exception. */
  readonly datatype: TypeName | null;
  /** Its place among the constructors of its datatype. */
  readonly index: number;
  readonly arity: 0 | 1;
  readonly fixity: Fixity | null;
  readonly span: Span | null;
}

/** A datatype, an abbreviation or a primitive type. Known by its identity. */
export interface TypeName {
  readonly name: string;
  /** Empty for all but a datatype. */
  readonly constructors: readonly Constructor[];
  readonly span: Span | null;
}

export type Literal =
  /** A `bigint` only beyond the safe integers, so `===` compares two of them. */
  | { readonly type: "int"; readonly value: number | bigint }
  | { readonly type: "real"; readonly value: number }
  | { readonly type: "string" | "char"; readonly value: string };

type Shape<Kind extends string, Fields = unknown> = { readonly kind: Kind; readonly span: Span } & Readonly<Fields>;

export type Expression =
  | Shape<"literal", { literal: Literal }>
  /** The only node that mentions a variable. */
  | Shape<"variable", { variable: Variable }>
  /** `%name`, in generated code alone: the run-time value of a variable of an earlier stage. */
  | Shape<"persistent", { variable: Variable; value: unknown }>
  | Shape<"constructor", { con: Constructor }>
  /** `#name`, `#1`: a function. */
  | Shape<"selector", { label: string }>
  /** `()` is the tuple of nothing. No tuple has one item. */
  | Shape<"tuple", { items: readonly Expression[] }>
  | Shape<"list", { items: readonly Expression[] }>
  /** In the order written. There is at least one field. */
  | Shape<"record", { fields: readonly Field[] }>
  | Shape<"apply", { callee: Expression; argument: Expression }>
  /** Means `operator (left, right)`. As parsed, the operator is a variable or a constructor. */
  | Shape<"infix", { left: Expression; operator: Expression; right: Expression; fixity: Fixity }>
  | Shape<"logical", { operator: "andalso" | "orelse"; left: Expression; right: Expression }>
  | Shape<"fn", { rules: readonly Rule[] }>
  | Shape<"case", { subject: Expression; rules: readonly Rule[] }>
  | Shape<"if", { condition: Expression; consequent: Expression; alternative: Expression }>
  | Shape<"while", { condition: Expression; body: Expression }>
  /** `(a; b)`, with two items or more. */
  | Shape<"sequence", { items: readonly Expression[] }>
  | Shape<"let", { declarations: readonly Declaration[]; body: Expression }>
  | Shape<"typed", { expression: Expression; type: TypeExpression }>
  | Shape<"raise", { exception: Expression }>
  | Shape<"handle", { body: Expression; rules: readonly Rule[] }>
  | Shape<"bracket", { body: Expression }>
  /** Only at level 1 or above: at level 0, `~` is the variable that negates. */
  | Shape<"escape", { body: Expression }>
  | Shape<"run", { body: Expression }>
  | Shape<"lift", { body: Expression }>
  /** `Do monad { statements; result }`. There may be no statements. */
  | Shape<"do", { monad: Expression; statements: readonly Statement[]; result: Expression }>
  | Shape<"return", { monad: Expression; body: Expression }>
  /**
   * An escape in a code pattern: `~x`, `~_` or, with parameters, the higher-order `~(f <x> <y>)`, whose pattern is a
   * variable. The parameters are those that the code pattern binds around the hole, each once, in any order.
   */
  | Shape<"hole", { pattern: Pattern; parameters: readonly NodeOf<"variable">[] }>;

export type Field = Shape<"field", { label: string; value: Expression }>;
export type Rule = Shape<"rule", { pattern: Pattern; body: Expression }>;
/** `pattern <- expression`, or the expression alone. */
export type Statement = Shape<"statement", { pattern: Pattern | null; expression: Expression }>;

/** The only node that binds a variable. */
export type Binder = Shape<"variablePattern", { variable: Variable }>;

export type Pattern =
  | Binder
  | Shape<"wildcardPattern">
  | Shape<"literalPattern", { literal: Literal }>
  /** `x :: xs` has a tuple as its argument, and a fixity because it is written infix. */
  | Shape<"constructorPattern", { con: Constructor; argument: Pattern | null; fixity: Fixity | null }>
  | Shape<"tuplePattern", { items: readonly Pattern[] }>
  | Shape<"listPattern", { items: readonly Pattern[] }>
  /** A flexible one ends in `...`. */
  | Shape<"recordPattern", { fields: readonly FieldPattern[]; flexible: boolean }>
  | Shape<"asPattern", { binder: Binder; pattern: Pattern }>
  | Shape<"typedPattern", { pattern: Pattern; type: TypeExpression }>
  /** `<~x + ~y>`. What its holes bind is bound by the pattern; its other binders are its own. */
  | Shape<"codePattern", { body: Expression }>;

export type FieldPattern = Shape<"fieldPattern", { label: string; pattern: Pattern }>;

export type Declaration =
  /** A top-level expression is `val it`. `val rec f = fn …` is parsed as the `fun` that it means. */
  | Shape<"val", { bindings: readonly ValueBinding[] }>
  | Shape<"fun", { functions: readonly FunctionBinding[] }>
  | Shape<"local", { hidden: readonly Declaration[]; declarations: readonly Declaration[] }>
  | Shape<"datatype", { datatypes: readonly DatatypeBinding[] }>
  | Shape<"type", { abbreviations: readonly TypeBinding[] }>
  | Shape<"exception", { exceptions: readonly ConstructorBinding[]; aliases?: readonly ExceptionAlias[] }>
  /** The parser has acted on it already. A null fixity is `nonfix`. */
  | Shape<"fixity", { names: readonly string[]; fixity: Fixity | null }>;

export type ValueBinding = Shape<"valueBinding", { pattern: Pattern; expression: Expression }>;
/** Every clause has the same number of parameters, at least one. `type` is that of `val rec f : type = …`. */
export type FunctionBinding = Shape<
  "functionBinding",
  { binder: Binder; clauses: readonly Clause[]; type?: TypeExpression }
>;
/** The result type of `fun f x : int = …` makes the body a `typed`. */
export type Clause = Shape<"clause", { parameters: readonly Pattern[]; body: Expression }>;

export interface DatatypeBinding {
  readonly name: TypeName;
  readonly parameters: readonly TypeParameter[];
  readonly constructors: readonly ConstructorBinding[];
  readonly span: Span;
}

/** `exception name = con`. It is only a spelling: what mentions the name is resolved to `con`. */
export interface ExceptionAlias {
  readonly name: string;
  readonly con: Constructor;
}

export interface ConstructorBinding {
  readonly con: Constructor;
  readonly argument: TypeExpression | null;
  readonly span: Span;
}

export interface TypeBinding {
  readonly name: TypeName;
  readonly parameters: readonly TypeParameter[];
  readonly type: TypeExpression;
  readonly span: Span;
}

export interface TypeParameter {
  /** With its quotes: `'a`, `''a`, `'F`. */
  readonly name: string;
  /** Null if none is written. */
  readonly kind: Kind | null;
  readonly span: Span;
}

export type Kind = "*" | { readonly from: Kind; readonly to: Kind };

/** Never deeper than `MAX_SOURCE_NESTING`, so a walk over one may recurse. */
export type TypeExpression =
  /** Not resolved: it is known by its name, quotes included. */
  | Shape<"typeVariable", { name: string }>
  | Shape<"typeName", { name: TypeName }>
  /** `int list`, `'a 'M`, `('a, 'b) state`, `'a (int state)`. `(a, b) T` means `a (b T)`. */
  | Shape<"typeApply", { arguments: readonly TypeExpression[]; head: TypeExpression }>
  | Shape<"functionType", { from: TypeExpression; to: TypeExpression }>
  /** Two items or more. */
  | Shape<"tupleType", { items: readonly TypeExpression[] }>
  | Shape<"recordType", { fields: readonly { readonly label: string; readonly type: TypeExpression }[] }>
  | Shape<"codeType", { body: TypeExpression }>
  /** `['a, 'b]. body` */
  | Shape<"forallType", { parameters: readonly TypeParameter[]; body: TypeExpression }>;

/** What the walks of traverse.ts visit. Types are not among them. */
export type Node =
  | Expression
  | Pattern
  | Declaration
  | Field
  | FieldPattern
  | Rule
  | Statement
  | ValueBinding
  | FunctionBinding
  | Clause;

export type NodeOf<K extends Node["kind"]> = Extract<Node, { readonly kind: K }>;
