// Faults of names and of context, and those that show only once all modules are compiled.

import type { Fix } from "../../api";
import { CompileError } from "../../source/compile-error";
import type { SrcInfos } from "../../source/src-info";
import { missingMemberHints } from "./hints";
import { from2005 } from "./hints-2005";

export function unknownVariable(name: string, src: SrcInfos, hints: readonly string[]): CompileError {
  return new CompileError(`Unknown variable '${name}'.`, src, hints);
}

export function renamedFromItself(name: string, src: SrcInfos): CompileError {
  return new CompileError(`Variable '${name}' is renamed from a lookup that starts with itself.`, src);
}

export function renamedAway(name: string, newName: string, src: SrcInfos): CompileError {
  return new CompileError(`Variable '${name}' not in scope (renamed to '${newName}').`, src);
}

export function nonlocalParameter(name: string, src: SrcInfos): CompileError {
  return new CompileError(`Parameter '${name}' can not be nonlocal.`, src);
}

export function quotedLocal(name: string, isImport: boolean, src: SrcInfos): CompileError {
  const message = `Trying to reference variable '${name}' which is not defined in the outer-most scope.`;
  return new CompileError(message, src, quotedLocalHints(name, isImport));
}

function quotedLocalHints(name: string, isImport: boolean): string[] {
  const cure = isImport
    ? "Move its import to the top level, or into the quote."
    : `To build its value into the code, write '\${CEI::lift(${name})}'. If it holds a tree, write '$c{${name}}'.`;
  return [`'${name}' is a local variable, which will be gone by the time the quoted code runs.`, cure];
}

export function outsideLoop(keyword: "break" | "continue", src: SrcInfos): CompileError {
  return new CompileError(`Trying to ${keyword} whilst not in a 'while' or 'for' loop.`, src);
}

export function outsideFunction(keyword: "return" | "yield" | "fail", src: SrcInfos): CompileError {
  const hints = keyword === "fail" ? from2005("A variable cannot hold failure. Assign 0 or 1, and test 'x == 1'.") : [];
  return new CompileError(`Trying to ${keyword} whilst not in a function.`, src, hints);
}

export function exbiOutsideMethod(src: SrcInfos): CompileError {
  return new CompileError("exbi can only be used when in scope of a bound function.", src);
}

export function missingModule(
  path: string,
  src: SrcInfos,
  hints: readonly string[],
  fixes?: readonly Fix[],
): CompileError {
  return new CompileError(`Can't find module / package '${path}'.`, src, hints, fixes);
}

export function miscasedModule(path: string, right: string, src: SrcInfos, fixes: readonly Fix[]): CompileError {
  const hint = `'${path}' differs from '${right}' only by case, and an import must match its module's name exactly.`;
  return missingModule(path, src, [hint], fixes);
}

export function unreadableModule(path: string, reason: string, src: SrcInfos): CompileError {
  return new CompileError(`Can't read '${path}': ${reason}`, src);
}

export function importReassigned(name: string, src: SrcInfos): CompileError {
  return new CompileError(`Can not assign to '${name}' variable in more than one place.`, src, [
    `An import binds '${name}', and nothing else may assign it.`,
  ]);
}

export function lookupBeforeImport(name: string, src: SrcInfos): CompileError {
  return new CompileError(`Module lookup used on '${name}' before it is imported.`, src, [
    "Move the import above this line.",
  ]);
}

export function undeterminedModule(src: SrcInfos): CompileError {
  return new CompileError("Unable to determine module referenced in lookup (use a plain variable lookup instead)", src);
}

export function missingDefinition(name: string, owner: string, src: SrcInfos, defined: Iterable<string>): CompileError {
  const hints = missingMemberHints(name, defined, `${owner}::`);
  return new CompileError(`Can't find definition '${name}' in '${owner}'.`, src, hints);
}

export function untraceableDefinition(name: string, owner: string, src: SrcInfos): CompileError {
  return new CompileError(`Unable to trace definition '${name}' in '${owner}'.`, src);
}
