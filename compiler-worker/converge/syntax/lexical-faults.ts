import type { Fix } from "../../api";
import { CompileError } from "../../source/compile-error";
import {
  describeCharacter,
  pastedCharacter,
  pastedCharacterFixes,
  pastedCharacterHints,
  quotedAt,
} from "../../source/pasted-characters";
import type { SourceFile } from "../../source/source-file";
import type { SrcInfos } from "../../source/src-info";
import { LEXICAL_FAULTS, strayCharacter } from "../diagnostics/syntax";
import { characterHints } from "./hints";
import { looseDslLines, outlineOf, widthOf } from "./outline";

/** The error for a fault that the tokenizer met at `index`. If a pasted character is behind it, the error is about that. */
export function lexicalError(
  file: SourceFile,
  hasDslText: boolean,
  message: string,
  index: number,
  srcOf: (index: number) => SrcInfos,
): CompileError {
  const { text } = file;
  const isUnknown = message.startsWith("Unknown char");
  const cause = isUnknown ? index : pastedCause(text, hasDslText, message, index);
  if (cause === null) return new CompileError(message, srcOf(index));
  const char = String.fromCodePoint(text.codePointAt(cause) ?? 0);
  const [hints, fixes] = pastedCharacter(char)
    ? [pastedCharacterHints(char), fixesFor(file, hasDslText)]
    : [characterHints(char), []];
  return strayCharacter(describeCharacter(char), srcOf(cause), hints, fixes);
}

/** A no-break space that cuts a line's indentation short, or a curly quote that was meant to close a string. */
function pastedCause(text: string, hasDslText: boolean, message: string, index: number): number | null {
  if (message === LEXICAL_FAULTS.belowBaseLevel || message === LEXICAL_FAULTS.dedentedContinuation) {
    const first = index + text.slice(index).search(/[^ \t]/);
    return pastedCharacter(text[first]) ? first : null;
  }
  const { verbatim } = outlineOf(text, hasDslText);
  const lineStart = text.lastIndexOf("\n", index - 1) + 1;
  for (let at = lineStart; at <= index; at = Math.max(verbatim.get(at) ?? 0, at + 1)) {
    const quoted = verbatim.has(at) && verbatim.get(at) !== at ? null : quotedAt(text, at);
    if (quoted && pastedCharacter(text[quoted.end - 1])) return quoted.end - 1;
  }
  return null;
}

function fixesFor(file: SourceFile, hasDslText: boolean): Fix[] {
  const outline = outlineOf(file.text, hasDslText);
  const verbatim = new Map(outline.verbatim);
  const loose = looseDslLines(outline, (indentation) => widthOf(indentation, 1));
  for (const line of outline.lines) {
    const { role, start, indentation } = line;
    if (role === "dsl" && !loose.has(line)) verbatim.set(start, start + indentation.length);
  }
  return pastedCharacterFixes(file, (index) => verbatim.get(index) ?? index);
}
