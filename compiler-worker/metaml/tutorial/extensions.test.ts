// The tutorial's §7 and §8.

import { expect, test } from "vitest";
import { exampleSource, expectTranscript, outputAfter } from "../testing/transcript";

const TREES = `
  datatype ('F : * -> * ) tree = tip of int | node of ('F tree) 'F;
  datatype 'a binary = bin of 'a * 'a;
  datatype ('a,'b) state = St of ('a -> ('b * 'a));`;

test.each([
  ["node(bin(tip 4, tip 7))", "binary tree"],
  ["node[tip 4, tip 0, tip 6]", "list tree"],
  ["node(St(fn x => (4,x)))", "(int state) tree"],
])("§7.1: %s has type %s", (expression, type) => {
  expect(outputAfter(TREES, expression).split(" : ").at(-1)).toBe(`${type}\n`);
});

test("§7.1: several higher-order parameters, and one that takes two types", () => {
  const after = `${TREES}
    datatype ('F : * -> *, 'G: * -> *) T = both of int 'F * int 'G;
    datatype ('F : * -> * -> * ) S = one of (int, string) 'F;`;
  expectTranscript(
    `-| both ([1], SOME 2);
     val it = both ([1],SOME 2) : (list,option) T
     -| one (St (fn n => ("", n)) : int (string state));
     val it = one (St fn) : state S`,
    { after },
  );
});

const LIST_MONOID = `
  datatype list_monoid = LM of
    { inject : ['a].'a -> 'a list,
      plus : ['a]. 'a list -> 'a list -> 'a list,
      zero : ['a].'a list
    };`;

test("§7.2: components are used polymorphically, in a function rebuilt from the prose", () => {
  const after = `${LIST_MONOID}
    val lm = LM {inject = fn x => [x], plus = fn x => fn y => x @ y, zero = []};
    fun f (LM {inject = inj, plus = sum, zero = z}) = (sum z (inj 2), sum (inj true) (inj false));`;
  expectTranscript(
    `-| f lm;
     val it = ([2],[true ,false ]) : (int list * bool list )`,
    { after },
  );
});

test("§7.2: a component must be truly polymorphic", () => {
  const narrow = "LM {inject = fn x => [x + 1], plus = fn x => fn y => x @ y, zero = []};";
  expect(outputAfter(LIST_MONOID, narrow)).toMatch(/^Error: .*int/s);
});

const MONAD = `
  datatype ('M : * -> * ) Monad = Mon of
     (['a]. 'a -> 'a 'M) * (['a,'b]. 'a 'M -> ('a -> 'b 'M) -> 'b 'M);`;

// The monad is rebuilt from the prose of §7.5.
const INT_STATE = `
  datatype 'a St = St of int -> 'a * int;
  fun unSt (St f) = f;
  fun unit x = St (fn n => (x, n));
  fun bind e f = St (fn n => let val (a, n') = unSt e n in unSt (f a) n' end);
  val intState = Mon (unit, bind);
  val read = St(fn n => (n,n));
  fun write n' = St(fn n => ( (), n' ));`;

test.each([
  "Do intState { x <- read ; write (x+1) }",
  "Do (Mon(unit,bind)) { x <- read ; write (x+1) }",
  "bind read (fn x => write (x+1))",
  "St(fn n => let val (a,n') = (unSt read) n in unSt(write (a+1)) n' end)",
  "St(fn n => let val (a,n') = (n,n) in ((), n'+1) end)",
])("§7.5: each unfolding adds one to the state: %s", (action) => {
  expectTranscript(`-| unSt (${action}) 41;\nval it = ((),42) : (unit * int)`, { after: INT_STATE });
});

test("§7.4: Do and Return work after the declaration of Monad is typed in", () => {
  expectTranscript(
    `-| unSt (Do intState { x <- read; write (x * 2); y <- read; Return intState (x, y) }) 4;
     val it = ((4,8),8) : ((int * int) * int)`,
    { after: MONAD + INT_STATE },
  );
});

