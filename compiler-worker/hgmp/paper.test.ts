// The examples and figures of Berger, Tratt and Urban, "Modelling homogeneous generative meta-programming".

import { describe, expect, test } from "vitest";
import { printTerm } from "./syntax/print";
import { expansionOf, outputOf, runHgmp } from "./testing/run-hgmp";

const typed = (text) => outputOf(text, { typed: true });

/** Each judgement on a line, above its indented premises. */
function derivationOf(text, settings = {}) {
  const [lines, open] = [[], []];
  const recorder = {
    listening: true,
    begin: (relation, rule, input) =>
      open.push(lines.push(`${"  ".repeat(open.length)}[${rule}] ${printTerm(input)} ⇓${relation} `) - 1),
    end(output) {
      lines[open.pop()] += typeof output === "string" ? output : printTerm(output);
    },
  };
  runHgmp(text, { recorder, ...settings });
  return lines;
}

const rulesOf = (text, settings) => derivationOf(text, settings).map((line) => /\[(.*?)\]/.exec(line)[1]);

test.each([
  ["§2.3", "↑{2 + 3}", "ast_add(ast_int(2), ast_int(3))"],
  ["§3.2", '(λz.z) ↓{ast_string((λy.y) "x")}', '(\\z. z) "x"'],
  ["§3.2", '↓{ast_string("x")}', '"x"'],
  ["§3.2.1", 'λx.↓{ast_var("x")}', "\\x. x"],
  ["§3.2.1", 'λy.↓{ast_var("x")}', "\\y. x"],
  ["§4.1", '↓{ast_promote(tag_string, ast_string("x"))}', 'ast_string("x")'],
  ["§4.2", "↑{2}", "ast_int(2)"],
  ["§4.2", "↑{2 + ↓{↑{3 + 4}}}", "ast_add(ast_int(2), ast_add(ast_int(3), ast_int(4)))"],
  ["§4.2.1", "↑{↓{f 1}}", "f 1"],
  ["§4.2.1", "↓{↑{f 1}}", "f 1"],
  ["§4.2.1", "↓{↓{↑{↑{f 1}}}}", "f 1"],
  ["§4.2.1", "↓{↓{↓{↑{↑{↑{λx. x}}}}}}", "\\x. x"],
  ["§4.3", "lift(2 + 3)", "lift(2 + 3)"],
  ["Figure 6", '↑{"x"}', 'ast_string("x")'],
  ["Figure 6", "↑{f x}", 'ast_app(ast_var("f"), ast_var("x"))'],
  ["Figure 6", "↑{μg.λx.1}", 'ast_rec(ast_string("g"), ast_string("x"), ast_int(1))'],
  ["Figure 6", "↑{λx.eval(x)}", 'ast_lam(ast_string("x"), ast_eval(ast_var("x")))'],
  ["Figure 6", "↑{tag_int}", "tag_int"],
  ["Figure 6", "↑{↑{1}}", "ast_promote(tag_int, ast_int(1))"],
  ["Figure 6", "↑{↑{↑{1}}}", "ast_promote(tag_promote, tag_int, ast_promote(tag_int, ast_int(1)))"],
  ["Figure 7", "let↓ x = 1 + 2 in x + ↓{lift(x)}", "3 + 3"],
  ["Figure 7", "let↓ x = 1 in ↑{x}", "ast_int(1)"],
  ["Figure 7", "let↓ x = 1 in let↓ y = x + 1 in let↓ x = 5 in x × y", "5 * 2"],
  ["Figure 8", "↑{lift(1)}", "ast_lift(ast_int(1))"],
  ["Figure 8", "↓{ast_lift(ast_int(1))}", "lift(1)"],
  ["Figure 10", "↑{eval[Int → Int](x)}", 'ast_eval[Int -> Int](ast_var("x"))'],
  ["Figure 10", "↓{↓{↑{↑{eval[Int](x)}}}}", "eval[Int](x)"],
])("%s: %s ⇓ct %s", (_, text, compiled) => {
  expect(expansionOf(text)).toBe(compiled);
});

