import type { Dice } from "../../../testing/dice";
import { anyType, dataType, holds, spell, type Type } from "./types";

export interface Name {
  readonly text: string;
  readonly type: Type;
  readonly level: number;
  readonly isTopLevel: boolean;
}

/** A place where an expression is wanted. */
export interface Context {
  readonly dice: Dice;
  readonly names: readonly Name[];
  readonly level: number;
  readonly depth: number;
  /** The monad laws trust a function that arrives as a parameter to have no effect, so an action is given none. */
  readonly inAction: boolean;
  /** Using an action twice squares the number of its results, so one that is shared has only one. */
  readonly isShared: boolean;
  /** One expression in this many has a type picked at random. 0 for none. */
  readonly faultEvery: number;
}

/** Few, so that they often hide one another. */
const LOCAL_NAMES = ["a", "b", "c", "x", "y", "z", "f", "g"];

export function bind(context: Context, type: Type, besides?: string): [string, Context] {
  const text = context.dice.pick(LOCAL_NAMES.filter((name) => name !== besides));
  const name = { text, type, level: context.level, isTopLevel: false };
  return [text, { ...context, names: [...context.names.filter((other) => other.text !== text), name] }];
}

export function usable({ names, level }: Context): Name[] {
  return names.filter((name) => name.level <= level);
}

export function namesOf(context: Context, type: Type): string[] {
  return usable(context).flatMap((name) => (spell(name.type) === spell(type) ? [name.text] : []));
}

export function someType({ dice, inAction }: Context): Type {
  return inAction ? dataType(dice, 1) : anyType(dice, 1 + dice.below(2));
}

/** Without whatever could make code open, for `run`. */
export function closed(context: Context): Context {
  return { ...context, names: usable(context).filter(({ type, isTopLevel }) => isTopLevel || !holds(type, ["code"])) };
}

export function withinAction(context: Context): Context {
  if (context.inAction) return context;
  const isPlain = ({ type, isTopLevel }: Name): boolean => !holds(type, isTopLevel ? ["code"] : ["code", "function"]);
  return { ...context, inAction: true, names: context.names.filter(isPlain) };
}
