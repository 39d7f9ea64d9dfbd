import { describe, expect, test } from "vitest";
import { applyEdits } from "../../source/text-edits";
import { printCode } from "../print/print";
import { printWrittenType } from "../print/written-types";
import { readAll, SAMPLE_SCOPE, shapeOf } from "../testing/read-syntax";
import { runMetaml } from "../testing/run-metaml";
import { parseExpression, parseType } from "./parse";
import { bindersOf, rewrite, visit } from "./traverse";

const parse = (text) => parseExpression(text, SAMPLE_SCOPE);
const read = (text) =>
  readAll(text).map((one) =>
    one.kind === "error" ? one.error.message : printCode(one.declaration, { names: "written" }),
  );
const errorIn = (text) => readAll(text).find(({ kind }) => kind === "error")?.error;

describe("expressions", () => {
  test.each([
    ["1 + 2 * 3 - 4", "(1 + (2 * 3)) - 4"],
    ["x :: y :: z @ z", "x :: (y :: (z @ z))"],
    ["x orelse y andalso z = 1 : bool", "x orelse (y andalso ((z = 1) : bool))"],
    ["x andalso if y then z else x orelse y", "x andalso (if y then z else (x orelse y))"],
    ["if x then y else z handle _ => 1", "if x then y else (z handle _ => 1)"],
    ["run f x + lift y", "((run f) x) + (lift y)"],
    ["f lift x", "f (fn a => lift a) x"],
    ["Return m x + 2", "Return m (x + 2)"],
    ["<~f x>", "<(~f) x>"],
    ["<x-~y-~1>", "<x - (~y) - (~1)>"],
    ["~x", "op ~ x"],
    ["<<<~~x>>>", "< < < ~ (~ x) > > >"],
    ['x=<[]>::<"">::y', 'x = (< [] > :: < "" > :: y)'],
    ["fn<1>=><2>", "fn <1> => <2>"],
    ["x'<'y", "x '<' y"],
    ["x '<=' y", "x <= y"],
    ["<f op +>", "<f (op +)>"],
    ["<17 %-4 %'>' %length %x>", "<17 - 4 '>' length x>"],
    ["::(x,y)", "op :: (x, y)"],
    ["{1 = x, 2 = y}", "(x, y)"],
    ["x (* a (* b *) c *) y", "x y"],
    ["let val rec f = fn 0 => g and g = fn a => f in f end", "let fun f 0 = g and g a = f in f end"],
    ["let fun f <1>= 2 val c:<int>= x in c end", "let fun f <1> = 2 val c : <int> = x in c end"],
    ["fn {a, b as 1, ...} => a", "fn {a = a, b = b as 1, ...} => a"],
  ])("%s is %s", (text, meaning) => {
    expect(shapeOf(parse(text))).toEqual(shapeOf(parse(meaning)));
  });

  test.each([
    ["~12", "int", -12],
    ["0xff", "int", 255],
    ["~4611686018427387904", "int", -(2n ** 62n)],
    ["1.5e~2", "real", 0.015],
    ['#"\\n"', "char", "\n"],
    ['"\\065\\^A\\u00e9\\"\\\n   \\(*"', "string", 'A\x01é"(*'],
  ])("%s is a literal", (text, type, value) => {
    expect(parse(text).literal).toEqual({ type, value });
  });

  test("a variable is the one that its nearest binder made, and knows its level", () => {
    const found = [];
    visit(parse("fn a => <fn a => (a, %a)>"), (node) => {
      if (node.variable) found.push(node.variable);
    });
    expect(found.map((variable) => [found.indexOf(variable), variable.level])).toEqual([
      [0, 0],
      [1, 1],
      [1, 1],
      [0, 0],
    ]);
  });

  test("a code pattern binds the variables of its holes alone", () => {
    const [{ pattern }] = parse("fn <fn (a, b) => ~(h <b> <a>) + ~_> :: t => h").rules;
    expect(bindersOf(pattern).map(({ variable }) => variable.name)).toEqual(["h", "t"]);
  });

  test("a rewrite shares what it leaves alone", () => {
    const tree = parse("(f x, [1])");
    const changed = rewrite(tree, { leave: (node) => (node.kind === "literal" ? parse("2") : node) });
    expect(printCode(changed)).toBe("(f x,[2])");
    expect(changed.items[0]).toBe(tree.items[0]);
  });
});