test.each([
  ["§2.3", "let f = λu. ↑{2 + 3} in ↑{↓{f 0} * 4}", "ast_mult(ast_add(ast_int(2), ast_int(3)), ast_int(4))"],
  ["§2.4", "print(1); print(2 + eval(print(3); ast_int(4)))", "1 3 6 6"],
  ["§2.4", "print(1); print(2 + ↓{print(3); ast_int(4)})", "3 1 6 6"],
  ["§4.3", "↑{2 + 3}", "ast_add(ast_int(2), ast_int(3))"],
  ["§4.3", "lift(2 + 3)", "ast_int(5)"],
  ["Figure 5", "ast_promote(tag_int, (λx.x) ast_int(1))", "ast_promote(tag_int, ast_int(1))"],
  ["Figure 8", 'lift("s")', 'ast_string("s")'],
])("%s: %s prints and gives %s", (_, text, output) => {
  expect(outputOf(text)).toBe(output);
});

test("§2.3: AST constructors can make a projection function, which no upML can", () => {
  const projection = `letdown project = \\n i.
      let wanted = gensym() in
      (rec from. \\k. if k = n then ast_var(wanted)
        else ast_lam(ast_string(if k = i then wanted else gensym()), from (k + 1))) 0
    in down{project 3 1}`;
  expect(expansionOf(projection)).toBe("\\g_2. \\g_1. \\g_3. g_1");
  expect(typed(`${projection} 10 20 30`)).toBe("20");
});

describe("Figure 4", () => {
  test("at compile time", () => {
    expect(derivationOf("(λx.x) ↓{(λx.x) ast_int(7)}").slice(0, 15)).toEqual([
      "[App ct] (\\x. x) down{(\\x. x) ast_int(7)} ⇓ct (\\x. x) 7",
      "  [Lam ct] \\x. x ⇓ct \\x. x",
      "    [Var ct] x ⇓ct x",
      "  [DownML ct] down{(\\x. x) ast_int(7)} ⇓ct 7",
      "    [App ct] (\\x. x) ast_int(7) ⇓ct (\\x. x) ast_int(7)",
      "      [Lam ct] \\x. x ⇓ct \\x. x",
      "        [Var ct] x ⇓ct x",
      "      [Ast_c ct] ast_int(7) ⇓ct ast_int(7)",
      "        [Const ct] 7 ⇓ct 7",
      "    [App] (\\x. x) ast_int(7) ⇓λ ast_int(7)",
      "      [Lam] \\x. x ⇓λ \\x. x",
      "      [Ast_c] ast_int(7) ⇓λ ast_int(7)",
      "        [Const] 7 ⇓λ 7",
      "      [Ast_c] ast_int(7) ⇓λ ast_int(7)",
      "        [Const] 7 ⇓λ 7",
    ]);
  });

  test("at run time", () => {
    const lines = derivationOf("(λx.x) (eval((λx.x) ast_int(7)))");
    expect(lines.filter((line) => !line.includes("⇓ct") && !line.startsWith("      "))).toEqual([
      "[App] (\\x. x) eval((\\x. x) ast_int(7)) ⇓λ 7",
      "  [Lam] \\x. x ⇓λ \\x. x",
      "  [Eval rt] eval((\\x. x) ast_int(7)) ⇓λ 7",
      "    [App] (\\x. x) ast_int(7) ⇓λ ast_int(7)",
      "    [Int dl] ast_int(7) ⇓dl 7",
      "    [Const] 7 ⇓λ 7",
      "  [Const] 7 ⇓λ 7",
    ]);
  });
});

test("Figures 5 to 7 and §6.2: the rules go by the paper's names, with their premises in order", () => {
  expect(rulesOf("↑{↑{↓{1}}}").slice(0, 5)).toEqual(["UpML ct", "UpML ul", "DownML ul", "Const ct", "Int ul"]);
  expect(rulesOf("let↓ x = 1 in x")).toEqual(["Let ct", "Const ct", "Const", "Const ct", "Const"]);
  expect(rulesOf("↓{↓{↑{↑{↑{1}}}}}").filter((rule) => rule.startsWith("Promote dl"))).toEqual([
    "Promote dl 2",
    "Promote dl 1",
    "Promote dl 1",
  ]);
  expect(rulesOf("↓{↑{1}}", { typed: true }).join()).toBe(
    "DownML ct,UpML ct,Int ul,Type,Ast_c,Const,Int dl,Type,Const",
  );
});

