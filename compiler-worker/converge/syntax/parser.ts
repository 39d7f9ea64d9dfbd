// The Pratt parser for expressions. Constructs that begin with a keyword or `$` have files of their own.

import type { CompileError } from "../../source/compile-error";
import { from2005 } from "../diagnostics/hints-2005";
import { blocksNestedTooDeeply, sourceNestedTooDeeply } from "../diagnostics/limits";
import { augmentedUnpacking } from "../diagnostics/syntax";
import {
  ASSIGNMENT_OPERATORS,
  BINARY_OPERATORS,
  BINARY_SUB,
  COMPARISON_OPERATORS,
  type Node,
  type NodeOf,
  STD_ASSIGN,
  sequence,
} from "../itree/nodes";
import { MAX_BLOCK_NESTING, MAX_SOURCE_NESTING } from "../limits";
import { parseConditional, parseLoop, parseTry } from "./control";
import { parseClass, parseFunction, parseImport } from "./definitions";
import { parseCollection, parseNumber } from "./literals";
import { parseHole, parseNameOrLookup, parseQuote, startsName } from "./meta-forms";
import { ASSIGNMENT_LEVEL, type Context, INFIX_LEVELS, KEYWORD_LEVEL, NEGATION_LEVEL, NOT_LEVEL } from "./precedence";
import { srcOf, TokenStream } from "./token-stream";
import type { Token } from "./tokens";

const WITH_OPERAND = { YIELD: "IYield", RAISE: "IRaise", ASSERT: "IAssert" } as const;
const ALONE = { FAIL: "IFail", BREAK: "IBreak", CONTINUE: "IContinue", PASS: "IPass" } as const;

const EXPRESSION_STARTS: ReadonlySet<string> = new Set([
  ..."INT FLOAT STRING ID $ ( [ [| [D| SET{ DICT{ - NOT RETURN FOR WHILE EXBI IF NDIF TRY".split(" "),
  ..."FUNC BOUND_FUNC UNBOUND_FUNC CLASS IMPORT".split(" "),
  ...Object.keys(WITH_OPERAND),
  ...Object.keys(ALONE),
]);

const OPERAND_AFTER_CHEVRON: ReadonlySet<string> = new Set(["ID", "INT", "FLOAT", "STRING"]);

export class Parser extends TokenStream {
  /** How many quotes, less insertions, stand around the current token. */
  quoteLevel = 0;
  /** Whether a plain `func` written here is bound. */
  inClassBody = false;
  /** The first fault that is not one of grammar. It is reported in its turn, after the splices before it have run. */
  deferredFault: CompileError | null = null;
  /** Whether a splice has been read. */
  hasSplices = false;
  /** A dialect sets this from the start of a block that is on its header's line until its one statement is read. */
  protected blockIsOneLine = false;
  protected depth = 0;
  private blockDepth = 0;

  defer(fault: CompileError): void {
    if ((fault.src?.offset ?? 0) < (this.deferredFault?.src?.offset ?? Infinity)) this.deferredFault = fault;
  }

  /** Takes in the infix operators that are tighter than `minimum`. */
  expression(context: Context, minimum = 0): Node {
    if (++this.depth > MAX_SOURCE_NESTING) throw sourceNestedTooDeeply(srcOf(this.current));
    const first = this.current;
    let left = this.operand(context, minimum);
    for (let level = this.infixLevel(context); level > minimum; level = this.infixLevel(context)) {
      const operator = this.advance().type;
      // `a * (b * (…))` is one level for each bracket.
      const shared = this.at("(") ? 1 : 0;
      this.depth -= shared;
      const right = this.expression(context, level);
      this.depth += shared;
      if (operator === "&" || operator === "|") {
        const exprs = [left, right];
        while (this.accept(operator)) exprs.push(this.expression(context, level));
        left = { kind: operator === "&" ? "IConjunction" : "IAlternation", src: this.srcFrom(first), exprs };
      } else {
        const binary = indexIn(BINARY_OPERATORS, operator);
        const type = binary >= 0 ? binary : indexIn(COMPARISON_OPERATORS, operator.toLowerCase());
        left = { kind: binary >= 0 ? "IBinary" : "IComparison", src: this.srcFrom(first), type, lhs: left, rhs: right };
      }
    }
    this.depth--;
    return left;
  }

