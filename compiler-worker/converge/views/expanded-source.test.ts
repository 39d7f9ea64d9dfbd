import { expect, test } from "vitest";
import { loadCases } from "../conformance/cases";
import { compileProject, projectOf } from "../testing/compile-source";
import { runProject } from "../testing/run-source";
import { expandedSource } from "./module-views";

/** The programs whose expansion prints something else, and why. */
const EXCEPTIONS = {
  "meta/program_assertions": "it looks up offsets of the original file in its own",
  "meta/src_info_variable": "it looks up offsets of the original file in its own",
};

function withExpandedMain(project, program) {
  const text = expandedSource(program);
  return { ...project, files: project.files.map((file) => (file.path === project.main ? { ...file, text } : file)) };
}

/** What it prints once it is compiled, and how it ends. */
function runTime(project) {
  const { stdout, status, outcome } = runProject(project);
  return { stdout: stdout.slice(compileProject(project).stdout.length), status, error: outcome.diagnostic?.message };
}

function expectSameRun(project) {
  const { program } = compileProject(project);
  expect(program, runProject(project).stderr).not.toBeNull();
  expect(runTime(withExpandedMain(project, program)), expandedSource(program)).toEqual(runTime(project));
}

const CASES = loadCases().map((each) => ({ ...each, program: compileProject(each.project).program }));

test("a program has no expansion only if it is recorded as ending in an error", () => {
  const unexplained = CASES.filter(
    ({ program, status, errorDetails }) => !program && status === 0 && errorDetails.length === 0,
  );
  expect(unexplained.map(({ name }) => name)).toEqual([]);
});

for (const { name, project, program } of CASES) {
  if (!program) continue;
  if (name in EXCEPTIONS) {
    test(`the expansion of ${name} compiles, but ${EXCEPTIONS[name]}`, () => {
      const expanded = runTime(withExpandedMain(project, program));
      expect(expanded.error).toBeUndefined();
      expect(expanded).not.toEqual(runTime(project));
    });
  } else test(`the expansion of ${name} runs as it does`, () => expectSameRun(project));
}

/** The program as a library that quotes the body of its `main`, so that every name there is fresh or original. */
function quotedInLibrary({ files }) {
  const parts = files.length === 1 && /^(.*)\nfunc main\(\):\n((?:[ \n][^\n]*\n?)*)$/s.exec(files[0].text);
  if (!parts) return [];
  const library = `${parts[1]}\nfunc quoted_main():\n return [|\n${parts[2].replace(/^/gm, "  ")}\n |]\n`;
  const project = projectOf({ "Lib.cv": library, "main.cv": "import Lib\nfunc main():\n $<Lib::quoted_main()>" });
  const { program } = compileProject(project);
  return program ? [{ project, program }] : [];
}

test("the core programs run alike when all of main comes from another module's quote", () => {
  const withoutNumbers = (text) => text.replace(/(?:\$\$\d+\$\$)+(\w+)(?:\$\$)+/g, "$1").replace(/_\d+/g, "");
  const printed = (project) => withoutNumbers(runTime(project).stdout);
  const quoted = CASES.filter(({ name }) => /^core\/(?!program_)/.test(name)).flatMap(({ project }) =>
    quotedInLibrary(project),
  );
  expect(quoted.length).toBeGreaterThan(70);
  for (const { project, program } of quoted) {
    expect(printed(withExpandedMain(project, program)), expandedSource(program)).toBe(printed(project));
  }
}, 60_000);

const main = (definitions, statements) =>
  `import CEI, Exceptions, Sys\n${definitions}\nfunc main():\n  ${statements.replaceAll("\n", "\n  ")}`;
const macro = (lines) => `func m():\n  return [|\n    ${lines.replaceAll("\n", "\n    ")}\n  |]`;
const original = (name) => `func top():\n  return [| ${name} |]`;

const COUNTER = `import Sys
_ := Sys::println("loaded")
n := 0
func bump():
  return [| func () {
    nonlocal n
    n += 1
    return [n := n * 2, (n, x := [n + 1, 0]), n]
  }() |]`;

const PRIVATE = `func make():
  return [|
    a := 10
    b := 20
  |]
$c<make()>
func definition(n):
  import CEI
  names := []
  for name := self_module.defn_names() & name.prefixed_by("$$") & names.append(name)
  return CEI::imodule_lookup([CEI::imod_id_import(self_module.mod_id, self_module.src_path), CEI::ivar(names[n])])
func last():
  return definition(1)
func read():
  return [| [$c{definition(0)}, $c{last()}] |]`;

