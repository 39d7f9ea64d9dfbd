import { SourceFile } from "../../source/source-file";
import type { Node } from "../itree/nodes";
import { parseTokens, tokenizeFile } from "../syntax/parse";

/** The trees of some statements, with any splices still in them. */
export function parseStatements(text: string): readonly Node[] {
  return parseTokens(tokenizeFile(new SourceFile("/main.cv", "main.cv", text), "main"), "main", "statements").tree;
}
