import { expect, test } from "vitest";
import { hintsOf, runMain, runSource, transcript } from "../testing/run-source";

const run = (statements, definitions = "") => runMain(statements, `import CEI\n${definitions}`);
const CLASS = "func m():\n  return [|\n    class C:\n      func f(self):\n        self.x\n  |]";

test.each([
  ["an unknown variable", "x := 1\n$<[| &x |]>", "", /^Unknown variable '\$\$\d+\$\$x\$\$'\.$/, "'$c<…>'"],
  [
    "a hand-made name cut off",
    "$c<(v := CEI::ivar(CEI::fresh_name())) & [| ($c{v} := 1) & ${v} |]>",
    "",
    /^Unknown/,
    "insertion '${v}'",
  ],
  [
    "an unassigned variable",
    "x := 1\n$<[| &x += 1 |]>",
    "",
    /^Unassigned_Var_Exception/,
    "the splice '$<[| &x += 1 |]>'",
  ],
  ["a variable renamed twice", "f()", "$<[| func f() { 1 } |]>", /^Unknown variable 'f'\.$/, "write '&f'"],
  ["a missing slot of a generated class", "$<m()>.new().f()", CLASS, /^Slot_Exception/, "fresh name for 'C'"],
  ["a field that its splice renamed", "K.new().a", "class K:\n  $<[| &a := 1 |]>", /No such slot 'a'/, "'$c<…>'"],
  [
    "a method that its quote renamed",
    "K.get_field('f')",
    "class K:\n  $c<[| func f() { 1 } |]>",
    /No such field 'f'/,
    "write '&f'",
  ],
  [
    "a definition that its splice renamed",
    "self_module.get_defn('a')",
    "$<[| &a := 1 |]>",
    /No such definition 'a'/,
    "'$c<…>'",
  ],
  ["the temporary module", "$p<self_module.get_defn('a')>", "", /No such definition 'a'/, "made by the splice"],
  ["a call of a generated class", "$<m()>()", CLASS, /^Apply_Exception/, "fresh name for 'C'"],
  ["a generated class as the wrong type", "1 + $<m()>.new()", CLASS, /^Type_Exception/, "fresh name for 'C'"],
  [
    "a name that was renamed away",
    "$<[|\n  a := 1\n  func ():\n    rename a as &b\n    $c{[| &c |]}\n|]>",
    "",
    /^Unknown/,
    "fresh name for 'c'",
  ],
  ["a macro's own error", "$p<CEI::error(CEI::pp_itree([| x := 1 |]))>", "", /:= 1$/, "made by the quote"],
  ["a macro's own warning", "$p<CEI::warning(CEI::fresh_name('w'))>", "", /^$/, ""],
  ["an error in eval_itree", "CEI::eval_itree([| ${[| &x |]} |])", "", /^Exception: Error: Unknown/, "'$c{…}'"],
  [
    "an error with a hint of its own",
    "$c<[|\n  import Sys\n  Sys := 1\n|]>",
    "",
    /^Can not assign/,
    "made by the quote",
  ],
])("%s says where each fresh name came from", (_, statements, definitions, message, hint) => {
  const result = run(statements, definitions);
  expect(transcript(result)).toMatch(message);
  expect(hintsOf(result)).toContain(hint);
  const names = result.stderr.match(/\$\$\d+\$\$(?:[\w$]*\$\$)?/g) ?? [];
  for (const name of names) expect(result.stderr.split(`Hint: '${name}' is a fresh name`)).toHaveLength(2);
});

test("a definition that another module's splice renamed is explained", () => {
  const result = runSource({ "main.cv": "import A\nfunc main():\n  A::f", "A.cv": "$<[| &f := 1 |]>" });
  expect(transcript(result)).toBe("Can't find definition 'f' in 'A'.");
  expect(hintsOf(result)).toContain("made by the splice '$<[| &f := 1 |]>' on line 1 of A.cv");
});

test("a main that its splice renamed is explained", () => {
  expect(hintsOf(runSource("$<[| func &main() { 1 } |]>"))).toContain("'$c<…>'");
});

test.each([
  ["a method", "$<m()>.new().f()", "C.f"],
  ["a wrong number of arguments", "$<[| func g(a) { a } |]>()", "g"],
  ["a name with no hint", "$c<[| func $c{CEI::ivar(CEI::fresh_name())}() { [][0] } |]>(1)", "<generated>"],
])("the frame of %s is named as it was written", (_, statements, name) => {
  expect(run(statements, CLASS).outcome.traceback.frames.at(-1).name).toBe(name);
});

test.each(["$<splice>", "CEI::eval('eval')"])("the compiler's own function is not offered for %s", (statement) => {
  expect(hintsOf(run(statement))).toBe("");
});