describe("§4.5", () => {
  const power = `let↓ M = μp.λn. if n = 1 then ↑{x} else ↑{x × ↓{p (n-1)}} in
    let↓ power = λn.↑{λx.↓{M n}} in `;

  test("power 3 is the AST of the cube", () => {
    expect(outputOf(`${power} power 3`)).toBe(outputOf("↑{λx. x × (x × x)}"));
  });

  test("cube gives 189 both ways, with and without types", () => {
    const use = (cube) => `${power} let cube = ${cube} in (cube 4) + (cube 5)`;
    expect(expansionOf(use("↓{power 3}"))).toBe("let cube = \\x. x * (x * x) in cube 4 + cube 5");
    expect([outputOf(use("↓{power 3}")), outputOf(use("eval(power 3)"))]).toEqual(["189", "189"]);
    expect([typed(use("↓{power 3}")), typed(use("eval[Int -> Int](power 3)"))]).toEqual(["189", "189"]);
  });

  const uses = (definition) =>
    [
      "let cube = ↓{↓{power_ho 1} 2} in cube 4",
      "let f = ↓{power_ho 1} in let cube = f 2 in eval[Int -> Int](cube) 4",
    ].map((use) => `${power} let↓ power_ho = ${definition} in ${use}`);

  test("the higher-order power as printed leaves m free", () => {
    expect(uses("λm.↑{λn.↑{λx.↓{M (m+n)}}}").map((text) => outputOf(text))).toEqual([
      "Stuck at compile time: no rule of ⇓λ applies to 'm', because it is an unbound variable.",
      "Stuck at run time: no rule of ⇓λ applies to 'm', because it is an unbound variable.",
    ]);
  });

  test("it works once m is lifted into the outer upML", () => {
    const mended = uses("λm.↑{let m = ↓{lift(m)} in λn.↑{λx.↓{M (m+n)}}}");
    expect(mended.flatMap((text) => [outputOf(text), typed(text)])).toEqual(["64", "64", "64", "64"]);
  });
});

describe("§6.3", () => {
  test("a binder that is no string is stuck without types, and refused with them", () => {
    const text = "↓{ast_lam((λx.x), ast_int(1))}";
    expect(outputOf(text)).toContain("Stuck at compile time: rule [Lam dl] of ⇓dl cannot apply");
    expect(typed(text)).toBe(
      "Type error at compile time, in the check of a downML: a binder of ast_lam must have the form ast_string(M), not '\\x. x'.",
    );
  });

  test("a program can pass one check and fail the next", () => {
    const text = '2 + ↓{ast_lam(ast_string("x"), ast_var("x"))}';
    expect(expansionOf(text)).toBe("2 + (\\x. x)");
    expect(typed(text)).toBe(
      "Type error in the check of the compiled program, before it runs: '\\x. x' has type α -> α, but Int is needed.",
    );
  });

  test("the wrong number of arguments is found two levels down", () => {
    const M = "ast_promote(tag_int, ast_int(1))";
    const text = `ast_promote(tag_promote, tag_int, ${M}, ${M})`;
    const reason = "ast_int takes 1 argument, but 'ast_int(1, 1)' has 2.";
    expect(typed(`↓{${text}}`)).toBe("ast_promote(tag_int, ast_int(1), ast_int(1))");
    expect(expansionOf(`↓{↓{${text}}}`)).toBe("ast_int(1, 1)");
    expect(typed(`↓{↓{${text}}}`)).toBe(`Type error in the check of the compiled program, before it runs: ${reason}`);
    expect(typed(`eval[Code](eval[Code](${text}))`)).toBe(
      `Type error at run time, in the check of the code given to eval: ${reason}`,
    );
  });
});
