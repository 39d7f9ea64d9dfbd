import type { SrcInfos } from "../../source/src-info";
import { Float, slotKey } from "../runtime/values";
import type { Constant, Handler } from "./code";
import { type Instruction, NONE, OPCODES, type OpcodeName, type OperandKind } from "./opcodes";
import { type Draft, tidy } from "./tidy";

/** A place in the code, which can be named before it is reached. */
export class Label {
  address = NONE;
}

type Argument<Kind> = Kind extends "name"
  ? string
  : Kind extends "values"
    ? readonly number[]
    : Kind extends "jumps"
      ? readonly Label[]
      : Kind extends "jump" | "fail"
        ? Label
        : number;

type Arguments<Kinds extends readonly OperandKind[]> = { [I in keyof Kinds]: Argument<Kinds[I]> };

const NO_VALUES: readonly number[] = [];
const NO_LABELS: readonly Label[] = [];

/** Collects the instructions and constants of one function. */
export class Assembler {
  readonly constants: Constant[] = [];
  private readonly constantIndices = new Map<Constant, number>();
  private readonly drafts: Draft[] = [];
  private readonly handlers: { from: Label; to: Label; target: Label }[] = [];

  /** The operands are in the order of the opcode table, which also gives their types. */
  emit<Name extends OpcodeName>(
    opcode: Name,
    src: SrcInfos,
    ...operands: Arguments<(typeof OPCODES)[Name]["operands"]>
  ): void {
    const kinds: readonly OperandKind[] = OPCODES[opcode].operands;
    const numbers = [NONE, NONE, NONE, NONE, NONE];
    const draft: Draft = { opcode, src, numbers, name: "", values: NO_VALUES, target: null, arms: NO_LABELS };
    let count = 0;
    for (let i = 0; i < kinds.length; i++) {
      const operand: unknown = operands[i];
      if (typeof operand === "number") numbers[count++] = operand;
      else if (typeof operand === "string") draft.name = operand;
      else if (operand instanceof Label) draft.target = operand;
      else if (kinds[i] === "jumps") draft.arms = operand as readonly Label[];
      else draft.values = operand as readonly number[];
    }
    this.drafts.push(draft);
  }

  place(label: Label = new Label()): Label {
    label.address = this.drafts.length;
    return label;
  }

  /** Inner handlers are added first. */
  addHandler(from: Label, to: Label, target: Label): void {
    this.handlers.push({ from, to, target });
  }

  /** A `value` operand. */
  constant(value: Constant): number {
    if (value instanceof Float) return ~(this.constants.push(value) - 1);
    const index = this.constantIndices.get(value) ?? this.constants.push(value) - 1;
    this.constantIndices.set(value, index);
    return ~index;
  }

  /** `assigned` lists the variables' registers that are sure to hold a value on entry. */
  finish(assigned: readonly number[]): { instructions: Instruction[]; handlers: Handler[] } {
    const { kept, addressOf } = tidy(this.drafts, this.handlers, assigned);
    const instructions = kept.map(({ opcode, src, numbers, name, values, target, arms }): Instruction => {
      const { 0: a, 1: b, 2: c, 3: d, 4: e } = numbers;
      const list = arms.length > 0 ? arms.map(addressOf) : values;
      const address = target ? addressOf(target) : NONE;
      return { op: OPCODES[opcode].code, opcode, a, b, c, d, e, target: address, list, name, key: slotKey(name), src };
    });
    const handlers = this.handlers
      .map(({ from, to, target }) => ({ from: addressOf(from), to: addressOf(to), target: addressOf(target) }))
      .filter(({ from, to }) => from < to);
    return { instructions, handlers };
  }
}
