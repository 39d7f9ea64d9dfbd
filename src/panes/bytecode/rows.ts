import type {
  BytecodeFunction,
  BytecodeInstruction,
  BytecodeListing,
  BytecodeOperand,
  ModuleView,
} from "../../../compiler-worker/api";

export interface InstructionRow {
  readonly kind: "instruction";
  readonly listing: BytecodeListing;
  readonly func: BytecodeFunction;
  readonly address: number;
  readonly instruction: BytecodeInstruction;
  /** The length of the function's longest opcode, after which its operands line up. */
  readonly opcodeWidth: number;
}

export type BytecodeRow =
  | InstructionRow
  | { readonly kind: "gap" }
  | { readonly kind: "file"; readonly file: string }
  | { readonly kind: "function"; readonly func: BytecodeFunction }
  | { readonly kind: "handler"; readonly handler: BytecodeFunction["handlers"][number] };

/** Every module's bytecode as one list. Files have headings only if there are several. */
export function bytecodeRows(modules: readonly ModuleView[]): BytecodeRow[] {
  const rows: BytecodeRow[] = [];
  for (const { file, bytecode: listing } of modules) {
    if (!listing) continue;
    if (modules.length > 1) rows.push({ kind: "file", file });
    for (const func of listing.functions) {
      rows.push({ kind: "function", func });
      const opcodeWidth = func.instructions.reduce((width, { opcode }) => Math.max(width, opcode.length), 0);
      func.instructions.forEach((instruction, address) => {
        rows.push({ kind: "instruction", listing, func, address, instruction, opcodeWidth });
      });
      for (const handler of func.handlers) rows.push({ kind: "handler", handler });
      rows.push({ kind: "gap" });
    }
  }
  return rows.slice(0, -1);
}

/** The instruction that an operand leads to, if it is an address or a function. */
export function targetOf({ listing, func }: InstructionRow, operand: BytecodeOperand): BytecodeInstruction | undefined {
  if (operand.target === undefined) return undefined;
  return operand.kind === "function"
    ? listing.functions[operand.target]?.instructions[0]
    : func.instructions[operand.target];
}
