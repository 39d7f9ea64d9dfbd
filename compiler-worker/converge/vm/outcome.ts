import type { Outcome, TracebackFrame } from "../../api";
import { type HintContext, withOrigins, withWrittenNames } from "../diagnostics/origins";
import type { Sources } from "../modules/sources";
import { Class } from "../runtime/class";
import { Module } from "../runtime/module";
import type { Runtime } from "../runtime/runtime";
import { type CallEntry, type Func, type Instance, isInt } from "../runtime/values";
import { Closure } from "./closure";

/** How a program ends when nothing catches an exception. */
export function uncaughtOutcome(
  runtime: Runtime,
  exception: Instance,
  sources: Sources,
  context: HintContext,
): Outcome {
  const code = exception.$code;
  if (exception.cls.ancestors.has(runtime.exceptions.System_Exit_Exception) && code !== undefined && isInt(code)) {
    return { kind: "exit", status: Number(BigInt.asUintN(8, BigInt(code))) };
  }
  const { chain = [], hints: explain = null } = exception.raisedAt ?? {};
  const frames = chain.map(
    ({ func, src }: CallEntry): TracebackFrame => ({
      name: withWrittenNames(titleOf(func)),
      locations: sources.locations(src),
    }),
  );
  const message = messageOf(runtime, exception);
  return {
    kind: "exception",
    traceback: { frames, message, hints: withOrigins(message, explain?.() ?? [], context) },
  };
}

function messageOf(runtime: Runtime, exception: Instance): string {
  try {
    return runtime.toStr(exception);
  } catch {
    return nameOf(exception.cls);
  }
}

function titleOf(func: Func): string {
  if (func instanceof Closure) return func.routine.code.title;
  const { container, name } = func;
  if (container instanceof Module) return `${container.identity.name}::${name}`;
  if (!(container instanceof Class)) return name;
  const module = container.slots?.get("container");
  return `${module instanceof Module ? `${module.identity.name}::` : ""}${nameOf(container)}.${name}`;
}

function nameOf(cls: Class): string {
  const name = cls.slots?.get("name");
  return typeof name === "string" ? name : "";
}
