// Faults in the parse trees of Converge code that is embedded in a DSL.

import { CompileError } from "../../source/compile-error";
import type { SrcInfos } from "../../source/src-info";

export function untranslatableNode(name: string, src: SrcInfos): CompileError {
  return new CompileError(`Unknown node '${name}'.`, src, [
    `IMod_Gen translates 'expr', 'expr_seq' and 'top_level'. Pass it one of those, or give a subclass the method '_t_${name}'.`,
  ]);
}

export function malformedNumber(text: string, src: SrcInfos): CompileError {
  return new CompileError(`Parsing error: expected a number, found '${text}'.`, src);
}

export function parseTreeTooLarge(src: SrcInfos): CompileError {
  return new CompileError("This parse tree contains itself, or is too large to translate.", src);
}
