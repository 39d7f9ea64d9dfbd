// `to_str` of List, Set and Dict. It keeps its own stack, so deep nesting costs no JavaScript stack.

import { MAX_CALL_DEPTH } from "../../limits";
import { stackOverflowError } from "../errors";
import { hasNativeMethod, type NativeSpec } from "../native";
import type { Runtime } from "../runtime";
import { DictObject, SetObject } from "../tables";
import { concatenate } from "../text";
import { List, type Value } from "../values";
import { fn } from "./table-natives";

type Container = List | SetObject | DictObject;

interface Unfinished {
  readonly container: Container;
  /** For a Dict, keys and values in turn. */
  readonly parts: readonly Value[];
  next: number;
}

export const LIST_TO_STR: NativeSpec = fn("to_str(self: List)", 'Text such as [1, "two"].', containerText);
export const SET_TO_STR: NativeSpec = fn("to_str(self: Set)", 'Text such as Set{1, "two"}.', containerText);
export const DICT_TO_STR: NativeSpec = fn("to_str(self: Dict)", 'Text such as Dict{"a" : 1}.', containerText);

function containerText(runtime: Runtime, root: Container): string {
  const stack: Unfinished[] = [];
  const open = new Set<Container>();

  function enter(container: Container): string {
    if (open.has(container) || stack.length > MAX_CALL_DEPTH) throw stackOverflowError(runtime, "collections");
    open.add(container);
    stack.push({ container, parts: partsOf(container), next: 0 });
    if (container instanceof List) return "[";
    return container instanceof SetObject ? "Set{" : "Dict{";
  }

  let text = enter(root);
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const { container, parts, next } = top;
    if (next >= parts.length) {
      text = concatenate(runtime, text, container instanceof List ? "]" : "}");
      open.delete(container);
      stack.pop();
      continue;
    }
    if (next > 0) text = concatenate(runtime, text, container instanceof DictObject && next % 2 === 1 ? " : " : ", ");
    const part = parts[top.next++];
    text = concatenate(runtime, text, printsAsContainer(runtime, part) ? enter(part) : runtime.toStr(part));
  }
  return text;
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
