// Precedence climbing, with the operators of the table of constructs. Its frames are on the heap.

import { nearestName } from "../../source/nearest-name";
import type { SourceFile } from "../../source/source-file";
import { type Recursion, recurse } from "../../source/trampoline";
import { COMPOUND_KINDS, CONSTRUCTS, type CompoundKind, LEVELS } from "../constructs";
import { HgmpError } from "../errors";
import {
  integerTooLong,
  limitError,
  MAX_ANNOTATION_SIZE,
  MAX_INTEGER_DIGITS,
  MAX_SOURCE_NESTING,
  withinSizeLimit,
} from "../limits";
import { type Annotation, ast, compound, constant, type Term, tagTerm, variable } from "../terms";
import { TokenReader } from "./token-reader";
import type { Token } from "./tokens";
import { AST_WORDS, CALLED_WORDS, TAG_WORDS, TYPE_NAMES } from "./words";

const OPERATORS = new Map(
  COMPOUND_KINDS.flatMap((kind) => {
    const { infix } = CONSTRUCTS[kind];
    return infix ? [[infix.symbol, { kind, ...infix }] as const] : [];
  }),
);

const NEVER_FIRST = new Set([...OPERATORS.keys(), ")", "}", "]", "{", "[", ",", ".", "->", "in", "then", "else"]);

const FUNCTION_FORM = "A function is written '\\x. M', and a recursive one 'rec g. \\x. M'.";
const LET_FORM = "A definition is written 'let x = M in N', and that of a function 'let f = \\x. M in N'.";

export function parse(file: SourceFile): Term {
  return new Parser(file).program();
}

class Parser extends TokenReader {
  private nesting = 0;
  private annotationSize = 0;

  program(): Term {
    const term = recurse(this.term());
    if (this.next.kind === "end") return withinSizeLimit(term);
    const hints = this.sees("{") ? ["Braces belong only to 'up{M}' and 'down{M}'. Group with round brackets."] : [];
    throw new HgmpError("syntax", `Unexpected ${this.quote(this.next)}.`, this.next, { hints });
  }

  /** The longest term whose operators are all of at least this level. */
  private *term(level = LEVELS.sequence): Recursion<Term> {
    const first = this.next;
    if (++this.nesting > MAX_SOURCE_NESTING) {
      throw limitError("terms may be nested at most # deep", MAX_SOURCE_NESTING, first);
    }
    let left = yield this.operand();
    for (let compared = false; ; ) {
      if (this.seesTerm()) {
        const argument = yield this.operand();
        left = compound("app", [], [left, argument], this.spanFrom(first));
        continue;
      }
      const operator = this.next.kind === "word" ? OPERATORS.get(this.next.text) : undefined;
      if (!operator || operator.level < level) break;
      if (compared && operator.groups === "neither") {
        throw new HgmpError("syntax", "Comparisons do not chain. Put one of them in brackets.", this.next);
      }
      compared = operator.groups === "neither";
      this.take();
      const right = yield this.term(operator.groups === "right" ? operator.level : operator.level + 1);
      left = compound(operator.kind, [], [left, right], this.spanFrom(first));
    }
    this.nesting--;
    return left;
  }

  private seesTerm(): boolean {
    const { kind, text } = this.next;
    return kind === "word" ? !NEVER_FIRST.has(text) : kind !== "end";
  }

  private *operand(): Recursion<Term> {
    if (!this.seesTerm() && !this.sees("-")) throw this.missingTerm();
    const before = this.previous;
    const first = this.take();
    if (first.kind === "name") return variable(first.text, this.spanFrom(first));
    if (first.kind === "string") return constant(first.text, this.spanFrom(first));
    if (first.kind === "integer") return this.integer(first, first);
    switch (first.text) {
      case "-":
        if (this.next.kind === "integer") return this.integer(first, this.take());
        throw this.expected("digits after a minus sign", ["To negate a term, write '0 - M'."]);
      case "true":
      case "false":
        return constant(first.text === "true", this.spanFrom(first));
      case "(": {
        const inner = yield this.term();
        this.expect(")", first, this.sees(",") ? commaHints(before) : []);
        return inner;
      }
      case "\\":
      case "rec":
        return yield this.function(first);
      case "let":
      case "letdown": {
        const name = this.name(this.sees("rec") ? ["Write 'let f = rec f. \\x. M in N'."] : [LET_FORM]);
        this.expect("=", first, [LET_FORM]);
        const bound = yield this.term();
        this.expect("in", first);
        return compound(first.text, [name], [bound, yield this.term()], this.spanFrom(first));
      }
      case "if": {
        const condition = yield this.term();
        this.expect("then", first);
        const whenTrue = yield this.term();
        this.expect("else", first);
        return compound("if", [], [condition, whenTrue, yield this.term(LEVELS.if)], this.spanFrom(first));
      }
      case "up":
      case "down": {
        this.expect("{", first);
        const inner = yield this.term();
        this.expect("}", first);
        return compound(first.text, [], [inner], this.spanFrom(first));
      }
      default:
        return yield this.namedForm(first);
    }
  }

