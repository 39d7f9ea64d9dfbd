// The tutorial's §1 to §6 and §10: Tim Sheard, "Using MetaML: a Staged Programming Language" (1998).

import { expect, test } from "vitest";
import { outputOf } from "../testing/run-metaml";
import { exampleSource, expectTranscript, outputAfter } from "../testing/transcript";

const STRAY_BRACKET = "The scan has a > that closes nothing.";
const NEEDLESS_PARENTHESES = "The prose has parentheses that precedence makes needless.";
const BARE_FN = "§3 shows a fn of one rule without parentheses.";

test("§1: power, unstaged and staged", () => {
  expectTranscript(
    `-| map (power 2) [1,2,3,4,5]
     val it = [1,4,9,16,25] : int list`,
    { after: "fun power n = (fn x => if n=0 then 1 else x * (power (n-1) x));" },
  );
  expectTranscript(
    `-| map (run <fn z => ~(power 2 <z>)>) [1,2,3,4,5]
     val it = [1,4,9,16,25] : int list
     -| <fn z => ~(power 2 <z>)>
     val it = <fn z => z %* z %* 1> : <int -> int>`,
    {
      after: "fun power n x = if n=0 then <1> else < ~x * ~(power (n-1) x) >;",
      except: [{ shown: "z %* 1", ours: "(z %* 1)", why: "The product nests to the right, as the steps before show." }],
    },
  );
});

test.each([
  "map (run <fn z => ~(if 2=0 then <1> else < ~<z> * ~(power (2-1) <z>) >)>) [1,2,3,4,5]",
  "map (run <fn z => ~< ~<z> * ~(power (2-1) <z>) >>) [1,2,3,4,5]",
  "map (run <fn z => ~< z * ~< z * ~(power 0 <z>) >>>) [1,2,3,4,5]",
  "map (run <fn z => ~< z * ~< z * 1 >>>) [1,2,3,4,5]",
  "map (run <fn z => z * z * 1 >) [1,2,3,4,5]",
])("§1: a step of the reduction has the same value: %s", (step) => {
  expectTranscript(`-| ${step}\nval it = [1,4,9,16,25] : int list`, { after: exampleSource("metaml-power") });
});

test("§3.1: brackets", () => {
  expectTranscript(`
    -| <23>;
    val it = <23> : <int>
    -| <length [1,2]>;
    val it = <%length [1,2]> : <int>`);
});

// The wording is ours. Like the tutorial's, it names both types.
test("§3.1: code is not an integer", () => {
  expect(outputOf("-| <23> + 2;")).toBe(
    "Error: Type error: this expression has type <int>, but '+' needs int or real.",
  );
});

test("§3.1: bracketed lambdas", () => {
  expectTranscript(`
    -| val idCode = <fn x => x>;
    val idCode = <fn a => a> : ['b].<'b -> 'b>
    -| <fn n => n + 1>;
    val it = <fn a => a %+ 1> : <int -> int>`);
});

test("§3.1: level 2", () => {
  expectTranscript(
    `-| <fn n => <n + 1>>;
     val it = <fn a => <a %+ 1>> : <int -> <int>>>`,
    { except: [{ shown: "<int>>>", ours: "<int>>", why: STRAY_BRACKET }] },
  );
});

test("§3.2: escape", () => {
  expectTranscript(
    `-| fun pair x = <( ~x , ~x )>;
     val pair = Fn : ['b].<'b> -> <('b * 'b)>
     -| (pair <17-4>);
     val it = <(17 %-4,17 %-4)> : <(int * int)>`,
    { except: [{ shown: "Fn", ours: "fn", why: "Every other function is shown as fn." }] },
  );
});

test("§3.3: run", () => {
  expectTranscript(`
    -| val z = <27 - 15>;
    val z = <27 %- 15> : <int>
    -| run z;
    val it = 12 : int`);
});

test("§3.3: escapes are evaluated before the code is run", () => {
  expect(outputOf("run <1 + ~( (fn x => x) <2+3> )>")).toBe("val it = 6 : int");
});

