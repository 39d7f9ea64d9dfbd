import { describe, expect, test } from "vitest";
import { checkTypes, lastProblem, lastType } from "../testing/check-types";

const accepts = (cases: [string, string][]) =>
  test.each(cases)("%s : %s", (text, type) => expect(lastType(text)).toBe(type));

/** Each case is a program, the text at which its last declaration fails, and part of the report. */
const rejects = (cases: [string, string, string][]) =>
  test.each(cases)("rejects %s", (text, place, words) => {
    const problem = lastProblem(text);
    expect(problem.report).toContain(words);
    expect(problem.place).toBe(place);
  });

describe("core ML", () => {
  accepts([
    ['(1, 2.0, "s", #"c", (), [true])', "(int * real * string * char * unit * bool list)"],
    ["fun compose f g x = f (g x)", "['b,'c,'d].('d -> 'b) -> ('c -> 'd) -> 'c -> 'b"],
    ["let fun id x = x in (id 1, id true) end", "(int * bool)"],
    ["fun even 0 = true | even n = odd (n - 1) and odd 0 = false | odd n = even (n - 1)", "int -> bool"],
    ["val rec f = fn (all as x :: _) => (x, all) | [] => f []", "['b].'b list -> ('b * 'b list)"],
    ["local fun id x = x in val pair = (id 1, id) end", "['b].(int * ('b -> 'b))"],
    ["datatype 'a a = A of 'a b | End and 'a b = B of 'a * 'a a; A (B (1, End))", "int a"],
    ["type ('a, 'b) table = ('a * 'b) list; val t : (int, string) table = []", "(int * string) list"],
    ["exception E of int; (raise E 1) handle E n => [n] | _ => []", "int list"],
    ["fun f (x : 'a) (y : 'a) = [x, y]", "['b].'b -> 'b -> 'b list"],
    ["fun f x = let val y : 'a = x in (y : 'a) end", "['b].'b -> 'b"],
    ["let fun id (x : 'a) = x in (id 1, id true) end", "(int * bool)"],
    ["val id : ['a].'a -> 'a = fn x => x", "['b].'b -> 'b"],
    ["fun count r = while !r '>' 0 do r := !r - 1", "int ref -> unit"],
  ]);
  rejects([
    ['if true then 1 else "a"', '"a"', "this expression has type string, but the branch before it has type int."],
    ["if 1 then 2 else 3", "1", "has type int, but a condition must be bool."],
    ["[1, true]", "true", "has type bool, but the elements before it have type int."],
    ["fun f (a, b) = a + b; f (1, true)", "true", "has type bool, but 'f' needs int."],
    ["fun f (a, b) = a + b; f (1, 2, 3)", "(1, 2, 3)", "One tuple has 3 components, and the other 2."],
    ["map size [1]", "[1]", "has type int list, but 'map' needs string list."],
    ["fn x => x x", "x", "No type can be part of itself."],
    ["fn f => (f 1, f true)", "true", "has type bool, but 'f' needs int."],
    ['size "a" 2', 'size "a"', "Is 'size' given too many arguments"],
    ['case 1 of "a" => 1', '"a"', "this pattern has type string, but the value that it matches has type int."],
    ["fun f 0 = 1 | f n = true", "true", "has type bool, but elsewhere 'f' returns int."],
    ["val x : int = true", "true", "has type bool, but the annotation says int."],
    ["fun f (x : 'a) = x + 1", "x", "'a stands for every type"],
    ["fun g y = let val x : 'a = y in x end", "y", "not polymorphic enough"],
    ["raise 1", "1", "'raise' needs exn."],
    ["datatype t = A; val a = A; datatype t = B; [a, B]", "B", "Two types are named t."],
    ["datatype t = A of 'a", "'a", "the type variable 'a is not bound here."],
    ["exception E of 'a", "'a", "the type variable 'a is not bound here."],
    ["val x : list = []", "list", "the type 'list' takes 1 type argument, but is given none."],
    ["val x : int int = 1", "int int", "the type 'int' takes no type arguments, but is given 1."],
  ]);
});

