import { expect, test } from "vitest";
import { runSource, transcript } from "../../testing/run-source";

const PRELUDE = `import CEI, Sys, CPK::Earley::DSL, CPK::Earley::Grammar, CPK::Token, CPK::Tree
import Compiler::IMod_Gen, Compiler::Parser, Compiler::Tokenizer
RULES := Parser::GRAMMAR + 'shown ::= "SHOW" expr'
parse := $<DSL::mk_parser("shown", ["show", "int"])(RULES, __SRC_INFO__)>
func gen(node):
  return IMod_Gen::IMod_Gen.new().gen(node)
func show(text, src_infos):
  return [| Sys::println($c{gen(parse(text, src_infos)[1])}) |]
func run(text, src_infos):
  return gen(Parser::parse_expr_seq(text, src_infos[0][1])).exprs
`;

const lines = (text) => text.replace(/^/gm, "  ");
const program = (statements, definitions = "") => `${PRELUDE}${definitions}\nfunc main():\n${lines(statements)}\n`;
const inSplice = (statements, definitions = "") =>
  transcript(runSource(program("$p<f()>", `${definitions}\nfunc f():\n${lines(statements)}`)));

test.each([
  ["an operator", "$c<<show>><<show 12 / 2 * 3>>", "2\n"],
  ["the user's variable", "x := 4\n$c<<show>><<show x + 1>>", "5\n"],
  ["a function with a block", "$c<<show>>:\n  show (func (x) {\n    return -x\n  })(3)", "-3\n"],
  ["a quote", "$c<<show>><<show [| &y + ${[| 1 |]} |].rhs.val>>", "1\n"],
  ["a splice that sees earlier definitions", "$c<<show>><<show $<CEI::lift(RULES.len() > 9)> + 1>>", "10\n"],
  ["a DSL in a DSL", "$c<<run>>:\n  x := 2\n  $c<<run>>:\n    x += 1\n    $c<<show>><<show x>>", "3\n"],
  ["a splice that gives statements", "$c<<run>>:\n  $c<[[| &a := 1 |], [| Sys::println(&a) |]]>", "1\n"],
  ["imports", "$c<<run>>:\n  import Maths, Strings\n  Sys::println(Maths::max(1, 2))", "2\n"],
  ["a sum of 3,000 terms", `$c<<show>><<show 1${" + 1".repeat(2999)}>>`, "3000\n"],
  ["a list of 1,000 names", `x := 0\n$c<<show>><<show [x${", x".repeat(999)}].len()>>`, "1000\n"],
])("embedded code can hold %s", (_, statements, printed) => {
  expect(transcript(runSource(program(statements)))).toBe(printed);
});

test.each([
  ["$c<<show>><<show 1 + &x>>", "&x", "Dynamically scoped variables only allowed directly inside quasi-quotes."],
  ["$c<<show>><<show 1 + ${x}>>", "${x}", "Insertions only allowed directly inside quasi-quotes."],
  ["$c<<show>><<show 1 + pass>>", "1 + pass", "In IBinary node, got IPass type for 'rhs' instead of IExpr."],
  ["$c<<show>><<show 1 + int>>", "int", "Parsing error: expected a number, found 'int'."],
  ["$c<<show>><<show 1 + show>>", "+", "Parsing error at or near `+' token."],
  ["$c<<show>><<show exbi 1 + 2>>", "+", "Parsing error: expected '.' and a field name after the class, found '+'."],
  ["$c<<run>><<'😀' + # 2>>", "#", "Unknown char '#'"],
  ["$c<<run>><<'😀' + * 2>>", "*", "Parsing error: expected an expression, found '*'."],
  ["$c<<run>><<>>", "", "Parsing error: expected an expression, found nothing."],
  ["$c<<run>><<1>>\nlater", "later", "Unknown variable 'later'."],
  ["n := 1\n$c<<run>><<$<n> >>", "n", "Unknown variable 'n'."],
])("%j is an error at %j", (statements, place, message) => {
  const source = program(statements);
  const { diagnostic } = runSource(source).outcome;
  const [{ start, end }] = diagnostic.locations;
  expect(diagnostic.message).toContain(message);
  expect([source.slice(start, end), start > PRELUDE.length]).toEqual([place, true]);
});

