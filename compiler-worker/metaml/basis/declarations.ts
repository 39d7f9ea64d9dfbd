import { EXCEPTIONS } from "../run/exceptions";
import { CORE_TYPES } from "../syntax/core";
import type { Declaration } from "../syntax/tree";

const span = { file: "<basis>", start: 0, end: 0 };

/** What tells the type checker of the built-in exceptions. */
export const EXCEPTION_DECLARATION: Declaration = {
  kind: "exception",
  span,
  exceptions: EXCEPTIONS.map((con) => ({
    con,
    argument: con.arity === 0 ? null : { kind: "typeName", span, name: CORE_TYPES.string },
    span,
  })),
};
