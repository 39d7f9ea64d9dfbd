import { CompileError } from "../../source/compile-error";
import { SourceFile } from "../../source/source-file";
import { srcAt } from "../../source/src-info";
import { tabAsIndentation } from "../diagnostics/syntax";
import type { Node, NodeOf } from "../itree/nodes";
import { parseDefinition } from "./definitions";
import { lexicalError } from "./lexical-faults";
import { SHEBANG } from "./outline";
import { Parser } from "./parser";
import { misleadingTab, tabMargin } from "./tabs";
import { type TokenizerOptions, tokenize } from "./tokenizer";
import { END, type Token } from "./tokens";

export interface Parsed<Tree> {
  /** It still holds splices. */
  readonly tree: Tree;
  /** A fault that expansion reports when it reaches that place. */
  readonly deferredFault: CompileError | null;
  readonly hasSplices: boolean;
}

/** How a dialect is written. */
export interface Syntax {
  readonly Parser: typeof Parser;
  readonly hasDslText: boolean;
}

export const MODERN_SYNTAX: Syntax = { Parser, hasDslText: true };

export function parseModule(
  file: SourceFile,
  moduleId: string,
  name: string,
  warn?: (warning: CompileError) => void,
  syntax = MODERN_SYNTAX,
): Parsed<NodeOf<"IModule">> {
  const tab = misleadingTab(file, syntax.hasDslText, (text) => parses(text, syntax));
  const tabSrc = tab && srcAt(moduleId, file.offsetOf(tab.index), 1);
  try {
    const { tree: defns, ...found } = parseFile(file, moduleId, "definitions", syntax);
    // Converge 2.1 runs such a file, so it is no error.
    if (tab && tab.fixes.length > 0) warn?.(tabAsIndentation(tabSrc, tab.fixes));
    return { tree: { kind: "IModule", src: srcAt(moduleId, 0, file.length), module_name: name, defns }, ...found };
  } catch (error) {
    if (!tab || !(error instanceof CompileError) || error.fixes.length > 0) throw error;
    if ((error.src?.offset ?? 0) < file.offsetOf(tab.reach)) throw error;
    throw tabAsIndentation(tabSrc, tab.fixes.length > 0 ? tab.fixes : [tab.likeliestFix]);
  }
}

function parses(text: string, syntax: Syntax): boolean {
  try {
    parseFile(new SourceFile("", "", text), "", "definitions", syntax);
    return true;
  } catch (error) {
    if (error instanceof CompileError) return false;
    throw error;
  }
}

export function parseFile(
  file: SourceFile,
  moduleId: string,
  goal: "definitions" | "statements",
  syntax: Syntax,
): Parsed<readonly Node[]> {
  return parseTokens(tokenizeFile(file, moduleId, 0, syntax), moduleId, goal, syntax);
}

export function parseTokens(
  tokens: readonly Token[],
  moduleId: string,
  goal: "definitions" | "statements" | "expression",
  syntax = MODERN_SYNTAX,
): Parsed<readonly Node[]> {
  const parser = new syntax.Parser(tokens, moduleId);
  let tree: readonly Node[] = [];
  if (goal === "expression") tree = [parser.expression("statement")];
  else if (!parser.at(END)) {
    tree = parser
      .separated("NEWLINE", () => (goal === "statements" ? parser.statement() : parseDefinition(parser)))
      .flat();
  }
  parser.expect(END, "the end of the line");
  return { tree, deferredFault: parser.deferredFault, hasSplices: parser.hasSplices };
}

/** A statement or definition, with its blocks. */
export interface Line {
  readonly tokens: readonly Token[];
  /** What parts it from the next. */
  readonly newline: Token | null;
}

/** Checks the grammar of the tokens, and splits them into lines. */
export function parseLines(tokens: readonly Token[], moduleId: string, goal: "definitions" | "statements"): Line[] {
  if (tokens.length === 0) return [];
  const parser = new Parser(tokens, moduleId);
  const lines = parser.separated("NEWLINE", () => {
    const start = parser.position;
    if (goal === "statements") parser.statement();
    else parseDefinition(parser);
    return { tokens: tokens.slice(start, parser.position), newline: parser.at("NEWLINE") ? parser.current : null };
  });
  parser.expect(END, "the end of the line");
  return lines;
}

/** `start` is the offset of the text in its module. */
export function tokenizeFile(file: SourceFile, moduleId: string, start = 0, { hasDslText } = MODERN_SYNTAX): Token[] {
  const { text } = file;
  return tokenize(text, {
    moduleId,
    hasDslText,
    ...framingOf(text, hasDslText),
    offsetOf: (index) => start + file.offsetOf(index),
    fault(message, index) {
      throw lexicalError(file, hasDslText, message, index, (at) => srcAt(moduleId, start + file.offsetOf(at), 1));
    },
  });
}

/** What of a file is not code: a `#!` line, and a margin of tabs. */
export function framingOf(text: string, hasDslText: boolean): Pick<TokenizerOptions, "startIndex" | "margin"> {
  return { startIndex: SHEBANG.exec(text)?.[0].length ?? 0, margin: tabMargin(text, hasDslText) };
}
