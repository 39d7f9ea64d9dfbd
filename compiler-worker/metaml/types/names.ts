// The types of variables and constructors where they are used. A name can be used at its own level or later (§10).

import type { Span } from "../../api";
import type { Constructor, Literal, Variable } from "../syntax/tree";
import { type ConstructorType, type Context, known } from "./context";
import { usedTooEarly } from "./messages";
import { CHAR, INT, type Opener, REAL, STRING, type Type, UNIT } from "./types";

export const LITERAL_TYPES: Readonly<Record<Literal["type"], Type>> = {
  int: INT,
  real: REAL,
  string: STRING,
  char: CHAR,
};

export function typeOfVariable(context: Context, variable: Variable, span: Span): Type {
  const { scheme, level } = context.bindingOf(variable);
  if (level > context.level) throw usedTooEarly("variable", variable.name, level, context.level, span);
  return context.unifier.instantiate(scheme);
}

export function constructorTypeOf({ environment }: Context, con: Constructor): ConstructorType {
  return known(environment.constructors.get(con), con);
}

/** `open` replaces the variables of its polymorphic components. A constructor that takes nothing has `unit` as `from`. */
export function instantiateConstructor(
  context: Context,
  con: Constructor,
  span: Span,
  open?: Opener,
): { from: Type; to: Type } {
  const { parameters, argument, result, level } = constructorTypeOf(context, con);
  if (level > context.level) throw usedTooEarly("constructor", con.name, level, context.level, span);
  const { unifier } = context;
  const replacements = new Map(parameters.map((parameter) => [parameter, unifier.freshLike(parameter)]));
  return { from: unifier.copy(argument ?? UNIT, replacements, open), to: unifier.copy(result, replacements) };
}
