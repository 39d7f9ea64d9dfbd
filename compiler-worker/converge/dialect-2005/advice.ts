import { CompileError } from "../../source/compile-error";
import type { SrcInfos } from "../../source/src-info";

/** The message is that of §3.6. */
export function unliftedLocal(name: string, isImport: boolean, src: SrcInfos): CompileError {
  const message = `Var '${name}' is not in scope when in quasi-quotes (consider using $<<CEI.lift(${name})>>).`;
  return new CompileError(message, src, [
    `'${name}' is a local variable, which will be gone by the time the quoted code runs.`,
    isImport ? "Move its import to the top level, or into the quote." : `If it holds a tree, write '$<<${name}>>'.`,
  ]);
}

export function reworded(hints: readonly string[]): string[] {
  return [...hints];
}
