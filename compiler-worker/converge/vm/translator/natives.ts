// Entry points through which translated code calls built-in functions, with their signatures' checks written out.

import { SingleChoice } from "../../runtime/choices";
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

  // As in the interpreter, a generator that is started for all its values is not on the stack.
  const [call, start] = native.spec.generates
    ? [
        `${enter} return ${use(asChoice)}(${body}).resume();`,
        `${marks}[${DEPTH}] = d - 1; ${checks.join(" ")} return ${use(asChoice)}(${body});`,
      ]
    : [`${enter} return ${body};`, `${enter} return new ${use(SingleChoice)}(${body});`];
  const linkage = new Linkage();
  [linkage.call, linkage.start] = script.make<[Linkage["call"], Linkage["start"]]>(
    `return [function (${head}) { ${call} }, function (${head}) { ${start} }];`,
  );
  linkage.calls = callMask(required, variadic ? Number.POSITIVE_INFINITY : parameters.length, native.bound);
  linkage.starts = linkage.calls;
  return linkage;
}
