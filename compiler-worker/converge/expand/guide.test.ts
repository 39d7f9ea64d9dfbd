// The listings of Converge's "Guide to compile-time meta-programming", by section, completed into programs.

import { describe, expect, test } from "vitest";
import { hintsOf, runSource, transcript } from "../testing/run-source";

const run = (definitions, ...main) =>
  runSource(`import Builtins, CEI, Sys\n${definitions}\nfunc main():\n  ${main.join("\n  ") || "pass"}\n`);
const printed = (definitions, ...main) => transcript(run(definitions, ...main));

describe("First examples", () => {
  test("fib", () => {
    const fib = `
func fib(n):
  if n == 0:
    return 0
  elif n == 1:
    return 1
  else:
    return fib(n - 1) + fib(n - 2)

fib30 := $<CEI::lift(fib(30))>`;
    expect(printed(fib, "Sys::print(fib30)")).toBe("832040");
  }, 30_000);

  test("power", () => {
    const power = `
func expand_power(n, x):
  if n == 0:
    return [| 1 |]
  else:
    return [| $c{x} * $c{expand_power(n - 1, x)} |]

func mk_power(n):
  return [|
    func (&x):
      return $c{expand_power(n, [| &x |])}
  |]

power3 := $<mk_power(3)>`;
    expect(printed(power, "Sys::println(power3(2))", "Sys::print(CEI::itree_format(mk_power(3)))")).toBe(
      "8\nfunc (x):\n    return x * x * x * 1",
    );
  });
});

test("Major features: splices, quotes and insertions cancel out", () => {
  const main = ["Sys::println(CEI::itree_format([| ${x} + 2 |]))", "Sys::print($<[| x |]> is x & $<[| ${x} |]>)"];
  expect(printed("x := [| 4 |]", ...main)).toBe("4 + 2\n4");
});

test("Scoping and splicing", () => {
  const result = run("func g(a):\n  return a\n\nfunc f(x):\n  $<g(x)>");
  expect(transcript(result)).toBe("Unknown variable 'x'.");
  expect(hintsOf(result)).toContain("exists only at run time");
});

describe("Lexical scoping", () => {
  test("an original name", () => {
    const files = {
      "A.cv": "func x():\n  return 4\n\nfunc y():\n  return [| x() * 2 |]",
      "main.cv": "import A, Sys\n\nfunc x():\n  return 2\n\nfunc main():\n  Sys::println($<A::y()>)",
    };
    expect(transcript(runSource(files))).toBe("8\n");
  });

  test("a bound variable is not captured", () => {
    const capture = "func f():\n  return [| x := 4 |]\n\nfunc g():\n  x := 10\n  $c<f()>\n  y := x\n  return y";
    expect(printed(capture, "Sys::print(g())")).toBe("10");
  });
});

test.each([
  ["[| a |], [| b |]", "Unknown variable 'a'."],
  ['CEI::ivar("a"), CEI::ivar("b")', "20 10"],
  ["[| &a |], [| &b |]", "20 10"],
])("Dynamic scoping: swap(%s)", (args, result) => {
  const swap = `
func swap(x, y):
  return [|
    temp := $c{x}
    $c{x} := $c{y}
    $c{y} := temp
  |]`;
  expect(printed(swap, "a := 10", "b := 20", `$c<swap(${args})>`, 'Sys::print(a, " ", b)')).toBe(result);
});

test("Forward references and splicing", () => {
  const forward = `
func f1():
  return [| 7 |]

func f2():
  x := f4()

func f3():
  return $<f1()>

func f4():
  pass`;
  expect(printed(forward, "Sys::print(f3())")).toBe("7");
});

test("Variable renaming", () => {
  expect(printed("x := 2\n\nfunc f():\n  rename x as y\n  x := 3\n  y += 2", "f()", "Sys::print(x)")).toBe("4");
});

test("The CEI interface: factories, fresh names and lifting", () => {
  const chain = "CEI::iif([CEI::iclause([| 1 == 2 |], [| pass |]), CEI::iclause([| 1 |], [| Sys::print(3) |])], null)";
  const main = [`$<${chain}>`, 'Sys::print(CEI::fresh_name("x")[ : 2], $<CEI::lift(["a", [1]])>)'];
  expect(printed("", ...main)).toBe('3$$["a", [1]]');
});

