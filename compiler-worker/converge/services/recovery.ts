// Reads text that is still being typed. Offsets here are the editor's: indices into the JavaScript string.

import { CompileError } from "../../source/compile-error";
import { srcAt } from "../../source/src-info";
import type { Node, NodeOf } from "../itree/nodes";
import { parseDefinition } from "../syntax/definitions";
import { framingOf, type Syntax } from "../syntax/parse";
import type { Parser } from "../syntax/parser";
import type { Context } from "../syntax/precedence";
import { srcOf } from "../syntax/token-stream";
import { tokenize } from "../syntax/tokenizer";
import { END, type Token } from "../syntax/tokens";

export interface Stretch {
  readonly start: number;
  readonly end: number;
}

export interface Recovered {
  readonly tokens: readonly Token[];
  /** A name that is missing from the text is an `IVar` with an empty name. */
  readonly tree: NodeOf<"IModule">;
  /** What the tree leaves out. Where something was missing, the stretch is empty. */
  readonly faults: readonly Stretch[];
}

/** Each one costs another pass over the text. After so many, the rest of the text is left out. */
const MAX_LEXICAL_FAULTS = 50;
const LINE_ENDS: ReadonlySet<string> = new Set(["NEWLINE", "INDENT", "DEDENT", END]);
const EXPRESSION_ENDS: ReadonlySet<string> = new Set([...LINE_ENDS, ...") ] } |] > >> , :".split(" ")]);

export function parseTolerantly(text: string, syntax: Syntax): Recovered {
  const faults: Stretch[] = [];
  const tokens = tokenizeTolerantly(text, syntax, faults);
  const parser = tolerantParser(syntax.Parser, tokens, faults);
  const defns = parser.separated("NEWLINE", () => parseDefinition(parser)).flat();
  return { tokens, faults, tree: { kind: "IModule", src: null, module_name: "", defns } };
}

export function stretchOf({ src }: Node): Stretch {
  return src ? { start: src.offset, end: src.offset + src.length } : { start: 0, end: 0 };
}

/** Blanks out whatever cannot be tokenized, so that everything else keeps its offset. */
function tokenizeTolerantly(written: string, { hasDslText }: Syntax, faults: Stretch[]): Token[] {
  for (let text = written; ; ) {
    try {
      return tokenize(text, {
        moduleId: "",
        hasDslText,
        ...framingOf(text, hasDslText),
        offsetOf: (index) => index,
        fault(message, index) {
          throw new CompileError(message, srcAt("", index, 1));
        },
      });
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      const at = error.src?.offset ?? 0;
      const lineStart = at === 0 ? 0 : text.lastIndexOf("\n", at - 1) + 1;
      const end = faults.length < MAX_LEXICAL_FAULTS ? `${text}\n`.indexOf("\n", at) : text.length;
      // A fault with nothing after it is a string or a DSL phrase that is still open.
      const opener = lineStart + Math.max(text.slice(lineStart, at).search(/["']|(?<=>>\s*)<</), 0);
      const start = [at, opener].find((index) => text.slice(index, end).trim() !== "") ?? lineStart;
      faults.push({ start, end });
      const blanked = text.slice(0, start) + " ".repeat(end - start) + text.slice(end);
      // Every pass must take something away.
      text = blanked === text ? text.slice(0, Math.max(lineStart - 1, 0)) : blanked;
    }
  }
}

/** Acts as if a missing token, expression or block were there, and skips the rest of a line that it cannot read. */
function tolerantParser(Base: typeof Parser, tokens: readonly Token[], faults: Stretch[]): Parser {
  class TolerantParser extends Base {
    override expect(type: string): Token {
      return this.at(type) ? this.advance() : this.missing(type);
    }

    override expression(context: Context, minimum = 0): Node {
      if (!EXPRESSION_ENDS.has(this.current.type)) return super.expression(context, minimum);
      return { kind: "IPass", src: srcOf(this.missing("PASS")) };
    }

    override indentedLines<T>(lines: () => T): T {
      if (this.at("INDENT")) return super.indentedLines(lines);
      this.missing("INDENT");
      this.blockIsMissing = true;
      return lines();
    }

    private blockIsMissing = false;

    override separated<T>(separator: string, item: () => T): T[] {
      if (separator !== "NEWLINE" || this.blockIsOneLine) return super.separated(separator, item);
      const items: T[] = [];
      if (this.blockIsMissing) {
        this.blockIsMissing = false;
        return items;
      }
      // Lines that are indented for no reason count as part of this block.
      for (let strayLevels = 0; !this.at(END) && (strayLevels > 0 || !this.at("DEDENT")); ) {
        if (this.accept("INDENT")) strayLevels++;
        else if (this.accept("DEDENT")) strayLevels--;
        else if (!this.accept("NEWLINE")) this.readLine(() => items.push(item()));
      }
      return items;
    }

    private readLine(read: () => void): void {
      const { position, quoteLevel, inClassBody, depth } = this;
      try {
        read();
        if (this.position > position) return;
      } catch (error) {
        if (!(error instanceof CompileError)) throw error;
        Object.assign(this, { quoteLevel, inClassBody, depth });
      }
      const stopped = this.position;
      this.position = position;
      const start = this.current.offset;
      while (this.position < stopped || !LINE_ENDS.has(this.current.type)) this.advance();
      faults.push({ start, end: this.current.offset });
    }

    private missing(type: string): Token {
      const { offset } = this.current;
      faults.push({ start: offset, end: offset });
      return { ...this.current, type, value: "", length: 0 };
    }
  }
  return new TolerantParser(tokens, "");
}
