// Every expression is atomic or in parentheses, so it can stand anywhere.

import { bind, type Context, closed, namesOf, someType, usable, withinAction } from "./context";
import {
  actionType,
  BOOL,
  codeOf,
  dataType,
  functionOf,
  holds,
  INT,
  isData,
  listOf,
  pairOf,
  STRING,
  spell,
  type Type,
  UNIT,
} from "./types";

/** Null if it cannot make that type there. */
type Form = (context: Context, type: Type) => string | null;

const MAX_LEVEL = 3;

export function expression(outer: Context, wanted: Type): string {
  const { dice, faultEvery } = outer;
  const type = faultEvery > 0 && dice.oneIn(faultEvery) ? someType(outer) : wanted;
  const deeper = { ...outer, depth: outer.depth - (dice.oneIn(4) ? 2 : 1) };
  const context = holds(type, ["st", "many"]) ? withinAction(deeper) : deeper;
  const names = namesOf(context, type);
  if (names.length > 0 && (outer.depth <= 0 ? !dice.oneIn(6) : dice.oneIn(5))) return dice.pick(names);
  if (outer.depth <= 0 || dice.oneIn(type.kind === "st" || type.kind === "many" ? 2 : 4)) return build(context, type);
  for (;;) {
    const made = dice.pick(dice.oneIn(2) ? STAGING : dice.oneIn(4) ? EFFECTS : CORE)(context, type);
    if (made !== null) return `(${made})`;
  }
}

const e = expression;
const atom = (context: Context, type: Type): string => e({ ...context, depth: 0 }, type);

/** By the type's own constructors and operators. */
function build(context: Context, type: Type): string {
  const { dice } = context;
  const isLeaf = context.depth < 0;
  const infix = (operand: Type, operators: string[]): string =>
    `(${e(context, operand)} ${dice.pick(operators)} ${e(context, operand)})`;
  switch (type.kind) {
    case "int":
      return isLeaf ? String(dice.below(10)) : infix(INT, ["+", "+", "+", "-", "-", "div"]);
    case "bool":
      if (isLeaf) return dice.pick(["true", "false"]);
      return dice.pick([
        () => infix(INT, ["'<'", "'>'"]),
        () => infix(BOOL, ["andalso", "orelse"]),
        () => infix(dataType(dice), ["=", "<>"]),
      ])();
    case "string":
      if (isLeaf) return dice.pick(['""', '"p"', '"q"']);
      return dice.oneIn(2) ? infix(STRING, ["^"]) : `(toString ${e(context, INT)})`;
    case "unit":
      return isLeaf ? "()" : `(print ${e(context, STRING)})`;
    case "list":
      if (!isLeaf && dice.oneIn(2)) return `(${e(context, type.of)} :: ${e(context, type)})`;
      return `[${Array.from({ length: dice.below(3) }, () => e(context, type.of)).join(", ")}]`;
    case "option":
      return dice.oneIn(4) ? "NONE" : `(SOME ${e(context, type.of)})`;
    case "tree":
      return isLeaf ? "Leaf" : `(Node (${e(context, type)}, ${e(context, type.of)}, ${e(context, type)}))`;
    case "ref":
      return `(ref ${e(context, type.of)})`;
    case "pair":
      return `(${e(context, type.left)}, ${e(context, type.right)})`;
    case "function":
      return lambda(context, type.left, type.right);
    case "code":
      return `(< ${e({ ...context, level: context.level + 1, depth: context.depth + 1 }, type.of)} >)`;
    case "st":
    case "many":
      return action(context, type.kind, type.of);
  }
}

function lambda(context: Context, from: Type, to: Type): string {
  const [x, inner] = bind(context, from);
  if (from.kind === "int" && context.dice.oneIn(4)) return `(fn 0 => ${e(context, to)} | ${x} => ${e(inner, to)})`;
  const callees = namesOf(inner, functionOf(from, to));
  if (callees.length > 0 && context.dice.oneIn(2)) return `(fn ${x} => ${context.dice.pick(callees)} ${x})`;
  // In an action, a parameter that is a function or code is never used.
  const isHidden = context.inAction && holds(from, ["function", "code"]);
  return isHidden ? `(fn _ => ${e(context, to)})` : `(fn ${x} => ${e(inner, to)})`;
}