describe("records", () => {
  accepts([
    ["{b = 1, a = true}", "{a : bool, b : int}"],
    ["{2 = true, 1 = 0}", "(int * bool)"],
    ["#10 (1, 2, 3, 4, 5, 6, 7, 8, 9, true)", "bool"],
    ["fun f (r : {x : int, y : real}) = #y r", "{x : int, y : real} -> real"],
    ["let fun first p = #1 p in first (true, 2) end", "bool"],
    ["(fn r => (#a r, #b r)) {a = 1, b = (), c = 3}", "(int * unit)"],
    ["val {a, ...} = {a = [], b = 2}", "['b].'b list"],
  ]);
  rejects([
    ["#c {a = 1}", "{a = 1}", "{a : int} has no field c."],
    ["fun name r = #name r", "#name", "are not known, only that it has #name."],
    ['let fun first p = #1 p in first (true, 2) ^ "" end', "first (true, 2)", "has type bool"],
    ["fn r => [r, #a r]", "#a r", "No type can be part of itself."],
  ]);
});

describe("overloading and equality", () => {
  accepts([
    ["fun double x = x + x", "int -> int"],
    ["let fun double x = x + x in double 1.5 end", "real"],
    ["fun less (a, b) = a '<' b", "(int * int) -> bool"],
    ["fun early s = s '<' \"m\"", "string -> bool"],
    ["fun member x [] = false | member x (y :: ys) = x = y orelse member x ys", "[''b].''b -> ''b list -> bool"],
    ["val r = ref size; r = r", "bool"],
    ["datatype 'a t = L | N of 'a t * 'a; N (L, 1) = L", "bool"],
  ]);
  rejects([
    ["1 + 2.0", "2.0", "An int and a real never mix."],
    ['"a" + "b"', '"a"', "has type string, but '+' needs int or real."],
    ["true '<' false", "true", "'<' needs int, real, string or char."],
    ["fn x => x '<' \"a\" andalso x + x = x", "x", "has type string"],
    ["fun double x = x + x; double 1.5", "1.5", "has type real, but 'double' needs int."],
    ["size = size", "size", "values of type string -> int cannot be compared with '='"],
    ["<1> = <1>", "<1>", "values of type <int> cannot be compared"],
    ["datatype a = A of b and b = B of a | F of int -> int; fn x => A x = A x", "A x", "type a cannot be compared"],
    ["fun same (x : 'a) = x = x", "x", "write ''a"],
  ]);
});

describe("references", () => {
  accepts([
    ["val r = ref []", "'_a list ref"],
    ["val r = ref []; r := [1]; r", "int list ref"],
    ["fun cell x = ref x; (cell 1, cell true)", "(int ref * bool ref)"],
    ["val none = rev []", "['b].'b list"],
    ["val id = run <fn x => x>; (id 1, id true)", "(int * bool)"],
    ["fun cell () x = ref x; val make = cell ()", "['b].'b -> 'b ref"],
    ["fun cell () x = ref x; cell () []", "'_a list ref"],
    ["<ref []>", "['b].<'b list ref>"],
    ["run <ref []>", "'_a list ref"],
    ["let val r = ref [] in <r> end", "<'_a list ref>"],
  ]);
  rejects([
    ["val r = ref []; r := [1]; r := [true]", "[true]", "has type bool list, but ':=' needs int list."],
    ["let val r = ref [] in r := [1]; true :: !r end", "!r", "has type int list"],
    [
      "fun memo () = let val r = ref [] in fn x => (r := x :: !r; !r) end; val f = memo (); f 1; f true",
      "true",
      "'f' needs int",
    ],
    ["val r : 'a list ref = ref []", "val r : 'a list ref = ref []", "cannot be polymorphic in 'a"],
    ["val c = <(~(let val r = ref [] in <r> end))>; run c := [1]; true :: !(run c)", "!(run c)", "has type int list"],
    ["<let fun f () = ~(let val r = ref [] in <r> end) in f () := [1]; true :: !(f ()) end>", "!(f ())", "int list"],
    [
      `fun tag () = let exception E of 'a in (E, fn E x => x) end;
       val (wrap, unwrap) = tag (); wrap 1; not (unwrap (wrap 1))`,
      "(unwrap (wrap 1))",
      "has type int",
    ],
    [
      `datatype maker = M of ['a].'a -> 'a ref; val M make = M (fn x => ref x);
       val r = make []; r := [1]; r := [true]`,
      "[true]",
      "has type bool list",
    ],
    ["datatype cell = C of ['a].'a list ref; C (ref [])", "(ref [])", "might make a reference"],
  ]);

  test("a declaration that fails leaves an open type open", () => {
    const [, failed, , last] = checkTypes("val r = ref []; (r := [1]; 1 + true); r := [true]; r");
    expect(failed.problem).not.toBeNull();
    expect(last.types).toEqual(["bool list ref"]);
  });
});

