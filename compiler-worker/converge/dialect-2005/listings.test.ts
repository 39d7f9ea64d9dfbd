// Every Converge listing of Tratt's "Compile-time meta-programming in a dynamically typed OO language" (2005).
// The files in listings/ add only imports, a main function and what the paper assumes.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { absolutePath, createProjectHost } from "../../browser/project-host";
import { Recorder } from "../expand/recorder";
import { compileProgram } from "../pipeline";
import { run2005 } from "../testing/run-2005";
import { runProject, transcript } from "../testing/run-source";
import { DIALECT_2005 } from "./dialect";

const listing = (name) => readFileSync(new URL(`listings/${name}.cv`, import.meta.url), "utf8");
const run = (source, vm = undefined) => run2005(source, { vm });
const said = (source) => transcript(run(source));

function changed(name, ...changes) {
  return changes.reduce((text, [old, replacement]) => {
    expect(text).toContain(old);
    return text.replace(old, () => replacement);
  }, listing(name));
}

const SWAP_CALL = "$<<swap([| &a |], [| &b |])>>";
const LIFTING_LINE = "return [| Sys.println($<<CEI.lift(msg)>>) |]";
const notInScope = (name) =>
  `Var '${name}' is not in scope when in quasi-quotes (consider using $<<CEI.lift(${name})>>).`;
const withoutFreshness = (text) => text.replace(/\$\$\d+\$\$(\w+)\$\$/g, "$1");

test.each([
  ["§2: the caching Fibonacci class prints 8", "fib-cache", "8\n"],
  ["§3.1: power3 cubes", "power", "125\n"],
  ["§3.2.1: splices stand for a function's name, an expression and statements", "locations", "x is\n42\n"],
  ["§3.4: a quote's x does not capture, so y is 10", "hygiene", "10\n"],
  ["§3.6: log prints the lifted message", "log", "started\n"],
  ["§3.7: swap takes &a and &b", "swap", "20 10\n"],
  ["§3.8: an unrelated forward reference does no harm", "forward-references", "7\n"],
  ["§4.2: printf", "printf", "England has 39 traditional counties\n"],
])("%s", (_title, name, stdout) => {
  for (const vm of ["interpret", "translate"]) expect(run(listing(name), vm)).toMatchObject({ stdout, stderr: "" });
});

test("§3.1: power3 is x * x * x * 1", () => {
  const printed = said(changed("power", ["power3(5)", "mk_power(3).pp()"]));
  expect(withoutFreshness(printed)).toBe("unbound_func (x){\n  return x * x * x * 1\n}\n");
});

test("§3.2: a splice cannot use a parameter", () => {
  expect(run(listing("staging")).outcome.diagnostic).toMatchObject({ message: "Unknown variable 'x'.", staging: true });
});

test("§3.2.1: a list cannot be spliced as an expression", () => {
  const { outcome } = run(changed("locations", ["$<<f()>>", "$<<list_of_exprs()>>"]));
  expect(outcome.diagnostic.message).toContain("List");
});

test("§3.3: a quote prints as its code, several lines give a list, and splices and quotes cancel", () => {
  const source = `import Sys
x := 5
func main():
  Sys.println(4 + 2, " ", [| 4 + 2 |])
  lines := [|
    1
    2
  |]
  Sys.println(lines.len(), " ", $<<[| x |]>>)
  x := [| 1 |]
  Sys.println([| $<<x>> + 2 |], " ", [| $<<x>> |])
`;
  expect(said(source)).toBe("6 4 + 2\n2 5\n1 + 2 1\n");
});

test("§3.4: module B prints 8", () => {
  expect(said({ "main.cv": listing("original-names/main"), "A.cv": listing("original-names/A") })).toBe("8\n");
});

test("§3.5.2: fresh names differ and start with $$, and name refuses one that does", () => {
  const source = `import Sys, Compiler.CEI
func main():
  var := CEI.ivar(CEI.fresh_name())
  Sys.println(var, " ", CEI.fresh_name("x"), " ", CEI.name("x").instance_of is CEI.Name)
  CEI.name("$$x")
`;
  expect(said(source)).toBe(
    "$$0$$ $$1$$x$$ <Class Name>\nException: Invalid name '$$x': only fresh names start with '$$'.",
  );
});

test("§3.6: the first log does not compile", () => {
  expect(said(changed("log", [LIFTING_LINE, "return [| Sys.println(msg) |]"]))).toBe(notInScope("msg"));
});

test("§3.6: log does nothing once DEBUG_BUILD is fail", () => {
  expect(said(changed("log", ["DEBUG_BUILD := 1", "DEBUG_BUILD := fail"]))).toBe("");
});

test("§3.6: the paper lifts x where it means msg", () => {
  expect(said(changed("log", ["lift(msg)", "lift(x)"]))).toBe("Unknown variable 'x'.");
});

test("§3.6: a quote that assigns msg has a msg of its own", () => {
  const fragment = 'return [|\n      msg := "Debug: " + $<<CEI.lift(msg)>>\n      Sys.println(msg)\n    |]';
  expect(said(changed("log", [LIFTING_LINE, fragment]))).toBe("Debug: started\n");
});

