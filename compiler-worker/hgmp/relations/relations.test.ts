import { describe, expect, test } from "vitest";
import { expansionOf, outputOf, runHgmp } from "../testing/run-hgmp";

test.each([
  ["9007199254740993 * 9007199254740993 + 1", "81129638414606699710187514626050"],
  ['print("a" = "a"); print(2 < 1); true = false', "true false false"],
  ['print("a\\tb")', 'a\tb "a\\tb"'],
  ["print(1) + print(2)", "1 2 3"],
  ["if true then 1 else print(2)", "1"],
  ["(rec f. \\f. f) 1", "1"],
  ["let x = 1 in let f = \\y. x in let x = 2 in f 0", "1"],
  ["let x = 1 in let x = x + 1 in x", "2"],
  ["let k = \\x y. x in k (k 1)", "\\y. \\y. 1"],
  ["(rec f. \\n. \\u. f n) 1", "\\u. (rec f. \\n. \\u. f n) 1"],
  ['let g_1 = "g_2" in print(gensym()); gensym()', 'g_3 "g_4"'],
  ["print(down{lift(gensym())}); gensym()", 'g_1 "g_2"'],
  ["lift(1 < 2)", "ast_bool(true)"],
  ["let t = tag_int in eval(ast_promote(t, up{1}))", "ast_int(1)"],
  ["eval(up{let x = 2 in if x = 2 then print(x); x - 3 else gensym()})", "2 -1"],
])("%s gives %s", (text, output) => {
  expect(outputOf(text)).toBe(output);
});

describe("substitution", () => {
  const recorder = { listening: true, begin() {}, end() {} };

  test.each([
    ["(\\f. \\x. f x) (\\y. x)", "\\x'. (\\y. x) x'"],
    ["(\\f. \\x. f x x') (\\y. x)", "\\x''. (\\y. x) x'' x'"],
    ["(\\f. \\x. \\x'. f x x') (\\y. x)", "\\x'. \\x''. (\\y. x) x' x''"],
    ["(\\f. \\u. let x = x in f x) (\\y. x)", "\\u. let x' = x in (\\y. x) x'"],
    ["(\\f. rec x. \\n. f x) (\\y. x)", "rec x'. \\n. (\\y. x) x'"],
    ["(\\f. \\x. x) (\\y. x)", "\\x. x"],
  ])("avoids capture in %s, made at once or put off", (text, value) => {
    expect([outputOf(text), outputOf(text, { recorder })]).toEqual([value, value]);
  });

  test("avoids capture among more free variables than a term keeps", () => {
    const many = Array.from({ length: 30 }, (_, n) => `v${n}`).join(" ");
    expect(expansionOf(`letdown f = \\y. ${many} in \\v7. f v7`)).toBe(`\\v7'. (\\y. ${many}) v7'`);
  });

  test("is not hygiene: a downML captures", () => {
    expect(outputOf("letdown twice = \\c. up{let x = 2 in x * down{c}} in let x = 5 in down{twice up{x}}")).toBe("4");
  });

  test("stops at a letdownML of the same name, as Figure 7 has it", () => {
    expect(outputOf("letdown x = 1 in letdown x = x + 1 in x")).toContain("'x', because it is an unbound variable");
  });
});

test.each([
  ["let b = true in 1 + b", "rule [Add] of ⇓λ cannot apply to '1 + true', because 'true' is not an integer", ["1 + b"]],
  ["print(1) print(2)", "rule [App] of ⇓λ cannot apply to '1 2'", ["print(1) print(2)"]],
  ["if 0 then 1 else 2", "rule [If] of ⇓λ", ["if 0 then 1 else 2"]],
  ['1 = "1"', "rule [Eq] of ⇓λ", ['1 = "1"']],
  ["lift(\\x. x)", "rule [Lift] of ⇓λ", ["lift(\\x. x)"]],
  ["let n = 1 in down{lift(n)}", "at compile time: no rule of ⇓λ applies to 'n'", ["n"]],
  ["let x = 1 in eval(up{x})", "at run time: no rule of ⇓λ applies to 'x'", ["x"]],
  ["letdown n = 3 in down{n}", "no rule of ⇓dl applies to '3', because it is not an AST", ["3", "down{n}"]],
  ['let c = ast_int("a") in eval(c)', "rule [Int dl] of ⇓dl", ['ast_int("a")', "eval(c)"]],
  ["down{ast_int(1, 1)}", "ast_int takes 1 argument, not 2", ["ast_int(1, 1)"]],
  ["down{ast_promote()}", "rule [Promote dl 1] of ⇓dl", ["ast_promote()"]],
])("%s is stuck, with the rule and the place", (text, message, places) => {
  const { error } = runHgmp(text);
  expect(error.message).toContain(message);
  expect(error.spans.map(({ start, end }) => text.slice(start, end))).toEqual(places);
});

test.each([
  ["let n = 1 in down{lift(n)}", "bound by 'letdown'"],
  ["let total = 1 in totl", "Did you mean 'total'?"],
  ["ASTInt(4)", "Did you mean 'ast_int'?"],
  ["print(1)\nprint(2)", "'M; N'"],
])("%s has the hint %s", (text, hint) => {
  expect(runHgmp(text).error.advice.hints.join()).toContain(hint);
});