test.each([
  "int * int list -> <'a> -> {a : int, b : ['b].'b}",
  "(int -> int) * (int * int) -> ('a,'b) 'F",
  "'a ('b list)",
  "['F : ( * -> * ) -> *].list 'F",
])("the type %s", (text) => {
  expect(printWrittenType(parseType(text, SAMPLE_SCOPE))).toBe(text);
});

describe("declarations", () => {
  test.each([
    ["1; val a = 2 fun h b = a", ["val it = 1", "val a = 2", "fun h b = a"]],
    [
      "fun even 0 = true | even n = odd n and odd n = even n",
      ["fun even 0 = true | even n = odd n and odd n = even n"],
    ],
    [
      "infixr 5 ++ fun [] ++ b = b | (a::r) ++ b = r ++ b",
      ["infixr 5 ++", "fun op ++ ([],b) = b | op ++ ((a::r),b) = r ++ b"],
    ],
    ["infix >>= fun (a >>= k) s = <a >>= k>", ["infix 0 >>=", "fun op >>= (a,k) s = <a >>= k>"]],
    ["nonfix +; + (1, 2)", ["nonfix +", "val it = op + (1,2)"]],
    ["datatype a = A of b and b = B of a | C", ["datatype a = A of b and b = B of a | C"]],
    ["datatype ('F:* -> *, 'G : * -> *) t = T of ('F t) 'F", ["datatype ('F : * -> *,'G : * -> *) t = T of 'F t 'F"]],
    ["local val a = 1 in val b = a end; b; a", ["local val a = 1 in val b = a end", "val it = b", "Unknown name 'a'."]],
    ["fun run lift = lift; run", ["fun run lift = lift", "val it = run"]],
    ["datatype s = Return of int; Return 1", ["datatype s = Return of int", "val it = Return 1"]],
  ])("%s", (text, expected) => {
    expect(read(text)).toEqual(expected);
  });
});

describe("pasted sessions", () => {
  test.each([
    ["-| 1\n- | 2;\n|- 3; -| 4", 4],
    ["-| <23>;\nval it = <23> : <int>\n-| run it\nval it = 23 : int", 2],
    ["-| val a = 1;\n\nval a =\n<fn b =>\nb>\n : <int ->\n   int>\nf a;", 2],
    ["-| 1;\nval it =\n\n1 :\n\nint\n-| 2;", 2],
    ["-| val (a, b) = x;\nval a = 1 : int\nval b = 2 : int", 1],
    ["-| f 1;\nhello \u2603\nval it = () : unit\n-| 2;", 2],
    ["-| f 0;\n1 Safe-beta is on.\n\n2 Safe-eta is on.\nval it = false : bool", 1],
    ["-| 1;\nError: The term:\nx\nin file 'top level' 18 - 19\n-| 2;", 2],
    ["-| datatype t = A;\ndatatype t = A\n-| A;", 2],
  ])("the replies in %j are skipped", (text, count) => {
    expect(readAll(text).map(({ kind }) => kind)).toEqual(Array(count).fill("declaration"));
  });

  test.each([
    "val a = 1;\nval a = 2 : int",
    "-| val a = 1;\nval b = 2 : int",
    "-| val a = 1;\nval a = 2 : int;",
    "-| val a = [];\nval a = 1 :: a",
    '-| val a = 1;\nval a = f (a : int) " : "',
    "-| fun ++ a = a;\ninfix 5 ++",
    "-| datatype t = A;\nexception E of t",
  ])("nothing in %j is taken for a reply", (text) => {
    expect(readAll(text).map(({ kind }) => kind)).toEqual(["declaration", "declaration"]);
  });
});

