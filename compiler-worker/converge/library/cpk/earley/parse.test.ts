import { describe, expect, test } from "vitest";
import { compileGrammar } from "./grammar";
import { MAX_GROUP_NESTING } from "./notation";
import { buildTree, parse } from "./parse";

/** The input's tokens are its words. A single letter has the type ID, and any other word is its own type. */
function parseWords(grammarText, input) {
  const words = input.split(" ").filter(Boolean);
  const types = words.map((word) => (/^[a-z]$/.test(word) ? "ID" : word));
  const named = [...grammarText.matchAll(/"([^"]*)"/g)].map((match) => match[1]);
  const codes = new Map([...new Set([...named, ...types])].map((type, code) => [type, code]));
  const text = grammarText.replaceAll("@", "%precedence ");
  const grammar = compileGrammar(text, /\w+/.exec(text)[0], codes);
  const outcome = parse(
    grammar,
    types.map((type) => codes.get(type)),
  );
  return { words, outcome };
}

function shown(grammar, input, node = ({ name }, parts) => `${name}(${parts.join(" ")})`) {
  const { words, outcome } = parseWords(grammar, input);
  return outcome.tree && buildTree(outcome.tree, { token: (index) => words[index], node });
}

const bracketed = (_rule, parts) => (parts.length === 1 ? parts[0] : `(${parts.join(" ")})`);

test.each([
  ['e "+" e | e "*" e', "a + b * c", "((a + b) * c)"],
  ['e "+" e @10 | e "*" e @30 | e "/" e @20', "a + b * c", "(a + (b * c))"],
  ['e "+" e @10 | e "*" e @30 | e "/" e @20', "a / b * c", "(a / (b * c))"],
  ['e "+" e @10 | e "*" e @30 | e "/" e @20', "a + b + c", "((a + b) + c)"],
  ['e "+" e @1 | e "*" e @2 | e "&" e', "a & b + c * d", "(((a & b) + c) * d)"],
  ['e "+" e @1 | e "*" e @2 | e "&" e', "a + b * c & d", "((a + (b * c)) & d)"],
  ['e "&" e @5 | "not" e @5 | e "==" e @10', "not a == b", "(not (a == b))"],
  ['e "&" e @5 | "not" e @5 | e "==" e @10', "not a & b", "((not a) & b)"],
  ['e "&" e @5 | "not" e @5 | e "==" e @10', "a == not b", "(a == (not b))"],
  ['"-" e @3 | e "!" @3', "- a !", "((- a) !)"],
  ['"if" e | "if" e "else" e', "if if a else b", "(if (if a) else b)"],
  ['"if" e @1 | "if" e "else" e @2', "if if a else b", "(if (if a else b))"],
  ['e ( "&" e )+', "a & b & c", "(a & b & c)"],
  ['mul @2 | add @1  add ::= e "+" e  mul ::= e "*" e', "a + b * c", "(a + (b * c))"],
  ['mul | add  add ::= e "+" e @1  mul ::= e "*" e @2', "a + b * c", "((a + b) * c)"],
])("e ::= %s groups %s as %s", (alternatives, input, tree) =>
  expect(shown(`e ::= "ID" | ${alternatives}`, input, bracketed)).toBe(tree),
);

test.each([
  ['s ::= x | y  x ::= "ID"  y ::= x', "a", "s(y(x(a)))"],
  ['s ::= p p  p ::= ( "ID" )+', "a b c", "s(p(a) p(b c))"],
  ['s ::= "ID" e e  e ::=', "a", "s(a e() e())"],
  ['s ::= s | "ID"', "a", "s(a)"],
  ['s ::= t | "ID"  t ::= s | "ID"', "a", "s(t(a))"],
  ['s ::= ( e )*  e ::= "ID" |', "a b", "s(e(a) e(b))"],
  ['s ::= ( e )*  e ::= "ID" |', "", "s()"],
  ['s ::= ( e )+  e ::= "ID" |', "", "s(e())"],
  ["s ::= e @2 | @1  e ::=", "", "s()"],
  ['s ::= ( "+" ( "-" )* "*" )*', "", "s()"],
  ['s ::= ( "+" ( "-" )* "*" )*', "*", null],
  ['s ::= "//" // a comment | "ID"\n "ID"', "// a", "s(// a)"],
])("%j on %j gives %s", (grammar, input, tree) => expect(shown(grammar, input)).toBe(tree));

test("a mismatch says how many tokens fitted and what could follow them", () => {
  const grammar = 's ::= "ID" ( "," n )*  n ::= sign "INT" | "(" s ")"  sign ::= "-" |';
  expect(parseWords(grammar, "a , ,").outcome).toMatchObject({ fitted: 2, expected: ["INT", "(", "-"] });
  expect(parseWords(grammar, "a b").outcome).toMatchObject({ fitted: 1, expected: [","], couldEnd: true });
  expect(parseWords(grammar, "").outcome).toMatchObject({ fitted: 0, expected: ["ID"], couldEnd: false });
});

test("groups nest up to a limit", () => {
  const nested = (depth) => `s ::= ${"( ".repeat(depth)}"ID"${" )?".repeat(depth)}`;
  expect(shown(nested(MAX_GROUP_NESTING), "a")).toBe("s(a)");
  expect(() => shown(nested(MAX_GROUP_NESTING + 1), "a")).toThrow("Groups are nested more than 100 deep");
});

describe("work", () => {
  test.each([
    'list ::= line | list ";" line',
    'list ::= line | line ";" list',
    'list ::= line ( ";" line )*',
    'list ::= line ( ";" list )?',
    'list ::= line rest  rest ::= ";" list |',
    'list ::= line | more  more ::= line ";" list',
  ])("is linear for %s", (list) => {
    const steps = (lines) => {
      const { outcome } = parseWords(`${list}  line ::= "ID" "=" "ID"`, Array(lines).fill("a = b").join(" ; "));
      const tokens = buildTree(outcome.tree, {
        token: () => 1,
        node: (_rule, parts) => parts.reduce((a, b) => a + b, 0),
      });
      expect(tokens).toBe(4 * lines - 1);
      return outcome.steps;
    };
    expect(steps(10_000) / steps(1_000)).toBeLessThan(10.1);
  });

  test("is cubic for a chain of ambiguous operators", () => {
    const steps = (operators) => parseWords('e ::= e "+" e | "ID"', `a${" + a".repeat(operators)}`).outcome.steps;
    expect(steps(100) / steps(50)).toBeLessThan(8);
  });
});
