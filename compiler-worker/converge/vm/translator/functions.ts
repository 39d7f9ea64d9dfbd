// Whole JavaScript functions, around the code of their instructions. Each gives null if the bytecode cannot be structured.

import type { Class } from "../../runtime/class";
import type { Linkage } from "../../runtime/linkage";
import { Cell, type Choice, type Func, type Result } from "../../runtime/values";
import type { Frame } from "../frame";
import { depthOnResuming, translateInstruction } from "./instructions";
import { numbered, Script } from "./script";
import { asChoicePoint } from "./searching";
import { type Construct, isHandledWithin, structureOf } from "./structure";
import type { Unit } from "./unit";

/** Runs a loop of an interpreted frame, and gives the address at which the interpreter goes on. */
export type TranslatedLoop = (frame: Frame, depth: number) => number;

/** Takes over a call that is too deep for JavaScript's stack. */
export type Deep<T> = (func: Func, depth: number, args: Result[]) => T;

/** A generator's `return` gives a last value, which a JavaScript generator gives with `done`. */
class TranslatedChoice implements Choice {
  declare private readonly generator: Generator<Result, Result>;

  constructor(generator: Generator<Result, Result>) {
    this.generator = generator;
  }

  resume(): Result {
    return this.generator.next().value;
  }
}

export function translateCallEntry(unit: Unit, deep: Deep<Result>): Linkage["call"] | null {
  const body = bodyOf(unit);
  if (body === null) return null;
  const parameters = parametersOf(unit);
  const tooDeep = `if (d > ${unit.routine.depthLimit}) return ${unit.use(deep)}(f, d, [${parameters}]);`;
  return unit.script.make(`return (function (${["f", "d", ...parameters]}) {
    ${unit.callsDirectly ? tooDeep + unit.poll() : ""} ${localsOf(unit)}\n${body} });`);
}

export function translateGenerator(unit: Unit, deep: Deep<Choice>): Linkage["start"] | null {
  const body = bodyOf(unit);
  if (body === null) return null;
  const parameters = parametersOf(unit);
  const all = ["f", "d", ...parameters];
  return unit.script.make(`const generate = (function* (${all}) { ${depthOnResuming(unit)} ${localsOf(unit)}\n${body} });
    return (function (${all}) {
      if (d > ${unit.routine.depthLimit}) return ${unit.use(deep)}(f, d, [${parameters}]);
      return new ${unit.use(TranslatedChoice)}(generate(${all})); });`);
}

export function translateLoop(unit: Unit): TranslatedLoop | null {
  const body = bodyOf(unit);
  if (body === null) return null;
  const { code, range } = unit;
  const mentioned = new Set(body.match(/\b[rch]\d+\b/g));
  const locals = [
    ...numbered("r", code.registerCount),
    ...numbered("c", code.cellNames.length),
    ...numbered("h", code.choiceCount),
  ];
  const used = locals.filter((name) => mentioned.has(name));
  const homes = { r: "registers", c: "cells", h: "choices" } as const;
  const homeOf = (name: string): string => `frame.${homes[name[0] as keyof typeof homes]}[${name.slice(1)}]`;
  const loads = used.map((name) => `let ${name} = ${homeOf(name)};`).join(" ");
  const searches = used.filter((name) => name.startsWith("h"));
  const store = (name: string): string =>
    `${homeOf(name)} = ${name.startsWith("h") ? `${unit.use(asChoicePoint)}(${name}, ${searchLocals(name)})` : name};`;
  const stores = used
    .filter((name) => !name.startsWith("c"))
    .map(store)
    .join(" ");
  const run = `exit: { ${body} }`;
  // An exception that leaves the loop needs the registers back only if the frame can catch it.
  const mayBeCaught = code.handlers.some(
    (it) => it.from < range.end && it.to > range.start && !isHandledWithin(it, range),
  );
  return unit.script.make(`return (function (frame, d) {
    const f = frame.closure; let next = ${range.end}, ${["t, k, m, x", ...searches.map(searchLocals)]}; ${loads}
    ${mayBeCaught ? `try { ${run} } finally { ${stores} }` : `${run} ${stores}`}
    return next; });`);
}

/** Chooses between copies of a method by the class of its receiver. */
export function dispatcher(
  copies: ReadonlyMap<Class, Linkage["call"]>,
  general: Linkage["call"],
  parameterCount: number,
): Linkage["call"] {
  const script = new Script();
  const all = ["f", "d", ...numbered("a", parameterCount)];
  const tests = [...copies].map(([cls, copy]) => `if (cls === ${script.use(cls)}) return ${script.use(copy)}(${all});`);
  return script.make(`return (function (${all}) {
    const cls = a0?.cls; ${tests.join(" ")} return ${script.use(general)}(${all}); });`);
}

function parametersOf({ routine }: Unit): string[] {
  return numbered("r", routine.argumentCount);
}

function localsOf(unit: Unit): string {
  const { code, routine } = unit;
  const temporaries = numbered("r", code.registerCount).slice(routine.argumentCount);
  const own = routine.ownCellCount;
  const cells = code.cellNames.map(
    (_, index) =>
      `const c${index} = ${index < own ? `new ${unit.use(Cell)}(undefined)` : `f.captured[${index - own}]`};`,
  );
  return `let ${["t", "k", "m", "x", ...temporaries, ...numbered("h", code.choiceCount).flatMap((h) => [h, searchLocals(h)])]}; ${cells.join(" ")}`;
}

function searchLocals(choice: string): string {
  return ["v", "e", "l"].map((local) => local + choice.slice(1)).join(", ");
}

function bodyOf(unit: Unit): string | null {
  const { code, range } = unit;
  const waiting = structureOf(code, range)?.reverse();
  if (!waiting) return null;
  const open: Construct[] = [];
  const lines: string[] = [];
  for (let address = range.start; address < range.end; address++) {
    const instruction = unit.moveTo(address);
    while (waiting.at(-1)?.start === address) {
      const construct = waiting.pop() as Construct;
      open.push(construct);
      lines.push(opening(unit, construct));
    }
    lines.push(translateInstruction(unit, instruction));
    while (open.at(-1)?.end === address + 1) lines.push(closing(unit, open.pop() as Construct));
  }
  return lines.join("\n");
}

function opening(unit: Unit, { kind, start, end }: Construct): string {
  if (kind === "loop") return `L${start}: for (;;) { ${unit.poll()}`;
  return kind === "try" ? "try {" : `B${end}: {`;
}

function closing(unit: Unit, construct: Construct): string {
  if (construct.kind !== "try") return construct.kind === "loop" ? "break; }" : "}";
  return `} catch (thrown) { x = ${unit.use(unit.support.caught)}(thrown); break B${construct.target}; }`;
}
