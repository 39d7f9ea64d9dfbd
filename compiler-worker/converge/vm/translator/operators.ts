// Arithmetic and comparison. The checks are written out at each place, where V8 keeps its own record of types. It then
// drops the paths that never ran, and with them the Float boxes between one operation and the next.

import { type Instruction, NONE } from "../../bytecode/opcodes";
import { FLATTENING_INTERVAL } from "../../runtime/limits";
import { Float } from "../../runtime/values";
import { isSame } from "../operations";
import { SHAPE } from "../profile";
import { operatorMethodPaths } from "./calls";
import { all, firstOf, type Path, type Unit } from "./unit";

const MAX_SAFE = Number.MAX_SAFE_INTEGER;

export const ARITHMETIC = { add: "+", subtract: "-", multiply: "*", divide: "/", modulo: "%" } as const;
export const COMPARISONS = {
  equal: "==",
  notEqual: "!=",
  less: "<",
  lessEqual: "<=",
  greater: ">",
  greaterEqual: ">=",
} as const;

type Arithmetic = (typeof ARITHMETIC)[keyof typeof ARITHMETIC];
type Comparison = (typeof COMPARISONS)[keyof typeof COMPARISONS];

export function translateArithmetic(unit: Unit, operator: Arithmetic, { a, b, c, d, target }: Instruction): string {
  const [left, right] = [unit.value(b), unit.value(c)];
  const fetched = operator === "+" || operator === "-" || d === NONE ? null : `r${d}`;
  const finish = `if (t === undefined) ${unit.jump(target)} r${a} = t;`;
  const box = (x: string, y: string): string => `r${a} = new ${unit.use(Float)}(${x} ${operator} ${y});`;
  const slow = unit.slow(left, right, ...(fetched ? [fetched] : []));
  const fits = [`${left}.length + ${right}.length < ${FLATTENING_INTERVAL}`];
  return firstOf(
    [
      unit.met(SHAPE.int) && intPath(unit, operator, a, b, c),
      ...(operator === "%" ? [] : floatPaths(unit, b, c, box)),
      operator === "+" &&
        unit.met(SHAPE.string) && [all(both(unit, b, c, "string"), fits), `r${a} = ${left} + ${right};`],
      ...operatorMethodPaths(unit, operator, b, [c], fetched, finish),
    ],
    target === NONE ? `r${a} = ${slow};` : `t = ${slow}; ${finish}`,
  );
}

export function translateComparison(unit: Unit, operator: Comparison, { a, b, target }: Instruction): string {
  const [left, right] = [unit.value(a), unit.value(b)];
  const isEquality = operator === "==" || operator === "!=";
  const test = (x: string, y: string): string =>
    `if (!(${x} ${operator}${isEquality ? "=" : ""} ${y})) ${unit.jump(target)}`;
  const finish = `if (t === undefined) ${unit.jump(target)}`;
  const orderedAlike = isEquality ? [] : [`!${unit.use(unit.vm)}.hasWideText`];
  return firstOf(
    [
      unit.met(SHAPE.int) && [both(unit, a, b, "number"), test(left, right)],
      ...floatPaths(unit, a, b, test),
      unit.met(SHAPE.string) && [all(both(unit, a, b, "string"), orderedAlike), test(left, right)],
      ...operatorMethodPaths(unit, operator, a, [b], null, finish),
    ],
    `if (${unit.slow(left, right)} === undefined) ${unit.jump(target)}`,
  );
}

export function translateIs(unit: Unit, { a, b, target }: Instruction): string {
  const [left, right] = [unit.value(a), unit.value(b)];
  const mayBeFloats = both(unit, a, b, "Float") !== null;
  return `if (${mayBeFloats ? `!${unit.use(isSame)}(${left}, ${right})` : `${left} !== ${right}`}) ${unit.jump(target)}`;
}

function both(unit: Unit, left: number, right: number, type: "number" | "string" | "Float"): string[] | null {
  return all(unit.has(left, type), unit.has(right, type));
}

/** Adding 0 turns -0 into 0. */
function intPath(unit: Unit, operator: Arithmetic, result: number, b: number, c: number): Path {
  const [left, right] = [unit.value(b), unit.value(c)];
  const ints = both(unit, b, c, "number");
  if (operator === "/") {
    const quotient = `${left} % ${right} === 0 ? ${left} / ${right} + 0 : new ${unit.use(Float)}(${left} / ${right})`;
    return [all(ints, [`${right} !== 0`]), `r${result} = ${quotient};`];
  }
  if (operator === "%") {
    const divisor = unit.constant(c);
    const isPositive = typeof divisor === "number" && divisor > 0 ? [] : [`${right} > 0`];
    const remainder = `${left} >= 0 ? ${left} % ${right} : ${unit.use(remainderOfNegative)}(${left}, ${right})`;
    return [all(ints, isPositive), `r${result} = ${remainder};`];
  }
  const exact = `(t = ${left} ${operator} ${right}${operator === "*" ? " + 0" : ""})`;
  const step = unit.constant(c);
  const direction = typeof step === "number" && operator !== "*" ? Math.sign(operator === "+" ? step : -step) : 0;
  const bounds = [
    `${exact} ${direction < 0 ? ">= -" : "<= "}${MAX_SAFE}`,
    ...(direction === 0 ? [`t >= -${MAX_SAFE}`] : []),
  ];
  return [all(ints, bounds), `r${result} = t;`];
}

function remainderOfNegative(left: number, divisor: number): number {
  return divisor - 1 - ((-1 - left) % divisor);
}

function floatPaths(unit: Unit, left: number, right: number, finish: (x: string, y: string) => string): Path[] {
  if (!unit.met(SHAPE.float)) return [];
  const path = (leftType: "number" | "Float", rightType: "number" | "Float"): Path => [
    all(unit.has(left, leftType), unit.has(right, rightType)),
    finish(unboxed(unit, left, leftType), unboxed(unit, right, rightType)),
  ];
  const mixed = unit.met(SHAPE.int) ? [path("Float", "number"), path("number", "Float")] : [];
  return [path("Float", "Float"), ...mixed];
}

function unboxed(unit: Unit, operand: number, type: "number" | "Float"): string {
  return type === "Float" ? `${unit.value(operand)}.value` : unit.value(operand);
}
