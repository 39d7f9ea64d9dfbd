import { from2005 } from "../diagnostics/hints-2005";
import { anonymousField } from "../diagnostics/syntax";
import { type Node, type NodeOf, STD_ASSIGN, sequence, variable } from "../itree/nodes";
import { isHole, parseName, startsName } from "./meta-forms";
import type { Parser } from "./parser";
import { srcOf } from "./token-stream";
import { OPERATOR_NAMES } from "./tokens";

const FUNCTION_KEYWORDS: ReadonlySet<string> = new Set(["FUNC", "BOUND_FUNC", "UNBOUND_FUNC"]);

const ONLY_DEFINITIONS = "A module holds only definitions. Put statements in 'func main():', which runs first.";

export function parseDefinition(parser: Parser): readonly Node[] {
  if (FUNCTION_KEYWORDS.has(parser.current.type)) return [parser.func()];
  if (parser.at("CLASS")) return [parseClass(parser)];
  if (parser.at("IMPORT")) return parseImport(parser, true);
  if (!startsName(parser)) throw parser.unexpected("a definition", [ONLY_DEFINITIONS]);
  const first = parser.current;
  const targets = parser.separated(",", () => parseName(parser, "a name"));
  if (targets.length === 1 && isHole(targets[0]) && !parser.at(":=")) return targets;
  if (!parser.accept(":=")) throw parser.unexpected("':=' to define this name", [ONLY_DEFINITIONS]);
  const expr = parser.expression("statement");
  return [{ kind: "IAssignment", src: parser.srcFrom(first), type: STD_ASSIGN, targets, expr }];
}

export function parseImport(parser: Parser, takesCommas: boolean): NodeOf<"IImport">[] {
  const first = parser.advance();
  const parsePath = (): { path: string; name: string } => {
    const parts = parser.importPath();
    const alias = parser.accept("AS") ? parser.expect("ID", "a name after 'as'").value : null;
    if (parser.at("."))
      throw parser.unexpected("the end of the import", from2005("The parts of a path are joined by '::'."));
    return { path: parts.join("::"), name: alias ?? parts[parts.length - 1] };
  };
  const paths = takesCommas ? parser.separated(",", parsePath) : [parsePath()];
  const src = parser.srcFrom(first);
  return paths.map(({ path, name }) => ({ kind: "IImport", src, mod_path: path, var_name: name }));
}

export function parseFunction(parser: Parser): NodeOf<"IFunc_Defn"> {
  const first = parser.advance();
  const bound = first.type === "FUNC" ? parser.inClassBody : first.type === "BOUND_FUNC";
  let name: Node | null = null;
  if (OPERATOR_NAMES.has(parser.current.type)) name = variable(parser.current.type, srcOf(parser.advance()));
  else if (!parser.at("(")) name = parseName(parser, "the function's name or '('");

  const wasInClassBody = parser.inClassBody;
  parser.inClassBody = false;
  const { params, rest } = parseParameters(parser);
  const { nonlocals, renames, body } = parseBody(parser);
  parser.inClassBody = wasInClassBody;
  const src = parser.srcFrom(first);
  return { kind: "IFunc_Defn", src, is_bound: bound ? 1 : 0, name, params, var_arg: rest, nonlocals, renames, body };
}

function parseParameters(parser: Parser): { params: Node[]; rest: Node | null } {
  parser.expect("(", "'(' and the function's parameters");
  const params: Node[] = [];
  if (parser.accept(")")) return { params, rest: null };
  do {
    if (parser.accept("*")) {
      const rest = parseName(parser, "a parameter's name after '*'");
      parser.expect(")", "')' after the '*' parameter, which comes last");
      return { params, rest };
    }
    const name = parseName(parser, "a parameter's name");
    const fallback = parser.accept(":=") ? parser.expression("list") : null;
    params.push(isHole(name) && !fallback ? name : { kind: "IParam", src: name.src, var: name, default: fallback });
  } while (parser.accept(","));
  parser.expect(")", "',' or ')'");
  return { params, rest: null };
}

type Body = Pick<NodeOf<"IFunc_Defn">, "nonlocals" | "renames" | "body">;

function parseBody(parser: Parser): Body {
  if (!parser.accept("{")) return parser.indented("the parameters", () => parseBodyLines(parser));
  if (parser.at("INDENT")) return parser.enclosedLines("}", () => parseBodyLines(parser));
  const body = sequence(parser.statement("brackets"), null);
  parser.expect("}", "'}' to close the function");
  return { nonlocals: [], renames: [], body };
}

function parseBodyLines(parser: Parser): Body {
  const nonlocals: Node[] = [];
  const renames: Node[] = [];
  while (parser.at("NONLOCAL") || parser.at("RENAME")) {
    if (parser.advance().type === "RENAME") parser.separated(",", () => renames.push(parseRename(parser)));
    else parser.separated(",", () => nonlocals.push(parseName(parser, "a variable after 'nonlocal'")));
    parser.expect("NEWLINE", "the function's statements after its declarations");
  }
  return { nonlocals, renames, body: parser.statements() };
}

function parseRename(parser: Parser): Node {
  const first = parser.current;
  const from = parseName(parser, "a variable after 'rename'");
  if (isHole(from) && !parser.at("AS")) return from;
  parser.expect("AS", "'as' and the variable's new name");
  const to = parseName(parser, "a new name after 'as'");
  return { kind: "IRename", src: parser.srcFrom(first), from, as_: to };
}

export function parseClass(parser: Parser): NodeOf<"IClass_Defn"> {
  const first = parser.advance();
  const name = startsName(parser) ? parseName(parser, "the class's name") : null;
  let supers: Node[] = [];
  if (parser.accept("(")) {
    if (parser.at(")")) throw parser.unexpected("a superclass", ["Leave out the brackets if there is no superclass."]);
    supers = parser.listUpTo(")", () => parser.expression("list"));
  }
  const metaclass = parser.accept("METACLASS") ? parser.expression("header") : null;

  const wasInClassBody = parser.inClassBody;
  parser.inClassBody = true;
  const fields = parser.indented("the class's header", () => parser.separated("NEWLINE", () => parseField(parser)));
  parser.inClassBody = wasInClassBody;
  return { kind: "IClass_Defn", src: parser.srcFrom(first), name, supers, metaclass_: metaclass, fields };
}

function parseField(parser: Parser): Node {
  const first = parser.current;
  if (parser.accept("PASS")) return { kind: "IPass", src: srcOf(first) };
  if (FUNCTION_KEYWORDS.has(first.type) || first.type === "CLASS") {
    const field = first.type === "CLASS" ? parser.nested(() => parseClass(parser)) : parser.func();
    if (!field.name) parser.defer(anonymousField(first.type === "CLASS" ? "Classes" : "Functions", field.src));
    return field;
  }
  const name = parseName(parser, "a method, a field or 'pass'");
  if (isHole(name) && !parser.at(":=")) return name;
  parser.expect(":=", "':=' and the field's value");
  const expr = parser.expression("statement");
  return { kind: "IAssignment", src: parser.srcFrom(first), type: STD_ASSIGN, targets: [name], expr };
}
