// The tutorial's §9, with its own datatypes. What the scan has lost is rebuilt from the prose.

import { test } from "vitest";
import { expectTranscript } from "../testing/transcript";

const VARIANT = `
  datatype ('p ,'r ) V =
     Vparam of 'p
  | Vrec of 'r
  | Vint of int
  | Vstr of string
  | Vunit
  | Vcon of (string * ('p ,'r) V option)
  | Vrecord of (string * ('p ,'r) V) list;
  fun unpar (Vparam x) = x;
  fun unrec (Vrec x) = x;`;

const REBUILT_REG = `
  datatype ('T : * -> *) reg = Reg of (['a]. 'a 'T -> ('a, 'a 'T) V) * (['a]. ('a, 'a 'T) V -> 'a 'T);
  val list = Reg (
    fn [] => Vcon ("[]", NONE) | x :: xs => Vcon ("::", SOME (Vrecord [("1", Vparam x), ("2", Vrec xs)])),
    fn Vcon (_, SOME (Vrecord [(_, x), (_, xs)])) => unpar x :: unrec xs | _ => []);
  fun V pf rf (Vparam x) = Vparam (pf x)
    | V pf rf (Vrec x) = Vrec (rf x)
    | V pf rf (Vint n) = Vint n
    | V pf rf (Vstr s) = Vstr s
    | V pf rf Vunit = Vunit
    | V pf rf (Vcon (c, NONE)) = Vcon (c, NONE)
    | V pf rf (Vcon (c, SOME v)) = Vcon (c, SOME (V pf rf v))
    | V pf rf (Vrecord fields) = Vrecord (map (fn (label, v) => (label, V pf rf v)) fields);`;

const MP = `
  val unroll = fn (Reg(toV,fromV)) => toV;
  val rollup = fn (Reg(toV,fromV)) => fromV;
  fun mp r f =
  let fun mapf x = rollup r (V f mapf (unroll r x))
  in mapf end;`;

test("§9: mp", () => {
  expectTranscript(
    `-| mp list (fn x => x+2) [1,2,3];
     val it = [3,4,5] : int list`,
    { after: VARIANT + REBUILT_REG + MP },
  );
});

const ENCODING = `
  datatype ('t1,'t2) encoding =
  Enc of (['c,'d].(<'t1> -> <('c ,'d )V >) -> <'t1> -> <('c,'d)V>)
      * (['c,'d,'e].(<('c ,'d )V > -> <'t2 >) -> <('e ,'d )V > -> <'t2>)
      * (['b,'c,'d].(<('c ,'d )V > -> <'b >) -> (<'t1> -> <('c ,'d )V >) -> (<'t1 -> 'b>));
  fun inj _ n = <Vint ~n>;
  fun proj _ <Vint ~n> = n;
  fun build allf rf = <fn n => ~(allf <Vint n>)>;
  val int = Enc(inj,proj,build);`;

const REBUILT_LIST = `
  fun flat _ = error "an element cannot be recursive";
  fun list (Enc (inj, proj, _)) =
    let fun project rf <Vcon ("::", SOME (Vrecord [("1", ~x), ("2", Vrec ~xs)]))> =
              <op :: (~(proj flat x), ~(rf <Vrec ~xs>))>
          | project rf _ = <[]>
        fun cons rf x xs = <Vcon ("::", SOME (Vrecord [("1", ~(inj flat x)), ("2", ~(rf xs))]))>
        fun build allf rf = <fn [] => ~(allf <Vcon ("[]", NONE)>) | x :: xs => ~(allf (cons rf <x> <xs>))>
    in Enc (fn rf => rf, project, build) end;`;

// The scan has garbled the clause for a record.
const SHOW = String.raw`
  fun plist <[]> f sep = <"">
    | plist <[ ~x ]> f sep = f x
    | plist < ~x :: ~xs > f sep = < ~(f x) ^ ~sep ^ ~(plist xs f sep)>;
  fun showV (<Vparam ~p>) = error "no param here"
    | showV (<Vrec ~z>) = z
    | showV (<Vint ~n>) = <toString ~n>
    | showV (<Vstr ~s>) = <"\"" ^ ~s ^ "\"">
    | showV (<Vunit>) = <"()">
    | showV (<Vcon("[]",NONE)>) = <"[]">
    | showV (<Vcon("::",SOME(Vrecord[("1",~x),("2",~y)]))>) = < ~(showV x) ^"::"^ ~(showV y) >
    | showV (<Vcon (~c,~x)>) = (case x of <NONE> => c | <SOME ~v> => < ~c ^" "^ ~(showV v)> )
    | showV (<Vrecord ~vs>) = < "{"^ ~(plist vs (fn <(~s,~v)> => < ~s ^" = "^ ~(showV v)>) <",">) ^"}" >;
  fun show' (Enc(inj,proj,build)) =
  <let fun show x =
  ~(let fun unrec <Vrec ~x> = x
              fun Rec x = <Vrec (show ~x)>
      in build showV Rec end) x
  in show end>;`;

const STAGED = VARIANT + ENCODING + REBUILT_LIST;

test("§9: show'", () => {
  expectTranscript(
    `-| show' int;
     val it =
     <let fun a b = %toString b in a end>
         : <int -> string>
     -| show' (list int);
     val it =
         <let fun a b =
             (case b of
             [] => "[]"
             |(d::c) => %toString d %^ "::" %^ a c)
     in a end> : <int list -> string>`,
    { after: STAGED + SHOW },
  );
});

test("§9: showV takes a record's list apart", () => {
  expectTranscript(
    `-| run (showV <Vcon ("C", SOME (Vrecord [("x", Vint 1), ("y", Vunit), ("z", Vcon ("D", NONE))]))>);
     val it = "C {x = 1,y = (),z = D}" : string`,
    { after: STAGED + SHOW },
  );
});

// An encoding must work for every V, so it cannot put an element in one. The elements wait in a list, and V holds their places.
const REBUILT_MAP = `
  fun map' M =
    <let fun walk f =
       ~(let val waiting = ref []
             fun inj _ x = (waiting := !waiting @ [<f ~x>]; <Vint ~(lift (length (!waiting)))>)
             fun proj _ <Vint ~place> = nth (run place) (!waiting)
             val Enc (_, project, build) = M (Enc (inj, proj, fn allf => fn rf => <fn x => ~(allf (inj rf <x>))>))
         in build (project (fn <Vrec ~r> => r)) (fn r => <Vrec (walk f ~r)>) end)
     in walk end>;`;

test("§9: map'", () => {
  expectTranscript(
    `-| map' list;
     val it =
     <let fun a b = (fn [] => [] | (d::c) => ::(b d,a b c)) in a end>
     : <('1 -> '2 ) -> '1 list -> '3 list>`,
    {
      after: STAGED + REBUILT_MAP,
      except: [
        { shown: ": <(", ours: ": ['1].<(", why: "We generalise a type variable that no reference holds." },
        { shown: "'3 list", ours: "'2 list", why: "The result holds what the function gives." },
      ],
    },
  );
});
