import type { Node, NodeOf } from "../itree/nodes";
import { parseName } from "./meta-forms";
import type { Parser } from "./parser";
import type { Context } from "./precedence";
import { END } from "./tokens";

export function parseConditional(parser: Parser): Node {
  const first = parser.advance();
  const clauses: NodeOf<"IClause">[] = [];
  do {
    const condition = parser.expression("header");
    clauses.push({ kind: "IClause", src: condition.src, condition, body: parseBranch(parser, "the condition") });
  } while (parser.acceptOnNextLine("ELIF"));
  if (first.type === "NDIF") return { kind: "INDIf", src: parser.srcFrom(first), clauses };
  const otherwise = parser.acceptOnNextLine("ELSE") ? parseBranch(parser, "'else'") : null;
  return { kind: "IIf", src: parser.srcFrom(first), clauses, else_body: otherwise };
}

/** Without a block a loop is a prefix operator, whose operand takes only what is tighter than `minimum`. */
export function parseLoop(parser: Parser, context: Context, minimum: number): Node {
  const first = parser.advance();
  const hasBlock = context === "statement" && headerEndsWithColon(parser);
  const condition = hasBlock ? parser.expression("header") : parser.expression(context, minimum);
  if (!hasBlock && context === "statement" && parser.at("INDENT"))
    throw parser.unexpected("':' after the loop's header");
  const body = hasBlock ? parseBlock(parser, "the loop's header") : null;
  const exhausted = hasBlock && parser.acceptOnNextLine("EXHAUSTED") ? parseBlock(parser, "'exhausted'") : null;
  const broken = hasBlock && parser.acceptOnNextLine("BROKEN") ? parseBlock(parser, "'broken'") : null;
  const kind = first.type === "FOR" ? "IFor" : "IWhile";
  return { kind, src: parser.srcFrom(first), condition, body, exhausted_body: exhausted, broken_body: broken };
}

export function parseTry(parser: Parser): Node {
  const first = parser.advance();
  const body = parseBlock(parser, "'try'");
  const catches: NodeOf<"ICatch">[] = [];
  while (parser.at("NEWLINE") && parser.peek(1) === "CATCH") {
    parser.advance();
    const keyword = parser.advance();
    const expr = parser.expression("header");
    const name = parser.accept("INTO") ? parseName(parser, "a variable after 'into'") : null;
    const handler = parseBlock(parser, "the exception to catch");
    catches.push({ kind: "ICatch", src: parser.srcFrom(keyword), expr, var: name, body: handler });
  }
  return { kind: "ITry", src: parser.srcFrom(first), body, catches };
}

function parseBlock(parser: Parser, after: string): NodeOf<"IExpr_Seq"> {
  return parser.indented(after, () => parser.statements());
}

function parseBranch(parser: Parser, after: string): NodeOf<"IExpr_Seq"> {
  return parser.accept("{") ? parser.enclosedLines("}", () => parser.statements()) : parseBlock(parser, after);
}

const OPENERS: ReadonlySet<string> = new Set(["(", "[", "{", "[|", "[D|", "SET{", "DICT{"]);
const CLOSERS: ReadonlySet<string> = new Set([")", "]", "}", "|]"]);
const LINE_ENDS: ReadonlySet<string> = new Set(["NEWLINE", "INDENT", "DEDENT"]);
const LATER_ARMS: ReadonlySet<string> = new Set(["ELIF", "ELSE"]);
const TAKES_BLOCK: ReadonlySet<string> = new Set(["IF", "NDIF", "TRY", "CLASS", "FUNC", "BOUND_FUNC", "UNBOUND_FUNC"]);

/** Looks ahead for a `:` that belongs to the loop, and not to a construct or a DSL in its header. */
function headerEndsWithColon(parser: Parser): boolean {
  let depth = 0;
  let claimed = 0;
  for (let distance = 0; parser.peek(distance) !== END; distance++) {
    const type = parser.peek(distance);
    if (depth === 0) {
      if (type === ":") return claimed <= 0 && parser.peek(distance + 1) !== "DSL_BLOCK";
      const nextArm = type === "NEWLINE" && LATER_ARMS.has(parser.peek(distance + 1));
      if (nextArm) claimed++;
      else if (LINE_ENDS.has(type) || CLOSERS.has(type)) return false;
      if (TAKES_BLOCK.has(type) && parser.peek(distance - 1) !== "$") claimed++;
      const isInsertion = parser.peek(distance - 1) === "$" || parser.peek(distance - 2) === "$";
      if (type === "{" && !isInsertion) claimed--;
    }
    if (OPENERS.has(type)) depth++;
    else if (CLOSERS.has(type)) depth--;
  }
  return false;
}
