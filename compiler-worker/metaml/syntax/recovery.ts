import { Nesting, startsDeclaration } from "./lookahead";
import type { TokenReader } from "./token-reader";
import { startsLine, type Token } from "./tokens";
import { UNSUPPORTED_WORDS } from "./words";

/** In a declaration that MetaML lacks, each of these is followed by others up to an `end`. */
const MODULE_BODIES = new Set(["struct", "sig", "with"]);

/** Moves on from a syntax error to where the next top-level declaration seems to start. `start` is this one's position. */
export function skipFaultyDeclaration(tokens: TokenReader, start: number): void {
  const { text } = tokens.source;
  const fault = Math.max(tokens.position, start + 1);
  tokens.position = start;
  const margin = indentationAt(text, tokens.peek().start);
  const atMargin = (token: Token): boolean =>
    startsLine(text, token.start) && indentationAt(text, token.start) <= margin;
  const nesting = new Nesting();
  const unsupported = UNSUPPORTED_WORDS.has(tokens.peek().text);
  for (;;) {
    const passed = tokens.take();
    if (unsupported && MODULE_BODIES.has(passed.text)) nesting.openDeclarations();
    else nesting.pass(passed);
    const next = tokens.peek();
    if (next.kind === "end" || next.kind === "prompt") return;
    if (tokens.position < fault) continue;
    // A string that is not closed takes the `;` of its line with it.
    const ended = passed.text.trimEnd().endsWith(";");
    if (ended && (nesting.depth === 0 || (atMargin(next) && !continuesDeclaration(next)))) return;
    if (startsDeclaration(next) && !nesting.takesDeclarations && (nesting.depth === 0 || ended || atMargin(next)))
      return;
  }
}

function continuesDeclaration({ text }: Token): boolean {
  return ["in", "end", ")", "}"].includes(text);
}

/** Zero for what does not start its line, such as an entry after a prompt. */
function indentationAt(text: string, index: number): number {
  return startsLine(text, index) && index > 0 ? index - text.lastIndexOf("\n", index - 1) - 1 : 0;
}
