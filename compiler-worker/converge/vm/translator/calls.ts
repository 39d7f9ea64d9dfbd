// Looking up methods and calling them. A look-up is a property read, of the object itself or of its class's specimen,
// so V8 sees for itself when a class changes and translated code never has to be told.

import { type Instruction, NONE } from "../../bytecode/opcodes";
import { CLASS_NEW } from "../../runtime/builtins/class-methods";
import { LIST_GET, LIST_SET } from "../../runtime/builtins/list-methods";
import { STRING_GET } from "../../runtime/builtins/string-methods";
import { Class } from "../../runtime/class";
import { callBit } from "../../runtime/linkage";
import { NativeFunc, type NativeSpec } from "../../runtime/native";
import { slotKey } from "../../runtime/values";
import { EVERY_SHAPE, SHAPE } from "../profile";
import { inlineMethodPaths } from "./inline-methods";
import { callPathsByClass } from "./polymorphic";
import { property } from "./script";
import { all, firstOf, type Path, type Unit } from "./unit";

type Mask = "calls" | "singles" | "starts";

/** An expression for the slot as it is stored. It gives undefined where that is not quick to find. */
export function lookUp(unit: Unit, operand: number, name: string, shapes = unit.shapes): string {
  const { classes } = unit.vm;
  const receiver = unit.value(operand);
  const key = property(slotKey(name));
  const ordinary = (cls: Class): string[] => [`${receiver}.cls === ${unit.use(cls)}`, `${receiver}.slots === null`];
  const builtIns: [number, Class, () => string[] | null][] = [
    [SHAPE.int, classes.Int, () => unit.has(operand, "number")],
    [SHAPE.string, classes.String, () => unit.has(operand, "string")],
    [SHAPE.float, classes.Float, () => unit.has(operand, "Float")],
    [SHAPE.list, classes.List, () => ordinary(classes.List)],
    [SHAPE.dict, classes.Dict, () => ordinary(classes.Dict)],
    [SHAPE.set, classes.Set, () => ordinary(classes.Set)],
  ];
  let expression = "";
  for (const [shape, cls, conditionsOf] of builtIns) {
    const conditions = shapes & shape && cls.fields.has(name) ? conditionsOf() : null;
    if (conditions) expression += `${conditions.join(" && ") || "true"} ? ${unit.use(cls.makeSpecimen())}${key} : `;
  }
  if (
    shapes & SHAPE.class &&
    !Class.BIRTH_SLOTS.includes(name) &&
    (shapes !== EVERY_SHAPE || classes.Class.fields.has(name))
  ) {
    expression += `${receiver}.hasBirthSlotsOnly === true ? ${receiver}.cls.specimen?.${key} : `;
  }
  return `(${expression}${shapes & SHAPE.instance ? receiver + key : "undefined"})`;
}

/** For an operator whose left operand is no number or String. `fetched` holds its method if that was read earlier. */
export function operatorMethodPaths(
  unit: Unit,
  name: string,
  receiver: number,
  args: readonly number[],
  fetched: string | null,
  finish: string,
): Path[] {
  // Operators are rarely methods, so there is no such path until one has been seen.
  const shapes = unit.shapes === EVERY_SHAPE ? 0 : unit.shapes & (SHAPE.instance | SHAPE.list | SHAPE.set);
  if (shapes === 0 || receiver < 0) return [];
  const isObject = fetched ? [`typeof r${receiver} === "object"`, `r${receiver}.cls !== undefined`] : [];
  const [conditions, call] = methodPath(unit, fetched ?? lookUp(unit, receiver, name, shapes), receiver, args);
  return [[all(isObject, conditions), `${call} ${finish}`]];
}

/** `object[index]` and `object[index] := value`. */
export function translateIndexing(unit: Unit, name: "get" | "set", instruction: Instruction): string {
  const { a, b, c, d, e, target } = instruction;
  const [args, fetchedRegister] = name === "get" ? [[c], d] : [[c, d], e];
  const fetched = fetchedRegister === NONE ? null : `r${fetchedRegister}`;
  const [receiver, index] = [unit.value(b), unit.value(c)];
  const finish = `if (t === undefined) ${unit.jump(target)} r${a} = t;`;
  const paths: Path[] = [];

  const { List } = unit.vm.classes;
  const builtIn = builtInMethod(List, name === "get" ? LIST_GET : LIST_SET);
  if (builtIn && unit.met(SHAPE.list)) {
    const found = fetched ?? `${unit.use(List.makeSpecimen())}${property(slotKey(name))}`;
    const isList = [
      `${receiver}.cls === ${unit.use(List)}`,
      `${receiver}.slots === null`,
      `${found} === ${unit.use(builtIn)}`,
    ];
    const inBounds = [`${index} >= 0`, `${index} < (t = ${receiver}.items).length`];
    const access =
      name === "get" ? `r${a} = t[${index}];` : `t[${index}] = ${unit.value(d)}; r${a} = ${unit.use(unit.vm.null)};`;
    paths.push([all(isList, unit.has(c, "number"), inBounds), access]);
  }
  const character = name === "get" && unit.met(SHAPE.string) && builtInMethod(unit.vm.classes.String, STRING_GET);
  if (character) {
    const isBuiltIn = [`${fetched ?? lookUp(unit, b, name, SHAPE.string)} === ${unit.use(character)}`];
    const inBounds = [`!${unit.use(unit.vm)}.hasWideText`, `${index} >= 0`, `${index} < ${receiver}.length`];
    paths.push([
      all(unit.has(b, "string"), isBuiltIn, unit.has(c, "number"), inBounds),
      `r${a} = ${receiver}[${index}];`,
    ]);
  }
  const [conditions, call] = methodPath(unit, fetched ?? lookUp(unit, b, name), b, args);
  paths.push([conditions, `${call} ${finish}`]);
  const slow = unit.slow(receiver, listOf(args.map((arg) => unit.value(arg))), fetched ?? "undefined");
  return firstOf(paths, `t = ${slow}; ${finish}`);
}

