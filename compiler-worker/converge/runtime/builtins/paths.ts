import { Module } from "../module";
import type { Runtime } from "../runtime";
import { concatenate } from "../text";
import type { Value } from "../values";

/** The name of a class, function or module, after the path of its container unless that is null or `stopAt`. */
export function qualifiedName(runtime: Runtime, named: Value, name: string, stopAt: Value = runtime.null): string {
  const container = runtime.getSlot(named, "container");
  if (container === runtime.null || container === stopAt) return name;
  const outer = runtime.expectString(runtime.callSlotForValue(container, "path", [stopAt]));
  return concatenate(runtime, outer + (container instanceof Module ? "::" : "."), name);
}

/** The slot `name`, which a program can assign. */
export function currentName(runtime: Runtime, named: Value): string {
  return runtime.expectString(runtime.getSlot(named, "name"));
}
