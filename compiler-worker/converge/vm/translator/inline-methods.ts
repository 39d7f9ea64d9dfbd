// Built-in methods that are written out where they are called. V8 then learns about each place's own lists.

import type { Instruction } from "../../bytecode/opcodes";
import { MEMORY_CHECK_INTERVAL } from "../../runtime/limits";
import { NativeFunc } from "../../runtime/native";
import { all, type Path, type Unit } from "./unit";

interface InlineMethod {
  readonly cls: "Int" | "List" | "String";
  readonly name: string;
  readonly argumentCount: number;
  /** `self` is a register and `argument` an operand. The statements leave the outcome in `t`. */
  path(unit: Unit, self: number, argument: number): Path;
}

const isList = (unit: Unit, self: number): string[] => [`r${self}.cls === ${unit.use(unit.vm.classes.List)}`];

const INLINE_METHODS: readonly InlineMethod[] = [
  {
    cls: "List",
    name: "len",
    argumentCount: 0,
    path: (unit, self) => [isList(unit, self), `t = r${self}.items.length;`],
  },
  {
    cls: "List",
    name: "append",
    argumentCount: 1,
    path: (unit, self, item) => [
      // The method itself checks the limits, at each multiple. The greatest length is one of those.
      all(isList(unit, self), [
        `((t = r${self}.items).length < ${MEMORY_CHECK_INTERVAL} || (t.length & ${MEMORY_CHECK_INTERVAL - 1}) !== 0)`,
      ]),
      `t.push(${unit.value(item)}); t = ${unit.use(unit.vm.null)};`,
    ],
  },
  {
    cls: "String",
    name: "len",
    argumentCount: 0,
    path: (unit, self) => [
      all(unit.has(self, "string"), [`!${unit.use(unit.vm)}.hasWideText`]),
      `t = r${self}.length;`,
    ],
  },
  {
    cls: "Int",
    name: "idiv",
    argumentCount: 1,
    path: (unit, self, divisor) => [
      all(unit.has(self, "number"), unit.has(divisor, "number"), [`${unit.value(divisor)} > 0`]),
      `t = Math.floor(r${self} / ${unit.value(divisor)});`,
    ],
  },
];

export function inlineMethodPaths(unit: Unit, { b, list }: Instruction, methodName: string | null): Path[] {
  return INLINE_METHODS.flatMap(({ cls, name, argumentCount, path }): Path[] => {
    const method = unit.vm.classes[cls].fields.get(name);
    if (name !== methodName || argumentCount !== list.length || !(method instanceof NativeFunc)) return [];
    // A program can move one built-in method to another's place.
    if (method.name !== name || method.container !== unit.vm.classes[cls]) return [];
    const [conditions, statements] = path(unit, b + 1, list[0]);
    return [[all([`r${b} === ${unit.use(method)}`], conditions), statements]];
  });
}
