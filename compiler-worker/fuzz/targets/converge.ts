import { CONVERGE_SERVICES } from "../../converge/services/services";
import { checkPipeline } from "../pipeline";
import type { Language } from "./programs";

// biome-ignore format: tables
export const CONVERGE: Language = {
  check: checkPipeline,
  services: CONVERGE_SERVICES,
  fragments: [
    "[|", "|]", "[<", ">|", "$<", "$c<", "$p<", "$<<", ">>", ">>:", "$if<<", "${", "$c{", "&", "::", ":=", "+=", ":", ",", ".",
    "(", ")", "[", "]", "{", "}", "Set{", "Dict{", "<", ">", "*", " | ", " & ", '"', '"""', "\\\n", "//", "\n  ", "-",
    "not ", "yield ", "return ", "raise ", "for ", "while ", "if ", "ndif ", "func ", "class ", "import ", "nonlocal ",
    "rename ", " as ", "exbi ", "metaclass ", "try", "catch ", "exhausted", "broken", "else", "pass", "assert ",
  ],
  operands: [
    "null", "fail", "break", "continue", "self", "main", "0", "-1", "1.5", "9007199254740993", '""', '"😀"', "[]", "[[]]",
    "Set{}", "Dict{}", "__proto__", "constructor", "(1 | 2)", "(1 == 2)", "(yield 1)", "(return)", "(x := 1)", "&x",
    "[| x |]", "[| &x := 1 |]", "[| [| ${x} |] |]", "${x}", "$c{[]}", "$<[| 1 |]>", "$<[]>", "$c<[| x := 1 |]>",
    "$<[| return |]>", "$p<1>",
  ],
};

export function stringLiteral(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n").replaceAll("\r", "\\r")}"`;
}
