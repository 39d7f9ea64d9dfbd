import { describe, expect, test } from "vitest";
import { expand2005, run2005 } from "../testing/run-2005";
import { transcript } from "../testing/run-source";

/** Each case runs in the interpreter and in the translator, and then as its own expansion. `p` prints. */
function gives(name, source, expected, files = {}) {
  test(name, () => {
    const main = `import Sys, CEI\nfunc p(x): Sys.println(x)\n${source}\n`;
    for (const vm of ["interpret", "translate"]) {
      const said = transcript(run2005({ "main.cv": main, ...files }, { vm }));
      expect(said.trim().replaceAll("\n", " ")).toBe(expected);
    }
    const program = expand2005({ "main.cv": main, ...files });
    if (program === null) return;
    expect(
      transcript(run2005({ "main.cv": program, ...files }))
        .trim()
        .replaceAll("\n", " "),
      program,
    ).toBe(expected);
  });
}

describe("syntax", () => {
  gives(
    "neither a splice nor an insertion renames",
    `func twice(v): return [| $<<v>> *= 2 |]
func main():
  a := 4
  $<<twice([| &a |])>>
  p(a)`,
    "8",
  );
  gives(
    "an insertion or a splice may end a header",
    `func when_(c):
  return [|
    if $<<c>>:
      p("yes")
  |]
func main():
  if 1 < $<<[| 2 |]>>:
    $<<when_([| 2 > 1 |])>>`,
    "yes",
  );
  gives(
    "any block may be one line",
    `class C: pass
func sign(n):
  if n < 0: return -1
  elif n == 0: return 0
  else: return 1
func both(f, x): return f(f(x))
func main():
  for n := [-5, 0, 5].iter(): p(sign(n))
  try: raise Exception("x")
  catch Exception into e: p(e.msg)
  p(both(func (x): return x * 3, 2))`,
    "-1 0 1 x 18",
  );
  gives(
    "a quote or splice that ends with a block closes on the next line",
    `func f():
  return [| func (x):
    return x + 1
  |]
func main(): p($<<f()>>(1))`,
    "2",
  );
  gives(
    "a declaration quote keeps its own names, but not those of its functions",
    `func decls():
  return [d|
    import Maths
    x := 1
    func f(y): return x + y
  |]
func main():
  $<<decls()>>
  p([x, f(2), Maths.name])`,
    '[1, 3, "Maths"]',
  );
  gives(
    "if gives the outcome of its branch, and fails if it takes none",
    `func pick(n):
  return if n == 1 { "one" } elif n == 2 { 1 > 2 } elif n == 3 {
    m := n * 2
    if m > 5 { m }
    else { 0 }
  }
func main():
  for n := 1.iter_to(5): p(pick(n) | "failed")
  p($<<if 1 > 2 { [| "a" |] } else { [| "b" |] }>>)`,
    "one failed 6 failed b",
  );
  gives(
    "a module's definitions are its slots",
    `import Pkg.Inner, Pkg.Inner as I, Pkg
func read(m): return m.name
func main():
  Inner.count += 1
  p([I.count, Pkg.Inner.get(), read(Inner), read(Sys)])`,
    '[2, 2, "mine", "Sys"]',
    { "Pkg/Inner.cv": 'count := 1\nname := "mine"\nfunc get(): return count\n' },
  );
  gives(
    "self is implicit, and calling a class makes an instance",
    `class A:
  func init(n): self.n := n
  func adder(): return func (m): return self.n + m
  func written(self): return self.n
class B(A):
  func init(): exbi A.init(10)
func main():
  for cls := [B].iter(): p([cls().adder()(5), A(1).written(), Int("7")])`,
    "[15, 1, 7]",
  );
  gives(
    "a metaclass's new is what a call runs",
    `class M(Class):
  func new(*args): return args
class C metaclass M: pass
func main(): p(C(1, 2))`,
    "[1, 2]",
  );
  gives(
    "fail can be held, and testing or returning it fails",
    `import Config
DEBUG := fail
COPY := DEBUG
class C:
  func init(on := fail): self.on := on
  func is_on(): return self.on
func none(): return fail
func gen():
  yield 1
  fail
func main():
  if DEBUG: p("wrong")
  if not COPY & not Config.OFF & Config.ON: p("off")
  p([C().is_on() | 0, C(5).is_on(), DEBUG | 6, none() | 7])
  for p(gen())
  going := 1
  while going: going := fail
  if going is fail: p("done")`,
    "off [0, 5, 6, 7] 1 done",
    { "Config.cv": "OFF := fail\nON := 0\n" },
  );
  gives(
    "exbi takes the last name as the field",
    `import Base
class C(Base.B):
  func f(): return exbi Base.B.f() + 1
func main(): p(C().f())`,
    "2",
    { "Base.cv": "class B:\n  func f(): return 1\n" },
  );
  gives("a one-line quote may hold a one-line loop", "func main(): $<<[| for x := 1.iter_to(3): p(x) |]>>", "1 2");
  gives(
    "a closer may end the last line, or stand under its opener",
    `func f():
  return [|
    func (x):
      if x > 0:
        return x |]
func g():
  t := [| func (x):
         return x + 1
       |]
  return t
func main():
  x := $<<if 1 == 2 {
            [| 1 |]
          }
          else {
            [| 2 |]
          }>>
  y := if x == 2 {
    x * 2 }
  if y == 4:
    p([$<<f()>>(x), $<<g()>>(y)])
  p("end")`,
    "[2, 5] end",
  );
  gives("eval reads the dialect", `func main(): p(CEI.eval("func f(): return $<<[| 3 |]>>\\nf()"))`, "3");
  gives(
    "library modules stay modern",
    `import Functional\nfunc main(): p(Functional.map(func (x): return x + 1, [1]))`,
    "[2]",
  );
  gives(
    "a module can define a built-in class's name",
    `List := 3\nfunc main(): p([List, $<<[| Set |]>>])`,
    "[3, <Class Set>]",
  );
});

