import { toDouble } from "./arithmetic";
import type { Runtime } from "./runtime";
import { compareText } from "./text";
import { Float, isInt, isNumber, type Value } from "./values";

export type ComparisonOperator = "==" | "!=" | "<" | ">" | "<=" | ">=";

/** Whether `left operator right` succeeds. */
export function compare(runtime: Runtime, operator: ComparisonOperator, left: Value, right: Value): boolean {
  return comparePrimitive(runtime, operator, left, right) ?? runtime.callSlot(left, operator, [right]) !== undefined;
}

/** Undefined unless `left` is an Int, a Float or a String: any other operand is asked through its slot. */
export function comparePrimitive(
  runtime: Runtime,
  operator: ComparisonOperator,
  left: Value,
  right: Value,
): boolean | undefined {
  if (typeof left === "object" && !(left instanceof Float)) return undefined;
  if (operator === "==") return primitiveEquals(runtime, left, right);
  if (operator === "!=") return !primitiveEquals(runtime, left, right);
  if (typeof left === "string") {
    const text = runtime.expectString(right);
    return runtime.hasWideText ? isOrdered(operator, compareText(left, text), 0) : isOrdered(operator, left, text);
  }
  if (isInt(left) && isInt(right)) return isOrdered(operator, left, right);
  return isOrdered(operator, toDouble(runtime, left), toDouble(runtime, right));
}

/** Whether `left == right` succeeds. */
export function equals(runtime: Runtime, left: Value, right: Value): boolean {
  if (typeof left !== "object" || left instanceof Float) return primitiveEquals(runtime, left, right);
  return runtime.callSlot(left, "==", [right]) !== undefined;
}

function primitiveEquals(runtime: Runtime, left: Value, right: Value): boolean {
  if (typeof left !== "object" && typeof right !== "object") return left === right;
  return isNumber(left) && isNumber(right) && toDouble(runtime, left) === toDouble(runtime, right);
}

function isOrdered<T extends number | bigint | string>(operator: "<" | ">" | "<=" | ">=", left: T, right: T): boolean {
  switch (operator) {
    case "<":
      return left < right;
    case ">":
      return left > right;
    case "<=":
      return left <= right;
    case ">=":
      return left >= right;
  }
}
