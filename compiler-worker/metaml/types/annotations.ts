// Turns types as they are written into types, and checks their kinds (§7.1).

import { visit } from "../syntax/traverse";
import type { Declaration, TypeExpression, TypeParameter, Kind as WrittenKind } from "../syntax/tree";
import { type Context, known } from "./context";
import {
  constructorKind,
  type Kind,
  kindTaking,
  parameterKinds,
  resolveKind,
  STAR,
  showKind,
  unifyKinds,
  unknownKind,
} from "./kinds";
import { quoted, typeError } from "./messages";
import {
  appliedToAll,
  codeType,
  functionType,
  kindOf,
  recordType,
  type Type,
  type TypeVariable,
  tupleType,
  walkType,
} from "./types";

export type TypeVariables = ReadonlyMap<string, TypeVariable>;

/** A variable that a declaration or a quantifier binds. It is always replaced before it meets another type. */
export function boundVariable({ unifier }: Context, { name, kind }: TypeParameter): TypeVariable {
  return unifier.fresh({
    kind: kind ? readKind(kind) : unknownKind(),
    rigid: { name },
    equality: name.startsWith("''"),
    rank: Number.POSITIVE_INFINITY,
  });
}

function readKind(kind: WrittenKind): Kind {
  return kind === "*" ? STAR : constructorKind(readKind(kind.from), readKind(kind.to));
}

export function bindParameters(context: Context, parameters: readonly TypeParameter[]): Map<string, TypeVariable> {
  return new Map(parameters.map((parameter) => [parameter.name, boundVariable(context, parameter)]));
}

/** The type in `e : t`. It may start with a quantifier, as the type in a reply does, which then says nothing more. */
export function readAnnotation(context: Context, written: TypeExpression): Type {
  const type = readType(context, written.kind === "forallType" ? written.body : written, context.written, STAR);
  refuseQuantifiers(type, written);
  return type;
}

export function refuseQuantifiers(type: Type, { span }: TypeExpression): void {
  if (!hasQuantifier(type)) return;
  throw typeError(
    "a polymorphic type such as ['a].'a -> 'a can only be the argument of a datatype's constructor, or a component of a tuple or record there.",
    span,
    "Wrap it in a datatype: datatype id = Id of ['a].'a -> 'a.",
  );
}

export function hasQuantifier(type: Type): boolean {
  let found = false;
  walkType(type, (part) => {
    found ||= part.form === "polymorphic";
    return !found;
  });
  return found;
}

/** Quantifiers are allowed in the argument of a constructor, but under nothing other than tuples and records. */
export function readConstructorArgument(context: Context, written: TypeExpression, variables: TypeVariables): Type {
  const type = readType(context, written, variables, STAR);
  walkType(type, (part) => {
    if (part.form === "record" || part.form === "polymorphic") return true;
    refuseQuantifiers(part, written);
    return false;
  });
  return type;
}

export function readType(context: Context, written: TypeExpression, variables: TypeVariables, kind: Kind): Type {
  const read = (part: TypeExpression): Type => readType(context, part, variables, STAR);
  context.place = written.span;
  if (written.kind === "typeVariable" || written.kind === "typeName" || written.kind === "typeApply") {
    return readApplication(context, written, variables, kind);
  }
  if (!unifyKinds(kind, STAR)) throw wrongKind("this", STAR, kind, written);
  switch (written.kind) {
    case "functionType":
      return functionType(read(written.from), read(written.to));
    case "tupleType":
      return tupleType(written.items.map(read));
    case "recordType":
      return recordType(written.fields.map(({ label, type }) => [label, read(type)]));
    case "codeType":
      return codeType(read(written.body));
    case "forallType": {
      const bound = bindParameters(context, written.parameters);
      const body = readType(context, written.body, new Map([...variables, ...bound]), STAR);
      return { form: "polymorphic", variables: [...bound.values()], body };
    }
  }
}

