import type { BytecodeFunction, BytecodeInstruction, BytecodeOperand, ModuleView } from "../api";

/** The bytecode of each module as text, with addresses, opcodes and operands in columns. */
export function formatBytecode(modules: readonly ModuleView[]): string {
  return modules
    .flatMap(({ file, bytecode }) => [`File "${file}"`, ...(bytecode?.functions ?? []).map(formatFunction)])
    .join("\n\n");
}

function formatFunction({ title, instructions, handlers }: BytecodeFunction): string {
  const addressWidth = String(instructions.length - 1).length;
  const opcodeWidth = instructions.reduce((width, { opcode }) => Math.max(width, opcode.length), 0);
  const rows = instructions.map((instruction, address) =>
    `  ${String(address).padStart(addressWidth)}  ${instruction.opcode.padEnd(opcodeWidth)}  ${formatOperands(instruction)}`.trimEnd(),
  );
  const catches = handlers.map(({ from, to, target }) => `  an exception in ${from} to ${to - 1} goes to ${target}`);
  return [`${title}:`, ...rows, ...catches].join("\n");
}

/** `result <- inputs  else failure-target` */
function formatOperands({ operands }: BytecodeInstruction): string {
  const list = (wanted: (kind: BytecodeOperand["kind"]) => boolean): string =>
    operands
      .filter(({ kind }) => wanted(kind))
      .map(formatOperand)
      .join(", ");
  const results = list((kind) => kind === "result");
  const inputs = list((kind) => kind !== "result" && kind !== "fail");
  const effect = results && inputs ? `${results} <- ${inputs}` : results || inputs;
  return [effect, list((kind) => kind === "fail")].filter((part) => part !== "").join("  ");
}

function formatOperand({ kind, text, target }: BytecodeOperand): string {
  if (kind === "jump") return `to ${target ?? text}`;
  return kind === "fail" ? `else ${target ?? text}` : text;
}