test("§7.6: left identity", () => {
  expectTranscript(
    `-| <Do intState { x <- Return intState 5; Return intState x + 2 }>;
     val it = <Return %intState 5 %+ 2> : <int St>`,
    { after: INT_STATE },
  );
});

test("§7.6: right identity", () => {
  expectTranscript(
    `-| <fn e => Do intState { x <- e; Return intState x}>;
     val it = <(fn a => a)> : ['b].<'b St -> 'b St>`,
    {
      after: INT_STATE,
      except: [{ shown: "(fn a => a)", ours: "fn a => a", why: "§3 shows a fn of one rule without parentheses." }],
    },
  );
});

const COMPILER = exampleSource("metaml-compiler");

// The scan stops at the loop's test, and the rest follows the program's concrete syntax.
const S1 = `
  val S1 =
  Declare("x",Constant 150,
     Declare("y",Constant 200,
          Seq(While(Greater(Variable "x",Constant 0),
                    Seq(Assign("x",Minus(Variable "x",Constant 1)),
                        Assign("y",Minus(Variable "y",Constant 1)))),
              Print(Variable "y"))));`;

test.each([
  ["interpreted", exampleSource("metaml-interpreter"), "interpret [] S1"],
  ["compiled", COMPILER, "run (compile [] S1)"],
  ["compiled with no reductions", `${COMPILER} map feature [1, 2, 3, 4];`, "run (compile [] S1)"],
])("§8.1: S1 prints 50 when it is %s", (_, source, action) => {
  expectTranscript(`-| perform (${action}) [];\nval it = ((),[],"50 ") : (unit * int list * string)`, {
    after: source + S1,
  });
});

test("§8.2: the two halves of the environment", () => {
  const after = `
    type location = int;
    type index = string list;
    type stack = int list;
    fun position name index =
        let fun pos n (nm::nms) = if name = nm then n else pos (n+1) nms
        in pos 1 index end;
    fun fetch n (v::vs) = if n = 1 then v else fetch (n-1) vs;
    fun put n x (v::vs) = if n = 1 then x::vs else v::(put (n-1) x vs);`;
  expectTranscript(
    `-| let val y : location = position "y" (["x", "y"] : index) in (fetch y [5, 6], put y 0 [5, 6]) end;
     val it = (6,[5,0]) : (int * int list)`,
    { after },
  );
});

test("§8.4: the code of 3 - 1, without the monad laws", () => {
  expectTranscript(
    `-| value [] (Minus(Constant 3, Constant 1));
     val it = < Do %mswo
          { a <- Return %mswo 3;
            b <- Return %mswo 1;
            Return %mswo (a %- b)} > : <int M>`,
    {
      after: `${COMPILER} feature 4;`,
      except: [{ shown: "(a %- b)", ours: "a %- b", why: "§7.6 and §8.4.1 show Return without parentheses." }],
    },
  );
});

test("§8.4.1: the compiled program", () => {
  const after = `${COMPILER}
    val program = Declare ("x", Constant 10,
      Seq (Assign ("x", Minus (Variable "x", Constant 1)), Print (Variable "x")));`;
  expectTranscript(
    `-| compile [] program;
     val it =
     <Do %mswo
         { %push 10
         ; a <- %read 1
         ; b <- Return %mswo a %- 1
         ; c <- %write 1 b
         ; d <- %read 1
         ; e <- %output d
         ; Return %mswo ()
         ; %pop
     }> : <unit M>`,
    { after },
  );
});

test("§8.4.1: feature", () => {
  expectTranscript(`
    -| feature 0;
    1 Safe-beta is on.
    2 Safe-eta is on.
    3 Let-hoisting is on.
    4 Monad-law-normalization is on.
    val it = false : bool
    -| feature 4;
    Monad-law-normalization is off.
    val it = false : bool`);
});
