import { describe, expect, test } from "vitest";
import { viewSource } from "../testing/view-source";
import { MAX_JUDGEMENTS, MAX_JUDGEMENTS_IN_STEP } from "./derivation";
import { replay } from "./replay";
import { MAX_STEPS } from "./steps";

const TYPED = { typed: true };
const FIB = "(rec f. \\n. if n < 2 then n else f (n - 1) + f (n - 2))";

function derivationOf(text, options = {}) {
  return viewSource(text, options, ["derivation"]).modules[0].derivation;
}

/** One line for each judgement, indented under its conclusion. */
function outline({ judgements, terms, relations }) {
  const depths = [];
  return judgements.map(({ parent, rule, relation, subject, result, stuck }) => {
    depths.push(parent < 0 ? 0 : depths[parent] + 1);
    const sign = relations[relation].symbol.text + (relations[relation].subscript?.text ?? "");
    const line = `${terms[subject].text} ${sign} ${terms[result]?.text ?? "?"} [${rule}]${stuck ? " stuck" : ""}`;
    return " ".repeat(depths.at(-1)) + line;
  });
}

/** The outermost pieces of a listing that a step put there. */
function generated({ text, nodes }) {
  return nodes
    .filter(({ splice, parent }) => splice >= 0 && nodes[parent].splice !== splice)
    .map(({ splice, start, end }) => `${splice}: ${text.slice(start, end)}`);
}

function partsOf(view) {
  return view.parts.map((part) => [part.title, part.listing?.text ?? part.text ?? part.outcome.kind]);
}

describe("the derivation", () => {
  test("is that of the paper's Figure 4, and then of the run", () => {
    const derivation = derivationOf("(\\x. x) down{(\\x. x) ast_int(7)}");
    expect(derivation.trees.map(({ title }) => title)).toEqual(["Compile time", "Run time"]);
    expect(outline(derivation)).toMatchInlineSnapshot(`
      [
        "(λx. x) ↓{(λx. x) ast_int(7)} ⇓ct (λx. x) 7 [App ct]",
        " λx. x ⇓ct λx. x [Lam ct]",
        "  x ⇓ct x [Var ct]",
        " ↓{(λx. x) ast_int(7)} ⇓ct 7 [DownML ct]",
        "  (λx. x) ast_int(7) ⇓ct (λx. x) ast_int(7) [App ct]",
        "   λx. x ⇓ct λx. x [Lam ct]",
        "    x ⇓ct x [Var ct]",
        "   ast_int(7) ⇓ct ast_int(7) [Ast_c ct]",
        "    7 ⇓ct 7 [Const ct]",
        "  (λx. x) ast_int(7) ⇓λ ast_int(7) [App]",
        "   λx. x ⇓λ λx. x [Lam]",
        "   ast_int(7) ⇓λ ast_int(7) [Ast_c]",
        "    7 ⇓λ 7 [Const]",
        "   ast_int(7) ⇓λ ast_int(7) [Ast_c]",
        "    7 ⇓λ 7 [Const]",
        "  ast_int(7) ⇓dl 7 [Int dl]",
        "(λx. x) 7 ⇓λ 7 [App]",
        " λx. x ⇓λ λx. x [Lam]",
        " 7 ⇓λ 7 [Const]",
        " 7 ⇓λ 7 [Const]",
      ]
    `);
  });

  test("leads to a term that is stuck at compile time", () => {
    const { modules } = viewSource("1 + down{2}");
    expect(modules[0].itree).toBeNull();
    expect(outline(modules[0].derivation)).toMatchInlineSnapshot(`
      [
        "1 + ↓{2} ⇓ct ? [Add ct]",
        " 1 ⇓ct 1 [Const ct]",
        " ↓{2} ⇓ct ? [DownML ct]",
        "  2 ⇓ct 2 [Const ct]",
        "  2 ⇓λ 2 [Const]",
        "  2 ⇓dl ? [no rule] stuck",
      ]
    `);
  });

  test("has the checks of staged typing", () => {
    expect(outline(derivationOf("1 + down{up{true}}", TYPED))).toMatchInlineSnapshot(`
      [
        "1 + ↓{↑{true}} ⇓ct 1 + true [Add ct]",
        " 1 ⇓ct 1 [Const ct]",
        " ↓{↑{true}} ⇓ct true [DownML ct]",
        "  ↑{true} ⇓ct ast_bool(true) [UpML ct]",
        "   true ⇓ul ast_bool(true) [Bool ul]",
        "  ast_bool(true) : Code [Type]",
        "  ast_bool(true) ⇓λ ast_bool(true) [Ast_c]",
        "   true ⇓λ true [Const]",
        "  ast_bool(true) ⇓dl true [Bool dl]",
        "1 + true : ? [Type] stuck",
      ]
    `);
  });

  test("leaves room for the rest of the compilation after a long downML", () => {
    const text = `down{lift(${FIB} 15)} + down{up{1}} + ${FIB} 15`;
    const { modules, stdout } = viewSource(text);
    const { judgements, trees, capped } = modules[0].derivation;
    expect(stdout).toBe("1221\n");
    expect(trees[1].root).toBeLessThan(MAX_JUDGEMENTS_IN_STEP + 100);
    expect(judgements.length - trees[1].root).toBe(MAX_JUDGEMENTS);
    expect(judgements.filter(({ rule }) => rule === "DownML ct")).toHaveLength(2);
    expect(judgements.filter(({ result }) => result < 0)).toEqual([]);
    expect(capped).toContain("Some premises are left out");
  });

  test("keeps the outline of a long term", () => {
    const { judgements, terms } = derivationOf(`let f = \\x. ${"x + ".repeat(5_000)}1 in f 2`);
    expect(terms[judgements[0].subject].text).toMatch(/^let f = λx\. …( \+ x)+ \+ 1 in f 2$/);
  });

  test("writes a long value of a letdownML by its name, except where it is the subject", () => {
    const lines = outline(derivationOf("letdown f = \\n. n * n * n * n in f 2"));
    expect(lines[0]).toBe("let↓ f = λn. n × n × n × n in f 2 ⇓ct «f» 2 [Let ct]");
    expect(lines).toContain(" λn. n × n × n × n ⇓λ λn. n × n × n × n [Lam]");
  });

  test("escapes strings and odd names for LaTeX", () => {
    const { terms } = derivationOf('\\a_b. "%}\\\\ é"');
    expect(terms[0].latex).toBe(
      String.raw`\lambda \mathit{a\_b}.\ \texttt{\symbol{34}{}\symbol{37}{}\symbol{125}{}\symbol{92}{}\symbol{92}{}\ <U+00E9>\symbol{34}{}}`,
    );
  });
});