test("Example: A compile-time version of printf", () => {
  const printf = `
PRINTF_INT := 0
PRINTF_STRING := 1

func split_format(format):
  parts := []
  for word := format.replaced("%s", "|%s|").replaced("%d", "|%d|").split("|").iter():
    if word != "":
      parts.append(Dict{"%s" : PRINTF_STRING, "%d" : PRINTF_INT}.find(word) | word)
  return parts

func simple_printf(format):
  split := split_format(format)

  params := []
  i := 0
  for part := split.iter():
    if part == PRINTF_INT | part == PRINTF_STRING:
      params.append(CEI::iparam(CEI::ivar("p" + i.to_str()), null))
      i += 1

  return [|
    func ($c{params}):
      return $c{simple_printf_expr(split, 0)}
  |]

func simple_printf_expr(split, param_i):
  if split.len() == 0:
    return [| "" |]

  param := CEI::ivar("p" + param_i.to_str())
  if Builtins::String.conformed_by(split[0]):
    return [| $c{CEI::lift(split[0])} + $c{simple_printf_expr(split[1 : ], param_i)} |]
  elif split[0] == PRINTF_INT:
    return [| $c{param}.to_str() + $c{simple_printf_expr(split[1 : ], param_i + 1)} |]
  elif split[0] == PRINTF_STRING:
    return [| $c{param} + $c{simple_printf_expr(split[1 : ], param_i + 1)} |]`;
  const main = [
    'Sys::println($<simple_printf("%s has %d %s")>("Mars", 2, "moons"))',
    'Sys::print(CEI::itree_format(simple_printf("%s has %d %s")))',
  ];
  expect(printed(printf, ...main)).toBe(
    'Mars has 2 moons\nfunc (p0, p1, p2):\n    return p0 + " has " + p1.to_str() + " " + p2 + ""',
  );
});

test("Valid splice and insertion locations", () => {
  const locations = `
$c<[[| &a := 1 |], [| &b := 2 |]]>

class $c<CEI::ivar("C")>(Builtins::Object):
  $c<[[| &n := 3 |], [| bound_func &get(self) { return self.n } |]]>

func $c<CEI::ivar("f")>($c<[CEI::iparam(CEI::ivar("p"))]>):
  rename $c<[CEI::irename(CEI::ivar("a"), CEI::ivar("q"))]>
  $c<[[| &x |], [| &y |]]> := [$<[| 4 |]> + 2, C.new().$<"get">()]
  $c<[[| Sys::print(&p) |], [| Sys::print(&q) |]]>
  Sys::$c<CEI::ivar("print")>(b, x, y)`;
  expect(printed(locations, "f(0)")).toBe("01263");
});

test("Example: Generating an arbitrary number of functions", () => {
  const pfuncs = `
func pfuncs(names):
  funcs := []
  for name := names.iter():
    funcs.append([|
      func $c{CEI::ivar(name)}():
        Sys::println(\${CEI::lift(name)})
    |])
  return funcs

$c<pfuncs(["dog", "cat", "mouse"])>`;
  expect(printed(pfuncs, "dog()", "cat()")).toBe("dog\ncat\n");
});

test("Src infos", () => {
  const trees = ["[| 1 |]", "[<__SRC_INFO__>| 1 |]", "CEI::iint(1)", "CEI::ITree::IInt.new(1, __SRC_INFOS__)"];
  expect(printed("", ...trees.map((tree) => `Sys::print(${tree}.src_infos.len())`))).toBe("1211");
});

test("Inserting ITrees which may capture", () => {
  const embed = `
func embed(cit):
  embeddable_cit, renames := CEI::embeddable_itree(cit)
  return [|
    func () {
      rename $c{renames}
      &x := 100
      $c{embeddable_cit}
    }()
  |]`;
  expect(printed(embed, "x := 1", "$c<embed([| &x += 1 |])>", "Sys::print(x)")).toBe("2");
});
