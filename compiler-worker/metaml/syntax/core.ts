// The types, constructors and fixities that the language itself relies on.

import { SourceFile } from "../../source/source-file";
import { DeclarationReader } from "./parse";
import { Scope } from "./scope";
import type { Constructor, Declaration, TypeName, Variable } from "./tree";

const PRIMITIVE_TYPES = ["int", "real", "string", "char", "exn", "unit"] as const;

const CORE = `
infix 7 * / div mod
infix 6 + - ^
infixr 5 :: @
infix 4 '=' <> '<' '>' <= >=
infix 3 := o
infix 0 before
datatype bool = false | true
datatype 'a list = nil | op :: of 'a * 'a list
datatype 'a ref = ref of 'a
datatype 'a option = NONE | SOME of 'a
datatype order = LESS | EQUAL | GREATER
datatype ('M : * -> *) Monad = Mon of (['a]. 'a -> 'a 'M) * (['a, 'b]. 'a 'M -> ('a -> 'b 'M) -> 'b 'M)
`;

function readCore(): { scope: Scope; datatypes: Declaration[] } {
  const reader = new DeclarationReader(new SourceFile("<basis>", "<basis>", CORE));
  const datatypes: Declaration[] = [];
  let scope = Scope.EMPTY.withTypes(PRIMITIVE_TYPES.map((name) => ({ name, constructors: [], span: null })));
  for (let read = reader.next(scope); read; read = reader.next(scope)) {
    if (read.kind === "error") throw read.error;
    if (read.declaration.kind === "datatype") datatypes.push(read.declaration);
    scope = read.scope;
  }
  return { scope, datatypes };
}

const core = readCore();

export const CORE_SCOPE: Scope = core.scope;
export const CORE_DECLARATIONS: readonly Declaration[] = core.datatypes;

export const CORE_TYPES = lookUp([...PRIMITIVE_TYPES, "bool", "list", "ref", "option", "order", "Monad"], (name) => {
  return CORE_SCOPE.type(name) as TypeName;
});

export const CORE_CONSTRUCTORS = lookUp(
  ["true", "false", "nil", "cons", "ref", "NONE", "SOME", "LESS", "EQUAL", "GREATER", "Mon"],
  (name) => CORE_SCOPE.value(name === "cons" ? "::" : name) as Constructor,
);

export function builtInVariable(name: string): Variable {
  return { kind: "variable", name, level: 0, fixity: CORE_SCOPE.fixity(name), span: null };
}

function lookUp<const Name extends string, T>(names: readonly Name[], find: (name: Name) => T): Record<Name, T> {
  return Object.fromEntries(names.map((name) => [name, find(name)])) as Record<Name, T>;
}