  /** As a statement, `import A, B` is one statement for each module. */
  statement(context: Context = "statement"): readonly Node[] {
    const isImport = this.at("IMPORT");
    const node = this.expression(context);
    const onlyImports = isImport && node.kind === "IConjunction" && node.exprs.every(({ kind }) => kind === "IImport");
    return onlyImports ? node.exprs : [node];
  }

  statements(): NodeOf<"IExpr_Seq"> {
    return sequence(this.separated("NEWLINE", () => this.statement()).flat(), null);
  }

  /** The `:` and the indented lines after `what`. */
  indented<T>(what: string, lines: () => T): T {
    this.expect(":", `':' after ${what}`);
    return this.indentedLines(lines);
  }

  indentedLines<T>(lines: () => T): T {
    if (!this.accept("INDENT")) {
      const sameLine = EXPRESSION_STARTS.has(this.current.type);
      throw this.unexpected(
        "an indented block",
        sameLine ? from2005("A block starts on a line of its own.") : ["A block with nothing to do holds 'pass'."],
      );
    }
    try {
      if (++this.blockDepth > MAX_BLOCK_NESTING) throw blocksNestedTooDeeply(srcOf(this.current));
      const result = lines();
      this.expect("DEDENT", "the end of the line");
      return result;
    } finally {
      this.blockDepth--;
    }
  }

  /** Indented lines, then `closer` at the start of a line of its own. */
  enclosedLines<T>(closer: string, lines: () => T): T {
    const result = this.indentedLines(lines);
    this.expect("NEWLINE", `'${closer}' at the indentation of the line that opened it`);
    this.expect(closer, `'${closer}' to close the block`);
    return result;
  }

  // These three are methods so that a dialect can replace them.

  hole(): Node {
    return parseHole(this);
  }

  func(): NodeOf<"IFunc_Defn"> {
    return parseFunction(this);
  }

  importPath(): string[] {
    return this.separated("::", () => this.expect("ID", "the name of a module").value ?? "");
  }

  /** The items of a list whose opening bracket has been taken. */
  listUpTo<T>(closer: string, item: () => T): T[] {
    const items = this.at(closer) ? [] : this.separated(",", item);
    this.expect(closer, `',' or '${closer}'`);
    return items;
  }

  private infixLevel(context: Context): number {
    const closes = context === "chevrons" && this.at(">") && !OPERAND_AFTER_CHEVRON.has(this.peek(1));
    return closes ? 0 : (INFIX_LEVELS.get(this.current.type) ?? 0);
  }

  private operand(context: Context, minimum: number): Node {
    const first = this.current;
    const type = first.type;
    switch (type) {
      case "-": {
        this.advance();
        const rhs = this.expression(context, NEGATION_LEVEL);
        const src = this.srcFrom(first);
        return { kind: "IBinary", src, type: BINARY_SUB, lhs: { kind: "IInt", src, val: 0 }, rhs };
      }
      case "NOT":
      case "YIELD":
      case "RAISE":
      case "ASSERT": {
        this.advance();
        const expr = this.expression(context, Math.max(type === "NOT" ? NOT_LEVEL : KEYWORD_LEVEL, minimum));
        return { kind: type === "NOT" ? "INot" : WITH_OPERAND[type], src: this.srcFrom(first), expr };
      }
      case "RETURN": {
        this.advance();
        const hasOperand = EXPRESSION_STARTS.has(this.current.type) || startsName(this);
        const expr = hasOperand ? this.expression(context, Math.max(KEYWORD_LEVEL, minimum)) : null;
        return { kind: "IReturn", src: this.srcFrom(first), expr };
      }
      case "FOR":
      case "WHILE":
        return parseLoop(this, context, Math.max(KEYWORD_LEVEL, minimum));
    }
    const node = this.postfix(context);
    const assigns = indexIn(ASSIGNMENT_OPERATORS, this.current.type) >= 0 || (this.at(",") && context !== "list");
    return assigns && this.isTarget(node, first) ? this.assignment(first, node, context, minimum) : node;
  }