describe("levels", () => {
  accepts([
    ["val idCode = <fn x => x>", "['b].<'b -> 'b>"],
    ["<fn n => <n + 1>>", "<int -> <int>>"],
    ["fun pair x = <(~x, ~x)>", "['b].<'b> -> <('b * 'b)>"],
    ["<fn f => (fn x => f x)>", "['b,'c].<('c -> 'b) -> 'c -> 'b>"],
    ["<fn (f, y) => (fn x => (f y) x)>", "['b,'c,'d].<(('d -> 'c -> 'b) * 'd) -> 'c -> 'b>"],
    ["<fn n => < ~(lift n) + 1>>", "<int -> <int>>"],
    ["<fn x => ~(run <x>)>", "['b].<<'b> -> 'b>"],
    ["fun back f = <fn x => <fn y => ~~(f <x> <<y>>)>>", "['b,'c,'d].(<'d> -> <<'c>> -> <<'b>>) -> <'d -> <'c -> 'b>>"],
    ["fun f x = <let fun id y = y in (id ~x, id 1) end>", "['b].<'b> -> <('b * int)>"],
    ["lift [SOME (1, <size>)]", "<(int * <string -> int>) option list>"],
  ]);
  rejects([
    ["<23> + 2", "<23>", "has type <int>, but '+' needs int or real."],
    ["<fn x => ~x>", "x", "the variable 'x' is bound at level 1 but used too early, at level 0."],
    ["<<fn x => ~(lift x)>>", "x", "bound at level 2 but used too early, at level 1."],
    ["<let exception E in ~(raise E) end>", "E", "the constructor 'E' is bound at level 1"],
    ["val c = <1>; ~c", "~c", "an escape can only stand inside brackets"],
    ["val c = <1>; <c + 1>", "c", "put ~ before it"],
    ["val c = <1>; 1 + c", "c", "Use 'run'"],
    ['val c = <size>; c "a"', "c", "Use 'run'"],
    ["val n = 1; <~n>", "n", "~(lift x)"],
    ["fun f c = <~c + 1>; f 1", "1", "'lift'"],
    ["fun f c = <~c + 1>; <~f <1>>", "f", "~(f x)"],
    ["fun p 0 x = <1> | p n x = <~x * p (n - 1) x>", "p (n - 1) x", "put ~ before it"],
    ["fun p n x = if n '>' 0 then <~x * p (n - 1) x> else <1>", "<~x * p (n - 1) x>", "needs an escape: ~(p …)"],
    ["run 1", "1", "has type int, but 'run' needs code"],
    ["lift size", "size", "'lift' cannot be applied to a function, and this has type string -> int."],
    ["fun quote x = lift x; quote [size]", "[size]", "may hold a function"],
    ["datatype t = F of int -> int; fn f => lift (F f)", "(F f)", "may hold a function"],
  ]);
});

