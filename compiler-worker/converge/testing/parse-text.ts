import { CompileError } from "../../source/compile-error";
import { SourceFile } from "../../source/source-file";
import type { Node } from "../itree/nodes";
import { parseTokens, tokenizeFile } from "../syntax/parse";

export function fileOf(text: string): SourceFile {
  return new SourceFile("/main.cv", "main.cv", text);
}

/** Faults that are not of grammar are let through, so that `&x` and insertions need no quote around them. */
export function parseText(text: string, goal: "definitions" | "statements" = "statements"): readonly Node[] {
  return parseTokens(tokenizeFile(fileOf(text), "/main.cv"), "/main.cv", goal).tree;
}

/** The first fault in a module, or null. */
export function faultIn(text: string): CompileError | null {
  try {
    return parseTokens(tokenizeFile(fileOf(text), "/main.cv"), "/main.cv", "definitions").deferredFault;
  } catch (error) {
    if (error instanceof CompileError) return error;
    throw error;
  }
}
