// Each parser by itself. With no VM around it, an input is many times cheaper, and no error is dressed as an exception.

import type { Project } from "../../api";
import { compileGrammar } from "../../converge/library/cpk/earley/grammar";
import { GrammarFault } from "../../converge/library/cpk/earley/notation";
import { buildTree, parse } from "../../converge/library/cpk/earley/parse";
import { PatternError, translate } from "../../converge/library/pcre/translate";
import { parseXml } from "../../converge/library/xml/parser";
import { XmlError } from "../../converge/library/xml/scanner";
import { parseModule } from "../../converge/syntax/parse";
import { fileOf } from "../../converge/testing/parse-text";
import { CompileError } from "../../source/compile-error";
import { checkWording } from "../pipeline";
import { type Target, Violation } from "../target";
import { CONVERGE } from "./converge";
import { PATTERNS, randomGrammar, TERMINALS, XML } from "./parsers";
import { mutatedPrograms } from "./programs";

/** Only an error of the class `Refusal` may be thrown. */
function orRefused(Refusal: new (...args: never[]) => Error, text: string, read: () => string): string {
  try {
    return read();
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    checkWording(thrown.message, text);
    return "refused";
  }
}

export function bareSyntax(projects: readonly Project[]): Target {
  return {
    generate: mutatedPrograms(CONVERGE, projects).generate,
    check: ({ text }) =>
      orRefused(CompileError, text, () =>
        parseModule(fileOf(text), "/main.cv", "main").deferredFault ? "faulty" : "parsed",
      ),
  };
}

const CODES = new Map(Object.keys(TERMINALS).map((type, code) => [type, code]));

export const BARE_GRAMMARS: Target<number[]> = {
  generate(dice) {
    const { grammar, sentence } = randomGrammar(dice);
    return { text: grammar, setting: sentence.map((type) => CODES.get(type) ?? 0) };
  },
  check: ({ text, setting: codes }) =>
    orRefused(GrammarFault, text, () => {
      const { tree } = parse(compileGrammar(text, "s", CODES), codes);
      if (!tree) return "mismatch";
      const leaves = buildTree(tree, { token: () => 1, node: (_rule, counts) => counts.reduce((a, b) => a + b, 0) });
      if (leaves !== codes.length) throw new Violation("A tree does not hold each token once.");
      return "parsed";
    }),
};

export const BARE_PATTERNS: Target<string> = {
  generate: PATTERNS.generate,
  check: ({ text, setting }) =>
    orRefused(PatternError, text, () => {
      const { source, groupCount } = translate(text);
      // The library leaves it to JavaScript to refuse a reference to a group that is not there.
      if ([...source.matchAll(/\\k<g(\d+)>/g)].some(([, group]) => Number(group) > groupCount)) return "refused";
      return new RegExp(source, "u").test(setting) ? "parsed" : "mismatch";
    }),
};

export const BARE_XML: Target<null> = {
  generate: XML.generate,
  check: ({ text }) => orRefused(XmlError, text, () => parseXml(text, { element: () => "parsed", append() {} })),
};
