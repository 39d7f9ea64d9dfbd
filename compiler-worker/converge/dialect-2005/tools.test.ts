import { describe, expect, test } from "vitest";
import { servicesFor } from "../services/services";
import { projectOf } from "../testing/compile-source";
import { build2005, expand2005, run2005 } from "../testing/run-2005";
import { transcript } from "../testing/run-source";
import { Replay } from "../views/steps/replay";
import { DIALECT_2005 } from "./dialect";

const PROGRAM = `import Sys, Compiler.CEI
func square(t): return [| $<<t>> * $<<t>> |]
func make(): return [| func (x): return $<<square([| x |])>> |]
class C:
  func init(n): self.n := n
func main(): Sys.println($<<make()>>(C(3).n))
`;

describe("views", () => {
  test("the expansion is written in the dialect", () => {
    const program = expand2005(PROGRAM);
    expect(program).toContain("import Sys, Compiler.CEI");
    expect(program).toContain("return [| $<<t>> * $<<t>> |]");
    expect(program).toContain("func init(n):");
  });

  test("the stepper shows the quotes as they were written, and no others", () => {
    const { expansion } = build2005(PROGRAM, ["splices"]).views();
    const replay = new Replay(expansion.record, DIALECT_2005);
    const { inner } = replay.viewStep(0);
    expect(inner.steps.map(({ span }) => PROGRAM.slice(span.start, span.end))).toEqual([
      "[| x |]",
      "[| $<<t>> * $<<t>> |]",
      "[| func (x): return $<<square([| x |])>> |]",
    ]);
    expect(inner.total).toBe(3);
    expect(replay.viewInnerStep(0, 0)[0].listing.text).toBe("[| x |]");
  });

  test("a generated node knows its quote, insertion and splice", () => {
    const [{ itree }] = build2005(PROGRAM, ["itree"]).views().modules;
    const product = itree.nodes.findLast(({ kind }) => kind === "IBinary");
    expect(product.spans.map(({ role }) => role)).toEqual(["quote", "insertion", "splice"]);
  });

  test("a traceback through a call of a class points at what was written", () => {
    const source = 'class C:\n  func init(): self.x := 2 + "3"\nfunc main(): C()\n';
    const { frames } = run2005(source).outcome.traceback;
    expect(frames.map(({ name, locations: [{ start, end }] }) => [name, source.slice(start, end)])).toEqual([
      ["main", "C()"],
      ["C.init", '2 + "3"'],
    ]);
  });
});

describe("the editor's services", () => {
  const services = servicesFor(DIALECT_2005);
  const at = (marked, files = {}) => [
    projectOf({ "main.cv": marked.replace("‸", ""), ...files }),
    "main.cv",
    marked.indexOf("‸"),
  ];

  test("a dot completes and describes a module's definitions", () => {
    const names = (text) => services.complete(...at(text)).map(({ name }) => name);
    expect(names("import Compiler.CEI\nfunc f(): $<<CEI.‸")).toContain("src_info_to_var");
    expect(names("import Compiler.‸")).toContain("CEI");
    expect(names("class C:\n  func f(): self.a := 1\n  func g(): self.‸")).toEqual(["f", "a", "g"]);
    expect(services.hover(...at("import Sys\nfunc f(): Sys.prin‸tln(1)")).signature).toMatch(/^func Sys\.println\(/);
    expect(services.hover(...at("class C:\n  func ‸f(a): pass")).signature).toBe("func f(a)");
  });

  test("renaming follows a dot into another module, and a variable into an inner quote", () => {
    const files = { "A.cv": "func g(): pass\n" };
    expect(services.rename(...at("import A\nfunc f(): A.‸g()", files), "h").map(({ file }) => file)).toEqual([
      "main.cv",
      "A.cv",
    ]);
    expect(services.rename(...at(PROGRAM.replace("(x)", "(‸x)")), "y")).toHaveLength(2);
    expect(services.rename(...at(PROGRAM.replace("self", "‸self")), "me").refusal).toContain("Every method");
  });

  test("the dialect's forms are no traps, and hide none", () => {
    expect(services.traps(projectOf(`${PROGRAM}func g():\n  yield 1\n  return fail\n`), "main.cv")).toEqual([]);
    expect(services.traps(projectOf("func f(a): return $<<g()>> / a * a"), "main.cv")).toHaveLength(1);
  });
});

test.each([
  ["one-line functions", (n) => `${"func (): ".repeat(n)}1`],
  ["one-line conditions", (n) => `${"if 1: ".repeat(n)}1`],
  ["one-line loops", (n) => `${"for 1: ".repeat(n)}1`],
  ["one-line classes", (n) => `${"class C: ".repeat(n)}pass`],
  ["one-line handlers", (n) => `${"try: ".repeat(n)}pass`],
  ["braces", (n) => `x := ${"if 1 { ".repeat(n)}1${" }".repeat(n)}`],
  ["splices and insertions", (n) => `$<<${"[| 0 + $<<".repeat(n)}[| 1 |]${">> |]".repeat(n)}>>`],
  ["declaration quotes", (n) => `${"[d| x := ".repeat(n)}1${" |]".repeat(n)}`],
  ["quotes that share variables", (n) => `${"[| func (x): $<<[| x + $<<".repeat(n)}[| x |]${">> |]>> |]".repeat(n)}`],
])("nested %s stop at a limit", (_, nest) => {
  const source = (n) => `func main():\n  ${nest(n)}\n`;
  const build = build2005(source(35), ["itree", "bytecode", "program", "splices"]);
  expect(build.failure).toBeNull();
  expect(build.views().modules).toHaveLength(1);
  expect(transcript(run2005(source(20_000)))).toMatch(/nested more than .* which is the limit/);
});