  private assignment(first: Token, target: Node, context: Context, minimum: number): Node {
    const targets = [target];
    while (this.accept(",")) {
      const start = this.current;
      targets.push(this.postfix(context));
      if (!this.isTarget(targets[targets.length - 1], start)) throw this.unexpected("something to assign to");
    }
    const type = indexIn(ASSIGNMENT_OPERATORS, this.current.type);
    if (type < 0) throw this.unexpected("':=' after the variables to unpack into");
    this.advance();
    const expr = this.expression(context, Math.max(ASSIGNMENT_LEVEL, minimum));
    const src = this.srcFrom(first);
    if (type !== STD_ASSIGN && targets.length > 1) this.defer(augmentedUnpacking(src));
    return { kind: "IAssignment", src, type, targets, expr };
  }

  private isTarget(node: Node, first: Token): boolean {
    const bracketed = node.src?.offset !== first.offset;
    if (bracketed) return false;
    if (node.kind === "ISlot_Lookup" || node.kind === "IGet" || node.kind === "ISlice") return true;
    return node.kind === "IVar" || node.kind === "IDynamic_Var" || node.kind === "ISplice" || node.kind === "IInsert";
  }

  private postfix(context: Context): Node {
    const first = this.current;
    let target = this.primary(context);
    for (;;) {
      if (this.accept(".")) {
        const name = this.at("$") ? this.hole() : (this.expect("ID", "a slot name after '.'").value ?? "");
        target = { kind: "ISlot_Lookup", src: this.srcFrom(first), target, slot_name: name };
      } else if (this.accept("(")) {
        const args = this.listUpTo(")", () => this.expression("list"));
        target = { kind: "IApplication", src: this.srcFrom(first), target, args };
      } else if (this.accept("[")) target = this.indexOrSlice(first, target);
      else return target;
    }
  }

  private indexOrSlice(first: Token, target: Node): Node {
    const index = this.at(":") ? null : this.expression("brackets");
    if (index && this.accept("]")) return { kind: "IGet", src: this.srcFrom(first), target, index };
    this.expect(":", "']' after the index");
    const upper = this.at("]") ? null : this.expression("brackets");
    this.expect("]", "']' after the slice");
    return { kind: "ISlice", src: this.srcFrom(first), target, lower_bound: index, upper_bound: upper };
  }

  protected primary(context: Context): Node {
    const first = this.current;
    const type = first.type;
    switch (type) {
      case "INT":
      case "FLOAT":
        return parseNumber(this.advance());
      case "STRING":
        return { kind: "IString", src: srcOf(this.advance()), val: first.value ?? "" };
      case "(": {
        this.advance();
        const inner = this.expression("brackets");
        this.expect(")", "')'");
        return inner;
      }
      case "[":
        return this.peek(1) === "<" ? parseQuote(this) : parseCollection(this);
      case "[|":
        return parseQuote(this);
      case "SET{":
      case "DICT{":
        return parseCollection(this);
      case "EXBI":
        return this.exbi(context);
      case "FAIL":
      case "BREAK":
      case "CONTINUE":
      case "PASS":
        return { kind: ALONE[type], src: srcOf(this.advance()) };
      case "FUNC":
      case "BOUND_FUNC":
      case "UNBOUND_FUNC":
        return this.func();
      case "CLASS":
        return parseClass(this);
      case "IMPORT": {
        const exprs = parseImport(this, context !== "list");
        return { kind: "IConjunction", src: exprs[0].src, exprs };
      }
      case "IF":
      case "NDIF":
        return parseConditional(this);
      case "TRY":
        return parseTry(this);
    }
    if (!startsName(this)) throw this.unexpected("an expression");
    return parseNameOrLookup(this);
  }

  private exbi(context: Context): Node {
    const first = this.advance();
    const target = this.nested(() => this.primary(context));
    this.expect(".", "'.' and a field name after the class");
    const name = this.expect("ID", "a field name after '.'").value ?? "";
    return { kind: "IEXBI", src: this.srcFrom(first), target, field_name: name };
  }

  /** For constructs that nest without passing through `expression`. */
  nested<T>(parse: () => T): T {
    if (++this.depth > MAX_SOURCE_NESTING) throw sourceNestedTooDeeply(srcOf(this.current));
    const result = parse();
    this.depth--;
    return result;
  }
}

function indexIn(operators: readonly string[], type: string): number {
  return operators.indexOf(type);
}
