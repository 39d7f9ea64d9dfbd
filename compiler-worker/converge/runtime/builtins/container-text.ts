// `to_str` of List, Set and Dict. It keeps its own stack, so deep nesting costs no JavaScript stack.

import { MAX_CALL_DEPTH } from "../../limits";
import { stackOverflowError } from "../errors";
import { hasNativeMethod, NativeFunc, type NativeSpec } from "../native";
import type { Runtime } from "../runtime";
import { DictObject, SetObject } from "../tables";
import { concatenate } from "../text";
import { Float, List, type Value } from "../values";
import { fn } from "./table-natives";

type Container = List | SetObject | DictObject;

interface Unfinished {
  readonly container: Container;
  /** For a Dict, keys and values in turn. */
  readonly parts: readonly Value[];
  next: number;
  text: string;
  /** How often the program's own code had been called when it was begun. */
  readonly programCalls: number;
}

export const LIST_TO_STR: NativeSpec = fn("to_str(self: List)", 'Text such as [1, "two"].', containerText);
export const SET_TO_STR: NativeSpec = fn("to_str(self: Set)", 'Text such as Set{1, "two"}.', containerText);
export const DICT_TO_STR: NativeSpec = fn("to_str(self: Dict)", 'Text such as Dict{"a" : 1}.', containerText);

/** A longer text is kept for its container's next appearance, so that sharing cannot take exponential time. */
const WORTH_KEEPING = 1_000;

function containerText(runtime: Runtime, root: Container): string {
  const stack: Unfinished[] = [];
  const open = new Set<Container>();
  let kept: Map<Container, string> | null = null;
  let programCalls = 0;

  function enter(container: Container): void {
    if (open.has(container) || stack.length > MAX_CALL_DEPTH) throw stackOverflowError(runtime, "collections");
    open.add(container);
    stack.push({ container, parts: partsOf(container), next: 0, text: openerOf(container), programCalls });
  }

  for (enter(root); ; ) {
    const top = stack[stack.length - 1];
    const { container, parts, next } = top;
    if (next >= parts.length) {
      const text = concatenate(runtime, top.text, container instanceof List ? "]" : "}");
      open.delete(container);
      stack.pop();
      const outer = stack.at(-1);
      if (!outer) return text;
      if (text.length > WORTH_KEEPING && top.programCalls === programCalls) {
        kept ??= new Map();
        kept.set(container, text);
      }
      outer.text = concatenate(runtime, outer.text, text);
      continue;
    }
    if (next > 0) {
      top.text = concatenate(runtime, top.text, container instanceof DictObject && next % 2 === 1 ? " : " : ", ");
    }
    const part = parts[top.next++];
    if (printsAsContainer(runtime, part)) {
      const known = kept?.get(part);
      if (known === undefined) enter(part);
      else top.text = concatenate(runtime, top.text, known);
      continue;
    }
    // The program's own `to_str` can change anything, and need not give the same twice.
    if (!printsPlainly(runtime, part)) {
      programCalls++;
      kept = null;
    }
    top.text = concatenate(runtime, top.text, runtime.toStr(part));
  }
}

function printsPlainly(runtime: Runtime, value: Value): boolean {
  const method = typeof value !== "object" || value instanceof Float ? runtime.findRawSlot(value, "to_str") : null;
  return method instanceof NativeFunc;
}

function openerOf(container: Container): string {
  if (container instanceof List) return "[";
  return container instanceof SetObject ? "Set{" : "Dict{";
}

function partsOf(container: Container): readonly Value[] {
  if (container instanceof List) return container.items;
  return container instanceof SetObject ? container.keys() : container.entries().flat();
}

function printsAsContainer(runtime: Runtime, value: Value): value is Container {
  if (value instanceof List) return hasNativeMethod(runtime, value, LIST_TO_STR);
  if (value instanceof SetObject) return hasNativeMethod(runtime, value, SET_TO_STR);
  return value instanceof DictObject && hasNativeMethod(runtime, value, DICT_TO_STR);
}