describe("code patterns", () => {
  accepts([
    ["fun parts <~x + ~y> = SOME (x, y) | parts _ = NONE", "<int> -> (<int> * <int>) option"],
    ["fun body <fn x => ~(f <x>) + 0> = f", "['b].<'b -> int> -> <'b> -> <int>"],
    ["fn <fn x => fn y => ~(f <y> <x>)> => f", "['b,'c,'d].<'c -> 'd -> 'b> -> <'d> -> <'c> -> <'b>"],
    ["fun beta <(fn x => ~(f <x>)) ~a> = f a", "['b].<'b> -> <'b>"],
    ["fun inline <let val x = ~e in ~(b <x>) end> = b e", "['b].<'b> -> <'b>"],
    ["<fn <(~a, ~_)> => a>", "['b,'c].<<('b * 'c)> -> <'b>>"],
  ]);
  rejects([
    ["fn <~x + 1> => x + 1", "x", "has type <int>"],
    ["fn <1> => 1 | <true> => 2", "<true>", "this pattern has type <bool>, but the rules before it take <int>."],
  ]);

  test.each([
    ["fn <~f ~x> => <~f ~x>", 0],
    ["fn <~a = ~b> => <~b = ~a>", 0],
    ["fn <~f ~x> => x", 1],
    ["fn <length ~x> => <hd ~x + 1>", 1],
    ['val <~f ~x> = <size "">', 1],
  ])("%s assumes the type of a part %d times", (text, count) => {
    expect(checkTypes(text)[0].checked.warnings).toHaveLength(count);
  });
});

const TREE = "datatype ('F : * -> * ) tree = tip of int | node of ('F tree) 'F;";
const STATE = "datatype ('a, 'b) state = St of 'a -> 'b * 'a;";

describe("higher-order type constructors", () => {
  accepts([
    [`${TREE} datatype 'a binary = bin of 'a * 'a; node (bin (tip 4, tip 7))`, "binary tree"],
    [`${TREE} node [tip 4, tip 0]`, "list tree"],
    [`${TREE} ${STATE} node (St (fn x => (4, x)))`, "(int state) tree"],
    [`${TREE} tip 1`, "['b].'b tree"],
    [`${TREE} fun children (node c : 'G tree) = c`, "['b].'b tree -> 'b tree 'b"],
    [`${STATE} val s : bool (int state) = St (fn x => (4, x))`, "(bool,int) state"],
    [`${STATE} datatype ('F : * -> * -> * ) S = S of (int, bool) 'F; S (St (fn x => (true, x)))`, "state S"],
    [`${TREE} ${STATE} type counter = int state; fn (t : counter tree) => t`, "(int state) tree -> (int state) tree"],
    ["datatype 'F box = Box of int 'F; Box [1]", "list box"],
  ]);
  rejects([
    [`${TREE} fn (t : int tree) => t`, "int", "the type 'int' has kind *, but kind * -> * is needed here."],
    [`${TREE} ${STATE} fn (t : state tree) => t`, "state", "has kind * -> * -> *, but kind * -> * is needed here."],
    [`${TREE} type 'a pair = 'a * 'a; fn (t : pair tree) => t`, "pair", "is an abbreviation"],
    [
      `${TREE} [node [], node NONE]`,
      "node NONE",
      "has type option tree, but the elements before it have type list tree.",
    ],
    [`${TREE} datatype ('F : * -> *, 'a) app = App of 'a 'F; App (node [])`, "(node [])", "has type list tree"],
    ["datatype ('F : * -> * ) t = T of 'F", "'F", "takes 1 type argument"],
  ]);
});

const MONOID = `datatype list_monoid = LM of
  { inject : ['a].'a -> 'a list, plus : ['a]. 'a list -> 'a list -> 'a list, zero : ['a].'a list };`;
const ID = "datatype id = Id of ['a].'a -> 'a;";
const OPTION = "fun bind NONE _ = NONE | bind (SOME x) f = f x; val m = Mon (SOME, bind);";

