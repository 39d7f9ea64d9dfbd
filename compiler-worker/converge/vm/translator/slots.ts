import type { Instruction } from "../../bytecode/opcodes";
import { Float, Instance, NativeObject, SlotFloat } from "../../runtime/values";
import { SHAPE } from "../profile";
import { property } from "./script";
import { all, firstOf, type Unit } from "./unit";

const NATIVE_OBJECTS = SHAPE.list | SHAPE.dict | SHAPE.set | SHAPE.class | SHAPE.partial | SHAPE.function;

/** A method has to be bound and a `SlotFloat` copied, so each path asks for a kind of value that needs neither. */
export function translateGetSlot(unit: Unit, { a, b, key }: Instruction): string {
  const owner = unit.value(b);
  const isPlain = [
    unit.met(SHAPE.int) && `typeof t === "number"`,
    unit.met(SHAPE.string) && `typeof t === "string"`,
    unit.met(SHAPE.instance) && `t instanceof ${unit.use(Instance)}`,
    unit.met(NATIVE_OBJECTS) && `t instanceof ${unit.use(NativeObject)} && t.bound !== true`,
  ].filter(Boolean);
  const paths = firstOf(
    [
      isPlain.length > 0 && [[`(${isPlain.join(" || ")})`], `r${a} = t;`],
      unit.met(SHAPE.float) && [["t?.isFloat === true"], `r${a} = new ${unit.use(Float)}(t.value);`],
    ],
    `r${a} = ${unit.slow(owner)};`,
  );
  return `t = ${owner}${property(key)}; ${paths}`;
}

export function translateSetSlot(unit: Unit, { a, b, key }: Instruction): string {
  const [owner, value] = [unit.value(a), unit.value(b)];
  const slot = owner + property(key);
  const isInstance = [`${owner}.isInstance === true`];
  const box = unit.use(SlotFloat);
  const overwrite = `if ((t = ${slot})?.isSlotFloat === true) t.value = ${value}.value; else ${slot} = new ${box}(${value}.value);`;
  return firstOf(
    [unit.met(SHAPE.float) && [all(unit.has(b, "Float"), isInstance), overwrite], [isInstance, `${slot} = ${value};`]],
    `${unit.slow(owner, value)};`,
  );
}
