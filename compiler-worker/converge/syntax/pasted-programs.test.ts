// Whole programs, changed as copying changes them, have their own tokens again after at most one fix.

import { expect, test } from "vitest";
import { SourceFile } from "../../source/source-file";
import { applyEdits } from "../../source/text-edits";
import { DIALECT_2005 } from "../dialect-2005/dialect";
import { MODERN_SYNTAX, parseModule, tokenizeFile } from "./parse";

const EXAMPLES = import.meta.glob("../../../src/examples/**/*.cv", { query: "?raw", import: "default", eager: true });

const fileOf = (text) => new SourceFile("m.cv", "m.cv", text);

/** No fix reaches into a string or a DSL's text, so those are compared by their type alone. */
const tokensOf = (text, syntax) =>
  tokenizeFile(fileOf(text), "m", 0, syntax)
    .map(({ type, value }) => (type === "STRING" || type === "DSL_BLOCK" ? type : `${type} ${value}`))
    .join("\n");

function fixed(text, syntax) {
  let fault = null;
  try {
    const warn = (warning) => {
      fault = warning;
    };
    parseModule(fileOf(text), "m", "m", warn, syntax);
  } catch (error) {
    fault = error;
  }
  return fault ? applyEdits(text, fault.fixes[0].edits) : text;
}

test.each([
  ["trailing spaces", (text) => text.replaceAll("\n", "  \n")],
  ["a margin of spaces", (text) => text.replace(/^/gm, "   ")],
  ["a margin of a tab", (text) => text.replace(/^/gm, "\t")],
  ["tabs as indentation", (text) => text.replace(/^ +/gm, (spaces) => spaces.replaceAll("    ", "\t"))],
  ["no-break spaces", (text) => text.replaceAll(" ", "\u00a0")],
  ["every other space a no-break one", (text) => text.replaceAll("  ", " \u00a0")],
  ["zero-width spaces", (text) => text.replace(/^/gm, "\u200b")],
  ["curly quotes", (text) => text.replace(/(?<=[\s([{])"/g, "“").replaceAll('"', "”")],
  ["ligatures", (text) => text.replaceAll("fi", "ﬁ")],
])("every example survives %s", (_name, paste) => {
  expect(Object.keys(EXAMPLES)).not.toEqual([]);
  for (const [path, text] of Object.entries(EXAMPLES)) {
    const syntax = path.includes("-2005/") ? DIALECT_2005.syntax : MODERN_SYNTAX;
    expect(tokensOf(fixed(paste(text), syntax), syntax), path).toBe(tokensOf(text, syntax));
  }
});
