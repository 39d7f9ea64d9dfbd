import type { Span } from "../../api";
import type { Recursion } from "../../source/trampoline";
import type { Constructor, Expression, TypeName, Variable } from "../syntax/tree";
import { mismatch } from "./messages";
import type { NamedType, Scheme, Type, TypeVariable } from "./types";
import type { Unifier } from "./unifier";

/** Flat text makes deep trees, so inference keeps its frames on the heap. */
export type Inference = Recursion<Type>;

/** The type that a place needs, and why, as the words before that type in a message: "a condition must be". */
export interface Expectation {
  readonly type: Type;
  readonly because: string;
  /** The hint for code where its value is needed, if there is a likelier cause than the usual ones. */
  readonly ifCode?: string;
}

export interface Binding {
  readonly scheme: Scheme;
  readonly level: number;
}

export interface ConstructorType {
  readonly parameters: readonly TypeVariable[];
  readonly argument: Type | null;
  readonly result: Type;
  /** Its argument has polymorphic components (§7.2). */
  readonly polymorphic: boolean;
  readonly level: number;
}

/** A type name with parameters is an abbreviation, and must be given them all. */
export interface TypeDefinition {
  readonly parameters: readonly TypeVariable[];
  readonly body: Type;
}

/** All that is known of names. It is keyed by their identities, so it only grows, and has no scopes. */
export class Environment {
  readonly variables = new WeakMap<Variable, Binding>();
  readonly constructors = new WeakMap<Constructor, ConstructorType>();
  /** How many arguments a function declared by `fun` takes before its body is evaluated. */
  readonly arities = new WeakMap<Variable, number>();
  readonly types = new WeakMap<TypeName, TypeDefinition>();
  /** The predefined `Monad`, then each faithful copy that the program has declared, as §7.4 does. */
  readonly monads: NamedType[] = [];
  /** Some polymorphic component makes references at the types that it is polymorphic in. */
  imperativeComponents = false;
}

export interface TypeWarning {
  readonly message: string;
  readonly span: Span;
  readonly hints: readonly string[];
}

export interface TypedSpan {
  readonly span: Span;
  readonly level: number;
  readonly type: Type;
  readonly binds: Variable | null;
}

/** A type that a code pattern gives to a hole, and that the type of the code being matched does not reveal. */
export interface HiddenType {
  readonly variable: TypeVariable;
  readonly span: Span;
}

/** The state of the check of one top-level declaration. */
export class Context {
  /** Brackets minus escapes around the place being checked (§10). */
  level = 0;
  /** Where a limit is reported. */
  place: Span;
  /** The types of the holes so far, while inside a code pattern. */
  holes: Type[] | null = null;
  readonly hiddenTypes: HiddenType[] = [];
  /** The type variables of annotations that are in scope. */
  readonly written = new Map<string, TypeVariable>();
  /** Each must be known in full by the end of the declaration. */
  readonly partialRecords: { readonly type: Type; readonly span: Span }[] = [];
  readonly typed: TypedSpan[] = [];
  readonly warnings: TypeWarning[] = [];

  constructor(
    readonly environment: Environment,
    readonly unifier: Unifier,
    readonly bindingOf: (variable: Variable) => Binding,
    private readonly inferExpression: (context: Context, node: Expression, expected?: Expectation) => Inference,
    span: Span,
  ) {
    this.place = span;
  }

  /** Patterns and declarations hold expressions, which hold them in turn. */
  infer(node: Expression, expected?: Expectation): Inference {
    return this.inferExpression(this, node, expected);
  }

  expect(found: Type, expected: Expectation, span: Span, subject = "expression"): void {
    this.place = span;
    const clash = this.unifier.unify(found, expected.type);
    if (clash) throw mismatch({ subject, found, wanted: expected.type, ...expected, clash, span }, this.level);
  }

  bind(variable: Variable, scheme: Scheme, level = this.level): void {
    this.environment.variables.set(variable, { scheme, level });
  }

  note(span: Span, type: Type, binds: Variable | null = null): void {
    this.typed.push({ span, level: this.level, type, binds });
  }

  partialRecord(fields: ReadonlyMap<string, Type>, span: Span): Type {
    const type = this.unifier.fresh({ fields });
    this.partialRecords.push({ type, span });
    return type;
  }
}

/** What the parser resolved was declared before, and so has been checked. */
export function known<T>(entry: T | undefined, { name }: { readonly name: string }): T {
  if (entry === undefined) throw new Error(`The type checker was never told of '${name}'.`);
  return entry;
}
