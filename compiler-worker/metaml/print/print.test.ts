import { expect, test } from "vitest";
import { Dice } from "../../testing/dice";
import { parseExpression } from "../syntax/parse";
import { SAMPLE_SCOPE, shapeOf } from "../testing/read-syntax";
import { lastReplyOf } from "../testing/run-metaml";
import { printCode, writeCode } from "./print";

const parse = (text) => parseExpression(text, SAMPLE_SCOPE);

test.each([
  ["((1 - 2) - (3 - 4)) * (f x)", "(1 - 2 - (3 - 4)) * f x"],
  ["fn (p, q) => fn r => [p, q]", "fn (a,b) => fn c => [a,b]"],
  ["case x of [] => 0 | p :: q :: r => 1", "(case x of [] => 0 | (a::b::c) => 1)"],
  ["fn 0 => (fn p => p) | _ => fn q => q", "(fn 0 => (fn a => a) | _ => fn b => b)"],
  ["SOME (SOME (1, 2))", "SOME (SOME(1,2))"],
  ["op :: (x, y)", "::(x,y)"],
  ["Do m { p <- x; Return m (p - 1) }", "Do m { a <- x; Return m a - 1 }"],
  ['(~1.0, 1e30, "\\001\\n\\"", #"a")', '(~1.0,1E30,"\\^A\\n\\"",#"a")'],
  ["let infix ++ fun p ++ q = p in 1 ++ 2 end", "let infix 0 ++ fun a (b,c) = b in a (1,2) end"],
  ["let datatype t = a in fn p => a end", "let datatype t = a in fn b => a end"],
])("%s is printed %s", (text, printed) => {
  expect(printCode(parse(text))).toBe(printed);
});

test("a persistent value has a mark, and a constructor has none", () => {
  expect(lastReplyOf("val a = 1; <fn n => (foldl op + a [op ~ n], SOME a)>")).toBe(
    "val it = <fn a => (%foldl op %+ %a [%~ a],SOME %a)> : <int -> (int * int option)>",
  );
});

test("letters avoid the free variables and 'o', and go on past z", () => {
  const names = Array.from({ length: 26 }, (_, index) => `v${index}`);
  expect(printCode(parse(`fn (${names}) => f x`))).toBe(
    "fn (a,b,c,d,e,g,h,i,j,k,l,m,n,p,q,r,s,t,u,v,w,y,z,a1,b1,c1) => f x",
  );
});

test("code that does not fit is broken by its structure", () => {
  const text = `<fn p => let val q = Do m { r <- f 1000000; g r r r r r r r r } in case p of
    SOME s => if s = 100000 then f 100000 else g 200000 | NONE => q end>`;
  expect(printCode(parse(text), { width: 40 }).split("\n")).toEqual([
    "<fn a =>",
    "   let val b =",
    "         Do m",
    "            { c <- f 1000000",
    "            ; g c c c c c c c c",
    "            }",
    "   in (case a of",
    "         SOME d =>",
    "           if d = 100000",
    "             then f 100000",
    "             else g 200000",
    "       | NONE => b)",
    "   end>",
  ]);
});

test("a sink hears each node around its tokens", () => {
  let heard = "";
  writeCode(parse("fn p => f p"), {
    text: (text) => (heard += text),
    token: (text, _, mention) => (heard += mention?.binds ? `${text}!` : text),
    enter: (_, field) => (heard += `{${field}:`),
    leave: () => (heard += "}"),
  });
  expect(heard).toBe("{:fn {rules[0]:{pattern:a!} => {body:{callee:f} {argument:a}}}}");
});

test("code that shares its parts is cut short without being walked whole", () => {
  let code = parse("x");
  for (let doubling = 0; doubling < 60; doubling++) code = { kind: "list", items: [code, code], span: code.span };
  expect(printCode(code, { maxLength: 64 })).toBe(`${"[".repeat(60)}x,x],…`);
});

// E is an expression, P a pattern, and B and S expressions one level up and down. Each is put in parentheses.
const EXPRESSIONS =
  `E E|E + E|E - E|E * E|E :: E|E @ E|E = E|E '<' E|E >= E|E := E|E andalso E|E orelse E|E : int list|E : <int>
  |fn P => E|fn P => E ¦ P => E|case E of P => E ¦ P => E|E handle P => E|E handle P => E ¦ P => E|raise E
  |if E then E else E|while E do E|E; E|E, E|[E]|{a = E, b = E}|#a E|SOME E|op :: (E, E)|<B>|<B>|~S|run E|lift E
  |Return E E|Do (f E) { P <- E; E; E }|let val P = E and _ = E in E end|let fun h P = E ¦ h P = E and k P _ = E in h E end
  |let exception X of int local val P = E in val v = E end in E; v end`.split("|");
const PATTERNS = "P :: _|1 :: P|P, 1|[P]|SOME P|P : int|w as P|{a = P, ...}|<~x + ~(1)>|<fn u => ~(y <u>)>".split("|");
const LEAVES = ["x", "y", "~1", "2.5", '"s"', '#"c"', "()", "[]", "op +", "op *", "op =", "op >=", "op ~", "!", "NONE"];

function randomText(dice, sort, depth, level) {
  const leaf = depth <= 0 || dice.oneIn(6);
  if (leaf) return `(${dice.pick(sort === "P" ? ["x", "y", "_", "~1", '#"c"', "NONE"] : LEAVES)})`;
  const forms = sort === "P" ? PATTERNS : EXPRESSIONS.filter((form) => level > 0 || form !== "~S");
  const filled = dice.pick(forms).replace(/\b[EPBS]\b/g, (inner) => {
    return randomText(dice, inner, depth - 1, level + ({ B: 1, S: -1 }[inner] ?? 0));
  });
  return `(${filled.replaceAll("¦", "|").replace("w as", `w${depth} as`)})`;
}

test("printed code parses back to the same tree, at any width", () => {
  for (let seed = 0; seed < 400; seed++) {
    const dice = new Dice(seed);
    const tree = parse(randomText(dice, "E", 4, 0));
    const printed = printCode(tree, { width: dice.pick([20, 60, Infinity]), names: dice.pick(["letters", "written"]) });
    expect(shapeOf(parse(printed)), printed).toEqual(shapeOf(tree));
  }
});
