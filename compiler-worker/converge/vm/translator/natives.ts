// Entry points through which translated code calls built-in functions, with their signatures' checks written out.

import { callMask, Linkage } from "../../runtime/linkage";
import { asChoice, type NativeFunc } from "../../runtime/native";
import { DEPTH } from "../call-stack";
import type { Machine } from "../machine";
import { numbered, Script } from "./script";

export function linkNative(vm: Machine, native: NativeFunc): Linkage {
  const { parameters, required, variadic } = native.shape;
  const script = new Script();
  const use = (value: unknown): string => script.use(value);
  const names = numbered("a", parameters.length);
  const head = ["f", "d", ...names, ...(variadic ? ["...rest"] : [])];

  const checks = parameters.map(({ test, nullable, typeName }, index) => {
    if (!test) return "";
    const name = names[index];
    const refuse = `${use(native)}.refuse(${use(vm)}, ${use(typeName)}, ${name});`;
    const otherwise = nullable ? `{ if (${name} === ${use(vm.null)}) ${name} = undefined; else ${refuse} }` : refuse;
    return `if (${index < required ? "" : `${name} !== undefined && `}!${use(test)}(${name})) ${otherwise}`;
  });
  const body = `${use(native.spec.body)}(${[use(vm), ...names, ...(variadic ? ["rest"] : [])]})`;
  const marks = use(vm.stack.marks);
  const site = vm.stack.sites.push({ func: native, src: null, isNative: true }) - 1;
  const enter = `${marks}[d] = ${site}; ${marks}[${DEPTH}] = d; ${checks.join(" ")}`;

  const entry = <T>(statements: string): T => script.make(`return (function (${head}) { ${statements} });`);

  const linkage = new Linkage();
  linkage.calls = callMask(required, variadic ? Number.POSITIVE_INFINITY : parameters.length, native.bound);
  if (native.spec.generates) {
    const choice = `${use(asChoice)}(${body})`;
    linkage.call = entry(`${enter} return ${choice}.resume();`);
    // As in the interpreter, a generator that is started for all its values is not on the stack.
    linkage.start = entry(`${marks}[${DEPTH}] = d - 1; ${checks.join(" ")} return ${choice};`);
    linkage.starts = linkage.calls;
  } else {
    linkage.call = entry(`${enter} return ${body};`);
    linkage.singles = linkage.calls;
  }
  return linkage;
}
