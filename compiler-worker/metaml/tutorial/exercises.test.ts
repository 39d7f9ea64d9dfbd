// Our solutions to the exercises of the tutorial's §12.

import { test } from "vitest";
import { expectTranscript } from "../testing/transcript";

test("§12: a staged member function, with and without lift", () => {
  const after = `
    fun member [] x = <false>
      | member (y :: ys) x = <if ~x = y then true else ~(member ys x)>;
    fun member' [] x = <false>
      | member' (y :: ys) x = <if ~x = ~(lift y) then true else ~(member' ys x)>;`;
  expectTranscript(
    `-| <fn x => ~(member [1, 2] <x>)>;
     val it = <fn a => if a %= %y then true else if a %= %y then true else false> : <int -> bool>
     -| map (run it) [1, 2, 3];
     val it = [true,true,false] : bool list
     -| <fn x => ~(member' ["p", "q"] <x>)>;
     val it = <fn a => if a %= "p" then true else if a %= "q" then true else false> : <string -> bool>
     -| map (run it) ["q", "r"];
     val it = [true,false] : bool list`,
    { after },
  );
});

// The tutorial's sum starts from 1, where an inner product starts from 0.
test("§12: the inner product as it is given", () => {
  const after = `
    fun inner_prod n x y =
    if n = 0
      then 1
      else (nth n x)*(nth n y) + inner_prod (n-1) x y;`;
  expectTranscript("-| inner_prod 3 [1, 0, 4] [5, 6, 7];\nval it = 34 : int", { after });
});

test("§12: the inner product in three stages, with no multiplication by 0 or 1", () => {
  const after = `
    fun term 0 y rest = rest
      | term 1 y rest = < ~y + ~rest >
      | term k y rest = < ~(lift k) * ~y + ~rest >;
    fun sum 0 x y = <<0>>
      | sum n x y = <term (nth ~(lift n) ~x) <nth ~(lift ~(lift n)) ~~y> ~(sum (n - 1) x y)>;
    fun inner n = <fn x => <fn y => ~~(sum n <x> <<y>>)>>;`;
  expectTranscript(
    `-| inner 1;
     val it = <fn a => <fn b => ~(%term (%nth 1 a) <%nth ~(lift 1) ~<b>> <0>)>> : <int list -> <int list -> int>>
     -| (run (inner 3)) [1, 0, 4];
     val it = <fn a => 4 %* %nth 3 a %+ (%nth 1 a %+ 0)> : <int list -> int>
     -| (run it) [5, 6, 7];
     val it = 33 : int`,
    { after },
  );
});

const FORMULAS = `
  datatype formula = Number of int | Name of string | Sum of formula * formula | Product of formula * formula
                   | Where of formula * string * formula;
  fun extend env name value = fn wanted => if wanted = name then value else env wanted;
  fun empty name = error (name ^ " is not bound");

  fun interpret env (Number n) = n
    | interpret env (Name x) = env x
    | interpret env (Sum (p, q)) = interpret env p + interpret env q
    | interpret env (Product (p, q)) = interpret env p * interpret env q
    | interpret env (Where (p, x, q)) = interpret (extend env x (interpret env q)) p;

  fun compile env (Number n) = lift n
    | compile env (Name x) = env x
    | compile env (Sum (p, q)) = < ~(compile env p) + ~(compile env q) >
    | compile env (Product (p, q)) = < ~(compile env p) * ~(compile env q) >
    | compile env (Where (p, x, q)) = <let val v = ~(compile env q) in ~(compile (extend env x <v>) p) end>;
  fun function p = <fn x => ~(compile (extend empty "x" <x>) p)>;`;

test("§12: a compiler for formulas agrees with its interpreter", () => {
  expectTranscript(
    `-| function square;
     val it = <fn a => let val b = a %+ 1 in b %* b end> : <int -> int>
     -| ((run it) 6, interpret (extend empty "x" 6) square);
     val it = (49,49) : (int * int)`,
    { after: `${FORMULAS} val square = Where (Product (Name "x", Name "x"), "x", Sum (Name "x", Number 1));` },
  );
});

test("§12: code patterns optimise what the compiler generates", () => {
  const after = `${FORMULAS}
    fun add (<0>, y) = y | add (x, <0>) = x | add (x, y) = < ~x + ~y >;
    fun multiply (<1>, y) = y | multiply (x, <1>) = x | multiply (x, y) = < ~x * ~y >;
    fun optimise < ~x + ~y > = add (optimise x, optimise y)
      | optimise < ~x * ~y > = multiply (optimise x, optimise y)
      | optimise other = other;
    fun inside <fn x => ~(body <x>)> = <fn x => ~(optimise (body <x>))>;
    val code = function (Product (Sum (Number 0, Name "x"), Sum (Product (Name "x", Number 1), Number 2)));`;
  expectTranscript(
    `-| code;
     val it = <fn a => (0 %+ a) %* (a %* 1 %+ 2)> : <int -> int>
     -| inside code;
     val it = <fn a => a %* (a %+ 2)> : <int -> int>
     -| ((run it) 5, (run code) 5);
     val it = (35,35) : (int * int)`,
    { after },
  );
});
