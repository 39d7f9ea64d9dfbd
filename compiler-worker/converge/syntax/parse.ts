import { CompileError } from "../../source/compile-error";
import type { SourceFile } from "../../source/source-file";
import { srcAt } from "../../source/src-info";
import type { Node, NodeOf } from "../itree/nodes";
import { parseDefinition } from "./definitions";
import { characterHints } from "./hints";
import { Parser } from "./parser";
import { tokenize } from "./tokenizer";
import { END, type Token } from "./tokens";

export interface Parsed<Tree> {
  /** It still holds splices. */
  readonly tree: Tree;
  /** A fault that expansion reports when it reaches that place. */
  readonly deferredFault: CompileError | null;
  readonly hasSplices: boolean;
}

export function parseModule(file: SourceFile, moduleId: string, name: string): Parsed<NodeOf<"IModule">> {
  const { tree: defns, ...found } = parseTokens(tokenizeFile(file, moduleId), moduleId, "definitions");
  return { tree: { kind: "IModule", src: srcAt(moduleId, 0, file.length), module_name: name, defns }, ...found };
}

export function parseTokens(
  tokens: readonly Token[],
  moduleId: string,
  goal: "definitions" | "statements" | "expression",
): Parsed<readonly Node[]> {
  const parser = new Parser(tokens, moduleId);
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
export function tokenizeFile(file: SourceFile, moduleId: string, start = 0): Token[] {
  const { text } = file;
  return tokenize(text, {
    moduleId,
    startIndex: /^#!.*/.exec(text)?.[0].length ?? 0,
    offsetOf: (index) => start + file.offsetOf(index),
    fault(message, index) {
      const hints = message.startsWith("Unknown char") ? characterHints(text[index]) : [];
      throw new CompileError(message, srcAt(moduleId, start + file.offsetOf(index), 1), hints);
    },
  });
}
