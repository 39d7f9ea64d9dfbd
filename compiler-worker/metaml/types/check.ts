// Hindley-Milner inference with levels (§10), one top-level declaration at a time.

import type { Span } from "../../api";
import { recurse } from "../../source/trampoline";
import { limitError } from "../errors";
import { CORE_DECLARATIONS, CORE_TYPES } from "../syntax/core";
import { bindersOf } from "../syntax/traverse";
import type { Declaration, TypeExpression, Variable } from "../syntax/tree";
import { boundVariable, readType, typeVariablesIn } from "./annotations";
import { type Binding, Context, Environment, known, type TypeWarning } from "./context";
import { describeDeclaration } from "./datatypes";
import { checkDeclaration } from "./declarations";
import { inferExpression } from "./expressions";
import { STAR } from "./kinds";
import { TypeTooLarge } from "./limits";
import { typeError } from "./messages";
import { warnOfAssumedTypes } from "./patterns";
import { TypePrinter } from "./print";
import { CHAR, EXN, INT, type NamedType, REAL, resolve, STRING, UNIT, variablesOf } from "./types";
import { Unifier } from "./unifier";

export interface Checked {
  /** As a reply prints it: `['b].<'b -> 'b>`. */
  typeOf(variable: Variable): string;
  /** The replies for the datatypes, abbreviations and exceptions that it declares. */
  describe(): string[];
  /** Of each expression and pattern, inner ones before those around them. */
  readonly typings: readonly Typing[];
  readonly warnings: readonly TypeWarning[];
}

export interface Typing {
  readonly span: Span;
  readonly level: number;
  text(): string;
}

/** In a built-in's type, these variables stand for one of a few types, and for the first if nothing says which. */
const OVERLOADINGS: Readonly<Record<string, readonly NamedType[]>> = {
  "'num": [INT, REAL],
  "'ord": [INT, REAL, STRING, CHAR],
};

const PRIMITIVES = [
  [CORE_TYPES.int, INT],
  [CORE_TYPES.real, REAL],
  [CORE_TYPES.string, STRING],
  [CORE_TYPES.char, CHAR],
  [CORE_TYPES.exn, EXN],
  [CORE_TYPES.unit, UNIT],
] as const;

/** Characters of a type on hover, roughly. */
const LONGEST_TYPING = 2_000;

/** Remembers what each declaration of a session has bound. */
export class TypeChecker {
  private readonly environment = new Environment();
  private readonly unifier = new Unifier();

  /** `typeOfBuiltin` is asked about a variable that has not been declared, when it is first used. */
  constructor(private readonly typeOfBuiltin?: (variable: Variable) => TypeExpression | undefined) {
    for (const [name, body] of PRIMITIVES) this.environment.types.set(name, { parameters: [], body });
    for (const declaration of CORE_DECLARATIONS) this.check(declaration);
  }

  /** Throws a `MetamlError`, and has then changed nothing. */
  check(declaration: Declaration): Checked {
    const { environment, unifier } = this;
    const context = this.contextAt(declaration.span);
    const monads = environment.monads.length;
    const { imperativeComponents } = environment;
    unifier.begin();
    try {
      recurse(checkDeclaration(context, declaration));
      finish(context, declaration);
    } catch (thrown) {
      unifier.rollBack();
      environment.monads.length = monads;
      environment.imperativeComponents = imperativeComponents;
      throw thrown instanceof TypeTooLarge ? limitError(thrown.what, thrown.limit, context.place) : thrown;
    }
    let typings: Typing[] | undefined;
    return {
      typeOf: (variable) => new TypePrinter("b").scheme(this.bindingOf(variable).scheme),
      describe: () => describeDeclaration(environment, declaration),
      get typings() {
        typings ??= typingsOf(context, declaration);
        return typings;
      },
      warnings: context.warnings,
    };
  }

  declareBuiltin(variable: Variable, written: TypeExpression): void {
    const context = this.contextAt(written.span);
    const variables = new Map(
      [...typeVariablesIn([written])].map((name) => {
        const bound = boundVariable(context, { name, kind: null, span: written.span });
        bound.choices = OVERLOADINGS[name] ?? null;
        return [name, bound];
      }),
    );
    const body = readType(context, written, variables, STAR);
    context.bind(variable, { variables: [...variablesOf(body)], body });
  }

  private bindingOf(variable: Variable): Binding {
    const { variables } = this.environment;
    if (!variables.has(variable)) this.declareBuiltin(variable, known(this.typeOfBuiltin?.(variable), variable));
    return known(variables.get(variable), variable);
  }

  private contextAt(span: Span): Context {
    return new Context(this.environment, this.unifier, (variable) => this.bindingOf(variable), inferExpression, span);
  }
}

/** Settles what may stay open only as far as the end of a top-level declaration. */
function finish(context: Context, declaration: Declaration): void {
  for (const { type, span } of context.partialRecords) {
    const record = resolve(type);
    if (record.form !== "variable" || !record.fields) continue;
    throw typeError(
      `the other fields of this record or tuple are not known, only that it has ${[...record.fields.keys()].map((label) => `#${label}`).join(", ")}.`,
      span,
      "Annotate it with its whole type, as in (p : int * int), or match it with a pattern that names every field.",
    );
  }
  warnOfAssumedTypes(context, 0, Number.POSITIVE_INFINITY);
  context.unifier.settleOverloading();
  // The walk holds each type to the limits, now that it has stopped growing.
  context.place = declaration.span;
  for (const { variable } of bindersOf(declaration)) variablesOf(context.bindingOf(variable).scheme.body);
}

function typingsOf(context: Context, declaration: Declaration): Typing[] {
  const printer = new TypePrinter("b", LONGEST_TYPING);
  // Variables get the names that they have in the reply.
  for (const { variable } of bindersOf(declaration)) printer.scheme(context.bindingOf(variable).scheme);
  return context.typed.map(({ span, level, type, binds }) => ({
    span,
    level,
    text: () => (binds ? printer.scheme(context.bindingOf(binds).scheme) : printer.type(type)),
  }));
}
