import { describe, expect, test } from "vitest";
import { hintsOf, runSource, transcript } from "../../testing/run-source";

const IMPORTS = `import CEI, Exceptions, Sys::println, Compiler::Tokenizer, CPK::Token, CPK::Tokens, CPK::Traverser, CPK::Tree
import CPK::Earley::DSL, CPK::Earley::Grammar, CPK::Earley::Parser
AT := [["t", 10, 0]]
`;

const run = (definitions, ...lines) =>
  runSource(`${IMPORTS}${definitions}\nfunc main():\n  ${lines.join("\n  ") || "pass"}\n`);
const output = (...args) => transcript(run(...args)).trimEnd();
const parser = (grammar, extras = "") => `parse := $<<DSL::mk_parser("s"${extras})>>:\n  ${grammar}\n`;

/** The message, the text that it points at, and the hints. */
function fault(definitions) {
  const result = run(definitions);
  const { message, locations } = result.outcome.diagnostic;
  const [{ lineText, lineStart, start, end }] = locations;
  return [message, lineText.slice(start - lineStart, end - lineStart), hintsOf(result)];
}

describe("the tokenizer", () => {
  const tokens = (text, keywords = "[]", symbols = "[]") =>
    output(
      "",
      "t := Tokenizer::Tokenizer.new()",
      `t.tokenize("${text}", AT, ${keywords}, ${symbols})`,
      "println(t.tokens)",
    );

  test.each([
    [
      "GO go int end-if R0",
      '["GO", "int", "end-if", "R0"]',
      "[]",
      "[<GO GO>, <ID go>, <INT int>, <END-IF end-if>, <R0 R0>]",
    ],
    ["a->b..c-d", "[]", '["->", ".."]', "[<ID a>, <->>, <ID b>, <..>, <ID c>, <->, <ID d>]"],
    ["~> #define", "[]", '["~", "~>", "#def"]', "[<~>, <>>, <#DEF>, <ID ine>]"],
    ["a.b axb", '["a.b"]', "[]", "[<A.B a.b>, <ID axb>]"],
    ["// nothing", "[]", "[]", "[]"],
    [">>:", "[]", "[]", "[<>>>, <:>, <DSL_BLOCK >]"],
  ])("splits %j", (text, keywords, symbols, expected) => expect(tokens(text, keywords, symbols)).toBe(expected));

  test("counts characters", () => {
    const lines = [
      "t := Tokenizer::Tokenizer.new()",
      `t.tokenize("'😀' a", AT, [], [])`,
      "println(t.tokens[1].src_infos)",
    ];
    expect(output("", ...lines)).toBe('[["t", 14, 1]]');
  });

  test("raises an exception for a fault at run time", () =>
    expect(tokens("a # b")).toBe("Exception: Error: Unknown char '#'"));

  test("fails if error returns", () => {
    const quiet = "class Quiet(Tokenizer::Tokenizer):\n  func error(self, msg, index):\n    println(msg, index)";
    expect(output(quiet, 'if not Quiet.new().tokenize("a ^", AT, [], []):', '  println("failed")')).toBe(
      "Unknown char '^'2\nfailed",
    );
  });
});

describe("a fault in a DSL's text", () => {
  const faultIn = (text) =>
    fault(`${parser('s ::= "GO" "ID" ( "->" "ID" )* ( "INT" )?', ', ["go"], ["->"]')}$p<<parse>><<${text}>>`);

  test.each([
    ["go north south", "north", "north", "Expected '->', an integer or the end of the text next, but found 'south'."],
    ["go north -> ", "->", "->", "Expected a name next, but found the end of the text."],
    ["stop", "stop", "stop", "Expected 'go' first, but found 'stop'."],
    [
      "go in",
      "go",
      "go",
      "Expected a name next, but found 'in'.\n'in' is a keyword in every DSL, so it cannot be a name.",
    ],
  ])("%j says what could have come next", (text, named, place, hints) =>
    expect(faultIn(text)).toEqual([`Parsing error at or near \`${named}' token.`, place, hints]),
  );

  test("is reported for a text with no tokens", () =>
    expect(faultIn(" ")).toEqual([
      "Parsing error: the text has no tokens.",
      "",
      "Expected 'go' first, but found the end of the text.",
    ]));

  test("points at an unknown character", () =>
    expect(faultIn("go '😀' #").slice(0, 2)).toEqual(["Unknown char '#'", "#"]));
});

test.each([
  ["s ::= itme  item ::=", "Unknown rule 'itme'.", "itme", "Did you mean 'item'?"],
  ['s ::= "if"', "Unknown token type 'if'.", '"if"', 'write "IF"'],
  ['s ::= "GO"', "Unknown token type 'GO'.", '"GO"', "extra keywords"],
  ["t ::=", "Unknown rule 's'.", "  t ::=", "start rule"],
  ['s ::= "ID"*', "Unknown character '*'.", "*", "'( … )*'"],
  ['s ::= ( "ID" | "INT" )*', "Parsing error at or near `|' token.", "|", "a rule of its own"],
  ['s ::= "ID" %long', "Parsing error at or near `%long' token.", "%long", "name ::="],
  ['s ::= ( "ID"', "Parsing error at or near `ID' token.", '"ID"', "A group ends"],
  ["s ::= s ::=", "Duplicate rule name 's'.", "s", "Join"],
])("the grammar %j is the compile error: %s", (grammar, message, place, hint) =>
  expect(fault(parser(grammar))).toEqual([message, place, expect.stringContaining(hint)]),
);