const aliasing = (lines, use) =>
  main(
    `k := 1\n${original("k")}\n${macro(`func ():\n  rename $c{top()} as &j\n  ${lines.replaceAll("\n", "\n  ")}`)}`,
    `k := 5\n$c<m()>()\nSys::println(${use.replaceAll("K", "$<top()>")}, k)`,
  );

test.each([
  ["a function named by an alias", aliasing("func &j():\n  return 7", "K.name, K()"), "j75\n"],
  ["a class named by an alias", aliasing("class &j:\n  func f(self):\n    return &j.name", "K.new().f()"), "j5\n"],
  ["an import named by an alias", aliasing('$c{CEI::iimport("Maths", "j")}', "K.name"), "Maths5\n"],
  [
    "an alias after into",
    aliasing('try:\n  raise Exceptions::Exception.new("e")\ncatch Exceptions::Exception into &j:\n  pass', "K.msg"),
    "e5\n",
  ],
  ["a field named like an alias", aliasing("class C:\n  func &j(self):\n    pass", "K"), "15\n"],
  [
    "another module's fresh-named definitions",
    {
      "main.cv": main(
        "import P\nw := $<[| t := 0 |]>",
        "Sys::println($<P::read()>)\n$c<[| $c{P::last()} += 1 |]>\nSys::println($c<[| $c{P::last()} *= 2 |]>, $<P::read()>)",
      ),
      "P.cv": PRIVATE,
    },
    "[10, 20]\n42[10, 42]\n",
  ],
  [
    "a fresh-named definition after ::",
    {
      "main.cv": main(
        "w := $<[| t := 0 |]>\nimport P\nfunc v():\n  return P::last().names[1]",
        "import P as Q\nSys::println(P::$c<v()>, Q::$c<v()>)",
      ),
      "P.cv": PRIVATE,
    },
    "2020\n",
  ],
  [
    "an imported module's generated definitions",
    {
      "main.cv": main("import P", "Sys::println(P::one(), $<P::quoted()>)"),
      "P.cv": "$c<[| func &one() { return 1 } |]>\nfunc quoted():\n  return [| one() + 1 |]",
    },
    "12\n",
  ],
  [
    "a slot that keeps its name",
    main("class C:\n  pass", 'c := C.new()\nc.$<"if"> := 1\nSys::println(c.$<"if"> += 2, c.get_slot("if"))'),
    "33\n",
  ],
  [
    "fields that keep their names",
    main(
      'class C:\n  $c<CEI::ivar("+")> := bound_func (self, o) { return o }\n  class D:\n    func $c<CEI::ivar("a b")>(self):\n      return 2',
      'Sys::println(C.new() + 1, C.new().D.new().get_slot("a b")())',
    ),
    "12\n",
  ],
  [
    "a class as an operand that extends its namesake",
    main(macro("class &C(&C):\n  w := 8"), "class C:\n  v := 7\nSys::println($c<m()>.new().v, C.new().w)"),
    "78\n",
  ],
  [
    "a class as an operand in a class body",
    main(`D := 1\n${macro("class &D:\n  pass")}\nclass C:\n  all := [$c<m()>]`, "Sys::println(C.new().all[0].name, D)"),
    "D1\n",
  ],
  [
    "a class as an operand whose header assigns",
    main(macro("class &C((&s := Exceptions::Exception)):\n  pass"), "Sys::println($c<m()>.name, s.name, C.name)"),
    "CExceptionC\n",
  ],
  [
    "exbi of an operator",
    main(
      'class A:\n  func +(self, o):\n    return self.v + o\nclass B(A):\n  v := 1\n  func +(self, o):\n    return $c<CEI::iexbi([| A |], "+")>(o) * 2',
      "Sys::println(B.new() + 3)",
    ),
    "8\n",
  ],
  [
    "nameless definitions at the top level",
    main(`${macro("func ():\n  pass\nclass:\n  pass")}\n$<m()>`, "Sys::println(1)"),
    "1\n",
  ],
  [
    "a function with an operator's name",
    main("", 'func $c<CEI::ivar("+")>():\n  return 1\nSys::println($c<CEI::ivar("+")>())'),
    "1\n",
  ],
  [
    "a generated quote",
    main(
      `k := 1\nfunc m():\n  return [| [| k + \${&e} |] |]`,
      "e := [| 2 |]\nk := 7\nSys::println(CEI::eval_itree($c<m()>))",
    ),
    "3\n",
  ],
  [
    "a fresh name beside its likely spelling",
    main(macro("x := 1\nSys::println(x, &x_1)"), "x_1 := 2\n$c<m()>"),
    "12\n",
  ],
  [
    "names that are no identifiers",
    main(
      "func v(s):\n  return CEI::ivar(s)",
      '$c<v("a b")>, $c<v("if")>, $c<v("")>, $c<v("1")> := [1, 2, 3, 4]\nSys::println($c<v("a b")>, $c<v("if")>, $c<v("")>, $c<v("1")>)',
    ),
    "1234\n",
  ],
  [
    "slots that are no identifiers",
    main("class C:\n  pass", 'c := C.new()\nc.$<"a b"> := 1\nSys::println(c.$<"a b">.$<"+">(2))'),
    "3\n",
  ],
  [
    "a shadowed top-level name",
    main(`k := 1\n${original("k")}`, "k := 2\nself_module := 3\nSys::println(k, $<top()>)"),
    "21\n",
  ],
  ["a shadowed import", main(macro("Sys::println(null is 1 | 2)"), "Sys := null := 1\n$<m()>"), "2\n"],
  [
    "assignment to a top-level name",
    main(`k := 1\n${original("k")}`, "$c<[| $c{top()} += 1 |]>\nSys::println(k)"),
    "2\n",
  ],
  [
    "assignment to a shadowed one",
    main(`k := 1\n${original("k")}`, "k := 5\n$c<[| $c{top()} += &k |]>\nSys::println($c<[| $c{top()} *= 2 |]>, k)"),
    "125\n",
  ],
  [
    "a rename of an original name",
    main(
      `k := 1\n${macro("func () {\n  rename k as &j\n  func () {\n    nonlocal &j\n    &j += 1\n  }()\n  return &j\n}()")}`,
      "k := 5\nSys::println($c<m()>, k)",
    ),
    "25\n",
  ],
  [
    "a try as an operand",
    main(
      macro('try:\n  raise Exceptions::Exception.new("e")\ncatch Exceptions::Exception into e:\n  Sys::print(e.msg)'),
      "Sys::println($<m()> is null & 1)",
    ),
    "e1\n",
  ],
  [
    "a loop as an operand",
    main(macro("for i := 0.iter_to(3):\n  Sys::print(i)"), 'Sys::println($<m()> | "!")'),
    "012!\n",
  ],
  [
    "a loop in a loop's header",
    main(macro("for 0.iter_to(2):\n  Sys::print(1)"), "for 0.iter_to(2) & $<m()>\nSys::println()"),
    "1111\n",
  ],
  ["a class as an operand", main(macro("class &C:\n  v := 7"), "Sys::println($c<m()>.new().v, C.name)"), "7C\n"],
  [
    "expressions at the top level",
    main(
      `${macro("Sys::println(1)\n(&a := 1 > 2) | (&a := 3)\nfor 0.iter_to(2):\n  &a += 1\npass")}\n$c<m()>`,
      "Sys::println(a)",
    ),
    "1\n5\n",
  ],
  ["empty blocks", main("class C:\n  $c<[]>", "if 1:\n  $<[]>\nSys::println(func () { $<[]> }() is null & 1)"), "1\n"],
  ["a lone arm", main("", "for Sys::println($<CEI::ialternation([[| 0.iter_to(3) |]])>)"), "0\n"],
  [
    "odd numbers",
    main("", "Sys::println($<CEI::lift([-9223372036854775807 - 1, -0.5, -1.0 * 0.0])>, $<CEI::lift(-2)>.to_str())"),
    "[-9223372036854775808, -0.500000, -0.000000]-2\n",
  ],
  [
    "a module that only an original name loads",
    {
      "main.cv": main(
        "func m():\n  import P::Counter\n  return Counter::bump()",
        "Sys::println(0)\nSys::println($<m()>)",
      ),
      "P/Counter.cv": COUNTER,
    },
    "0\nloaded\n[2, [3, 0], 3]\n",
  ],
])("%s", (_name, source, stdout) => {
  const project = projectOf(source);
  expectSameRun(project);
  expect(runTime(project).stdout).toBe(stdout);
});

test("the expansion reads as if it had been written", () => {
  const macros = "import Sys\nfunc twice(e):\n  return [|\n    t := $c{e}\n    Sys::println(t * (t + 1))\n  |]";
  const source = "func m(e):\n  import Macros\n  return Macros::twice(e)\nfunc main():\n  $c<m([| 2 |])>";
  expect(
    expandedSource(compileProject(projectOf({ "main.cv": source, "Macros.cv": macros })).program),
  ).toBe(`import Macros as Macros_1

func m(e):
  import Macros
  return Macros::twice(e)

func main():
  t_1 := 2
  Macros_1::Sys::println(t_1 * (t_1 + 1))
`);
});
