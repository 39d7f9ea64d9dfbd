import type { Outcome, TracebackFrame } from "../../api";
import { CompileError } from "../../source/compile-error";
import { foldsIn } from "../../source/folding";
import type { SrcInfos } from "../../source/src-info";
import { type HintContext, withOrigins, withWrittenNames } from "../diagnostics/origins";
import type { Sources } from "../modules/sources";
import { Class } from "../runtime/class";
import { Module } from "../runtime/module";
import type { Runtime } from "../runtime/runtime";
import { type CallEntry, callsOf, type Func, type Instance, isInt } from "../runtime/values";
import { Closure } from "./closure";
import { isStackExhaustion } from "./operations";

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
  const frames = describeCalls(
    exception,
    ({ func, src }): TracebackFrame => ({ name: withWrittenNames(titleOf(func)), locations: sources.locations(src) }),
  );
  const folds = foldsIn(frames);
  const message = messageOf(runtime, exception);
  const { hints, fixes } = runtime.compiler.dialect.advise(
    withOrigins(message, exception.raisedAt?.hints?.() ?? [], context),
  );
  return {
    kind: "exception",
    traceback: { frames, ...(folds.length > 0 && { folds }), message, hints, ...(fixes.length > 0 && { fixes }) },
  };
}

/** Outermost first. Calls at the same place share one description, so that it is made, and copied to the page, once. */
export function describeCalls<T>(exception: Instance, describe: (entry: CallEntry) => T): T[] {
  const bySrc = new Map<SrcInfos, Map<object, T>>();
  const calls = callsOf(exception).reverse();
  return calls.map((entry) => {
    const { func, src } = entry;
    const byCode = bySrc.get(src) ?? new Map<object, T>();
    const code = func instanceof Closure ? func.routine.code : func;
    const known = byCode.get(code);
    if (known !== undefined) return known;
    const description = describe(entry);
    bySrc.set(src, byCode.set(code, description));
    return description;
  });
}

function messageOf(runtime: Runtime, exception: Instance): string {
  try {
    return runtime.toStr(exception);
  } catch (thrown) {
    // A program's `to_str` may go wrong in any way, but a fault of our own must not be hidden.
    if (thrown instanceof Error && !(thrown instanceof CompileError) && !isStackExhaustion(thrown)) throw thrown;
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
