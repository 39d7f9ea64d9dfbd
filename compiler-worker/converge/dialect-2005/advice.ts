// Errors and hints in the dialect's own terms.

import { CompileError } from "../../source/compile-error";
import type { SrcInfos } from "../../source/src-info";
import { WORKS_IN_2005 } from "../diagnostics/hints-2005";

/** The message is that of §3.6. */
export function unliftedLocal(name: string, isImport: boolean, src: SrcInfos): CompileError {
  const message = `Var '${name}' is not in scope when in quasi-quotes (consider using $<<CEI.lift(${name})>>).`;
  return new CompileError(message, src, [
    `'${name}' is a local variable, which will be gone by the time the quoted code runs.`,
    isImport ? "Move its import to the top level, or into the quote." : `If it holds a tree, write '$<<${name}>>'.`,
  ]);
}

const REWORDINGS: readonly (readonly [RegExp, string])[] = [
  [/^A method declares 'self'.*/, "Only a function in a class has the variable 'self'."],
  [/^To fill a hole each time.*/, "In a quote, '$$<<…>>' fills a hole each time the quote is evaluated."],
  [/'\$c<(f\(.*\))>'/, "'$$<<$1>>'"],
  [/use a splice: '\$<…>'/, "use a splice: '$$<<…>>'"],
  [/'CEI::ivar\(…\)'/, "'CEI.ivar(CEI.name(…))'"],
  [/'Builtins::Int.new\(x\)', after 'import Builtins'/, "'Int(x)'"],
  [/(To keep the name, write '&\w+')/, "$1, or use a declaration quote, '[d| … |]'"],
  [/\.iter\(\)/g, ".iterate()"],
  [/\.new\(/g, "("],
  [/(?<=\w)::(?=\w)/g, "."],
];

/** A hint that only tells how to leave the dialect is dropped. */
export function reworded(hints: readonly string[]): string[] {
  return hints.flatMap((hint, index) => {
    if (hint === WORKS_IN_2005) return [];
    const worded = REWORDINGS.reduce((text, [pattern, replacement]) => text.replace(pattern, replacement), hint);
    return hints[index + 1] === WORKS_IN_2005 && !worded.includes("'self'") ? [] : [worded];
  });
}