test("an expr_seq has an expr for each line, with a NEWLINE between them", () => {
  const printed = inSplice(`node := Parser::parse_expr_seq("  if a:\\n    b\\n  c(1)", 100)
Sys::println(node.name, node.src_infos[0][1 : ], node.len(), node[0].name, node[0].src_infos[0][1 : ], node[1], node[2].name)`);
  expect(printed).toBe("expr_seq[102, 18]3expr[102, 11]<NEWLINE>expr\n");
});

test("an empty text is a module with no definitions", () => {
  expect(inSplice('node := Parser::parse("")\nSys::println(node.name, node.len(), gen(node).defns)')).toBe(
    "top_level0[]\n",
  );
});

test("extra src infos come before each node's own", () => {
  const printed =
    inSplice(`tree := IMod_Gen::IMod_Gen.new()._preorder(parse("show a + b", [["t", 0, 0]])[1], [["x", 1, 2]])
Sys::println(tree.src_infos, tree.rhs.src_infos)`);
  expect(printed).toBe('[["x", 1, 2], ["t", 5, 5]][["x", 1, 2], ["t", 9, 1]]\n');
});

test("a subclass translates its own rules, and can override expr", () => {
  const subclass = `class Mine(IMod_Gen::IMod_Gen):
  func _t_shown(self, node, extra):
    return CEI::ilist([self._preorder(node[1], extra)])
  func _t_expr(self, node, extra):
    return CEI::inot(exbi IMod_Gen::IMod_Gen._t_expr(node, extra))`;
  const printed = inSplice(
    `Sys::println(CEI::pp_itree(Mine.new().gen(parse("show a", __SRC_INFO__))))
Sys::println(CEI::pp_itree(Mine.new().gen(Parser::parse_expr_seq("b\\nc")).exprs))`,
    subclass,
  );
  expect(printed).toBe("[not a]\nnot b\nnot c\n");
});

test.each([
  ['gen(parse("show a", __SRC_INFO__))', "Unknown node 'shown'."],
  ["gen(3)", "Type_Exception: Expected to be conformant to Non_Term, but got instance of Builtins::Int."],
  ['n := Tree::Non_Term.new("expr", [], [])\nn.children.append(n)\ngen(n)', "contains itself"],
  ['gen(Tree::Non_Term.new("expr", [], []))', "expected an expression"],
  ['Parser::parse("", -1)', "-1 is not an offset in a file."],
  ['Sys::println(gen(Tree::Non_Term.new("expr", [Token::Token.new("INT", 7, [])], [])).val)', "7\n"],
  ['Sys::println(gen(CEI::dsl_parse("show 1 + 8", __SRC_INFO__, ["show"], [], RULES, "shown")[2]).rhs.val)', "8\n"],
])("%j gives %j", (statements, expected) => {
  expect(inSplice(statements)).toContain(expected);
});

test("Parser::Parser reports a compile error", () => {
  const printed = inSplice(`types := Tokenizer::tokens_map([], [])
compiled, names := Grammar::compile(Parser::GRAMMAR, "expr", types)
tokenizer := Tokenizer::Tokenizer.new()
tokenizer.tokenize("f(x y)", __SRC_INFO__, [], [])
Parser::Parser.new().parse(compiled, names, types, tokenizer.tokens)`);
  expect(printed).toContain("Parsing error at or near `x' token.");
});

test("translation needs a running splice", () => {
  expect(transcript(runSource(program('Parser::parse("")')))).toBe("Exception: Error: Nothing is being compiled.");
});