function action(context: Context, monad: "st" | "many", of: Type): string {
  const { dice } = context;
  if (context.depth < 0 || dice.oneIn(6)) {
    if (monad === "st" && of.kind === "int" && dice.oneIn(2)) return "tick";
    if (monad === "many" && dice.oneIn(3)) {
      return `(Many [${Array.from({ length: context.isShared ? 1 : 2 }, () => atom(context, of)).join(", ")}])`;
    }
    return `(Return ${monad} ${e(context, of)})`;
  }
  let inner = context;
  const statements = Array.from({ length: 1 + dice.below(2) }, () => {
    const type = dice.oneIn(2) ? of : INT;
    const performed = e(dice.oneIn(2) ? { ...inner, depth: 0 } : inner, { kind: monad, of: type });
    if (dice.oneIn(6)) return performed;
    const [x, after] = bind(inner, type);
    inner = after;
    return `${x} <- ${performed}`;
  });
  return `(Do ${monad} { ${statements.join("; ")}; ${e(inner, { kind: monad, of })} })`;
}

function letVal(context: Context, type: Type, bound: Type, value = e(context, bound)): string {
  const [x, inner] = bind(context, bound);
  return `let val ${x} = ${value} in ${e(inner, type)} end`;
}

const CORE: readonly Form[] = [
  (c, type) => letVal(c, type, someType(c)),
  (c, type) => letVal(c, type, type),
  (c, type) => {
    const from = someType(c);
    return `${lambda(c, from, type)} ${c.dice.oneIn(3) ? e(c, from) : atom(c, from)}`;
  },
  (c, type) => {
    const callees = usable(c).filter(({ type: t }) => t.kind === "function" && spell(t.right) === spell(type));
    const callee = callees.length > 0 ? c.dice.pick(callees) : null;
    return callee && "left" in callee.type ? `${callee.text} ${e(c, callee.type.left)}` : null;
  },
  (c, type) => `let val h = ${lambda(c, INT, type)} in (fn v => h v) ${e(c, INT)} end`,
  (c, type) => (c.inAction ? null : `(fn v => (say 7; ${lambda(c, INT, type)}) v) ${e(c, INT)}`),
  (c, type) => `if ${e(c, BOOL)} then ${e(c, type)} else ${e(c, type)}`,
  (c, type) => {
    const item = someType(c);
    const [x, withHead] = bind(c, item);
    const [xs, inner] = bind(withHead, listOf(item), x);
    return `case ${e(c, listOf(item))} of [] => ${e(c, type)} | ${x} :: ${xs} => ${e(inner, type)}`;
  },
  (c, type) => {
    const [left, right] = [someType(c), someType(c)];
    const [x, withLeft] = bind(c, left);
    const [y, inner] = bind(withLeft, right, x);
    const bindings = c.dice.oneIn(2)
      ? `(${x}, ${y}) = ${e(c, pairOf(left, right))}`
      : `${x} = ${e(c, left)} and ${y} = ${e(c, right)}`;
    return `let val ${bindings} in ${e(inner, type)} end`;
  },
  (c, type) => {
    const [x, inner] = bind(c, type);
    if (!isData(type)) return null;
    const loop = `fun loop 0 ${x} = ${x} | loop n ${x} = loop (n - 1) ${e(inner, type)}`;
    return `let val start = ${e(c, type)} ${loop} in loop 2 start end`;
  },
  (c, type) => (isData(type) ? `twice ${lambda(c, type, type)} ${e(c, type)}` : null),
  (c, type) => `let fun id v = v in #2 (id ${e(c, someType(c))}, id ${e(c, type)}) end`,
  (c, type) => `case Poly (fn v => [v]) of Poly one => (one ${atom(c, INT)}; hd (one ${e(c, type)}))`,
  (c, type) => `#q {q = ${e(c, type)}, p = ${e(c, INT)}}`,
];