describe("scoping", () => {
  gives(
    "each evaluation of a quote shares its own variables with the quotes in its insertions",
    `func curry(n, sum):
  if n == 0: return sum
  return [| func (x): return $<<curry(n - 1, [| $<<sum>> * 10 + x |])>> |]
func main(): p($<<curry(3, [| 0 |])>>(1)(2)(3))`,
    "123",
  );
  gives(
    "they are shared through closures and several quotes, and capture nothing",
    `func call(f): return f()
func id(t): return t
func f(user):
  return [|
    x := 1
    func g(y):
      nonlocal x
      $<<call(func (): return [| p([x, y, $<<user>>, $<<id([| x + y |])>>]) |])>>
    g(2)
  |]
func main():
  x := 9
  $<<f([| &x |])>>`,
    "[1, 2, 9, 3]",
  );
  gives(
    "an inner quote updates a shared variable, but one that it starts afresh is its own",
    `func f():
  return [|
    n := 1
    $<<[[| n += 1 |], [| n := n * 10 |], [| n := 0 |]]>>
    p(n)
  |]
func main(): $<<f()>>`,
    "20",
  );
  gives(
    "they are shared outside a function",
    `T := [| func (x): return $<<[| x |]>> |]
class C:
  t := [| func (x): return $<<[| x + 1 |]>> |]
func main(): p([$<<T>>(1), $<<C().t>>(1)])`,
    "[1, 2]",
  );
  gives(
    "an insertion's own code does not see them",
    `func f(x): return [| func (x): return x + $<<CEI.lift(x)>> |]\nfunc main(): p($<<f(1)>>(2))`,
    "3",
  );
  gives(
    "top-level definitions are not renamed, though locals are",
    `func defs():
  return [|
    base := 10
    func fact(n):
      if n == 0: return base
      return n * $<<[| fact(n - 1) |]>>
  |]
$<<defs()>>
func main():
  x := 1
  $<<[| x := 2 |]>>
  p([base, fact(3), x])`,
    "[10, 60, 1]",
  );
  gives(
    "a quoted function that becomes a field is a method",
    `func getter(): return [| func get(k): return $<<part()>> + k |]
func part(): return [| self.n |]
func whole():
  return [|
    class D:
      n := 5
      $<<getter()>>
      func twice(): return self.get($<<part()>>)
  |]
class C:
  $<<[| n := 1 |]>>
  $<<getter()>>
$<<whole()>>
func main(): p([C().get(1), D().twice()])`,
    "[2, 10]",
  );
  gives(
    "a splice's quote may use what a branch not taken would have declared",
    `$<<if 1 > 2 { [d| import Absent |] } else { [| pass |] }>>
func main(): p($<<if 1 > 2 { [| Absent.f() |] } else { [| 0 |] }>>)`,
    "0",
  );
  gives(
    "a local must be lifted",
    "func log(msg): return [| p(msg) |]",
    "Var 'msg' is not in scope when in quasi-quotes (consider using $<<CEI.lift(msg)>>).",
  );
  gives("a splice cannot use a local", "func main():\n  a := 1\n  $<<[| a |]>>", "Unknown variable 'a'.");
});
