import { expect, test } from "vitest";
import { withFixesAsHints } from "../../cli/language-options";
import { run2005 } from "../testing/run-2005";
import { hintsOf, runSource } from "../testing/run-source";

const main = (statement, definitions = "") => `import Sys, CEI, VM\n${definitions}\nfunc main():\n  ${statement}\n`;

test.each([
  [main("$<<[| 1 |]>>"), "'$c<e>'"],
  [main("x := [| $<<[| 1 |]>> + 1 |]"), "'$c{e}'"],
  [main("if $<<[| 1 |]>>: pass"), "'$c<e>'"],
  [main("f()", "func f(): pass"), "a line of its own"],
  [main("x := [d| y := 1 |]"), "'[| &x := 1 |]'"],
  [main("x := $<if 1 { [| 1 |] }>"), "a line of its own"],
  [main("if 1 {\n    pass\n  } else {\n    pass\n  }"), "starts on a new line"],
  [main("pass", "import CPK.Token"), "joined by '::'"],
  [main("pass", "import Compiler::CEI as C"), "'import CEI'"],
  [main("Sys.println(1)"), "'Sys::println'"],
  [main("$<CEI.lift(1)>"), "'CEI::lift'"],
  [main("pass", "class C:\n  func f():\n    return self"), "'func name(self):'"],
  [main("C.new().f()", "class C:\n  func f():\n    pass"), "declare 'self'"],
  [main("C()", "class C:\n  pass"), "'C.new(…)'"],
  [main("pass", "DEBUG_BUILD := fail"), "'x == 1'"],
  [main("x := String"), "'Builtins::String'"],
  [main("[1].iterate()"), "'iter()'"],
  [main("[1].contains(1)"), "'find(x)'"],
  [main("1.conforms_to(2.instance_of)"), "conformed_by"],
  [main("[| 1 |].pp()"), "pp_itree"],
  [main("[| 1 |].src_file"), "src_infos"],
  [main('CEI::name("x")'), "CEI::ivar"],
  [main("VM::loaded_module_names()"), "find_module"],
  [main("VM.loaded_module_names()"), "find_module"],
])("2005 code gets the modern spelling and an offer that works: %s", (source, spelling) => {
  const result = runSource(source);
  expect(hintsOf(result)).toContain(spelling);
  const { fixes } = result.outcome.diagnostic ?? result.outcome.traceback;
  expect(fixes).toEqual([{ kind: "options", title: "Switch to the 2005 dialect", options: { dialect: "2005" } }]);
  expect(hintsOf({ outcome: withFixesAsHints(result.outcome) })).toContain("--dialect 2005");
  expect(run2005(source).stderr).toBe("");
});

test("another fault brings no offer", () => {
  expect(runSource(main("x := y")).outcome.diagnostic.fixes).toBeUndefined();
  expect(runSource(main("Sys.nothing")).outcome.traceback.fixes).toBeUndefined();
});

test.each([
  [main("Sys.prinntln(1)"), "Did you mean 'Sys.println'?"],
  [main("print(1)"), "To print, 'import Sys' and write 'Sys.println(…)'."],
  [main("self"), "Only a function in a class has the variable 'self'."],
  [main("1.iterate()"), ""],
  [main("$$<<f()>>"), expect.stringContaining("one '$'")],
  [main("[ | 7 | ]"), expect.stringContaining("no space")],
  [main("$<<1>>"), "A tree is needed here. 'CEI.lift(…)' makes the tree of a value such as this Int."],
  [main("x := 1\n  $<<x>>"), expect.stringContaining("write '$<<f([| &x |])>>'.")],
])("in the dialect, hints use its spellings and offer nothing: %s", (source, hints) => {
  const result = run2005(source);
  expect(hintsOf(result)).toEqual(hints);
  expect((result.outcome.diagnostic ?? result.outcome.traceback).fixes).toBeUndefined();
});