function readApplication(context: Context, written: TypeExpression, variables: TypeVariables, kind: Kind): Type {
  const given: TypeExpression[] = [];
  let head = written;
  for (; head.kind === "typeApply"; head = head.head) for (const operand of head.arguments) given.push(operand);
  const { name, parameters, body } = readHead(context, head, variables);
  const headKind = kindTaking(
    parameters.map((parameter) => parameter.kind),
    kindOf(body),
  );
  const operandKinds = given.map(unknownKind);
  const takes = parameterKinds(headKind).length;
  const needs = takes - parameterKinds(kind).length;
  if (!unifyKinds(headKind, kindTaking(operandKinds, kind))) {
    if (resolveKind(kind).form === "constructor" && given.length <= takes) {
      const own = parameterKinds(headKind).slice(given.length).reverse();
      throw wrongKind(given.length === 0 ? name : "this", kindTaking(own), kind, written);
    }
    if (needs === given.length) throw wrongKind(name, headKind, kindTaking(operandKinds, kind), written);
    throw typeError(`${name} takes ${count(takes)}, but is given ${given.length || "none"}.`, written.span);
  }
  if (given.length < parameters.length) {
    throw typeError(
      `${name} is an abbreviation, so it must be given its ${count(parameters.length)}.`,
      written.span,
      "Only a datatype can be passed as a type constructor.",
    );
  }
  const operands = given.map((operand, index) => readType(context, operand, variables, operandKinds[index]));
  const own = operands.splice(operands.length - parameters.length);
  const replacements = new Map(parameters.map((parameter, index) => [parameter, own[index]]));
  return appliedToAll(parameters.length > 0 ? context.unifier.copy(body, replacements) : body, operands);
}

function readHead(
  context: Context,
  head: TypeExpression,
  variables: TypeVariables,
): { name: string; parameters: readonly TypeVariable[]; body: Type } {
  if (head.kind === "typeName") {
    return {
      name: `the type ${quoted(head.name.name)}`,
      ...known(context.environment.types.get(head.name), head.name),
    };
  }
  if (head.kind !== "typeVariable") {
    return { name: "this type", parameters: [], body: readType(context, head, variables, STAR) };
  }
  const variable = variables.get(head.name);
  if (variable) return { name: `the type variable ${head.name}`, parameters: [], body: variable };
  throw typeError(
    `the type variable ${head.name} is not bound here.`,
    head.span,
    `A datatype or an abbreviation lists its variables before its name: datatype ${head.name} t = …`,
  );
}

function count(operands: number): string {
  return operands === 1 ? "1 type argument" : `${operands || "no"} type arguments`;
}

function wrongKind(subject: string, found: Kind, wanted: Kind, { span }: TypeExpression): Error {
  return typeError(
    `${subject} has kind ${showKind(found)}, but kind ${showKind(wanted)} is needed here.`,
    span,
    "A type such as int has kind *, and a type constructor such as list has kind * -> *.",
  );
}

/**
 * The type variables that a `val` or `fun` mentions outside the `val`s and `fun`s within it.
 * As in Standard ML, it binds those that no declaration around it does.
 */
export function typeVariablesOf(declaration: Declaration): Set<string> {
  const types: TypeExpression[] = [];
  visit(declaration, (node) => {
    if (node.kind === "typed" || node.kind === "typedPattern" || node.kind === "functionBinding") {
      if (node.type) types.push(node.type);
    } else if (node.kind === "exception") {
      for (const { argument } of node.exceptions) if (argument) types.push(argument);
    }
    return node === declaration || (node.kind !== "val" && node.kind !== "fun");
  });
  return typeVariablesIn(types);
}

export function typeVariablesIn(types: readonly TypeExpression[]): Set<string> {
  const names = new Set<string>();
  const parts = new Set(types);
  for (const type of parts) {
    if (type.kind === "typeVariable") names.add(type.name);
    else for (const part of writtenPartsOf(type)) parts.add(part);
  }
  return names;
}

function writtenPartsOf(type: TypeExpression): readonly TypeExpression[] {
  switch (type.kind) {
    case "typeVariable":
    case "typeName":
      return [];
    case "typeApply":
      return [...type.arguments, type.head];
    case "functionType":
      return [type.from, type.to];
    case "tupleType":
      return type.items;
    case "recordType":
      return type.fields.map((field) => field.type);
    case "codeType":
    case "forallType":
      return [type.body];
  }
}
