// From a program's parse trees back to the tokens that the compiler's own parser reads.

import { extendSrc, type SrcInfo, type SrcInfos } from "../../../source/src-info";
import { malformedNumber, parseTreeTooLarge } from "../../diagnostics/embedding";
import { readSrcInfos } from "../../expand/src-info-values";
import { MAX_TREE_NODES } from "../../limits";
import { typeError } from "../../runtime/errors";
import type { Runtime } from "../../runtime/runtime";
import { List, type Value } from "../../runtime/values";
import { srcOf } from "../../syntax/token-stream";
import type { Token } from "../../syntax/tokens";

const NUMBER_FORMS: ReadonlyMap<string, RegExp> = new Map([
  ["INT", /^(\d+|0x[\da-fA-F]+)$/],
  ["FLOAT", /^\d+\.\d+$/],
]);

export interface Rule {
  readonly name: string;
  readonly children: readonly Value[];
}

/** A `Non_Term`, or a list tree from `CEI::dsl_parse`. Null for anything else. */
export function asRule(runtime: Runtime, node: Value): Rule | null {
  if (node instanceof List) {
    const [name] = node.items;
    return typeof name === "string" ? { name, children: node.items.slice(1) } : null;
  }
  const children = runtime.findSlot(node, "children");
  if (!(children instanceof List)) return null;
  return { name: runtime.expectString(runtime.getSlot(node, "name")), children: children.items };
}

export function expectRule(runtime: Runtime, node: Value): Rule {
  const rule = asRule(runtime, node);
  if (!rule) throw typeError(runtime, "Non_Term", node);
  return rule;
}

/** A list tree has no src infos of its own, so it spans its tokens. */
export function placeOf(runtime: Runtime, node: Value, moduleId: string): SrcInfos {
  if (!(node instanceof List)) return extendSrc(null, ownSrcInfos(runtime, node));
  const leaves = leavesOf(runtime, node).flatMap((leaf) => ownSrcInfos(runtime, leaf));
  const [first] = leaves;
  const last = leaves.at(-1);
  if (!last) return extendSrc(null, [{ moduleId, offset: 0, length: 0 }]);
  return extendSrc(null, [{ ...first, length: Math.max(last.offset + last.length - first.offset, 0) }]);
}

/** A token that a program made with no src infos stands where the one before it does. */
export function tokensOf(runtime: Runtime, node: Value, moduleId: string): Token[] {
  let place: SrcInfo = { moduleId, offset: 0, length: 0 };
  return leavesOf(runtime, node).map((leaf) => {
    const type = runtime.expectString(runtime.getSlot(leaf, "type"));
    const held = runtime.getSlot(leaf, "value");
    const value = held === runtime.null ? null : typeof held === "string" ? held : runtime.toStr(held);
    place = ownSrcInfos(runtime, leaf)[0] ?? place;
    const token = { type, value, ...place, afterTab: false };
    // The extra keyword `int` has the type of a number.
    if (NUMBER_FORMS.get(type)?.test(value ?? "") === false) throw malformedNumber(value ?? "", srcOf(token));
    return token;
  });
}

function leavesOf(runtime: Runtime, root: Value): Value[] {
  const leaves: Value[] = [];
  const pending = [root];
  let size = 0;
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    const rule = asRule(runtime, node);
    if (!rule) leaves.push(node);
    else for (let i = rule.children.length - 1; i >= 0; i--) pending.push(rule.children[i]);
    size += rule?.children.length ?? 0;
    if (size > MAX_TREE_NODES) throw parseTreeTooLarge(null);
  }
  return leaves;
}

function ownSrcInfos(runtime: Runtime, node: Value): SrcInfo[] {
  return readSrcInfos(runtime, runtime.getSlot(node, "src_infos"));
}
