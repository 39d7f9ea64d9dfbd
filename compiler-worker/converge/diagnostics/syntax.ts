import type { Fix } from "../../api";
import { CompileError } from "../../source/compile-error";
import type { SrcInfos } from "../../source/src-info";
import { MAX_NESTING } from "../limits";

export const LEXICAL_FAULTS = {
  unknownChar: (char: string): string => `Unknown char '${char}'`,
  newlineInString: (quote: string): string => `String quoted by '${quote}' can not contain a newline`,
  unterminatedString: "Unterminated string",
  belowBaseLevel: "Indentation can not fall below base level",
  dedentedContinuation: "Can't decrease indentation level after a line continuation",
  unclosedPhrase: "DSL fragments must begin and end on the same line",
} as const;

export function strayCharacter(
  described: string,
  src: SrcInfos,
  hints: readonly string[],
  fixes: readonly Fix[],
): CompileError {
  return new CompileError(`Unknown char ${described}`, src, hints, fixes);
}

export function tabAsIndentation(src: SrcInfos, fixes: readonly Fix[]): CompileError {
  const hint = "A tab does not indent in Converge. Indent with spaces.";
  return new CompileError(
    "This line is indented with a tab, so it is not in the block where it seems to be.",
    src,
    [hint],
    fixes,
  );
}

export function parsingError(expected: string, found: string, src: SrcInfos, hints: readonly string[]): CompileError {
  return new CompileError(`Parsing error: expected ${expected}, found ${found}.`, src, hints);
}

export function nestedTooDeeply(src: SrcInfos): CompileError {
  return new CompileError(`Code is nested more than ${MAX_NESTING} deep, which is the limit.`, src);
}

export function anonymousField(what: "Functions" | "Classes", src: SrcInfos): CompileError {
  return new CompileError(`${what} as class fields can not be anonymous.`, src);
}

export function augmentedUnpacking(src: SrcInfos): CompileError {
  return new CompileError("Augmented assignment needs a single target.", src);
}

export function assignedSrcInfo(name: string, src: SrcInfos): CompileError {
  return new CompileError(`Can not assign to '${name}'.`, src);
}

export function dynamicVariableOutsideQuote(src: SrcInfos): CompileError {
  return new CompileError("Dynamically scoped variables only allowed directly inside quasi-quotes.", src, [
    "To make the tree of a variable, quote it: '[| &x |]'.",
  ]);
}

export function insertionOutsideQuote(src: SrcInfos): CompileError {
  return new CompileError("Insertions only allowed directly inside quasi-quotes.", src, [
    "To run code at compile time and put its tree here, use a splice: '$<…>'.",
  ]);
}

export function unknownKindLetter(form: "splice" | "insert", letter: string, src: SrcInfos): CompileError {
  const known =
    form === "splice" ? "'$<…>', '$c<…>' (capturing) and '$p<…>' (pragma)" : "'${…}' and '$c{…}' (capturing)";
  return new CompileError(`Unknown ${form} type '${letter}'.`, src, [`The kinds are ${known}.`]);
}