  /** `\x y. M` is short for `\x. \y. M`. */
  private *function(first: Token): Recursion<Term> {
    const own: string[] = [];
    if (first.text === "rec") {
      own.push(this.name([FUNCTION_FORM]));
      this.expect(".", first, [FUNCTION_FORM]);
      this.expect("\\", first, [FUNCTION_FORM]);
    }
    own.push(this.name([FUNCTION_FORM]));
    const further: Token[] = [];
    while (this.next.kind === "name") further.push(this.take());
    this.expect(".", first, [FUNCTION_FORM]);
    let body = yield this.term();
    for (const parameter of further.reverse())
      body = compound("lam", [parameter.text], [body], this.spanFrom(parameter));
    return compound(first.text === "rec" ? "rec" : "lam", own, [body], this.spanFrom(first));
  }

  /** A tag, an AST, or a construct that is written like a call. */
  private *namedForm(first: Token): Recursion<Term> {
    const [tag, astTag] = [TAG_WORDS.get(first.text), AST_WORDS.get(first.text)];
    const annotation = (tag ?? astTag ?? first.text) === "eval" ? this.annotation() : null;
    if (tag) return tagTerm(tag, this.spanFrom(first), annotation);

    const opener = this.next;
    if (!this.accept("(")) throw this.expected(`'(' after '${first.text}'`);
    const parts: Term[] = [];
    if (!this.sees(")")) {
      do parts.push(yield this.term());
      while (this.accept(","));
    }
    this.expect(")", opener);
    const span = this.spanFrom(first);
    if (astTag) return ast(astTag, parts, span, annotation);

    const kind = CALLED_WORDS.get(first.text) as CompoundKind;
    if (parts.length === CONSTRUCTS[kind].parts) return compound(kind, [], parts, span, annotation);
    const wanted = CONSTRUCTS[kind].parts === 0 ? "no arguments" : "one argument";
    throw new HgmpError("syntax", `'${kind}' takes ${wanted}, but has ${parts.length}.`, span);
  }

  private integer(first: Token, digits: Token): Term {
    if (digits.text.length > MAX_INTEGER_DIGITS) throw integerTooLong(digits);
    return constant(first === digits ? BigInt(digits.text) : -BigInt(digits.text), this.spanFrom(first));
  }

  private name(hints: readonly string[]): string {
    if (this.next.kind === "name") return this.take().text;
    const isKeyword = this.next.kind === "word" && /^\w/.test(this.next.text) && !this.sees("rec");
    throw this.expected("a variable's name", isKeyword ? [`${this.quote(this.next)} is a keyword.`] : hints);
  }

  private missingTerm(): HgmpError {
    const { previous } = this;
    if (!previous) return this.expected("a term");
    const hints = [];
    if (previous.text === ";") hints.push("';' goes between two terms, and not after the last.");
    if (previous.text === "in") hints.push("A program is one term, so its last 'in' needs a term after it.");
    if (previous.text === "(" && this.sees(")")) hints.push("There is no '()'. Pass any value, such as 0.");
    return this.expected(`a term after ${this.quote(previous)}`, hints);
  }

  private annotation(): Annotation | null {
    const opener = this.next;
    if (!this.accept("[")) return null;
    this.annotationSize = 0;
    const type = this.type();
    this.expect("]", opener);
    return type;
  }

  private type(): Annotation {
    if (this.annotationSize++ > MAX_ANNOTATION_SIZE) {
      throw limitError("a written type may have at most # arrows and brackets", MAX_ANNOTATION_SIZE, this.next);
    }
    const first = this.next;
    let from: Annotation;
    if (this.accept("(")) {
      from = this.type();
      this.expect(")", first);
    } else if (first.kind === "name" && TYPE_NAMES.includes(first.text)) from = this.take().text;
    else throw this.expected("a type", ["The types are Int, Bool, String, Code, Tag_int and the like, and A -> B."]);
    return this.accept("->") ? { from, to: this.type() } : from;
  }
}

/** `callee` stands before brackets that hold a comma. */
function commaHints(callee: Token | null): string[] {
  const meant = callee?.kind === "name" && /^ast/i.test(callee.text) && nearestName(callee.text, AST_WORDS.keys());
  if (meant) return [`There is no '${callee.text}'. Did you mean '${meant}'?`];
  return ["A function takes its arguments one at a time: 'f x y'."];
}
