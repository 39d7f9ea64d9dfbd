// `exbi C.f(x)` is how a method calls the one that it overrides. Where the function is called at once, it is kept
// apart from its receiver, in s, and no partial application is made.

import { type Instruction, operandsOf } from "../../bytecode/opcodes";
import { PartialApplication } from "../../runtime/values";
import { directPath, listOf } from "./calls";
import { property } from "./script";
import { firstOf, type Unit } from "./unit";

const REGISTER_KINDS = new Set(["result", "register", "fetched", "value", "values"]);

export function translateExbi(unit: Unit, { a, b, c, key }: Instruction): string {
  const [cls, self] = [unit.value(b), unit.value(c)];
  const field = `${cls}.specimen?.${property(key)} ?? ${unit.slow(cls, self)}.func`;
  const call = immediateCallOf(unit, a);
  if (call === null) return `r${a} = ${bind(unit, field, self)};`;
  unit.superCalls.add(call);
  return `var s${a} = ${self}; r${a} = ${field};`;
}

/** Leaves the outcome in `t`. */
export function translateSuperCall(unit: Unit, { b, list }: Instruction): string {
  const args = list.map((arg) => unit.value(arg));
  const slow = unit.slow(bind(unit, `r${b}`, `s${b}`), listOf(args));
  return firstOf([directPath(unit, "calls", `r${b}`, [`s${b}`, ...args], false)], `t = ${slow};`);
}

function bind(unit: Unit, func: string, self: string): string {
  return `new ${unit.use(PartialApplication)}(${unit.use(unit.vm.classes.Partial_Application)}, ${func}, [${self}])`;
}

/** The address of the call that is the only use of the register, and is reached only from here. */
function immediateCallOf({ code, address, range }: Unit, register: number): number | null {
  if (register < code.registerNames.length) return null;
  const mentions = (instruction: Instruction): boolean =>
    operandsOf(instruction).some(({ kind, value }) => REGISTER_KINDS.has(kind) && [value].flat().includes(register));
  for (let at = address + 1; at < range.end; at++) {
    const instruction = code.instructions[at];
    // A translated loop hands its registers back to the interpreter at a yield.
    if (instruction.opcode === "yield") return null;
    if (!mentions(instruction)) continue;
    const isJoined = code.instructions.slice(0, address).some(({ target }) => target > address && target <= at);
    return instruction.opcode === "call" && instruction.b === register && !isJoined ? at : null;
  }
  return null;
}
