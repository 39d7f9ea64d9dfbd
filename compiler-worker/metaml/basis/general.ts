import { boolOf, FALSE, NONE, someOf, TRUE } from "../run/data";
import { equal } from "../run/equality";
import { FAIL, OPTION, raise } from "../run/exceptions";
import type { Services } from "../run/services";
import { showValue } from "../run/show";
import { showInt } from "../run/show-scalars";
import { type Data, type Int, type Ref, UNIT, type Value } from "../run/values";
import { alsoNamed, type BasisEntry, binary, unary, written } from "./entry";

/** Numbered from 1, as in §8.4.1 of the tutorial. */
const FEATURES = [
  ["beta", "Safe-beta"],
  ["eta", "Safe-eta"],
  ["hoisting", "Let-hoisting"],
  ["monadLaws", "Monad-law-normalization"],
] as const;

function feature(number: Int, { features, write }: Services): Value {
  const states = (): string[] => FEATURES.map(([key, title]) => `${title} is ${features[key] ? "on" : "off"}.\n`);
  if (number === 0) {
    for (const [index, state] of states().entries()) write(`${index + 1} ${state}`);
    return FALSE;
  }
  if (number < 0 || number > FEATURES.length) {
    raise(FAIL, `There is no feature ${showInt(number)}. They go from 1 to ${FEATURES.length}, and 0 lists them.`);
  }
  const index = Number(number) - 1;
  const [key] = FEATURES[index];
  features[key] = !features[key];
  write(states()[index]);
  return boolOf(features[key]);
}

function print(text: string, { write }: Services): Value {
  write(text);
  return UNIT;
}

function assign(ref: Ref, value: Value): Value {
  ref.value = value;
  return UNIT;
}

function readBool(text: string): Value {
  const found = /^\s*(?:(true)|false)/i.exec(text);
  return found ? someOf(boolOf(found[1] !== undefined)) : NONE;
}

/** Those that Standard ML offers both with and without `Option.`. */
const OPTIONS: readonly BasisEntry[] = [
  unary("isSome", "'a option -> bool", "Whether it is SOME.", (option: Data) => boolOf(option.argument !== undefined)),
  unary(
    "valOf",
    "'a option -> 'a",
    "What SOME holds. Raises Option for NONE.",
    (option: Data) => option.argument ?? raise(OPTION),
  ),
  binary(
    "getOpt",
    "'a option * 'a -> 'a",
    "What SOME holds, or else the second value.",
    (option: Data, otherwise: Value) => option.argument ?? otherwise,
  ),
];

export const GENERAL: readonly BasisEntry[] = [
  binary("=", "''a * ''a -> bool", "Whether two values are built alike. A reference equals only itself.", (a, b) =>
    boolOf(equal(a, b)),
  ),
  binary("<>", "''a * ''a -> bool", "Whether two values differ.", (a, b) => boolOf(!equal(a, b))),
  ...alsoNamed(
    "Bool.not",
    unary("not", "bool -> bool", "The opposite truth value.", (truth) => boolOf(truth !== TRUE)),
  ),
  unary("Bool.toString", "bool -> string", '"true" or "false".', (truth) => String(truth === TRUE)),
  unary("Bool.fromString", "string -> bool option", "The truth value with which a string starts, if any.", readBool),
  unary("!", "'a ref -> 'a", "What a reference holds.", (ref: Ref) => ref.value),
  binary(":=", "'a ref * 'a -> unit", "Puts a value in a reference.", assign),
  written("o", "('b -> 'c) * ('a -> 'b) -> 'a -> 'c", "`(f o g) x` is `f (g x)`.", "fn (f, g) => fn x => f (g x)"),
  binary("before", "'a * unit -> 'a", "Evaluates both sides, and gives the first.", (first) => first),
  unary("ignore", "'a -> unit", "Discards a value.", () => UNIT),
  ...alsoNamed("TextIO.print", unary("print", "string -> unit", "Writes a string to the output.", print)),
  unary("error", "string -> 'a", "Raises Fail with this message.", (message: string) => raise(FAIL, message)),
  unary("exnName", "exn -> string", "The name of an exception.", (exception: Data) => exception.tag.name),
  unary("exnMessage", "exn -> string", "An exception as it is printed.", (exception) => showValue(exception)),
  unary(
    "feature",
    "int -> bool",
    "Turns a safe reduction off or on: 1 beta, 2 eta, 3 let-hoisting, 4 the monad laws. 0 lists them.",
    feature,
  ),
  ...OPTIONS.flatMap((entry) => alsoNamed(`Option.${entry.name}`, entry)),
  unary(
    "Option.join",
    "'a option option -> 'a option",
    "Removes one layer of option.",
    (option: Data) => option.argument ?? NONE,
  ),
  written(
    "Option.map",
    "('a -> 'b) -> 'a option -> 'b option",
    "Applies a function to what SOME holds.",
    "fn f => fn NONE => NONE | SOME x => SOME (f x)",
  ),
  written(
    "Option.mapPartial",
    "('a -> 'b option) -> 'a option -> 'b option",
    "Applies a function that may give NONE to what SOME holds.",
    "fn f => fn NONE => NONE | SOME x => f x",
  ),
  written(
    "Option.app",
    "('a -> unit) -> 'a option -> unit",
    "Applies a function to what SOME holds, for its effect.",
    "fn f => fn NONE => () | SOME x => f x",
  ),
  written(
    "Option.filter",
    "('a -> bool) -> 'a -> 'a option",
    "SOME of a value if it passes a test, and otherwise NONE.",
    "fn p => fn x => if p x then SOME x else NONE",
  ),
];
