import { arrayOf, boolOf, isNil, type List, listOf, NIL, NONE, someOf } from "../run/data";
import { EMPTY, raise, SUBSCRIPT } from "../run/exceptions";
import { checkListLength } from "../run/limits";
import type { Cons, Int, Value } from "../run/values";
import { alsoNamed, type BasisEntry, binary, curried, unary, written } from "./entry";

function drop(list: List, count: Int): List {
  if (count < 0) raise(SUBSCRIPT);
  let rest = list;
  for (let dropped = 0; dropped < count; dropped++) rest = isNil(rest) ? raise(SUBSCRIPT) : rest.tail;
  return rest;
}

function take(list: List, count: Int): List {
  if (count < 0) raise(SUBSCRIPT);
  const taken: Value[] = [];
  for (let rest = list; taken.length < count; rest = rest.tail) {
    if (isNil(rest)) raise(SUBSCRIPT);
    taken.push(rest.head);
  }
  return listOf(taken);
}

function elementAt(list: List, index: Int): Value {
  const rest = drop(list, index);
  return isNil(rest) ? raise(SUBSCRIPT) : rest.head;
}

function split(list: List): Cons {
  return isNil(list) ? raise(EMPTY) : list;
}

function lengthOf(list: List): number {
  let length = 0;
  for (let rest = list; !isNil(rest); rest = rest.tail) length++;
  return length;
}

function concatenate(lists: List): List {
  const parts = arrayOf<List>(lists);
  let length = 0;
  for (const part of parts) {
    length += lengthOf(part);
    checkListLength(length);
  }
  return parts.reduceRight((rest, part) => listOf(arrayOf(part), rest), NIL);
}

function zip(left: List, right: List): List {
  const seconds = arrayOf(right);
  const firsts = arrayOf(left).slice(0, seconds.length);
  return listOf(firsts.map((first, index) => [first, seconds[index]]));
}

function unzip(list: List): Value {
  const pairs = arrayOf<Value[]>(list);
  return [listOf(pairs.map(([first]) => first)), listOf(pairs.map(([, second]) => second))];
}

/** Those that Standard ML offers both with and without `List.`. */
const AT_TOP_LEVEL: readonly BasisEntry[] = [
  unary("null", "'a list -> bool", "Whether a list is empty.", (list: List) => boolOf(isNil(list))),
  unary("hd", "'a list -> 'a", "The first element. Raises Empty if there is none.", (list: List) => split(list).head),
  unary("tl", "'a list -> 'a list", "All but the first element, or raises Empty.", (list: List) => split(list).tail),
  unary("length", "'a list -> int", "The number of elements.", lengthOf),
  unary("rev", "'a list -> 'a list", "The elements in reverse order.", (list: List) => listOf(arrayOf(list).reverse())),
  written(
    "map",
    "('a -> 'b) -> 'a list -> 'b list",
    "Applies a function to each element, from left to right, and lists the results.",
    "fn f => let fun go done [] = rev done | go done (x :: xs) = go (f x :: done) xs in go [] end",
  ),
  written(
    "app",
    "('a -> unit) -> 'a list -> unit",
    "Applies a function to each element, for its effect.",
    "fn f => let fun go [] = () | go (x :: xs) = let val () = f x in go xs end in go end",
  ),
  written(
    "foldl",
    "('a * 'b -> 'b) -> 'b -> 'a list -> 'b",
    "`foldl f b [x1, x2]` is `f (x2, f (x1, b))`.",
    "fn f => let fun go b [] = b | go b (x :: xs) = go (f (x, b)) xs in go end",
  ),
  written(
    "foldr",
    "('a * 'b -> 'b) -> 'b -> 'a list -> 'b",
    "`foldr f b [x1, x2]` is `f (x1, f (x2, b))`.",
    "fn f => let fun go b [] = b | go b (x :: xs) = go (f (x, b)) xs in fn b => fn xs => go b (rev xs) end",
  ),
];

