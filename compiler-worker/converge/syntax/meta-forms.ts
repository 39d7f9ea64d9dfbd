// Splices, insertions, quotes and `&x`, and names, since any of them may stand for a name.

import { from2005 } from "../diagnostics/hints-2005";
import {
  assignedSrcInfo,
  dynamicVariableOutsideQuote,
  insertionOutsideQuote,
  unknownKindLetter,
} from "../diagnostics/syntax";
import {
  ASSIGNMENT_OPERATORS,
  type DslText,
  INSERT_CAPTURING,
  INSERT_DEFAULT,
  type Node,
  type NodeOf,
  sequence,
  variable,
} from "../itree/nodes";
import { srcInfosDisplay } from "./literals";
import type { Parser } from "./parser";
import type { Context } from "./precedence";
import { srcOf } from "./token-stream";
import { SRC_INFO_NAMES, type Token } from "./tokens";

const SPLICE_MODES: ReadonlyMap<string | null, NodeOf<"ISplice">["mode"]> = new Map([
  [null, "default"],
  ["c", "capturing"],
  ["p", "pragma"],
]);

export function startsName(parser: Parser): boolean {
  return parser.at("ID") || parser.at("$") || (parser.at("&") && parser.peek(1) === "ID");
}

export function isHole(node: Node): boolean {
  return node.kind === "ISplice" || node.kind === "IInsert";
}

export function parseName(parser: Parser, expected: string): Node {
  if (parser.at("$")) return parser.hole();
  const first = parser.current;
  const dynamic = parser.accept("&");
  const name = parser.expect("ID", expected).value ?? "";
  const src = parser.srcFrom(first);
  if (SRC_INFO_NAMES.has(name)) parser.defer(assignedSrcInfo(name, src));
  if (!dynamic) return variable(name, src);
  if (parser.quoteLevel === 0) parser.defer(dynamicVariableOutsideQuote(src));
  return { kind: "IDynamic_Var", src, name };
}

/** A name used as an expression, with any `::` parts after it. */
export function parseNameOrLookup(parser: Parser): Node {
  const first = parser.current;
  const assigned = ASSIGNMENT_OPERATORS.some((operator) => operator === parser.peek(1));
  if (SRC_INFO_NAMES.has(first.value) && !assigned) return srcInfosDisplay(parser.advance());
  const names = parser.separated("::", () => parseName(parser, "a name after '::'"));
  return names.length === 1 ? names[0] : { kind: "IModule_Lookup", src: parser.srcFrom(first), names };
}

export function parseQuote(parser: Parser): Node {
  const first = parser.advance();
  let extra: Node | null = null;
  if (first.type === "[") {
    parser.advance();
    extra = parser.expression("chevrons");
    parser.expect(">", "'>' after the extra src infos");
    parser.expect("|", "'|' to open the quasi-quote");
  }
  parser.quoteLevel++;
  let body: NodeOf<"IExpr_Seq">;
  if (parser.at("INDENT")) body = parser.enclosedLines("|]", () => parser.statements());
  else {
    body = sequence([parser.expression("brackets")], null);
    parser.expect("|]", "'|]' to close the quasi-quote");
  }
  parser.quoteLevel--;
  return { kind: "IQuasi_Quotes", src: parser.srcFrom(first), body, extra_src_infos: extra };
}

/** A splice or an insertion. */
export function parseHole(parser: Parser): Node {
  const dollar = parser.advance();
  const condition = parser.accept("IF") ? parseInDoubleChevrons(parser) : null;
  const letter = parser.at("ID") ? parser.advance() : null;
  if (condition && !letter) throw parser.unexpected("the kind of splice, such as 'c', after the condition");
  if (!condition && parser.at("{")) return parseInsertion(parser, dollar, letter);

  let expr: Node;
  let dsl: DslText | null = null;
  if (condition || parser.at("<<")) {
    expr = parseInDoubleChevrons(parser);
    if (!condition) dsl = parseDslText(parser);
  } else {
    parser.expect("<", "'<' for a splice or '{' for an insertion");
    expr = parseAtLevel(parser, 0, "chevrons");
    if (parser.at(">>")) throw parser.unexpected("'>' to close the splice", ["'>>' is one token: write '> >'."]);
    parser.expect(">", "'>' to close the splice");
  }
  const src = parser.srcFrom(dollar);
  const mode = SPLICE_MODES.get(letter?.value ?? null);
  if (!mode) parser.defer(unknownKindLetter("splice", letter?.value ?? "", src));
  parser.hasSplices = true;
  return { kind: "ISplice", src, mode: mode ?? "default", condition, expr, dsl };
}

function parseInsertion(parser: Parser, dollar: Token, letter: Token | null): Node {
  parser.advance();
  const expr = parseAtLevel(parser, Math.max(parser.quoteLevel - 1, 0), "brackets");
  parser.expect("}", "'}' to close the insertion");
  const src = parser.srcFrom(dollar);
  if (parser.quoteLevel === 0) parser.defer(insertionOutsideQuote(src));
  else if (letter && letter.value !== "c") parser.defer(unknownKindLetter("insert", letter.value ?? "", srcOf(letter)));
  return { kind: "IInsert", src, type: letter ? INSERT_CAPTURING : INSERT_DEFAULT, expr };
}

function parseInDoubleChevrons(parser: Parser): Node {
  parser.expect("<<", "'<<'");
  const expr = parseAtLevel(parser, 0, "brackets");
  parser.expect(">>", "'>>'");
  return expr;
}

function parseDslText(parser: Parser): DslText {
  const form = parser.at("<<") ? "phrase" : "block";
  if (!parser.at("<<") && !(parser.at(":") && parser.peek(1) === "DSL_BLOCK")) {
    const modern =
      parser.quoteLevel > 0
        ? "In a quote, '$<<e>>' is now the insertion '$c{e}'."
        : "A splice is written '$<e>', or '$c<e>' if it must not rename.";
    if (!parser.at(":")) throw parser.misfit("the DSL's text: ':' and a block, or '<<…>>'", from2005(modern));
    parser.advance();
    throw parser.misfit("the DSL's text on the lines below", [
      "A DSL's block starts on a line of its own.",
      ...from2005(modern),
    ]);
  }
  parser.advance();
  const token = parser.expect("DSL_BLOCK", "the DSL's text on the lines below");
  if (form === "phrase") parser.expect(">>", "'>>' to close the DSL's text");
  return { form, text: token.value ?? "", src: srcOf(token) };
}

export function parseAtLevel(parser: Parser, level: number, context: Context): Node {
  const outer = parser.quoteLevel;
  parser.quoteLevel = level;
  const expr = parser.expression(context);
  parser.quoteLevel = outer;
  return expr;
}