/** For `call` and `callMethod`. Leaves the outcome in `t`. */
export function translateCall(unit: Unit, instruction: Instruction): string {
  const { opcode, b, list } = instruction;
  const name = opcode === "callMethod" ? methodNameFor(unit, b) : null;
  const args = list.map((arg) => unit.value(arg));
  return firstOf(
    [
      name === "new" && newPath(unit, `r${b}`, `r${b + 1}`, args),
      ...inlineMethodPaths(unit, instruction, name),
      ...(name === null ? [] : callPathsByClass(unit, instruction, methodAddressFor(unit, b))),
      ...directCallPaths(unit, "calls", instruction),
    ],
    `t = ${slowCall(unit, instruction)};`,
  );
}

/** For any of the four instructions that call. Each path leaves what its entry point gives in `t`. */
export function directCallPaths(unit: Unit, mask: Mask, { opcode, b, list }: Instruction): Path[] {
  const callee = unit.value(b);
  const args = list.map((arg) => unit.value(arg));
  const paths: Path[] = [];
  const add = (guards: readonly string[], [conditions, call]: Path): void =>
    void paths.push([all(guards, conditions), call]);
  if (opcode === "call" || opcode === "start") {
    if (unit.met(SHAPE.function | SHAPE.method)) add([], directPath(unit, mask, callee, args, false));
  } else {
    if (unit.met(SHAPE.method)) add([], directPath(unit, mask, callee, [`r${b + 1}`, ...args], true));
    if (unit.met(SHAPE.function)) add([`${callee}.bound === false`], directPath(unit, mask, callee, args, false));
  }
  if (unit.met(SHAPE.partial)) {
    const isPartial = [`${callee}.isPartial === true`, `${callee}.args.length === 1`];
    add(isPartial, directPath(unit, mask, `${callee}.func`, [`${callee}.args[0]`, ...args], false));
  }
  return paths;
}

export function slowCall(unit: Unit, { opcode, b, list }: Instruction): string {
  const receiver = opcode === "call" || opcode === "start" ? [] : [`r${b + 1}`];
  return unit.slow(unit.value(b), listOf(list.map((arg) => unit.value(arg))), ...receiver);
}

/** The name that `method` read into this register. It only suggests which fast paths are worth having. */
export function methodNameFor(unit: Unit, register: number): string {
  return unit.code.instructions[methodAddressFor(unit, register)].name;
}

function methodAddressFor({ code, address }: Unit, register: number): number {
  let at = address - 1;
  while (code.instructions[at].opcode !== "method" || code.instructions[at].a !== register) at--;
  return at;
}

export function listOf(expressions: readonly string[]): string {
  return `[${expressions.join(", ")}]`;
}

export function directPath(unit: Unit, mask: Mask, callee: string, args: readonly string[], asMethod: boolean): Path {
  const bit = callBit(args.length - Number(asMethod), asMethod);
  return [
    [`(k = ${callee}.linkage) !== undefined`, `(k.${mask} & ${bit}) !== 0`],
    `${unit.mark()} t = k.${mask === "starts" ? "start" : "call"}(${[callee, "d + 1", ...args].join(", ")});`,
  ];
}

function methodPath(unit: Unit, method: string, receiver: number, args: readonly number[]): Path {
  const values = [receiver, ...args].map((operand) => unit.value(operand));
  const [conditions, call] = directPath(unit, "calls", "t", values, true);
  return [all([`(t = ${method}) !== undefined`], conditions), call];
}

/** Making the object has no effect that a program can see, so the slow path may make another. */
function newPath(unit: Unit, callee: string, cls: string, args: readonly string[]): Path | false {
  const builtIn = builtInMethod(unit.vm.classes.Class, CLASS_NEW);
  if (!builtIn) return false;
  const [conditions, call] = directPath(unit, "calls", "t", ["m", ...args], true);
  const made = [
    `${callee} === ${unit.use(builtIn)}`,
    `(t = ${cls}.plainConstructor)`,
    "(t = (m = new t()).$init) !== undefined",
  ];
  return [all(made, conditions), `${call} if (t === undefined) ${unit.jump(NONE)} t = m;`];
}

export function builtInMethod(cls: Class, spec: NativeSpec): NativeFunc | null {
  const method = cls.fields.get(spec.name);
  return method instanceof NativeFunc && method.spec === spec ? method : null;
}