export const LISTS: readonly BasisEntry[] = [
  ...AT_TOP_LEVEL.flatMap((entry) => alsoNamed(`List.${entry.name}`, entry)),
  binary("@", "'a list * 'a list -> 'a list", "One list after another.", (a: List, b: List) => listOf(arrayOf(a), b)),
  curried(
    "nth",
    "int -> 'a list -> 'a",
    "The element at a position, counted from 1. Raises Subscript if there is none.",
    (position: Int, list: List) => elementAt(list, Number(position) - 1),
  ),
  binary("List.nth", "'a list * int -> 'a", "The element at an index, counted from 0, or raises Subscript.", elementAt),
  binary("List.take", "'a list * int -> 'a list", "So many elements from the start, or raises Subscript.", take),
  binary("List.drop", "'a list * int -> 'a list", "What follows so many elements, or raises Subscript.", drop),
  unary(
    "List.last",
    "'a list -> 'a",
    "The last element. Raises Empty if there is none.",
    (list: List) => arrayOf(list).at(-1) ?? raise(EMPTY),
  ),
  unary("List.getItem", "'a list -> ('a * 'a list) option", "The head and the tail, if there are any.", (list: List) =>
    isNil(list) ? NONE : someOf([list.head, list.tail]),
  ),
  unary("List.concat", "'a list list -> 'a list", "The lists, one after another.", concatenate),
  binary("List.revAppend", "'a list * 'a list -> 'a list", "`rev xs @ ys`.", (a: List, b: List) =>
    listOf(arrayOf(a).reverse(), b),
  ),
  written(
    "List.filter",
    "('a -> bool) -> 'a list -> 'a list",
    "The elements that pass a test.",
    "fn p => let fun go done [] = rev done | go done (x :: xs) = go (if p x then x :: done else done) xs in go [] end",
  ),
  written(
    "List.partition",
    "('a -> bool) -> 'a list -> 'a list * 'a list",
    "The elements that pass a test, and those that fail it.",
    `fn p => let fun go yes no [] = (rev yes, rev no)
                   | go yes no (x :: xs) = if p x then go (x :: yes) no xs else go yes (x :: no) xs
             in go [] [] end`,
  ),
  written(
    "List.mapPartial",
    "('a -> 'b option) -> 'a list -> 'b list",
    "Applies a function to each element, and keeps the results that are SOME.",
    `fn f => let fun go done [] = rev done
                   | go done (x :: xs) = go (case f x of SOME y => y :: done | NONE => done) xs
             in go [] end`,
  ),
  written(
    "List.find",
    "('a -> bool) -> 'a list -> 'a option",
    "The first element that passes a test, if any does.",
    "fn p => let fun go [] = NONE | go (x :: xs) = if p x then SOME x else go xs in go end",
  ),
  written(
    "List.exists",
    "('a -> bool) -> 'a list -> bool",
    "Whether some element passes a test.",
    "fn p => let fun go [] = false | go (x :: xs) = p x orelse go xs in go end",
  ),
  written(
    "List.all",
    "('a -> bool) -> 'a list -> bool",
    "Whether every element passes a test.",
    "fn p => let fun go [] = true | go (x :: xs) = p x andalso go xs in go end",
  ),
  written(
    "List.tabulate",
    "int * (int -> 'a) -> 'a list",
    "`List.tabulate (n, f)` is `[f 0, …, f (n - 1)]`. Raises Size if n is negative.",
    `fn (n, f) => let fun go i done = if i = n then rev done else go (i + 1) (f i :: done)
                  in if n '<' 0 then raise Size else go 0 [] end`,
  ),
  written(
    "List.collate",
    "('a * 'a -> order) -> 'a list * 'a list -> order",
    "Compares two lists as a dictionary would.",
    `fn f => let fun go ([], []) = EQUAL | go ([], _) = LESS | go (_, []) = GREATER
                   | go (x :: xs, y :: ys) = (case f (x, y) of EQUAL => go (xs, ys) | other => other)
             in go end`,
  ),
  binary("ListPair.zip", "'a list * 'b list -> ('a * 'b) list", "Pairs elements until the shorter list ends.", zip),
  unary("ListPair.unzip", "('a * 'b) list -> 'a list * 'b list", "The first parts, and the second parts.", unzip),
  ...[
    ["map", "'c", "'c list", "Applies a function to each pair of elements, and lists the results."],
    ["app", "unit", "unit", "Applies a function to each pair of elements, for its effect."],
    ["all", "bool", "bool", "Whether every pair of elements passes a test."],
    ["exists", "bool", "bool", "Whether some pair of elements passes a test."],
  ].map(([name, each, result, summary]) =>
    written(
      `ListPair.${name}`,
      `('a * 'b -> ${each}) -> 'a list * 'b list -> ${result}`,
      summary,
      `fn f => fn lists => List.${name} f (ListPair.zip lists)`,
    ),
  ),
  ...[
    ["foldl", "left"],
    ["foldr", "right"],
  ].map(([name, side]) =>
    written(
      `ListPair.${name}`,
      "('a * 'b * 'c -> 'c) -> 'c -> 'a list * 'b list -> 'c",
      `Folds over two lists at once, from the ${side}.`,
      `fn f => fn c => fn lists => ${name} (fn ((a, b), c) => f (a, b, c)) c (ListPair.zip lists)`,
    ),
  ),
];
