// A library module in Converge starts with a comment that is its summary. Each definition and method has its own
// summary in the comment directly above it, unless its name starts with `_`, which keeps it out of the documentation.

import type { DefinitionDoc, ModuleDoc } from "./docs";

const DEFINITION = /^((?: *\/\/.*\n)*)( *)(?:func ([^\s(]+)\(([\s\S]*?)\):|class (\w+)|(\w+) :=)/gm;
const METHOD_INDENT = "    ";

export function readDocComments(source: string): Pick<ModuleDoc, "summary" | "definitions"> {
  const definitions: DefinitionDoc[] = [];
  let methods: DefinitionDoc[] | null = null;
  for (const found of source.matchAll(DEFINITION)) {
    const [header, comment, indent, functionName, parameters, className, variableName] = found;
    const name = functionName ?? className ?? variableName;
    if (indent === "") methods = className ? [] : null;
    const siblings = indent === "" ? definitions : indent === METHOD_INDENT && functionName ? methods : null;
    if (!siblings || name.startsWith("_")) continue;
    const summary = textOf(comment);
    if (functionName) {
      const kind = yields(source.slice(found.index + header.length), indent) ? "generator" : "function";
      const shown = parameters.replace(/\s+/g, " ").replace(/^self\b(, )?/, "");
      siblings.push({ kind, name, signature: `${name}(${shown})`, summary, methods: [] });
    } else
      siblings.push({ kind: className ? "class" : "value", name, signature: name, summary, methods: methods ?? [] });
  }
  return { summary: textOf(/^(?:\/\/.*\n)*/.exec(source)?.[0] ?? ""), definitions };
}

/** `rest` starts with the body of a function whose header has that indentation. */
function yields(rest: string, indent: string): boolean {
  const [body] = rest.split(new RegExp(`\\n {0,${indent.length}}\\S`), 1);
  return /^(?! *\/\/)[^"\n]*\byield /m.test(body);
}

function textOf(comment: string): string {
  return comment
    .replace(/^ *\/\/ */gm, "")
    .replaceAll("\n", " ")
    .trim();
}
