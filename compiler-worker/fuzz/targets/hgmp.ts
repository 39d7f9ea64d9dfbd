import type { Project } from "../../api";
import { open } from "../../hgmp/language";
import { randomProgram } from "../../hgmp/testing/random-programs";
import { replay } from "../../hgmp/views/replay";
import { filesOf } from "../corpus";
import { mutate } from "../mutate";
import { checkPipeline } from "../pipeline";
import type { Target } from "../target";
import type { Language } from "./programs";

function check(project: Project, typed: boolean): string {
  return checkPipeline(project, { compile: open(typed ? { typed } : {}).compile, replay });
}

// biome-ignore format: tables
export const HGMP: Language = {
  check: (project) => check(project, false),
  fragments: [
    "up{", "down{", "↑{", "↓{", "}", "(", ")", "[", "]", ",", ";", ".", "\\", "λx.", "μ", "rec f. ", "let x = ", "letdown x = ",
    "let↓", " in ", "if ", " then ", " else ", "eval[", "->", "×", "-", "=", "<", '"', "`", "//", "ast_promote(", "lift(",
  ],
  operands: [
    "0", "-1", "9007199254740993", '""', '"😀"', "true", "x", "`a b`", "__proto__", "constructor", "tag_promote",
    "tag_eval[Int]", "gensym()", "ast_promote()", "ast_lam()", "ast_int(1, 1)", 'ast_var("")', "up{x}", "up{up{down{x}}}",
    "down{x}", "(\\x. x x)", "(letdown x = x in x)", "eval(up{x})",
  ],
};

/** Random programs and the given ones, mostly damaged, with types and without. */
export function hgmpPrograms(examples: readonly Project[]): Target<{ typed: boolean }> {
  const donors = filesOf(examples).map(({ text }) => text);
  return {
    generate(dice) {
      const isExample = dice.oneIn(2);
      const whole = isExample ? dice.pick(donors) : randomProgram(dice, { faultEvery: 40 });
      const text = isExample || dice.oneIn(2) ? mutate(dice, whole, { ...HGMP, donors }) : whole;
      return { text, setting: { typed: dice.oneIn(2) } };
    },
    check: ({ text, setting }) => check({ main: "main.hgmp", files: [{ path: "main.hgmp", text }] }, setting.typed),
  };
}
