// V8 inlines a call only where it sees one target, and past four classes it finds a property by hashing. So a method
// call that has met several classes branches on the class, which is kept in z. That is only a hint: each entry point
// is right for any receiver.

import type { Instruction } from "../../bytecode/opcodes";
import type { Class } from "../../runtime/class";
import { Closure } from "../closure";
import { property } from "./script";
import type { Path, Unit } from "./unit";

const MOST_CLASSES_CACHED_BY_V8 = 4;

/** For `method`: statements that keep the class, and a look-up to try first. */
export function lookUpByClass(unit: Unit, { a, b, key }: Instruction): [keep: string, found: string] {
  const classes = classesAt(unit, unit.address);
  if (classes.length < 2) return ["", ""];
  const receiver = unit.value(b);
  const branches = classes.map((cls) => `z${a} === ${unit.use(cls)} ? ${receiver}${property(key)} : `);
  const found = classes.length > MOST_CLASSES_CACHED_BY_V8 ? `(${branches.join("")}undefined) ?? ` : "";
  return [`var z${a} = ${receiver}.cls;`, found];
}

/** For `callMethod`, whose `method` is at `address`. */
export function callPathsByClass(unit: Unit, { b, list }: Instruction, address: number): Path[] {
  const classes = classesAt(unit, address);
  if (classes.length < 2 && unit.receiverClass === null) return [];
  const args = [`r${b}`, "d + 1", `r${b + 1}`, ...list.map((arg) => unit.value(arg))];
  return classes.flatMap((cls): Path[] => {
    const method = cls.fields.get(unit.code.instructions[address].name);
    if (!(method instanceof Closure) || !method.bound || method.routine.plainArity !== list.length + 1) return [];
    const entry = unit.support.entryFor(method.routine, cls);
    const conditions = [...(classes.length > 1 ? [`z${b} === ${unit.use(cls)}`] : []), `r${b} === ${unit.use(method)}`];
    return entry ? [[conditions, `${unit.mark()} t = ${unit.use(entry)}(${args});`]] : [];
  });
}

function classesAt({ code, receiverClass, routine, range }: Unit, address: number): readonly Class[] {
  if (address < range.start) return [];
  return receiverClass && code.instructions[address].b === 0 ? [receiverClass] : routine.receiversAt(address);
}
