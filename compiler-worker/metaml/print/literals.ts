import type { Literal } from "../syntax/tree";
import { ESCAPES } from "../syntax/words";

const ESCAPED = new Map(Object.entries(ESCAPES).map(([letter, char]) => [char, `\\${letter}`]));

/** As it would be written: `~3`, `1.5`, `"a\n"`, `#"a"`. */
export function printLiteral(literal: Literal): string {
  switch (literal.type) {
    case "int":
      return String(literal.value).replace("-", "~");
    case "real":
      return printReal(literal.value);
    case "string":
      return quoted(literal.value);
    case "char":
      return `#${quoted(literal.value)}`;
  }
}

/** With all the digits that tell it from its neighbours, so that code reads back as it was. */
function printReal(value: number): string {
  if (Number.isNaN(value)) return "nan";
  const sign = value < 0 || Object.is(value, -0) ? "~" : "";
  if (!Number.isFinite(value)) return `${sign}inf`;
  const digits = String(Math.abs(value)).replace("e+", "E").replace("e-", "E~");
  return sign + (/[.E]/.test(digits) ? digits : `${digits}.0`);
}

function quoted(text: string): string {
  return `"${text.replace(/["\\\p{Cc}]/gu, (char) => ESCAPED.get(char) ?? controlEscape(char.charCodeAt(0)))}"`;
}

function controlEscape(code: number): string {
  return code < 32 ? `\\^${String.fromCharCode(code + 64)}` : `\\${code}`;
}
