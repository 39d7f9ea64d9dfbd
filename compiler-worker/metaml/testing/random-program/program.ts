// Random programs that are well typed by construction, and that always end.

import type { Dice } from "../../../testing/dice";
import type { Context, Name } from "./context";
import { expression } from "./expressions";
import { anyType, dataType, isData, spell, type Type } from "./types";

/** The functions that take code apart keep its meaning, so that no result depends on how far it has been reduced. */
export const PREAMBLE = `exception Oops of int;
datatype 'a tree = Leaf | Node of 'a tree * 'a * 'a tree;
datatype 'a st = St of int -> 'a * int;
datatype 'a many = Many of 'a list;
datatype poly = Poly of ['a]. 'a -> 'a list;
fun perform (St f) n = f n;
fun results (Many xs) = xs;
val st = Mon (fn x => St (fn n => (x, n)), fn m => fn k => St (fn n => let val (x, n) = perform m n in perform (k x) n end));
val many = Mon (fn x => Many [x], fn m => fn k => Many (foldr (op @) [] (map (fn x => results (k x)) (results m))));
val tick = St (fn n => (n, n + 1));
fun say n = (print (toString n); n);
fun twice f x = f (f x);
fun repeat 0 f x = x | repeat n f x = repeat (n - 1) f (f x);
fun mirror < ~x + ~y > = <let val l = ~(mirror x) val r = ~(mirror y) in r + l end> | mirror other = other;
fun rebuild <fn x => ~(f <x>)> = <fn y => ~(f <y>)> | rebuild other = other;
fun inline <fn x => ~(f <x>)> e = <let val v = ~e in ~(f <v>) end> | inline other e = < ~other ~e >;
fun spine < ~x :: ~xs > = < ~x :: ~(spine xs) > | spine other = other;
`;

const DEPTH = 5;

/** Declarations to follow `PREAMBLE`. Those named `result…` have types whose values print in full. */
export function randomProgram(dice: Dice, faultEvery = 0): string {
  const names: Name[] = [];
  const lines: string[] = [];
  for (let index = 0, count = 3 + dice.below(4); index < count; index++) {
    const isResult = index >= count - 2 || dice.oneIn(4);
    const type = isResult ? dataType(dice) : anyType(dice, 3);
    const text = `${isResult ? "result" : "v"}${index}`;
    const context = { dice, names: [...names], level: 0, depth: DEPTH, inAction: false, isShared: false, faultEvery };
    const value = dice.oneIn(2) ? expression(context, type) : staged(context, type);
    lines.push(`val ${text} : ${spell(type)} = ${value}`);
    // A declaration that raises binds nothing, so one that later code may use must have a way out.
    if (!isResult) {
      lines[index] += ` handle _ => ${expression({ ...context, depth: 0 }, type)}`;
      names.push({ text, type, level: 0, isTopLevel: true });
    }
  }
  return `${lines.join(";\n")};\n`;
}

/** Wholly in brackets, where the reductions are at work. */
function staged(context: Context, type: Type): string {
  const code = (of: Type): string => `(run < ${expression({ ...context, level: 1 }, of)} >)`;
  if (!isData(type) || context.dice.oneIn(2)) return code(type);
  return context.dice.oneIn(2)
    ? `(#1 (perform ${code({ kind: "st", of: type })} 1))`
    : `(hd (rev (results ${code({ kind: "many", of: type })})))`;
}
