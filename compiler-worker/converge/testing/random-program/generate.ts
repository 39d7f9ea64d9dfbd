import { Dice } from "../../../testing/dice";
import { GRAMMAR, PRELUDE } from "./grammar";

/** Enough for the default mode to translate what runs, before the changes that `late` holds back. */
const ROUNDS = 400;
const MAX_DEPTH = 5;
/** What stands for a symbol where no more nesting is allowed. */
const LEAVES: Readonly<Record<string, string>> = {
  number: "«atom»",
  string: "s",
  list: "l",
  object: "o",
  test: "(«atom» «compare» «atom»)",
  statement: "«simple»",
};

/** A body calls only what was defined before it, so every program ends. */
interface Place {
  readonly functions: readonly string[];
  readonly sources: readonly string[];
  readonly leave: readonly string[];
  readonly special: readonly string[];
}

const RETURNS = ["return «number»", "return «number»", "fail"];

/** A program that prints much of what it does, gets hot, and then has its types and classes changed under it. */
export function randomProgram(seed: number): string {
  const dice = new Dice(seed);
  const write = (form: string, place: Place): string => expand(form, place, dice, 0);
  const parts = [PRELUDE];
  let place: Place = { functions: ["first"], sources: ["twice"], leave: RETURNS, special: ["pass"] };
  parts.push(write(CLASSES, place), write(ARITHMETIC, place));
  for (const name of ["f", "g"]) {
    const source = `${name}_each`;
    parts.push(
      write(`func ${source}(a):${locals("b := 1", "rest := []")}«block»\n  yield «number»«block»\n  fail`, {
        ...place,
        special: YIELDS,
      }),
    );
    parts.push(write(`func ${name}(a, b := «default», *rest):${locals()}«block»«block»\n  return «number»`, place));
    place = { ...place, functions: [...place.functions, name, name], sources: [...place.sources, source, source] };
  }
  const steps = [
    "\n  arithmetic(operands(tick), operands(tick.idiv(7)))",
    "\n  note(g(tick))",
    "«block»",
    "\n  for note(g_each(a))",
    "«block»",
    "\n  note(f(a, b))",
    "«block»",
  ];
  const round = [
    ROUND,
    ...steps.map(guarded),
    guarded("\n  tick is 340 & «change»"),
    guarded("\n  tick is 370 & «change»"),
  ];
  parts.push(MAIN + indent(indent(write(round.join("\n"), { ...place, leave: ["continue"] })).slice(1)));
  return `${parts.join("\n")}\n`;
}

function locals(...more: string[]): string {
  const lines = ["nonlocal total, drift", ...more, "c := tick", 's := "st"', "l := [1, 2, 3]", "d := Dict{1 : 2}"];
  return indent(
    [...lines, "o := objects[tick % 4]", "h := same", "v := 0", "tick % 14 != 0 & (maybe := 0)"].join("\n"),
  );
}

function expand(form: string, place: Place, dice: Dice, depth: number): string {
  return form.replace(/«(\w+)»/g, (_, symbol: string) => {
    const block = (within: Place): string =>
      indent(
        Array.from({ length: 1 + dice.below(2) }, () => expand("«statement»", within, dice, depth + 1)).join("\n"),
      );
    if (symbol === "block") return block(place);
    if (symbol === "loop") return block({ ...place, leave: [...place.leave, "break", "break", "continue"] });
    if (symbol === "closure") return block({ ...place, leave: RETURNS, special: ["pass"] });
    if (symbol in LEAVES && (depth >= MAX_DEPTH || dice.below(MAX_DEPTH + 2) < depth)) {
      return expand(LEAVES[symbol], place, dice, depth);
    }
    return expand(dice.pick(formsOf(symbol, place)), place, dice, symbol in LEAVES ? depth + 1 : depth);
  });
}

function formsOf(symbol: string, place: Place): readonly string[] {
  if (symbol === "function") return place.functions;
  if (symbol === "source") return place.sources;
  if (symbol === "leave" || symbol === "special") return place[symbol];
  return symbol === "default" ? ["2", "a", "a + «small»", "(a > 3)", "«float»"] : GRAMMAR[symbol];
}

function indent(lines: string): string {
  return `\n${lines}`.replaceAll("\n", "\n  ");
}

const YIELDS = ["yield «number»", "for yield «generator»", "note(yield «atom»)"];

const CLASSES = `func first(a, *rest):
  return a
func twice(a):
  yield a
  return tick
class Base:
  k := «small»
  func init(self, x):
    self.x := x
  func m(self, y := 1):
    return self.n(y) + self.k
  func n(self, y := tick):
    return self.x * y
  func each(self, y):
    for yield (self.x | y | self.m(y))
    fail
  func +(self, y):
    return self.instance_of.new(self.x + y)
  func *(self, y):
    for yield (y | self.x)
    fail
  func <(self, y):
    return self.x < y
  func ==(self, other):
    return self.x == other.x
  func get(self, i):
    return i «compare» self.x
  func set(self, i, x):
    self.x := x
  func to_str(self):
    return "object"
class Left(Base):
  func m(self, y := 2):
    return exbi Base.m(y) - «small»
class Right(Base):
  k := «edge»
  func init(self, x):
    self.extra := 0
    exbi Base.init(x)
  func n(self, y := 3):
    y «compare» «small» & fail
    return y
class Deep(Left, Right):
  func n(self, *rest):
    tick % 11 == 0 & raise Oops.new("deep")
    return (exbi Right.n).apply(rest)
shared := «class».new(1)
objects := [«class».new(2), «class».new(3), «class».new(4), shared]`;

/** Puts every pair of some awkward numbers through the operators. */
const ARITHMETIC = `func operands(i):
  return [${Array(7).fill("«operand»").join(", ")}][i % 7]
func arithmetic(a, b):${"\n  note(«operation»)".repeat(8)}`;

const MAIN = `func main():
  nonlocal tick, tokens, total, drift
  a, b, c, s, l, d, o, h, v, rest := [1, 2, 3, "s", [4, 5], Dict{}, shared, same, 0, []]
  tick > 0 & (maybe := 0)
  for tick := 0.iter_to(${ROUNDS}):`;

/** Starts the List and the String afresh, since a changed `len` could otherwise let them double in every round. */
const ROUND = `Sys::println()
tokens := [0, 0, 0, 0, 0, 0]
s, l := ["s", [4, 5, tick]]
tick % 4 == 0 & (a := 1) & (b := 2) & (c := tick) & Base.instantiated(o) & (o.x := 3)`;

/** In the last round the exception goes on, to compare tracebacks too. */
function guarded(block: string): string {
  return `try:${block}\ncatch Exceptions::Exception into e:\n  report(e)\n  tick is ${ROUNDS - 1} & raise e`;
}
