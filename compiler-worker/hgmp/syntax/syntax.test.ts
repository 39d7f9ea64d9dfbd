import { expect, test } from "vitest";
import { applyEdits } from "../../source/text-edits";
import { expansionOf, outputOf, parseText, runHgmp } from "../testing/run-hgmp";
import { printTerm } from "./print";

test.each([
  ["μg.λx.g x×2", "rec g. \\x. g x * 2"],
  ["let↓ x = ↑{1} in ↓{x} // done", "letdown x = up{1} in down{x}"],
  ["\\x y. ((x) y)", "\\x. \\y. x y"],
  ["(1 - 2) - (3 - 4) * (f x) < (5 + 6)", "1 - 2 - (3 - 4) * f x < 5 + 6"],
  ["f -1 + g (-1)", "f - 1 + g (-1)"],
  ["2 + \\x. x; y", "2 + (\\x. x; y)"],
  ["(if a then b else c); d", "if a then b else c; d"],
  ["(if a then b else \\x. c); d", "if a then b else (\\x. c); d"],
  ["(let x = 1 in x); (a; b)", "(let x = 1 in x); a; b"],
  ["let up = down in ast_of up {up}", "let up = down in ast_of up{up}"],
  ["eval[(Int → Int) -> (Code)](c) 4", "eval[(Int -> Int) -> Code](c) 4"],
])("%s is read as %s", (text, printed) => {
  expect(printTerm(parseText(text))).toBe(printed);
});

test("a variable whose name is no name is printed so that it parses back", () => {
  const compiled = expansionOf('down{ast_lam(ast_string("if"), ast_app(ast_var("a `b"), ast_var("")))}');
  expect(compiled).toBe("\\`if`. `a \\`b` ``");
  expect(expansionOf(compiled)).toBe(compiled);
});

test("a long term can be cut short, or printed a definition to a line", () => {
  const term = parseText(`let a = 1 in print(a); ${"a + ".repeat(20)}a`);
  expect(printTerm(term, { most: 10 })).toBe("let a = 1 …");
  expect(printTerm(term, { lines: true })).toBe(`let a = 1 in\nprint(a);\n${"a + ".repeat(20)}a`);
});

test.each([
  ["// nothing", "Expected a term, but the program ends.", ""],
  ["let x = 1\nx + 1", "Expected 'in' for the 'let' on line 1, but the program ends.", "1"],
  ["if a then b)", "Expected 'else' for the 'if' on line 1, but found ')'.", ")"],
  ["↑{1 + }", "Expected a term after '+', but found '}'.", "}"],
  ["print(1);", "';' goes between two terms", ";"],
  ["ast_mul(a, b)", "Did you mean 'ast_mult'?", ","],
  ["f(a, b)", "one at a time", ","],
  ["f ()", "There is no '()'", ")"],
  ["\\x -> x", "A function is written", "->"],
  ["let lift = 1 in 2", "'lift' is a keyword.", "lift"],
  ["let rec f = 1 in 2", "Write 'let f = rec f.", "rec"],
  ["a == b", "Equality is written '='.", "=="],
  ["a < b < c", "Comparisons do not chain.", "<"],
  ["1.5", "only whole numbers", "1.5"],
  ["lift(1, 2)", "'lift' takes one argument, but has 2.", "lift(1, 2)"],
  ["eval[int](c)", "Expected a type, but found 'int'.", "int"],
  ['"😀" "open', "This string is not closed on its line.", '"open'],
  ['"a\\q"', "Unknown escape '\\q'.", "\\q"],
])("%j is refused: %s", (text, words, place) => {
  const { message, advice, spans } = runHgmp(text).error;
  expect([message, ...(advice.hints ?? [])].join(" ")).toContain(words);
  expect(text.slice(spans[0].start, spans[0].end)).toBe(place);
});

test("pasted characters are named and fixed, and the paper's symbols, strings and comments are left alone", () => {
  const text = "print(“a”); print(\"−\"); (λﬁ'.\u00a0↓{↑{ﬁ' × 3 − 1}}) 2 // “b”";
  const { message, advice } = runHgmp(text).error;
  expect(message).toBe("Unexpected character '“' (U+201C, a curly quote).");
  const fixed = applyEdits(text, advice.fixes[0].edits);
  expect(fixed).toBe('print("a"); print("−"); (λfi\'. ↓{↑{fi\' × 3 - 1}}) 2 // “b”');
  expect(outputOf(fixed)).toBe("a − 5");
});
