import { CompileError } from "../../source/compile-error";
import { inFigures, MAX_SOURCE_FILES, MAX_SOURCE_LENGTH } from "../../source/limits";
import type { SrcInfos } from "../../source/src-info";
import { MAX_BLOCK_NESTING, MAX_SOURCE_NESTING } from "../limits";

export function sourceNestedTooDeeply(src: SrcInfos): CompileError {
  const message = `Brackets, operators and blocks are nested more than ${MAX_SOURCE_NESTING} deep, which is the limit.`;
  return new CompileError(message, src);
}

export function blocksNestedTooDeeply(src: SrcInfos): CompileError {
  return new CompileError(`Blocks are nested more than ${MAX_BLOCK_NESTING} deep, which is the limit.`, src);
}

export function sourceTooLong(path: string): CompileError {
  return new CompileError(
    `'${path}' has more than ${inFigures(MAX_SOURCE_LENGTH)} characters, which is the limit.`,
    null,
  );
}

export function tooManySourceFiles(): CompileError {
  return new CompileError(`The program has more than ${inFigures(MAX_SOURCE_FILES)} files, which is the limit.`, null);
}

/** Each limit fits the stack by itself, but a program can come near several at once. */
export function stackExhausted(): CompileError {
  return new CompileError("Code is nested more than JavaScript's own stack can hold.", null);
}
