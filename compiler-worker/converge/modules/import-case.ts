// The fix for imports that differ from their modules only by case.

import type { Fix, TextEdit } from "../../api";
import type { SourceFile } from "../../source/source-file";
import { tokenizeFile } from "../syntax/parse";
import type { Token } from "../syntax/tokens";

interface WrittenImport {
  readonly parts: readonly Token[];
  readonly hasAlias: boolean;
}

/** Respells every such import of a file, and the lookups through it. None if `path` is not written there. */
export function importCaseFixes(file: SourceFile, path: string, respell: (path: string) => string | null): Fix[] {
  const tokens = tokenizeFile(file, file.path);
  const imports = writtenImports(tokens);
  const pathOf = ({ parts }: WrittenImport): string => parts.map(({ value }) => value).join("::");
  if (!imports.some((written) => pathOf(written) === path)) return [];

  const inPaths = new Set(imports.flatMap(({ parts }) => parts));
  const variables = tokens.filter(
    (token, at) => token.type === "ID" && !inPaths.has(token) && ![".", "::"].includes(tokens[at - 1]?.type),
  );
  const lookups = new Set(tokens.filter((_, at) => tokens[at + 1]?.type === "::"));
  const replacements = new Map<Token, string>();
  const respelled = new Set<string>();
  for (const written of imports) {
    const right = respell(pathOf(written));
    if (right === null) continue;
    respelled.add(right);
    const names = right.split("::");
    for (const [at, part] of written.parts.entries()) if (part.value !== names[at]) replacements.set(part, names[at]);

    const last = written.parts[names.length - 1];
    const name = names[names.length - 1];
    if (written.hasAlias || last.value === name) continue;
    const uses = variables.filter(({ value }) => value === last.value);
    const usesNewName = variables.some((token) => token.value === name && lookups.has(token));
    // Only a lookup is sure to mean the module, so with any other use the variable keeps its name.
    if (usesNewName || uses.every((use) => lookups.has(use))) {
      for (const use of uses) if (lookups.has(use)) replacements.set(use, name);
    } else replacements.set(last, `${name} as ${last.value}`);
  }
  const edits = Array.from(replacements, ([{ offset, length }, text]): TextEdit => {
    const { start, end } = file.span(offset, length);
    return { start, end, text };
  }).sort((a, b) => a.start - b.start);
  const title = respelled.size === 1 ? `Import '${respell(path)}'` : `Fix the case of all ${respelled.size} imports`;
  return [{ kind: "edit", title, file: file.displayPath, edits }];
}

function writtenImports(tokens: readonly Token[]): WrittenImport[] {
  const imports: WrittenImport[] = [];
  for (let at = 0; at < tokens.length; at++) {
    if (tokens[at].type !== "IMPORT") continue;
    do {
      const parts: Token[] = [];
      do parts.push(tokens[++at]);
      while (["::", "."].includes(tokens[++at]?.type));
      const hasAlias = tokens[at]?.type === "AS";
      if (hasAlias) at += 2;
      imports.push({ parts, hasAlias });
    } while (tokens[at]?.type === "," && tokens[at + 1]?.type === "ID");
  }
  return imports;
}