test("§3.7: swap cannot take quoted locals", () => {
  const { outcome } = run(changed("swap", [SWAP_CALL, "$<<swap([| a |], [| b |])>>"]));
  expect(outcome.diagnostic).toMatchObject({ message: "Unknown variable 'a'.", staging: true });
});

test("§3.7: swap takes variables made by CEI", () => {
  const call = '$<<swap(CEI.ivar(CEI.name("a")), \\\n    CEI.ivar(CEI.name("b")))>>';
  expect(said(changed("swap", [SWAP_CALL, call]))).toBe("20 10\n");
});

test("§3.8: the temporary module holds f1 and nothing else", () => {
  const project = { main: "main.cv", files: [{ path: "main.cv", text: listing("forward-references") }] };
  const recorder = new Recorder();
  compileProgram(absolutePath(project.main), createProjectHost(project, { poll: null }), recorder, DIALECT_2005);
  expect(recorder.splices[0].runs[0].definitions.map(({ name }) => name)).toEqual(["f1"]);
});

test("§3.9: the traceback points into A", () => {
  const { traceback } = run({ "main.cv": listing("traceback/main"), "A.cv": listing("traceback/A") }).outcome;
  expect(traceback.message).toMatch(/^Type_Exception: .*Number.*String/);
  expect(traceback.frames[0].name).toContain("main");
  expect(traceback.frames[0].locations[0]).toMatchObject({ file: "A.cv", line: 2, column: 14 });
});

test("§3.9.1: the last update_src_info wins", () => {
  expect(said(listing("update-src-info"))).toBe(
    '2 + "3" from X.cv 39\n2 * (2 + "3") from Y.cv 78\n2 from Y.cv 78\n2 + "3" from Y.cv 78\n"3" from Y.cv 78\n',
  );
});

test("§3.9.2: src_info_to_var keeps both files", () => {
  expect(said(listing("src-info-to-var"))).toBe(
    '2 + "3" from X.cv 39\n2 * (2 + "3") from Y.cv 78\n2 from Y.cv 78\n2 + "3" from X.cv 39\n"3" from X.cv 39\n',
  );
});

test("§3.9.2: nested quotes print as the paper shows, in a file with its name and offsets", () => {
  // Comments push the first quoted 2 to offset 484, and in another run the second to 129.
  const printedWith = (quoted, offset) => {
    const start = "import Sys, Compiler.CEI\nfunc h(): pass\nfunc main():\n  ";
    const padding = "/".repeat(offset - start.length - quoted.indexOf("2") - 1);
    const files = [{ path: "ct.cv", text: `${padding}\n${start}${quoted}\n` }];
    return transcript(runProject({ main: "ct.cv", files }, { dialect: DIALECT_2005 }));
  };
  expect(printedWith('Sys.println([| [| 2 + "3" |] |].pp())', 484)).toBe(
    'CEI.ibinary_add(CEI.iint(2, "ct.cv", 484), CEI.istring("3", "ct.cv", 488), "ct.cv", 486)\n',
  );
  expect(printedWith("Sys.println([| [| 2 + $<<h()>> |] |].pp())", 129)).toBe(
    'CEI.ibinary_add(CEI.iint(2, "ct.cv", 129), h(), "ct.cv", 131)\n',
  );
});

test("§3.9.2: src_info_to_var gives a function of src_file and src_offset", () => {
  expect(said(listing("nested-quotes")).split("\n").slice(2)).toEqual([
    "unbound_func (src_file, src_offset){",
    '  return CEI.ibinary_add(CEI.iint(2, src_file, src_offset), CEI.istring("3", src_file, src_offset), src_file, src_offset)',
    "}",
    "",
  ]);
});

const FCNTL = "func fcntl(fd, op, arg): return [fd, op, arg].to_str()\n";

test("§4.1: File has fcntl where there is a module FCntl", () => {
  expect(said({ "main.cv": listing("fcntl"), "FCntl.cv": FCNTL })).toBe("[3, 4, 5]\n");
});

test("§4.1: elsewhere it has none, provided that the flag is tested as a number or holds fail", () => {
  expect(said(changed("fcntl", ["if _HAVE_FCNTL {", "if _HAVE_FCNTL == 1 {"]))).toBe("no fcntl\n");
  expect(said(changed("fcntl", ["_HAVE_FCNTL := 0", "_HAVE_FCNTL := fail"]))).toBe("no fcntl\n");
});

test("§4.1: as printed, the flag 0 succeeds, and the method names a module that is not there", () => {
  expect(said(listing("fcntl"))).toBe("Unknown variable 'FCntl'.");
});

test("§4.2: printf generates the function that the paper shows", () => {
  const call = '$<<printf("%s has %d %s")>>("England", 39, \\\n        "traditional counties")';
  expect(said(changed("printf", [call, 'Sys.println(printf("%s has %d %s").pp())']))).toBe(
    'unbound_func (p0, p1, p2){\n  Sys.println(p0 + " has " + p1.to_str() + " " + p2 + "")\n}\n',
  );
});