describe("Parser", () => {
  const setUp = [
    'types := Tokens::tokens_map(["A", "B"])',
    `compiled, names := Grammar::compile('s ::= "A" "A"', "s", types)`,
    'a := Token::Token.new("A", 7, AT)',
  ];

  test("with no error method raises User_Exception", () => {
    const result = run("", ...setUp, "Parser::Parser.new(1, 2).parse(compiled, names, types, [a])");
    expect(result.stderr).toContain("User_Exception: Parsing error at or near `7' token.");
    expect(hintsOf(result)).toBe("Expected 'A' next, but found the end of the text.");
  });

  test("calls error once, and then fails", () => {
    const quiet = "class Quiet(Parser::Parser):\n  func error(self, token):\n    println(token)";
    const attempt = (tokens) => [`if not Quiet.new().parse(compiled, names, types, ${tokens}):`, '  println("failed")'];
    expect(output(quiet, ...setUp, ...attempt("[a, a, a]"), ...attempt("[]"))).toBe("<A 7>\nfailed\n<END>\nfailed");
  });

  test.each([
    ['compiled, names, types, [Token::Token.new("C", null, AT)]', `Key_Exception: Key '"C"' not found.`],
    ['"s ::= x", names, types, [a]', "Type_Exception: This String is not a compiled grammar."],
  ])("rejects parse(%s)", (args, message) =>
    expect(output("", ...setUp, `Parser::Parser.new().parse(${args})`)).toBe(message),
  );
});

describe("trees", () => {
  test("print with their src infos", () => {
    const grammar = parser('s ::= e "ID" t  t ::= "INT" e  e ::=');
    expect(output(grammar, 'println(parse(" b 12", AT))').split("\n")).toEqual([
      's [["t", 11, 4]]',
      '  -> e [["t", 11, 0]]',
      '  -> <ID b> [["t", 11, 1]]',
      '  -> t [["t", 13, 2]]',
      '    -> <INT 12> [["t", 13, 2]]',
      '    -> e [["t", 15, 0]]',
    ]);
  });

  test("of no tokens stand at the start of the text", () =>
    expect(output(parser('s ::= ( "ID" )*'), 'println(parse("", AT))')).toBe('s [["t", 10, 0]]'));

  const COUNTER = `class Counter(Traverser::Liberal_Traverser):
  func _t_n(self, node, found := []):
    found.append(node[-1].value)
`;

  test("as deep as their text is long can be traversed", () => {
    const grammar = parser('s ::= n | n "NEWLINE" s  n ::= "INT"');
    const lines = ["found := []", 'Counter.new()._preorder(parse("1\\n" * 10000, AT), found)', "println(found.len())"];
    expect(output(grammar + COUNTER, ...lines)).toBe("10000");
  });

  test("from CEI::dsl_parse are Lists, which traversers accept", () => {
    const printed = output(
      COUNTER,
      `tree := CEI::dsl_parse("go 1 ~ 2", AT, ["go"], ["~"], 's ::= "GO" n "~" n e  n ::= "INT"  e ::=', "s")`,
      "found := []",
      "Counter.new().preorder(tree, found)",
      "Counter.new().generate(tree) is null & println(tree, found)",
      "Traverser::Strict_Traverser.new()._preorder(tree)",
    );
    expect(printed).toBe(
      `["s", <GO go>, ["n", <INT 1>], <~>, ["n", <INT 2>], ["e"]]["1", "2"]\nUser_Exception: Unknown node 's'.`,
    );
  });

  test("a traverser passes on failure, and fails for what is no node", () => {
    const failing = "class Failing(Traverser::Traverser):\n  func _t_s(self, node):\n    fail";
    const lines = [
      'for x := [["s"], [], [1], "s", null].iter():',
      "  if not Failing.new().generate(x):",
      '    println("no")',
    ];
    expect(output(failing, ...lines)).toBe("no\nno\nno\nno\nno");
  });
});

describe("blocks and phrases", () => {
  const TEXT = "func text(t, src):\n  return CEI::istring(t)\n";

  test("a phrase can end the line of an if", () =>
    expect(output(TEXT, "if x := $<<text>><<<tag>>:", "  println(x)")).toBe("<tag"));

  test("a block can be empty, even at the very end of the file", () =>
    expect(transcript(runSource(`${IMPORTS}${TEXT}func main():\n  println([x])\nx := $<<text>>:`))).toBe('[""]\n'));

  test("a block belongs to its logical line", () =>
    expect(output(TEXT, 'x := "" + \\', "      $<<text>>:", "  a // b ", "", " \\", "println(x)")).toBe(
      "    a // b \n  \n   \\",
    ));

  test.each([
    ["x := $<<func (t, s) { return 3 }>><<a>>", "Node splice is of type Int instead of IExpr."],
    ["x := $c<<func (t, s) { return 3 }>><<a>>", "Node splice is of type Int instead of IExpr."],
    ["x := $r<<text>><<a>>", "Unknown splice type 'r'."],
  ])("%s is a compile error at the whole splice", (line, message) =>
    expect(fault(TEXT + line).slice(0, 2)).toEqual([message, line.slice(5)]),
  );
});
