// Choice points. The commonest are kept in locals, and then h holds their kind and not an object:
// v is the one value or the next position, e the end, and l the list.

import type { Instruction } from "../../bytecode/opcodes";
import { LIST_ITER } from "../../runtime/builtins/iteration";
import { INT_ITER_TO } from "../../runtime/builtins/number-methods";
import { CountingChoice, ListChoice, SingleChoice } from "../../runtime/choices";
import type { List, Result } from "../../runtime/values";
import { DEPTH } from "../call-stack";
import type { ChoicePoint } from "../frame";
import { SHAPE } from "../profile";
import { builtInMethod, directCallPaths, methodNameFor, slowCall } from "./calls";
import { all, firstOf, type Path, type Unit } from "./unit";

/** Negative, since an alternation keeps the number of its next arm in the same place. */
const SINGLE = -1;
const COUNTING = -2;
const LISTED = -3;

export function translateStart(unit: Unit, instruction: Instruction): string {
  const h = `h${instruction.a}`;
  const finishing = (paths: readonly Path[], finish: string): Path[] =>
    paths.map(([conditions, call]) => [conditions, `${call} ${finish}`]);
  return firstOf(
    [
      ...inlinePaths(unit, instruction).values(),
      ...(unit.met(SHAPE.generator) ? finishing(directCallPaths(unit, "starts", instruction), `${h} = t;`) : []),
      ...(unit.met(SHAPE.single)
        ? finishing(directCallPaths(unit, "singles", instruction), `${h} = ${SINGLE}; v${instruction.a} = t;`)
        : []),
    ],
    `${h} = ${slowCall(unit, instruction)};`,
  );
}

export function translateResume(unit: Unit, { a, b, target }: Instruction): string {
  const [h, v, e, l] = ["h", "v", "e", "l"].map((local) => `${local}${b}`);
  const fail = unit.jump(target);
  const finish = `if (t === undefined) ${fail} r${a} = t;`;
  // The instruction before is always the start. A loop that begins here gets an object from the interpreter.
  const start = unit.address > unit.range.start ? unit.peekAt(unit.address - 1) : null;
  const inline = start && inlinePaths(start, start.instruction);
  return firstOf(
    [
      inline?.has(COUNTING) === true && [[`${h} === ${COUNTING}`], `if (${v} >= ${e}) ${fail} r${a} = ${v}++;`],
      inline?.has(LISTED) === true && [
        [`${h} === ${LISTED}`],
        `if (${v} >= ${e} || ${v} >= (t = ${l}.items).length) ${fail} r${a} = t[${v}++];`,
      ],
      start?.met(SHAPE.single) === true && [[`${h} === ${SINGLE}`], `t = ${v}; ${v} = undefined; ${finish}`],
    ],
    `${unit.mark()} ${unit.use(unit.vm.stack.marks)}[${DEPTH}] = d; t = ${h}.resume(); ${finish}`,
  );
}

/** What the interpreter needs in place of the locals. */
export function asChoicePoint(kind: ChoicePoint, value: Result, end: number, list: List): ChoicePoint {
  if (kind === SINGLE) return new SingleChoice(value);
  if (kind === COUNTING) return new CountingChoice(value as number, end, 1);
  return kind === LISTED ? new ListChoice(list, value as number, end) : kind;
}

function inlinePaths(unit: Unit, { opcode, a, b, list }: Instruction): Map<number, Path> {
  const paths = new Map<number, Path>();
  const name = opcode === "startMethod" ? methodNameFor(unit, b) : null;
  const { Int, List } = unit.vm.classes;
  const [callee, receiver] = [`r${b}`, `r${b + 1}`];
  const counting = name === INT_ITER_TO.name && list.length === 1 && builtInMethod(Int, INT_ITER_TO);
  if (counting) {
    paths.set(COUNTING, [
      all([`${callee} === ${unit.use(counting)}`], unit.has(b + 1, "number"), unit.has(list[0], "number")),
      `h${a} = ${COUNTING}; v${a} = ${receiver}; e${a} = ${unit.value(list[0])};`,
    ]);
  }
  const listing = name === LIST_ITER.name && list.length === 0 && builtInMethod(List, LIST_ITER);
  if (listing) {
    paths.set(LISTED, [
      [`${callee} === ${unit.use(listing)}`, `${receiver}.cls === ${unit.use(List)}`],
      `h${a} = ${LISTED}; v${a} = 0; l${a} = ${receiver}; e${a} = ${receiver}.items.length;`,
    ]);
  }
  return paths;
}
