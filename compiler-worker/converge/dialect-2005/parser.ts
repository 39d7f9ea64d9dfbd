// The 2005 syntax, read into modern trees. It only adds forms, so a modern spelling means what it always does.

import { INSERT_CAPTURING, type Node, type NodeOf, sequence } from "../itree/nodes";
import { variablesBoundInQuote } from "../itree/variables";
import { parseAtLevel } from "../syntax/meta-forms";
import { Parser } from "../syntax/parser";
import type { Context } from "../syntax/precedence";
import { END, type Token } from "../syntax/tokens";
import { withSelf } from "./definitions";
import { keepingNames } from "./kept-names";
import { withAlignedClosers } from "./layout";

const LAYOUT: ReadonlySet<string> = new Set(["NEWLINE", "INDENT", "DEDENT", END]);
const OPENERS: ReadonlySet<string> = new Set(["(", "[", "{", "[|", "[D|", "<<", "SET{", "DICT{"]);
const CLOSERS: ReadonlySet<string> = new Set([")", "]", "}", "|]", ">>"]);

export class Parser2005 extends Parser {
  private inSplice = false;
  /** What the declaration quotes in splices have defined so far, though their branch may not be taken. */
  private readonly declared = new Set<string>();
  /** For each token, whether a bracket is open before it on its line. */
  private readonly bracketed: readonly boolean[];

  constructor(written: readonly Token[], moduleId: string) {
    const tokens = withAlignedClosers(written);
    super(tokens, moduleId);
    let depth = 0;
    this.bracketed = tokens.map(({ type }) => {
      const before = depth;
      depth = LAYOUT.has(type) ? 0 : Math.max(depth + Number(OPENERS.has(type)) - Number(CLOSERS.has(type)), 0);
      return before > 0;
    });
  }

  /** `$<<e>>` is a splice, or in a quote an insertion. Neither renames. */
  override hole(): Node {
    if (this.peek(1) === "$")
      throw this.misfit("'$<<'", ["A splice has one '$'. The second may come from a scanned copy."]);
    if (this.peek(1) !== "<<") return super.hole();
    const { inClassBody, inSplice, quoteLevel } = this;
    const dollar = this.advance();
    this.advance();
    this.inClassBody = false;
    this.inSplice ||= quoteLevel === 0;
    const expr = parseAtLevel(this, Math.max(quoteLevel - 1, 0), "brackets");
    this.closeAfterBlock(">>", "'>>' to close the '$<<'");
    Object.assign(this, { inClassBody, inSplice });
    const src = this.srcFrom(dollar);
    if (quoteLevel > 0) return { kind: "IInsert", src, type: INSERT_CAPTURING, expr };
    this.hasSplices = true;
    return { kind: "ISplice", src, mode: "capturing", condition: null, expr, dsl: null };
  }

  override importPath(): string[] {
    const parts = super.importPath();
    while (this.accept(".")) for (const part of super.importPath()) parts.push(part);
    return parts;
  }

  override indented<T>(what: string, lines: () => T): T {
    if (!this.at(":") || LAYOUT.has(this.peek(1))) return super.indented(what, lines);
    this.advance();
    this.blockIsOneLine = true;
    return this.nested(lines);
  }

  override separated<T>(separator: string, item: () => T): T[] {
    if (separator !== "NEWLINE" || !this.blockIsOneLine) return super.separated(separator, item);
    this.blockIsOneLine = false;
    return [item()];
  }

  /** In `f(func (x): return x, 2)` the comma ends the function. A loop can have a block only as a statement. */
  override statement(context: Context = "statement"): readonly Node[] {
    if (this.at("FOR") || this.at("WHILE")) return super.statement();
    return super.statement(context === "statement" && this.bracketed[this.position] ? "list" : context);
  }

  /** Braces may hold one statement on their own line. */
  override enclosedLines<T>(closer: string, lines: () => T): T {
    if (this.at("INDENT")) return super.enclosedLines(closer, lines);
    this.blockIsOneLine = true;
    const result = this.nested(lines);
    this.expect(closer, `'${closer}' to close the block`);
    return result;
  }

  /** `} else {` needs no new line. */
  override acceptOnNextLine(type: string): boolean {
    return (this.peek(-1) === "}" && this.accept(type)) || super.acceptOnNextLine(type);
  }

  override func(): NodeOf<"IFunc_Defn"> {
    const func = super.func();
    return func.is_bound ? withSelf(func) : func;
  }

  protected override primary(context: Context): Node {
    if (this.at("[|") || this.at("[D|")) return this.quote();
    if (this.at("[") && this.peek(1) === "|")
      throw this.misfit("'[|'", ["Write '[|' and '|]' with no space inside them."]);
    const first = this.current;
    let node = super.primary(context);
    // In `exbi M.C.f` the field is the last name.
    while (first.type === "EXBI" && node.kind === "IEXBI" && this.accept(".")) {
      const target: Node = { kind: "ISlot_Lookup", src: node.src, target: node.target, slot_name: node.field_name };
      const name = this.expect("ID", "a field name after '.'").value ?? "";
      node = { kind: "IEXBI", src: this.srcFrom(first), target, field_name: name };
    }
    return node;
  }

  private quote(): Node {
    const first = this.advance();
    const { inClassBody } = this;
    this.inClassBody = false;
    this.quoteLevel++;
    const body = this.at("INDENT") ? this.enclosedLines("|]", () => this.statements()) : this.quotedLine();
    this.quoteLevel--;
    this.inClassBody = inClassBody;
    const quote = { kind: "IQuasi_Quotes", src: this.srcFrom(first), body, extra_src_infos: null } as const;

    // `self` belongs to whichever method the code ends up in.
    const kept = new Set(["self"]);
    const bound = variablesBoundInQuote(quote);
    if (first.type === "[D|") for (const name of bound) kept.add(name);
    if (this.inSplice) {
      if (first.type === "[D|") for (const name of bound) this.declared.add(name);
      else for (const name of this.declared) if (!bound.has(name)) kept.add(name);
    }
    return keepingNames(quote, kept);
  }

  private quotedLine(): NodeOf<"IExpr_Seq"> {
    const body = sequence(this.statement("brackets"), null);
    this.closeAfterBlock("|]", "'|]' to close the quasi-quote");
    return body;
  }

  /** If what is closed ends with a block, the closer starts the next line. */
  private closeAfterBlock(closer: string, expected: string): void {
    if (this.peek(-1) !== "DEDENT" || !super.acceptOnNextLine(closer)) this.expect(closer, expected);
  }
}
