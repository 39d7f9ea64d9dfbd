// The JavaScript for each instruction. What is rare goes straight to the slow path.

import type { Instruction } from "../../bytecode/opcodes";
import type { BuiltinClasses } from "../../runtime/builtins/bootstrap";
import { type Cell, List, type Value } from "../../runtime/values";
import { DEPTH } from "../call-stack";
import { Closure } from "../closure";
import { listOf, lookUp, translateCall, translateIndexing } from "./calls";
import { ARITHMETIC, COMPARISONS, translateArithmetic, translateComparison, translateIs } from "./operators";
import { lookUpByClass } from "./polymorphic";
import { numbered } from "./script";
import { translateResume, translateStart } from "./searching";
import { translateGetSlot, translateSetSlot } from "./slots";
import { translateExbi, translateSuperCall } from "./super-calls";
import type { Unit } from "./unit";

/** Where `module::name` was last found at one place. */
export interface DefinitionCache {
  owner: Value | null;
  cell: Cell | null;
}

export function translateInstruction(unit: Unit, instruction: Instruction): string {
  const { opcode, a, b, c, target, list, name } = instruction;
  const { vm, routine } = unit;
  const result = `r${a}`;
  const values = (): string => listOf(list.map((operand) => unit.value(operand)));
  const assigned = (variable: string): string => `if (${variable} === undefined) ${unit.slow()};`;

  switch (opcode) {
    case "move":
      return `${result} = ${unit.value(b)};`;
    case "null":
      return `${result} = ${unit.use(vm.null)};`;
    case "check":
      return assigned(result);
    case "getCell":
      return `${assigned(`(t = c${b}.value)`)} ${result} = t;`;
    case "setCell":
      return `c${a}.value = ${unit.value(b)};`;
    case "getGlobal": {
      const cell = routine.module.globals[b];
      // No variable ever becomes unassigned again.
      return `${cell.value === undefined ? assigned(`${unit.use(cell)}.value`) : ""} ${result} = ${unit.use(cell)}.value;`;
    }
    case "setGlobal":
      return `${unit.use(routine.module.globals[a])}.value = ${unit.value(b)};`;
    case "jump":
      return unit.jump(target);
    case "jumpIfSet":
      return `if (r${a} !== undefined) ${unit.jump(target)}`;
    case "jumpIfCellSet":
      return `if (c${a}.value !== undefined) ${unit.jump(target)}`;
    case "add":
    case "subtract":
    case "multiply":
    case "divide":
    case "modulo":
      return translateArithmetic(unit, ARITHMETIC[opcode], instruction);
    case "get":
    case "set":
      return translateIndexing(unit, opcode, instruction);
    case "is":
      return translateIs(unit, instruction);
    case "equal":
    case "notEqual":
    case "less":
    case "lessEqual":
    case "greater":
    case "greaterEqual":
      return translateComparison(unit, COMPARISONS[opcode], instruction);
    case "fetch":
      return `${result} = ${lookUp(unit, b, name)} ?? ${unit.slow(unit.value(b))};`;
    case "method": {
      const [keep, found] = lookUpByClass(unit, instruction);
      const method = `${found}${lookUp(unit, b, name)} ?? ${unit.slow(unit.value(b))}`;
      return `${keep} t = ${method}; r${a + 1} = ${unit.value(b)}; ${result} = t;`;
    }
    case "getSlot":
      return translateGetSlot(unit, instruction);
    case "setSlot":
      return translateSetSlot(unit, instruction);
    case "call":
    case "callMethod": {
      const translate = unit.superCalls.has(unit.address) ? translateSuperCall : translateCall;
      return `${translate(unit, instruction)} if (t === undefined) ${unit.jump(target)} ${result} = t;`;
    }
    case "start":
    case "startMethod":
      return translateStart(unit, instruction);
    case "resume":
      return translateResume(unit, instruction);
    case "startArms":
      return `h${a} = 0;`;
    case "nextArm": {
      const arms = list.map((arm, index) => `if (t === ${index}) ${unit.jump(arm)}`);
      return `t = h${a}++; ${arms.join(" ")} ${unit.jump(target)}`;
    }
    case "return":
      return finishWith(unit, unit.value(a));
    case "returnNull":
      return finishWith(unit, unit.use(vm.null));
    case "fail":
      return finishWith(unit, "undefined");
    case "yield":
      return unit.kind === "generator"
        ? `yield ${unit.value(a)}; ${depthOnResuming(unit)}`
        : finishWith(unit, unit.value(a));
    case "makeList":
      return `${result} = new ${unit.use(List)}(${unit.use(vm.classes.List)}, ${values()});`;
    case "makeSet":
    case "makeDict":
    case "quote":
      return `${result} = ${unit.slow(values())};`;
    case "unpack": {
      const from = unit.value(b);
      const spread = numbered("", c).map((_, index) => `r${a + index} = t[${index}];`);
      const fits = `${from} instanceof ${unit.use(List)} && (t = ${from}.items).length === ${c}`;
      return `if (!(${fits})) ${unit.slow(from)}; ${spread.join(" ")}`;
    }
    case "closure": {
      const inner = routine.function(b);
      const cells = listOf(inner.code.captures.map((cell) => `c${cell}`));
      return `${result} = new ${unit.use(Closure)}(${unit.use(vm)}, ${unit.use(inner)}, ${cells});`;
    }
    case "exbi":
      return translateExbi(unit, instruction);
    case "import":
      return `${result} = ${unit.slow()};`;
    case "getDefinition": {
      const cache = unit.use({ owner: null, cell: null } satisfies DefinitionCache);
      const owner = unit.value(b);
      return `${result} = (${owner} === ${cache}.owner ? ${cache}.cell.value : undefined) ?? ${unit.slow(owner, cache)};`;
    }
    case "setDefinition":
      return `${unit.slow(unit.value(a), unit.value(b))};`;
    case "builtin":
      return `${result} = ${unit.use(vm.classes[name as keyof BuiltinClasses])};`;
    case "thisModule":
      return `${result} = ${unit.use(routine.module)};`;
    case "raise":
      return `throw ${unit.slow(unit.value(a))};`;
    case "raiseNew":
      return `throw ${unit.slow()};`;
    case "catch":
      return `${result} = x;`;
    case "insert":
      return `${result} = ${unit.slow(unit.value(b))};`;
  }
}

/** A generator is resumed by the call just outside it, which has set the depth to its own. */
export function depthOnResuming(unit: Unit): string {
  return `d = ${unit.use(unit.vm.stack.marks)}[${DEPTH}] + 1;`;
}

/** A loop leaves the ending of its frame to the interpreter. */
function finishWith(unit: Unit, outcome: string): string {
  return unit.kind === "loop" ? unit.leaveLoop(unit.address) : `return ${outcome};`;
}