const EFFECTS: readonly Form[] = [
  (c, type) => `say ${atom(c, INT)}; ${e(c, type)}`,
  (c, type) => (type.kind === "int" ? `say ${e(c, INT)}` : `${e(c, UNIT)}; ${e(c, type)}`),
  (c, type) => `if ${e(c, BOOL)} then raise Oops ${atom(c, INT)} else ${e(c, type)}`,
  (c, type) => {
    const [x, inner] = bind(c, INT);
    return `${e(c, type)} handle Oops ${x} => ${e(inner, type)} | Div => ${atom(c, type)}`;
  },
  (c, type) => letVal(c, type, { kind: "ref", of: INT }),
  (c, type) => (isData(type) ? `! ${e(c, { kind: "ref", of: type })}` : null),
  (c, type) => {
    const cells = namesOf(c, { kind: "ref", of: INT });
    const cell = cells.length > 0 ? c.dice.pick(cells) : null;
    return cell && `${cell} := say (! ${cell}) + ${e(c, INT)}; ${e(c, type)}`;
  },
  (c, type) => `let exception Mine in (raise Mine) handle Mine => ${e(c, type)} end`,
];

const earlier = (c: Context): Context => ({ ...c, level: c.level - 1, depth: c.depth + 1 });
const runOf = (c: Context, type: Type): string => `run ${e({ ...closed(c), depth: c.depth + 1 }, codeOf(type))}`;
const escapeOf: Form = (c, type) => (c.level > 0 ? `~(${e({ ...earlier(c), depth: c.depth }, codeOf(type))})` : null);

const STAGING: readonly Form[] = [
  escapeOf,
  escapeOf,
  (c, type) => (c.level < MAX_LEVEL && (c.level === 0 || c.dice.oneIn(3)) ? runOf(c, type) : null),
  (c, type) => (type.kind === "code" ? build(c, type) : null),
  (c, type) => (type.kind === "code" && isData(type.of) ? `lift ${e(c, type.of)}` : null),
  // The same code twice, so that its binders meet themselves.
  (c, type) => {
    if (c.level === 0) return null;
    const isAction = type.kind === "st" || type.kind === "many";
    const part: Type = isAction ? { kind: type.kind, of: INT } : INT;
    const [x, withFirst] = bind(c, INT);
    const [y, inner] = bind(withFirst, INT, x);
    const rest = `(say (${x} - ${y}); ${e(inner, type)})`;
    const both = isAction
      ? `Do ${type.kind} { ${x} <- ~shared; ${y} <- ~shared; ${rest} }`
      : `let val ${x} = ~shared val ${y} = ~shared in ${rest} end`;
    return `~(let val shared = ${build({ ...earlier(c), isShared: true }, codeOf(part))} in < ${both} > end)`;
  },
  // A generator applied to its own result.
  (c, type) => (type.kind === "code" && !c.inAction ? `repeat 2 ${lambda(c, type, type)} ${e(c, type)}` : null),
  (c, type) => {
    if (type.kind !== "code") return null;
    const rewriters: Partial<Record<Type["kind"], string>> = { int: "mirror", function: "rebuild", list: "spine" };
    const rewriter = rewriters[type.of.kind];
    if (rewriter && c.dice.oneIn(2)) return `${rewriter} ${e(c, type)}`;
    return `inline (< ${lambda({ ...c, level: c.level + 1 }, INT, type.of)} >) ${e(c, codeOf(INT))}`;
  },
  (c, type) => {
    if (c.inAction || !c.dice.oneIn(2)) return null;
    const performed = actionType(c.dice);
    if (!("of" in performed)) return null;
    const made = c.level === 0 ? `(${runOf(c, performed)})` : e(c, performed);
    const [outcome, text] =
      performed.kind === "st"
        ? [pairOf(performed.of, INT), `perform ${made} 1`]
        : [listOf(performed.of), `results ${made}`];
    return letVal(c, type, outcome, text);
  },
];