test("§3.3: two stages take two runs", () => {
  expectTranscript(`
    -| val x = <fn n => <n + 1> >;
    val x = <fn a => <a %+ 1> > : <int -> <int>>
    -| val y = run x;
    val y = fn : int -> <int>
    -| val z = y 6;
    val z = <%n %+ 1> : <int>
    -| run z
    val it = 7 : int`);
});

test("§3.4: lift", () => {
  expectTranscript(
    `-| val x = <fn n => < ~(lift n) + 1> >;
     val x = <fn a => <~(lift a) %+ 1> > : <int -> <int>>
     -| val y = run x;
     val y = fn : int -> <int>>
     -| val z = y 6;
     val z = <6 %+ 1> : <int>>
     -| run z
     val it = 7 : int`,
    {
      except: [
        { shown: "fn : int -> <int>>", ours: "fn : int -> <int>", why: STRAY_BRACKET },
        { shown: "1> : <int>>", ours: "1> : <int>", why: STRAY_BRACKET },
      ],
    },
  );
});

test("§3.4: lift reduces its operand, and refuses a function", () => {
  expectTranscript(`
    -| <4 + 1>;
    val it = <4 %+ 1> : <int>
    -| lift (4 + 1);
    val it = <5> : <int>`);
  expect(outputOf("lift (fn x => x + 1);")).toMatch(/^Error: .*lift.*function/s);
});

test("§3.5: cross-stage persistence", () => {
  expectTranscript(`
    -| val n = 10;
    val n = 10 : int
    -| val codePair = <(n,3)>;
    val codePair = <(%n,3)> : <(int * int)>`);
});

test("§3.5: a function persists", () => {
  expectTranscript(`
    -| val inc = fn a => a+1;
    val inc = fn : int -> int
    -| val encodeInc = <inc 5>;
    val encodeInc = <%inc 5> : <int>
    -| run encodeInc;
    val it = 6 : int`);
});

test("§4: is5 and parts, rebuilt from the prose", () => {
  expectTranscript(
    `-| (is5 <5>, is5 (lift (1 + 4)), is5 <1 + 4>);
     val it = (true,true,false) : (bool * bool * bool)
     -| parts <6 * 2 + 3>;
     val it = SOME (<6 %* 2>,<3>) : (<int> * <int>) option
     -| parts <2>;
     val it = NONE : (<int> * <int>) option`,
    {
      after: `fun is5 <5> = true | is5 _ = false;
              fun parts < ~x + ~y > = SOME (x, y) | parts _ = NONE;`,
    },
  );
});

test("§4: higher-order pattern variables, rebuilt from the prose", () => {
  expectTranscript(
    `-| dropZero <fn n => n * n + 0>;
     val it = <fn a => a %* a> : <int -> int>
     -| dropZero <fn n => n + 1>;
     val it = <fn a => a %+ 1> : <int -> int>
     -| flip <fn m => fn n => m - 2 * n>;
     val it = <fn a => fn b => b %- 2 %* a> : <int -> int -> int>`,
    {
      after: `fun dropZero <fn x => ~(g <x>) + 0> = <fn y => ~(g <y>)> | dropZero other = other;
              fun flip <fn x => fn y => ~(g <x> <y>)> = <fn y => fn x => ~(g <x> <y>)>;`,
    },
  );
});

const R3 = `
  val r3 = (** (x + y) + z => x + (y + z) **)
    (Term(Op(Term (Op(Var "x","+",Var "y")), "+", Var "z")),
     Term(Op(Var "x","+",Term(Op(Var "y","+",Var "z")))));`;

test("§5: the code of a rewrite rule", () => {
  expectTranscript(
    `-| rewrite r3;
     val it =
     <(fn Wrap a =>
          (case a of
            Op(d,c,b) =>
               if "+" %= c
                  then (case %unWrap d of
                         Op(g,f,e) =>
                            if "+" %= f
                               then Wrap (Op(g,"+",Wrap (Op(e,"+",b))))
                               else Wrap a
                            =>
                            Wrap a)
                  else Wrap a
           | _ => Wrap a))>
      : <term -> term >`,
    {
      after: exampleSource("metaml-rewriter") + R3,
      except: [
        { shown: "<(fn", ours: "<fn", why: BARE_FN },
        { shown: "))>", ours: ")>", why: BARE_FN },
        { shown: "\n=>", ours: "\n| _ =>", why: "The scan has lost the rule's pattern." },
      ],
    },
  );
});

