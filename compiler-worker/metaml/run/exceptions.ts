// The exceptions that the machine and the basis raise.

import type { Constructor } from "../syntax/tree";
import { Raised } from "./fault";
import { Data, type Value } from "./values";

function exception(name: string, arity: 0 | 1 = 0): Constructor {
  return { kind: "constructor", name, datatype: null, index: 0, arity, fixity: null, span: null };
}

export const BIND = exception("Bind");
export const CHR = exception("Chr");
export const DIV = exception("Div");
export const DOMAIN = exception("Domain");
export const EMPTY = exception("Empty");
/** Its argument is a string. */
export const FAIL = exception("Fail", 1);
export const MATCH = exception("Match");
export const OPTION = exception("Option");
export const OVERFLOW = exception("Overflow");
export const SIZE = exception("Size");
export const SUBSCRIPT = exception("Subscript");

export const EXCEPTIONS = [BIND, CHR, DIV, DOMAIN, EMPTY, FAIL, MATCH, OPTION, OVERFLOW, SIZE, SUBSCRIPT];

export function raise(tag: Constructor, argument?: Value): never {
  throw new Raised(new Data(tag, argument));
}
