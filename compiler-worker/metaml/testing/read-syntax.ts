import { SourceFile } from "../../source/source-file";
import { builtInVariable, CORE_SCOPE } from "../syntax/core";
import { DeclarationReader, type Reading } from "../syntax/parse";
import { CHILD_FIELDS, slotOf, visit } from "../syntax/traverse";
import type { Node, Variable } from "../syntax/tree";

const NAMES = "f g m x y z length Int.toString + - * ^ @ = <> '<' '>' <= >= := ! ~ o div";

/** The core, and a few variables to write about. */
export const SAMPLE_SCOPE = CORE_SCOPE.withValues(NAMES.split(" ").map(builtInVariable));

/** Every declaration, each in the scope that those before it leave. */
export function readAll(text: string, first = SAMPLE_SCOPE): Reading[] {
  const reader = new DeclarationReader(new SourceFile("/main.mml", "main.mml", text));
  const readings: Reading[] = [];
  let scope = first;
  for (let read = reader.next(scope); read; read = reader.next(scope)) {
    readings.push(read);
    if (read.kind === "declaration") scope = read.scope;
  }
  return readings;
}

/** Equal for two trees just if they differ at most in their spans and the names of their variables. */
export function shapeOf(root: Node): string[] {
  const numbers = new Map<Variable, number>();
  const lines: string[] = [];
  visit(root, (node) => {
    const fields: readonly string[] = CHILD_FIELDS[node.kind];
    const counts = fields.map((field) => [slotOf(node, field) ?? []].flat().length);
    const own = Object.entries(node).filter(([field]) => !fields.includes(field));
    const facts = JSON.stringify(Object.fromEntries(own.sort()), (key, value) => {
      if (key === "span" || key === "datatype" || key === "constructors") return undefined;
      if (key !== "variable") return typeof value === "bigint" ? String(value) : value;
      if (!numbers.has(value)) numbers.set(value, numbers.size);
      return value.span ? numbers.get(value) : value.name;
    });
    lines.push(`${facts} ${counts}`);
  });
  return lines;
}
