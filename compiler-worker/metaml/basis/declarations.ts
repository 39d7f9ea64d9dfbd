// The exceptions and the one datatype that the basis adds to those of the core language.

import { EXCEPTIONS } from "../run/exceptions";
import { CORE_TYPES } from "../syntax/core";
import type { Constructor, Declaration, TypeName } from "../syntax/tree";

const constructors: Constructor[] = [];

/** Its constructors are LESS, EQUAL and GREATER. */
export const ORDER: TypeName = { name: "order", constructors, span: null };

for (const [index, name] of ["LESS", "EQUAL", "GREATER"].entries()) {
  constructors.push({ kind: "constructor", name, datatype: ORDER, index, arity: 0, fixity: null, span: null });
}

const span = { file: "", start: 0, end: 0 };

export const BASIS_DECLARATIONS: readonly Declaration[] = [
  {
    kind: "datatype",
    span,
    datatypes: [
      { name: ORDER, parameters: [], constructors: constructors.map((con) => ({ con, argument: null, span })), span },
    ],
  },
  {
    kind: "exception",
    span,
    exceptions: EXCEPTIONS.map((con) => ({
      con,
      argument: con.arity === 0 ? null : { kind: "typeName", span, name: CORE_TYPES.string },
      span,
    })),
  },
];
