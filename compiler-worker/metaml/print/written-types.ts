// Types as a program wrote them, in annotations and declarations. Inferred types are printed by types/print.ts.

import type {
  ConstructorBinding,
  ExceptionAlias,
  Kind,
  NodeOf,
  TypeExpression,
  TypeName,
  TypeParameter,
} from "../syntax/tree";

const ARROW = 0;
const PRODUCT = 1;
const APPLICATION = 2;
const ATOM = 3;

export function printWrittenType(type: TypeExpression, place = ARROW): string {
  const within = (own: number, text: string): string => (own < place ? `(${text})` : text);
  switch (type.kind) {
    case "typeVariable":
      return type.name;
    case "typeName":
      return type.name.name;
    case "typeApply": {
      const [only, ...others] = type.arguments;
      const all = (): string => type.arguments.map((argument) => printWrittenType(argument)).join(",");
      const before = others.length === 0 ? printWrittenType(only, APPLICATION) : `(${all()})`;
      return within(APPLICATION, `${before} ${printWrittenType(type.head, ATOM)}`);
    }
    case "functionType":
      return within(ARROW, `${printWrittenType(type.from, PRODUCT)} -> ${printWrittenType(type.to)}`);
    case "tupleType":
      return within(PRODUCT, type.items.map((item) => printWrittenType(item, APPLICATION)).join(" * "));
    case "recordType":
      return `{${type.fields.map((field) => `${field.label} : ${printWrittenType(field.type)}`).join(", ")}}`;
    case "codeType":
      return `<${printWrittenType(type.body)}>`;
    case "forallType":
      return within(ARROW, `[${type.parameters.map(printParameter).join(",")}].${printWrittenType(type.body)}`);
  }
}

/** What follows the keyword, in a declaration that holds no expression. */
export function printBindings(declaration: NodeOf<"datatype" | "type" | "exception">): string {
  switch (declaration.kind) {
    case "datatype":
      return declaration.datatypes
        .map((bound) => `${printHead(bound)} = ${bound.constructors.map(printConstructor).join(" | ")}`)
        .join(" and ");
    case "type":
      return declaration.abbreviations
        .map((bound) => `${printHead(bound)} = ${printWrittenType(bound.type)}`)
        .join(" and ");
    case "exception":
      return [...declaration.exceptions.map(printConstructor), ...(declaration.aliases ?? []).map(printAlias)].join(
        " and ",
      );
  }
}

function printHead({ name, parameters }: { name: TypeName; parameters: readonly TypeParameter[] }): string {
  if (parameters.length === 0) return name.name;
  const listed = parameters.map(printParameter).join(",");
  return `${parameters.length === 1 && !parameters[0].kind ? listed : `(${listed})`} ${name.name}`;
}

function printConstructor({ con, argument }: ConstructorBinding): string {
  return `${con.fixity ? "op " : ""}${con.name}${argument ? ` of ${printWrittenType(argument)}` : ""}`;
}

export function printAlias({ name, con }: ExceptionAlias): string {
  return `${name} = ${con.name}`;
}

function printParameter({ name, kind }: TypeParameter): string {
  return kind ? `${name} : ${printKind(kind)}` : name;
}

function printKind(kind: Kind): string {
  if (kind === "*") return kind;
  return `${kind.from === "*" ? "*" : `( ${printKind(kind.from)} )`} -> ${printKind(kind.to)}`;
}
