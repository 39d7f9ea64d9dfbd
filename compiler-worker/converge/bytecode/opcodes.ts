import type { SrcInfos } from "../../source/src-info";
import type { SlotKey } from "../runtime/values";

/**
 * - `result`: the register written. `register`: one that is read. `fetched`: a register filled by `fetch`, or `NONE`.
 * - `value`: a register, or `~i` for constant `i`. `values`: a list of those.
 * - `cell`, `global`, `choice`, `function`, `quote`: an index into that table. `count`: a plain number.
 * - `jump`, `fail`: an address. `jumps`: a list of addresses. `name`: a string.
 */
export type OperandKind =
  | "result"
  | "register"
  | "fetched"
  | "value"
  | "values"
  | "cell"
  | "global"
  | "choice"
  | "function"
  | "quote"
  | "count"
  | "name"
  | "jump"
  | "jumps"
  | "fail";

export const NONE = -1;

interface OpcodeSpec {
  /** Written out, because V8 makes a jump table only for a switch over literal numbers. */
  readonly code: number;
  readonly operands: readonly OperandKind[];
  readonly summary: string;
  /** Control never reaches the next instruction. */
  readonly ends?: true;
}

const comparison = ["value", "value", "fail"] as const;
const operatorCall = ["result", "value", "value", "fetched", "fail"] as const;

// biome-ignore format: one opcode to a line reads as a table
export const OPCODES = {
  move: { code: 0, operands: ["result", "value"], summary: "Copy a value into a register." },
  null: { code: 1, operands: ["result"], summary: "Load the null object." },
  check: { code: 2, operands: ["register"], summary: "Raise if this local variable has not been assigned." },
  getCell: { code: 3, operands: ["result", "cell"], summary: "Read a variable that is shared with a closure." },
  setCell: { code: 4, operands: ["cell", "value"], summary: "Assign a variable that is shared with a closure." },
  getGlobal: { code: 5, operands: ["result", "global"], summary: "Read a top-level variable of this module." },
  setGlobal: { code: 6, operands: ["global", "value"], summary: "Assign a top-level variable of this module." },
  jump: { code: 7, operands: ["jump"], summary: "Go on at the target.", ends: true },
  jumpIfSet: { code: 8, operands: ["register", "jump"], summary: "Skip a default: jump if the parameter has a value." },
  jumpIfCellSet: { code: 9, operands: ["cell", "jump"], summary: "Skip a default: jump if the shared parameter has a value." },
  add: { code: 10, operands: ["result", "value", "value"], summary: "left + right." },
  subtract: { code: 11, operands: ["result", "value", "value"], summary: "left - right." },
  fetch: { code: 12, operands: ["result", "value", "name"], summary: "Look up an operator's method now, before its other operand is evaluated." },
  multiply: { code: 13, operands: operatorCall, summary: "left * right. A method may fail." },
  divide: { code: 14, operands: operatorCall, summary: "left / right. A method may fail." },
  modulo: { code: 15, operands: operatorCall, summary: "left % right. A method may fail." },
  get: { code: 16, operands: operatorCall, summary: "object[index], which calls its 'get'." },
  set: { code: 17, operands: ["result", "value", "value", "value", "fetched", "fail"], summary: "object[index] := value, which calls its 'set'." },
  is: { code: 18, operands: comparison, summary: "Fail unless both are the same object." },
  equal: { code: 19, operands: comparison, summary: "Fail unless left == right." },
  notEqual: { code: 20, operands: comparison, summary: "Fail unless left != right." },
  less: { code: 21, operands: comparison, summary: "Fail unless left < right." },
  lessEqual: { code: 22, operands: comparison, summary: "Fail unless left <= right." },
  greater: { code: 23, operands: comparison, summary: "Fail unless left > right." },
  greaterEqual: { code: 24, operands: comparison, summary: "Fail unless left >= right." },
  getSlot: { code: 25, operands: ["result", "value", "name"], summary: "Read a slot of an object." },
  setSlot: { code: 26, operands: ["value", "name", "value"], summary: "Assign a slot of an object." },
  method: { code: 27, operands: ["result", "value", "name"], summary: "Read a slot to call it. The next register keeps the receiver." },
  call: { code: 28, operands: ["result", "value", "values", "fail"], summary: "Call a function for one value; fail if it fails." },
  callMethod: { code: 29, operands: ["result", "register", "values", "fail"], summary: "Call what 'method' read, for one value; fail if it fails." },
  start: { code: 30, operands: ["choice", "value", "values"], summary: "Make a choice point from a call that may give many values." },
  startMethod: { code: 31, operands: ["choice", "register", "values"], summary: "Make a choice point from a call of what 'method' read." },
  resume: { code: 32, operands: ["result", "choice", "fail"], summary: "Ask a choice point for its next value; fail if it has no more." },
  startArms: { code: 33, operands: ["choice"], summary: "Make a choice point from the arms of an alternation." },
  nextArm: { code: 34, operands: ["choice", "jumps", "fail"], summary: "Jump to the next arm not yet tried; fail if there is none.", ends: true },
  return: { code: 35, operands: ["value"], summary: "Finish the call with a value.", ends: true },
  returnNull: { code: 36, operands: [], summary: "Finish the call with null.", ends: true },
  fail: { code: 37, operands: [], summary: "Finish the call with failure.", ends: true },
  yield: { code: 38, operands: ["value"], summary: "Give a value, and go on from here if resumed." },
  makeList: { code: 39, operands: ["result", "values"], summary: "Make a List." },
  makeSet: { code: 40, operands: ["result", "values"], summary: "Make a Set." },
  makeDict: { code: 41, operands: ["result", "values"], summary: "Make a Dict from keys and values in turn." },
  unpack: { code: 42, operands: ["result", "value", "count"], summary: "Spread a List of exactly this length over a run of registers." },
  closure: { code: 43, operands: ["result", "function"], summary: "Make a function object that shares the variables around it." },
  exbi: { code: 44, operands: ["result", "value", "value", "name"], summary: "Take a field of a class and bind it to self." },
  import: { code: 45, operands: ["result", "name"], summary: "Load a module, running its body if it has not run." },
  getDefinition: { code: 46, operands: ["result", "value", "name"], summary: "module::name." },
  setDefinition: { code: 47, operands: ["value", "name", "value"], summary: "Assign a module's definition through an original name." },
  builtin: { code: 48, operands: ["result", "name"], summary: "Load a built-in class." },
  thisModule: { code: 49, operands: ["result"], summary: "Load the module that this code belongs to." },
  raise: { code: 50, operands: ["value"], summary: "Raise an exception.", ends: true },
  raiseNew: { code: 51, operands: ["name"], summary: "Raise a new exception of this standard class.", ends: true },
  catch: { code: 52, operands: ["result"], summary: "Begin a handler: take the exception that was raised." },
  insert: { code: 53, operands: ["result", "value", "quote", "count"], summary: "Check and copy a tree for a hole of a quote; ${…} also renames it." },
  quote: { code: 54, operands: ["result", "quote", "values"], summary: "Build a quasi-quote's tree, with fresh names and the trees inserted." },
} as const satisfies Record<string, OpcodeSpec>;

