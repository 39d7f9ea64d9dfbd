import type { Dice } from "../../../testing/dice";

export type Type =
  | { readonly kind: "int" | "bool" | "string" | "unit" }
  | { readonly kind: "list" | "option" | "tree" | "ref" | "code" | "st" | "many"; readonly of: Type }
  | { readonly kind: "pair" | "function"; readonly left: Type; readonly right: Type };

export const INT: Type = { kind: "int" };
export const BOOL: Type = { kind: "bool" };
export const STRING: Type = { kind: "string" };
export const UNIT: Type = { kind: "unit" };

export const codeOf = (of: Type): Type => ({ kind: "code", of });
export const listOf = (of: Type): Type => ({ kind: "list", of });
export const pairOf = (left: Type, right: Type): Type => ({ kind: "pair", left, right });
export const functionOf = (left: Type, right: Type): Type => ({ kind: "function", left, right });

export function spell(type: Type): string {
  if ("left" in type) return `(${spell(type.left)} ${type.kind === "pair" ? "*" : "->"} ${spell(type.right)})`;
  if (!("of" in type)) return type.kind;
  return type.kind === "code" ? `< ${spell(type.of)} >` : `(${spell(type.of)} ${type.kind})`;
}

export function holds(type: Type, kinds: readonly Type["kind"][]): boolean {
  if (kinds.includes(type.kind)) return true;
  if ("left" in type) return holds(type.left, kinds) || holds(type.right, kinds);
  return "of" in type && holds(type.of, kinds);
}

/** It can be lifted, compared and printed in full. */
export function isData(type: Type): boolean {
  return !holds(type, ["function", "code", "st", "many", "ref"]);
}

export function dataType(dice: Dice, depth = 2): Type {
  if (depth === 0 || !dice.oneIn(3)) return dice.pick([INT, INT, INT, BOOL, STRING, UNIT]);
  const of = dataType(dice, depth - 1);
  return dice.oneIn(3) ? pairOf(of, dataType(dice, depth - 1)) : { kind: dice.pick(["list", "option", "tree"]), of };
}

export function actionType(dice: Dice): Type {
  return { kind: dice.pick(["st", "many"]), of: dataType(dice, 1) };
}

/** A reference holds only data, since code in one could leave the scope of its variables. */
export function anyType(dice: Dice, depth = 2): Type {
  const inner = (): Type => anyType(dice, depth - 1);
  if (depth === 0 || dice.oneIn(3)) return dataType(dice, depth);
  return dice.pick<() => Type>([
    () => codeOf(inner()),
    () => codeOf(inner()),
    () => functionOf(inner(), inner()),
    () => functionOf(inner(), inner()),
    () => pairOf(inner(), inner()),
    () => listOf(inner()),
    () => ({ kind: "ref", of: dataType(dice, 1) }),
    () => actionType(dice),
  ])();
}