describe("local polymorphism and monads", () => {
  accepts([
    [`${MONOID} LM {inject = fn x => [x], plus = fn a => fn b => a @ b, zero = []}`, "list_monoid"],
    [
      `${MONOID} fun f (LM {inject, plus, zero}) = (plus (inject 2) zero, plus (inject true) zero)`,
      "list_monoid -> (int list * bool list)",
    ],
    [`${MONOID} fun f (LM r) = (#inject r 1, #inject r true)`, "list_monoid -> (int list * bool list)"],
    [`${ID} val Id f = hd [Id (fn x => x)]`, "['b].'b -> 'b"],
    [`${ID} fun twice (Id f) = Id (fn x => f (f x))`, "id -> id"],
    ["datatype 'a k = K of ['b].'b -> 'a; fun constant x = K (fn _ => x)", "['b].'b -> 'b k"],
    [`${OPTION} m`, "option Monad"],
    [`${OPTION} <fn e => Do m { x <- e; Return m x }>`, "['b].<'b option -> 'b option>"],
    ["fun both m a b = Do m { x <- a; b; Return m [x] }", "['b,'c,'d].'b Monad -> 'c 'b -> 'd 'b -> 'c list 'b"],
    [
      `datatype ('a, 'M : * -> * ) T = T of 'a option 'M;
      fun unit m x = T (Return m (SOME x));
      fun bind m (T e) f = T (Do m { x <- e; case x of NONE => Return m NONE | SOME v => let val T r = f v in r end });
      fun optionT m = Mon (unit m, bind m)`,
      "['b].'b Monad -> ('b T) Monad",
    ],
    [`${OPTION} val nothing = Return m []`, "['b].'b list option"],
    [
      `datatype ('M : * -> * ) Monad = Mon of (['a]. 'a -> 'a 'M) * (['a,'b]. 'a 'M -> ('a -> 'b 'M) -> 'b 'M);
       ${OPTION} Do m { x <- SOME 1; Return m (x + 1) }`,
      "int option",
    ],
  ]);
  rejects([
    [`${ID} Id (fn x => x + 1)`, "(fn x => x + 1)", "it must work for every type 'a."],
    [`${ID} fun wrap f = Id f`, "f", "not polymorphic enough"],
    [
      `${ID} fun leak y = Id (fn x => if true then x else y)`,
      "(fn x => if true then x else y)",
      "not polymorphic enough",
    ],
    [`${ID} map Id []`, "Id", "must be applied to that argument"],
    ["datatype 'a k = K of ['b].'b -> 'a; K (fn x => x)", "(fn x => x)", "not polymorphic enough"],
    ["datatype 'a k = K of ['b].'b -> 'a; fun f (K g) = (g 1 + 1, not (g 1))", "(g 1)", "has type int"],
    ["datatype t = T of (['a].'a) list", "(['a].'a) list", "can only be the argument of a datatype's constructor"],
    [`${OPTION} Do m { x <- [1]; Return m x }`, "[1]", "has type int list, but a statement of this 'Do' must be"],
    ["Mon (fn x => fn s => (x, s), 0)", "fn x => fn s => (x, s)", "only a datatype can be one"],
    ["Return 1 2", "1", "'Return' needs a monad"],
    ["datatype ('M : * -> * ) Monad = Mon of int 'M; Return (Mon [1]) 2", "(Mon [1])", "Two types are named Monad."],
  ]);
});

test("declarations of types are described as they were written", () => {
  const text = `${TREE} ${STATE} type 'x pair = 'x * 'x; exception E of string and F;
    datatype two = Two of (['a].'a -> 'a) * (['a].'a list)`;
  expect(checkTypes(text).flatMap(({ checked }) => checked.describe())).toEqual([
    "datatype ('F : * -> * ) tree = tip of int | node of 'F tree 'F",
    "datatype ('a,'b) state = St of 'a -> ('b * 'a)",
    "type 'x pair = ('x * 'x)",
    "exception E of string",
    "exception F",
    "datatype two = Two of ((['a].'a -> 'a) * (['a].'a list))",
  ]);
});

test("each span has its type and level, with the variables named as in the reply", () => {
  const text = "fun pair x = <(~x, 1)>";
  const [{ checked }] = checkTypes(text);
  expect(
    checked.typings.map(({ span, level, text: type }) => [text.slice(span.start, span.end), level, type()]),
  ).toEqual([
    ["pair", 0, "['b].<'b> -> <('b * int)>"],
    ["x", 0, "<'b>"],
    ["x", 0, "<'b>"],
    ["~x", 1, "'b"],
    ["1", 1, "int"],
    ["(~x, 1)", 1, "('b * int)"],
    ["<(~x, 1)>", 0, "<('b * int)>"],
  ]);
});