export type OpcodeName = keyof typeof OPCODES;

/** For `case 21 satisfies Op<"less">`. */
export type Op<Name extends OpcodeName> = (typeof OPCODES)[Name]["code"];

export function opcodeSpec(name: OpcodeName): OpcodeSpec {
  return OPCODES[name];
}

/**
 * All instructions have this one shape. An address goes in `target`, a list in `list` and a name in
 * `name`; the other operands fill `a` to `e` in order.
 */
export interface Instruction {
  readonly op: Op<OpcodeName>;
  readonly opcode: OpcodeName;
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
  readonly e: number;
  readonly target: number;
  readonly list: readonly number[];
  readonly name: string;
  /** `name` as a property of plain objects. */
  readonly key: SlotKey;
  readonly src: SrcInfos;
}

export type Operand =
  | { readonly kind: "name"; readonly value: string }
  | { readonly kind: "values" | "jumps"; readonly value: readonly number[] }
  | { readonly kind: Exclude<OperandKind, "name" | "values" | "jumps">; readonly value: number };

/** The operands in the order of the table. */
export function operandsOf(instruction: Instruction): Operand[] {
  const numbers = [instruction.e, instruction.d, instruction.c, instruction.b, instruction.a];
  return opcodeSpec(instruction.opcode).operands.map((kind) => {
    if (kind === "name") return { kind, value: instruction.name };
    if (kind === "values" || kind === "jumps") return { kind, value: instruction.list };
    if (kind === "jump" || kind === "fail") return { kind, value: instruction.target };
    return { kind, value: numbers.pop() as number };
  });
}
