// Declarations of datatypes, abbreviations and exceptions, and the replies to them.

import { CORE_TYPES } from "../syntax/core";
import type { ConstructorBinding, DatatypeBinding, Declaration, TypeBinding, TypeName } from "../syntax/tree";
import { bindParameters, hasQuantifier, readAnnotation, readConstructorArgument, readType } from "./annotations";
import { type Context, type Environment, known } from "./context";
import { kindTaking, parameterKinds, resolveKind, settleKind, showKind, unknownKind } from "./kinds";
import { TypePrinter } from "./print";
import {
  appliedToAll,
  BOOL,
  EXN,
  LIST,
  type NamedType,
  REF,
  RISK,
  substitute,
  type Type,
  type TypeVariable,
  variablesOf,
  walkType,
} from "./types";
import { partLacking } from "./unifier";

/** The datatypes that the rules of inference mention. */
const FIXED = new Map<TypeName, NamedType>([
  [CORE_TYPES.bool, BOOL],
  [CORE_TYPES.list, LIST],
  [CORE_TYPES.ref, REF],
]);

export function declareDatatypes(context: Context, bindings: readonly DatatypeBinding[]): void {
  const { environment, level } = context;
  const heads = bindings.map((binding) => {
    const variables = bindParameters(context, binding.parameters);
    const parameters = [...variables.values()];
    const kind = kindTaking(parameters.map((parameter) => parameter.kind));
    const { name } = binding.name;
    const named: NamedType = FIXED.get(binding.name) ?? { form: "named", name, kind, equality: true, liftable: true };
    environment.types.set(binding.name, { parameters: [], body: named });
    return { binding, variables, parameters, named };
  });
  const contents = new Map<NamedType, Type[]>();
  for (const { binding, variables, parameters, named } of heads) {
    const result = appliedToAll(named, parameters);
    const held: Type[] = [];
    for (const { con, argument: written } of binding.constructors) {
      const argument = written && readConstructorArgument(context, written, variables);
      const polymorphic = argument !== null && hasQuantifier(argument);
      environment.constructors.set(con, { parameters, argument, result, polymorphic, level });
      if (argument) held.push(argument);
    }
    if (!FIXED.has(binding.name)) contents.set(named, held);
  }
  for (const [named, held] of contents) {
    settleKind(named.kind);
    held.forEach(settleKindsIn);
  }
  findAbilities(contents);
  for (const { binding, named } of heads) if (isMonad(environment, binding)) environment.monads.push(named);
}

function settleKindsIn(type: Type): void {
  for (const variable of variablesOf(type)) settleKind(variable.kind);
}

/** Datatypes that mention each other have an ability until something that one of them holds shows otherwise. */
function findAbilities(contents: ReadonlyMap<NamedType, readonly Type[]>): void {
  for (const ability of ["equality", "liftable"] as const) {
    for (let changed = true; changed; ) {
      changed = false;
      for (const [named, held] of contents) {
        if (!named[ability] || !held.some((type) => partLacking(ability, type, () => true))) continue;
        named[ability] = false;
        changed = true;
      }
    }
  }
}

const MONAD_ARGUMENT = "(('a -> 'a 'b) * ('c 'b -> ('c -> 'd 'b) -> 'd 'b))";

/** Whether it is the definition of §7.4, but for the names of its variables and its constructor. */
function isMonad({ constructors }: Environment, binding: DatatypeBinding): boolean {
  if (binding.name.name !== CORE_TYPES.Monad.name || binding.constructors.length !== 1) return false;
  const { con } = binding.constructors[0];
  const { argument, parameters } = known(constructors.get(con), con);
  if (!argument || parameters.length !== 1 || parameterKinds(parameters[0].kind).length !== 1) return false;
  const opened = substitute(argument, new Map(), (variable) => variable);
  return new TypePrinter().type(opened) === MONAD_ARGUMENT;
}

export function declareAbbreviations(context: Context, bindings: readonly TypeBinding[]): void {
  for (const { name, parameters: written, type } of bindings) {
    const variables = bindParameters(context, written);
    const body = readType(context, type, new Map([...context.written, ...variables]), unknownKind());
    const parameters = [...variables.values()];
    for (const parameter of parameters) settleKind(parameter.kind);
    settleKindsIn(body);
    context.environment.types.set(name, { parameters, body });
  }
}

export function declareExceptions(context: Context, bindings: readonly ConstructorBinding[]): void {
  const { environment, unifier, level } = context;
  for (const { con, argument: written } of bindings) {
    const argument = written && readAnnotation(context, written);
    if (argument) unifier.raiseRisk(argument, RISK.imperative);
    environment.constructors.set(con, { parameters: [], argument, result: EXN, polymorphic: false, level });
  }
}

/** A line for each datatype, abbreviation and exception that a declaration leaves in scope. */
export function describeDeclaration(environment: Environment, declaration: Declaration): string[] {
  switch (declaration.kind) {
    case "local":
      return declaration.declarations.flatMap((inner) => describeDeclaration(environment, inner));
    case "datatype":
      return declaration.datatypes.map(({ name, constructors }) => {
        const [{ con }] = constructors;
        const { parameters } = known(environment.constructors.get(con), con);
        const cases = constructors.map((binding) => describeConstructor(environment, binding));
        return `datatype ${describeHead(parameters, name)} = ${cases.join(" | ")}`;
      });
    case "type":
      return declaration.abbreviations.map(({ name }) => {
        const { parameters, body } = known(environment.types.get(name), name);
        return `type ${describeHead(parameters, name)} = ${asWritten(body)}`;
      });
    case "exception":
      return declaration.exceptions.map((binding) => `exception ${describeConstructor(environment, binding)}`);
    default:
      return [];
  }
}

function describeHead(parameters: readonly TypeVariable[], { name }: TypeName): string {
  const isConstructor = ({ kind }: TypeVariable): boolean => resolveKind(kind).form === "constructor";
  const texts = parameters.map((it) => asWritten(it) + (isConstructor(it) ? ` : ${showKind(it.kind)}` : ""));
  if (parameters.length === 0) return name;
  return parameters.length > 1 || isConstructor(parameters[0])
    ? `(${texts.join(",")}${endOfKind(texts)}) ${name}`
    : `${texts[0]} ${name}`;
}

/** In Standard ML, `*)` would close a comment. */
function endOfKind(texts: readonly string[]): string {
  return texts.at(-1)?.endsWith("*") ? " " : "";
}

function describeConstructor({ constructors }: Environment, { con }: ConstructorBinding): string {
  const { argument } = known(constructors.get(con), con);
  return argument ? `${con.name} of ${asWritten(argument)}` : con.name;
}

function asWritten(type: Type): string {
  const printer = new TypePrinter();
  walkType(type, (part) => {
    const variables = part.form === "polymorphic" ? part.variables : part.form === "variable" ? [part] : [];
    for (const variable of variables) printer.keepName(variable, "even if shared");
    return true;
  });
  return printer.type(type);
}