describe("errors", () => {
  test.each([
    ["if x then y", "y", "Expected 'else', but found the end of the file."],
    ["val a = (1,\n2;", ";", "Expected ')' to close the '(' on line 1, but found ';'."],
    ["fn a -> a", "->", "Expected '=>', but found '->'."],
    ["fun h 0 = 1 | k 1 = 2", "k", "Expected another clause of 'h', but found 'k'."],
    [
      "fun h 0 = 1 | h 1 2 = 2",
      "h 1 2 = 2",
      "Every clause of 'h' must have as many parameters: the first has 1, and this one has 2.",
    ],
    ["fn (a, a) => a", "a", "'a' is bound twice here."],
    ["fn SOME => 1", "SOME", "The constructor 'SOME' needs an argument."],
    ["fn NONE a => 1", "NONE a", "The constructor 'NONE' takes no argument."],
    ["fn Some a => 1", "Some", "Unknown constructor 'Some'."],
    ["{a = 1, a = 2}", "a", "The field 'a' appears twice."],
    ["x : itn", "itn", "Unknown type 'itn'."],
    ["val rec a = 1", "1", "What 'val rec' binds must be a 'fn'."],
    ["~<1>", "~", "An escape can only stand inside brackets."],
    ["Do m { a <- x }", "a <- x", "The last statement of a 'Do' gives its result, so it cannot bind a name."],
    ['"a\\qb"', "\\q", "Unknown escape '\\q'."],
    ['#"ab"', '#"ab"', 'A char holds exactly one character, as in #"a".'],
    ["4611686018427387904", "4611686018427387904", "This number is too large for an int, which has 63 bits."],
    ["1 (* (* *)", "(*", "This comment is never closed."],
    ["structure S = struct end", "structure", "MetaML has the core of Standard ML, without 'structure'."],
  ])("%j", (text, place, message) => {
    const error = errorIn(text);
    expect([text.slice(error.span.start, error.span.end), error.message]).toEqual([place, message]);
  });

  test.each([
    ["fn <fn a => ~b> => 1", "Write ~(b <a>)."],
    ["fn <fn a => fn b => ~(c <a>)> => 1", "Write ~(c <a> <b>)."],
    ["fn <~(c <x>)> => 1", "Write ~c."],
    ["val a = ;\na", "Its declaration on line 1 failed, so it was never bound."],
    ["x == y", "Equality is written '='."],
    ["f (+)", "An infix operator is made a value with 'op': op +"],
    ["fun h a :: b = a", "A parameter such as (x :: xs) needs parentheses."],
  ])("%j has a hint", (text, hint) => {
    expect(readAll(text).at(-1).error.advice.hints).toEqual([hint]);
  });

  test.each([
    ["if x < y then 1 else 2", "if x '<' y then 1 else 2"],
    ["<if x < y then 1 else 2>", "<if x '<' y then 1 else 2>"],
    ["x > y", "x '>' y"],
    ["lenght x", "length x"],
    ["Int.tostring", "Int.toString"],
    ["f\u00a0“a” (x ‘<’ y) (* “kept” *)", "f \"a\" (x '<' y) (* “kept” *)"],
  ])("%j is mended", (text, mended) => {
    expect(applyEdits(text, errorIn(text).advice.fixes[0].edits)).toBe(mended);
    expect(errorIn(mended)).toBeUndefined();
  });

  test.each(["fun f a = a < 0 orelse a > 9", "fun f a b = a + 1 < b andalso b + 1 > a", "val c = 1 < 2 andalso 3 > 2"])(
    "%j reads as code, and its type error says so",
    (text) => {
      expect(runMetaml(text).answers[0].failure.diagnostic.hints).toEqual([expect.stringContaining("a '<' b")]);
    },
  );

  test.each([
    "val a = ; 7;",
    "val a = (1 + ;\n7;",
    "val a = (1 + 2;\nval it = 7",
    "fun h a = let val b = 1 in b\nval it = 7",
    "fun h a = let val b = ) val c = 2; val d = 3 in (b; c) end; 7",
    "fun h a =\nlet\nval b = )\nval c = 2\nin b\nend\nval it = 7",
    "Do m { a <- ;\n  x; y }; 7",
    'f "abc;\n7;',
    "-| f (let val\n-| 7",
    ") ) end val it = 7",
    "structure S : sig val a : int end = struct val a = 1; fun h b = b end; 7",
    "abstype t = A with\nval a = A\nend\nval it = 7",
    "datatype t = datatype bool; 7",
  ])("reading goes on after %j", (text) => {
    expect(read(text)).toEqual([expect.stringMatching(/^(Expected|This|MetaML has|A datatype)/), "val it = 7"]);
  });
});

describe("long text", () => {
  test.each([
    ["val it = 1", " + 1", ""],
    ["val it = ", "1 :: ", "nil"],
    ["val it = f", " x", ""],
    ["val it = x", " andalso x", ""],
    ["val it = ", "if x then 1 else ", "2"],
    ["val it = [", "1,", "1]"],
    ["val (", "_::", "_) = x"],
    ["val it = let", " val a = x", " in a end"],
    ["val it = Do m { ", "a <- x; ", "a }"],
  ])("flat text is not nesting: %s%s%s", (before, repeated, after) => {
    const text = before + repeated.repeat(10_000) + after;
    expect(read(text)).toEqual([text]);
  });

  test("reading goes on after text that is nested too deep", () => {
    const text = `${"(".repeat(5_000)}1${")".repeat(5_000)}; 7`;
    expect(read(text)).toEqual([expect.stringContaining("Limit reached"), "val it = 7"]);
  });
});