describe("the compiled term", () => {
  test.each([
    ["letdown n = 7 in n + down{lift(n)} + down{lift(n)}", ["0: 7", "1: 7", "2: 7"]],
    ["up{\\x. down{down{up{up{1}}}}}", ["0: ast_int(1)"]],
    ["1 + down{down{up{up{2 * 3}}}}", ["1: 2 * 3"]],
  ])("is tinted by step: %s", (text, expected) => {
    expect(generated(viewSource(text).modules[0].itree)).toEqual(expected);
  });

  test("tells variables of one name apart, and marks capture", () => {
    const { tokens } = viewSource("\\x. down{up{(\\x. x) x}}").modules[0].itree;
    const uses = tokens.filter(({ variable }) => variable !== undefined);
    expect(uses.map(({ variable, captured }) => `${variable}${captured ? " captured" : ""}`)).toEqual([
      "0",
      "1",
      "1",
      "0 captured",
    ]);
  });
});

describe("the steps", () => {
  test("show each premise, and the program after it", () => {
    const { expansion } = viewSource("letdown n = 1 + 1 in down{print(n); lift(n)} + down{down{up{up{3}}}}");
    expect(expansion.steps.map(({ kind, text, depth }) => `${depth} ${kind} ${text}`)).toEqual([
      "0 letdownML letdown n = 1 + 1",
      "0 downML down{print(n); lift(n)}",
      "1 downML down{up{up{3}}}",
      "0 downML down{down{up{up{3}}}}",
    ]);
    const { viewStep } = replay(expansion.record);
    expect([0, 1, 2, 3].map((step) => viewStep(step).module.text)).toEqual([
      "down{print(2); lift(2)} + down{down{up{up{3}}}}",
      "2 + down{down{up{up{3}}}}",
      "2 + down{ast_int(3)}",
      "2 + 3",
    ]);
    expect(partsOf(viewStep(1))).toEqual([
      ["Body", "print(2); lift(2)"],
      ["Compiled (⇓ct)", "print(2); lift(2)"],
      ["Printed", "2\n"],
      ["AST (⇓λ)", "ast_int(2)"],
      ["Term put in place (⇓dl)", "2"],
    ]);
  });

  test("end with the innermost one that failed", () => {
    const { expansion } = viewSource("down{up{1}} + down{down{5}}");
    expect(expansion.steps.map(({ text, failed }) => [text, failed])).toEqual([
      ["down{up{1}}", false],
      ["down{5}", true],
    ]);
    expect(partsOf(replay(expansion.record).viewStep(1)).slice(2)).toEqual([
      ["Value (⇓λ)", "5"],
      ["Error", "error"],
    ]);
  });

  test.each([MAX_STEPS, MAX_STEPS + 1])("are capped: %i", (count) => {
    const { steps, capped } = viewSource(`${"down{up{1}}; ".repeat(count)}0`, {}, ["splices"]).expansion;
    expect([steps.length, capped !== null]).toEqual([MAX_STEPS, count > MAX_STEPS]);
  });
});

test("the source is tinted by level, and its type is noted", () => {
  const text = "letdown a = up{1} in up{2 + down{a}}; down{a}";
  const { tints, notes } = viewSource(text, TYPED).modules[0].marks;
  expect(tints.map(({ span, level }) => [text.slice(span.start, span.end), level])).toEqual([
    ["up{2 + ", 1],
    ["}", 1],
    ["down{a}", -1],
  ]);
  expect(notes.map(({ text }) => text)).toEqual([": Int"]);
});
