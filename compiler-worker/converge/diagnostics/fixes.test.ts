import { describe, expect, test } from "vitest";
import { formatOutcome } from "../../source/report";
import { applyEdits } from "../../source/text-edits";
import { runSource } from "../testing/run-source";

const main = (...lines) => `import Sys\nfunc main():\n${lines.join("\n")}\n`;

/** The error in `main.cv`, what it underlines, and the text after each of its fixes. */
function faultOf(text, others = {}) {
  const { message, hints, locations, fixes = [] } = runSource({ "main.cv": text, ...others }).outcome.diagnostic;
  const marked = text.slice(locations[0].start, locations[0].end);
  const fixed = fixes.map(({ edits }) => applyEdits(text, edits));
  return { message, hints, marked, line: locations[0].line, fixed, titles: fixes.map(({ title }) => title) };
}

describe("pasted characters", () => {
  test.each([
    ["x\u00a0:=\u00a01", "U+00A0 (a no-break space)", "x := 1"],
    ["x\u200b := 1\ufeff", "U+200B (a zero-width space)", "x := 1"],
    ["ﬁrst := oﬀ", "'ﬁ' (U+FB01, a ligature)", "first := off"],
    ["\x1b[1;31mx\x1b[0m", "U+001B (a colour code)", "x"],
    ["x\0 := 1", "U+0000 (a NUL)", "x := 1"],
    ["x\x1a", "U+001A (an end-of-file mark)", "x"],
    ["0 ≤ x ≥ 1", "'≤' (U+2264, a typeset comparison)", "0 <= x >= 1"],
    ["2 − 1 – 1", "'−' (U+2212, a typeset minus sign)", "2 - 1 - 1"],
    ["f(“a – ﬁ”, ‘it’s’, ”b”, “”)", "'“' (U+201C, a curly quote)", `f("a – ﬁ", 'it’s', "b", "")`],
    ['f(“say "hi" // now”) − 1', "'“' (U+201C, a curly quote)", 'f("say \\"hi\\" // now") - 1'],
    ['f(“a", “b”)', "'“' (U+201C, a curly quote)", 'f("a", "b")'],
    ['f("a", "b”)', "'”' (U+201D, a curly quote)", 'f("a", "b")'],
    ["“““a\n\u00a0“b” c”””", "'“' (U+201C, a curly quote)", '"""a\n\u00a0“b” c"""'],
    ['"😀“\u00a0" − 1 // it’s ﬁne', "'−' (U+2212, a typeset minus sign)", '"😀“\u00a0" - 1 // it’s ﬁne'],
    ["$«f»«a − “b”» − 1", "'«' (U+00AB, a ligature)", "$<<f>><<a − “b”>> - 1"],
    ["$<<ﬁ>>:\n    \u00a0a − ’b\n  −1", "'ﬁ' (U+FB01, a ligature)", "$<<fi>>:\n    \u00a0a − ’b\n  -1"],
    ["$<<f>>:\n\u00a0\u00a0\u00a0a\u00a0b", "U+00A0 (a no-break space)", "$<<f>>:\n   a\u00a0b"],
    ["1 + \\\n\u00a0\u00a0\u00a02", "U+00A0 (a no-break space)", "1 + \\\n   2"],
  ])("%j is named and fixed, outside strings and DSL text", (line, described, plain) => {
    const { message, marked, fixed } = faultOf(main(`  ${line}`));
    expect(message).toBe(`Unknown char ${described}`);
    expect(described).toContain(marked.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0"));
    expect(fixed).toEqual([main(`  ${plain}`)]);
  });

  test("a fix is for the module that has the fault", () => {
    const { fixes } = runSource({ "main.cv": "import M\n", "M.cv": "x := −1" }).outcome.diagnostic;
    expect(fixes).toEqual([
      { kind: "edit", title: "Fix the pasted character", file: "M.cv", edits: [{ start: 5, end: 6, text: "-" }] },
    ]);
  });

  test("a letter outside ASCII is told where it may stand", () => {
    expect(faultOf(main("  café := 1"))).toMatchObject({
      marked: "é",
      hints: [expect.stringContaining("ASCII")],
      fixed: [],
    });
  });

  test("in the text of a DSL it is named, but left for the DSL's user to change", () => {
    const dsl =
      'import CEI\nfunc f(text, src):\n  CEI::dsl_parse(text, src, [], [], "s ::= \\"ID\\"", "s")\n$<<f>><<a\u00a0>>';
    const { hints, marked, fixed } = faultOf(dsl);
    expect(hints[0]).toContain("no-break space");
    expect({ marked, fixed }).toEqual({ marked: "\u00a0", fixed: [] });
  });

  test("another invisible character is given by its number, and has no fix", () => {
    expect(faultOf(main("  \x01"))).toMatchObject({ message: "Unknown char U+0001", fixed: [] });
  });
});

describe("tabs", () => {
  test.each([
    [
      main("\tif 1:", '\t\tf("""', '\tkept""")', "\t// c"),
      main("    if 1:", '        f("""', '\tkept""")', "    // c"),
    ],
    [main("        f()", "\tg()"), main("        f()", "        g()")],
    [main("  f()", "\tg()"), main("  f()", "  g()")],
    [main("    f(1, \\", "\t\t2)"), main("    f(1, \\", "        2)")],
    [main("\t$<<f>>:", "\t\ta\tb", "\t\t\tc"), main("    $<<f>>:", "        a\tb", "            c")],
    [main("\t$<<f>>:", "         \ta"), main("    $<<f>>:", "         \ta")],
    [main("\tf(", "\tg()"), main("    f(", "    g()")],
  ])("%j is refused at its tab, and fixed", (text, spaced) => {
    const { message, marked, fixed } = faultOf(text);
    expect(message).toContain("indented with a tab");
    expect({ marked, fixed }).toEqual({ marked: "\t", fixed: [spaced] });
  });

  test("where the width of a tab decides the meaning, each is offered", () => {
    const { titles } = faultOf(main("    if 1:", "        f()", "\tg()"));
    expect(titles).toEqual(["Indent with spaces, 4 to a tab", "Indent with spaces, 8 to a tab"]);
  });

  test("a fault before the tab is reported as itself", () => {
    expect(faultOf(main("  x = 1", "  f()", "\tg()"))).toMatchObject({ marked: "=", fixed: [] });
  });

  test("a line that a tab silently takes out of its block runs as in 2.1, with a warning", () => {
    const { stdout, stderr } = runSource(main('    Sys::println("main")', '\tx := Sys::println("top")'));
    expect(stdout).toBe("top\nmain\n");
    expect(stderr).toMatch(/^Warning:\n.*line 4, column 0.*indented with a tab/s);
  });

  test("a tab that changes no block is not remarked on", () => {
    const text = main("  Sys::println(1,\t\\", "  \t2)", "\t// c", "\t");
    expect(runSource(text)).toMatchObject({ stdout: "12\n", stderr: "" });
  });
});

describe("an import that differs only by case", () => {
  const modules = { "Power.cv": "x := 1", "Shapes/Circle.CV": "x := 2" };
  test.each([
    ["import power\ny := power::x", "import Power\ny := Power::x"],
    ["import power\ny := Power::x\nfunc g(z) { z.power }", "import Power\ny := Power::x\nfunc g(z) { z.power }"],
    ["import power\ny := power", "import Power as power\ny := power"],
    ['import sys, POWER as p\ny := ["😀sys::", sys::argv]', 'import Sys, Power as p\ny := ["😀sys::", Sys::argv]'],
    ["import shapes::circle::x", "import Shapes::Circle::x"],
    ["import Shapes::circle\ny := circle::x", "import Shapes::Circle\ny := Circle::x"],
    ["import cpk::token", "import CPK::Token"],
  ])("%j becomes %j", (text, right) => {
    const { hints, fixed } = faultOf(text, modules);
    expect(hints[0]).toContain("only by case");
    expect(fixed).toEqual([right]);
    expect(runSource({ "main.cv": `${right}\nfunc main():\n  pass`, ...modules }).stderr).toBe("");
  });
});

describe("a file as it was saved", () => {
  const MAIN = `#!/usr/bin/converge\nimport Sys, M\n\nfunc main():\n  Sys::println("£😀", \\\n    M::f())\n`;
  const MODULE = 'func f():\n  // 😀\n  x := "😀😀" + [][0]\n';
  test.each([
    ["a byte-order mark", (text) => `\ufeff${text}`, 0],
    ["CRLF", (text) => text.replaceAll("\n", "\r\n"), 0],
    ["CR", (text) => text.replaceAll("\n", "\r"), 0],
    ["no final line end", (text) => text.trimEnd(), 0],
    ["trailing blanks", (text) => text.replaceAll("\n", " \t\n"), 0],
    ["a margin of spaces", (text) => text.replace(/^/gm, "   "), 3],
    ["a margin of a tab", (text) => text.replace(/^(?=.)/gm, "\t"), 1],
  ])("with %s fails in the same place, counted in characters", (_name, save, margin) => {
    const { outcome } = runSource({ "main.cv": save(MAIN), "M.CV": save(MODULE) });
    const report = formatOutcome(outcome, true);
    expect(report).toContain(`"main.cv", line 6, column ${4 + margin}, length 6`);
    expect(report).toContain(`"M.CV", line 3, column ${14 + margin}, length 5`);
    expect(report).toContain('x := "😀😀" + \x1b[1;4m[][0]\x1b[0m');
  });
});
