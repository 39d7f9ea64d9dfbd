import type { SrcInfos } from "../../source/src-info";
import type { QuoteTemplate } from "../expand/quote-template";
import type { Float, Int } from "../runtime/values";
import type { Instruction } from "./opcodes";

export type Constant = Int | Float | string;

/** The bytecode of one function or module body. It belongs to no world, so compile time and run time share it. */
export interface Code {
  /** What the slot `name` holds: "" if anonymous. */
  readonly name: string;
  /** For people: `<module main>`, `Point.init`, `<anonymous>`. */
  readonly title: string;
  readonly src: SrcInfos;
  readonly bound: boolean;
  /** Whether it holds a `yield`. */
  readonly generates: boolean;
  /** Parameter `i` arrives in register `i`, and `*rest` in the register after the last. */
  readonly parameters: readonly string[];
  readonly rest: string | null;
  /** The position, from 1, of the last parameter that has no default. */
  readonly requiredCount: number;
  readonly registerCount: number;
  /** The names of the first registers, which hold variables. The others are temporaries. */
  readonly registerNames: readonly string[];
  /** The function's own cells first, then one for each of `captures`. */
  readonly cellNames: readonly string[];
  /** The cells of the enclosing function that a closure of this one takes with it. */
  readonly captures: readonly number[];
  readonly choiceCount: number;
  readonly instructions: readonly Instruction[];
  readonly constants: readonly Constant[];
  readonly functions: readonly Code[];
  readonly quotes: readonly QuoteTemplate[];
  /** Innermost first. */
  readonly handlers: readonly Handler[];
}

/** An exception from an instruction in `[from, to)` goes to `target`. */
export interface Handler {
  readonly from: number;
  readonly to: number;
  readonly target: number;
}

export interface ModuleCode {
  /** The module's definitions, by `global` operand. */
  readonly globals: readonly string[];
  readonly body: Code;
}