test("§5: a constant must match, and a repeated variable must match equal terms", () => {
  const rules = `${exampleSource("metaml-rewriter")}
    fun int n = Wrap (Int n);
    fun sum (m, n) = Wrap (Op (int m, "+", int n));
    val dropZero = run (rewrite (Term (Op (Var "x", "+", Term (Int 0))), Var "x"));
    val halve = run (rewrite (Term (Op (Var "x", "+", Var "x")), Var "x"));`;
  const checks = "[dropZero (sum (7, 0)), dropZero (sum (7, 1)), halve (sum (3, 3)), halve (sum (3, 4))]";
  expect(outputAfter(rules, `${checks} = [int 7, sum (7, 1), int 3, sum (3, 4)];`)).toBe("val it = true : bool\n");
});

// The results are in prose, which leaves out the % and the type.
test("§6.1: safe beta, on and off", () => {
  const after = "val g = <fn x => x * 5>;";
  expectTranscript(
    `-| val h = <fn x => (~g x) - 2>;
     val h = <fn d1 => (d1 %* 5) %- 2> : <int -> int>`,
    {
      after,
      except: [{ shown: "(d1 %* 5)", ours: "d1 %* 5", why: NEEDLESS_PARENTHESES }],
    },
  );
  expectTranscript(
    `-| val h = <fn x => (~g x) - 2>;
     val h = <fn d1 => ((fn d2 => d2 %* 5) d1) %- 2> : <int -> int>`,
    {
      after: `${after} feature 1;`,
      except: [{ shown: "((fn d2 => d2 %* 5) d1)", ours: "(fn d2 => d2 %* 5) d1", why: NEEDLESS_PARENTHESES }],
    },
  );
});

test("§6.2: safe eta", () => {
  expectTranscript(
    `-| <fn f => (fn x => f x)>;
     val it = <(fn a => a)> : ['b,'c].<('c -> 'b ) -> 'c -> 'b>
     -| <fn (f,y) => (fn x => (f y) x)>;
     val it = <(fn (b,a) => (fn c => b a c))> :
             ['b,'c,'d].<(('d -> 'c -> 'b) * 'd ) -> 'c -> 'b>`,
    {
      except: [
        { shown: "(fn a => a)", ours: "fn a => a", why: BARE_FN },
        { shown: "(fn (b,a) => (fn c => b a c))", ours: "fn (b,a) => fn c => b a c", why: BARE_FN },
      ],
    },
  );
});

test("§6.3: let-hoisting", () => {
  expectTranscript(`
    -| <let val x = (let val y = 5 in y+1 end) in x + 2 end>;
    val it = <let val a = 5 val b = a %+ 1 in b %+ 2 end> : <int>
    -| <let val y = 5 in let val x = y+1 in x+2 end end>;
    val it = <let val a = 5 val b = a %+ 1 in b %+ 2 end> : <int>`);
});

test("§10: a variable cannot be used before its level, nor an escape outside brackets", () => {
  expect(outputOf("<fn x => ~x>;")).toBe(
    "Error: Type error: the variable 'x' is bound at level 1 but used too early, at level 0.",
  );
  expect(outputOf("~<1>;")).toMatch(/^Error: .*escape.*brackets/i);
});

// The wording is ours, around the tutorial's phrase.
test("§10.1: running open code is well typed, and fails when it is run", () => {
  expect(outputOf("fun later () = <fn x => ~(run <x>)>;")).toMatch(/^val later = fn : /);
  expect(outputOf("-| <fn x => ~(run <x>)>;")).toBe(
    "Cannot run open code: 'x' is a variable bound in phase 1 used too early.",
  );
});
