import { expect, test } from "vitest";
import { Context } from "../context";
import { checkProgram, compile } from "../pipeline";
import { outputOf, parseText, runHgmp } from "../testing/run-hgmp";

function typeOf(text) {
  const context = new Context(text, { typed: true, write() {} });
  return checkProgram(compile(parseText(text), context), context);
}

test.each([
  ["\\f g x. f (g x)", "(α -> β) -> (γ -> α) -> γ -> β"],
  ["rec f. \\n. if n < 1 then true else f (n - 1)", "Int -> Bool"],
  ["tag_lam", "Tag_lam"],
  ['\\s c. ast_rec(ast_string(s), ast_string("x"), c)', "String -> Code -> Code"],
  ["\\c. eval[(Int -> Int) -> Tag_int](c)", "Code -> (Int -> Int) -> Tag_int"],
  ["(\\x. lift(x)) gensym()", "Code"],
  ["up{1 + true}", "Code"],
  ["up{up{up{up{1}}}}", "Code"],
  ['letdown id = \\x. x in id 1; id "a"', "String"],
])("%s : %s", (text, type) => {
  expect(typeOf(text)).toBe(type);
});

test.each([
  ["down{1}", "at compile time, in the check of a downML: '1' has type Int, but Code is needed"],
  ["letdown x = y in 1", "at compile time, in the check of a letdownML: 'y' is an unbound variable"],
  ["down{eval[Code](up{1})}", "at compile time, in the check of the code given to eval: '1' has type Int"],
  ["eval[Int](up{true})", "at run time, in the check of the code given to eval: 'true' has type Bool, but Int"],
  ["\\x. x x", "no type contains itself"],
  ["1 2", "'1' has type Int, but a function is needed"],
  ["(\\x. lift(x)) (\\y. y)", "has type α -> α, but Int, String or Bool is needed"],
  ['if true then 1 else "a"', "has type String, but Int is needed"],
  ['let id = \\x. x in id 1; id "a"', "has type String, but Int is needed"],
  ["ast_promote(1)", "'1' has type Int, but a tag is needed"],
  ["(\\t. ast_promote(t, up{1})) tag_promote", "'ast_int(1)' has type Code, but a tag is needed"],
])("%s is refused: %s", (text, message) => {
  expect(outputOf(text, { typed: true })).toContain(message);
});

test("each check comes just before its stage, so earlier stages have printed", () => {
  expect(runHgmp("print(1); down{print(2); up{1 + true}}", { typed: true }).lines).toEqual(["2"]);
  expect(runHgmp("print(1); eval[Int](up{print(2); true})", { typed: true }).lines).toEqual(["1"]);
});

test("an eval with no type is told which to write", () => {
  const { error } = runHgmp("eval(up{\\x. x}) 1 + 2", { typed: true });
  expect(error.message).toContain("eval needs the type of its result");
  expect(error.advice.hints).toEqual(["Here that is 'eval[Int -> Int](…)'."]);
});
