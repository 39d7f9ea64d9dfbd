// CPK::Tree.

import { ListChoice, SnapshotChoice } from "../../runtime/choices";
import { typeError } from "../../runtime/errors";
import { checkStringLength } from "../../runtime/limits";
import { elementAt } from "../../runtime/lists";
import { fn, gen } from "../../runtime/native";
import { libraryClass, type NativeModuleSpec, nativeClass } from "../../runtime/native-module";
import { rangeEnd, rangeStart } from "../../runtime/positions";
import type { Runtime } from "../../runtime/runtime";
import { List, type Value } from "../../runtime/values";
import { plainText, tokenText } from "./token";

export const TREE_MODULE_ID = "Stdlib::CPK::Tree";

const NON_TERM = nativeClass("Non_Term", "One use of a rule, with the slots name, children and src_infos.", {
  methods: [
    fn("init(self, name, children, src_infos)", "Sets the slots of those names.", (runtime, self, name, all, src) => {
      runtime.setSlot(self, "name", name);
      runtime.setSlot(self, "children", all);
      runtime.setSlot(self, "src_infos", src);
      return runtime.null;
    }),
    fn("get(self, i: Int)", "The child at index i: n[i]. The first is n[0].", (runtime, self, index) =>
      elementAt(runtime, childrenOf(runtime, self), index),
    ),
    fn(
      "get_slice(self, [lo: Int?], [hi: Int?])",
      "A List of the children from lo up to but excluding hi: n[lo : hi].",
      (runtime, self, low, high) => {
        const { items } = childrenOf(runtime, self);
        const start = rangeStart(runtime, low, items.length);
        return runtime.list(items.slice(start, rangeEnd(runtime, high, items.length, start)));
      },
    ),
    fn("len(self)", "The number of children.", (runtime, self) => childrenOf(runtime, self).items.length),
    gen("iter(self, [i: Int?])", "Generates the children from index i on.", (runtime, self, low) => {
      const children = childrenOf(runtime, self);
      const { length } = children.items;
      return new ListChoice(children, rangeStart(runtime, low, length), length);
    }),
    gen("riter(self, [i: Int?])", "Generates the children from the last back to index i.", (runtime, self, low) => {
      const { items } = childrenOf(runtime, self);
      return new SnapshotChoice(items.slice(rangeStart(runtime, low, items.length)).reverse());
    }),
    fn("to_str(self)", "The same as pp_tree(self).", (runtime, self) => treeText(runtime, self, 0)),
  ],
});

export const TREE: NativeModuleSpec = {
  summary: "Parse trees.",
  definitions: [
    NON_TERM,
    fn(
      "pp_tree(n, [indent_level: Int])",
      "The tree as text: a line for each node and token, with its src infos.",
      (runtime, node, level) => treeText(runtime, node, Number(level ?? 0)),
    ),
  ],
};

function childrenOf(runtime: Runtime, node: Value): List {
  const children = runtime.getRawSlot(node, "children", "$children");
  if (!(children instanceof List)) throw typeError(runtime, "List", children, "children");
  return children;
}

function treeText(runtime: Runtime, root: Value, rootLevel: number): string {
  const nonTerm = libraryClass(runtime, TREE_MODULE_ID, NON_TERM.name);
  const pending: [Value, number][] = [[root, rootLevel]];
  let text = "";
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [part, level] = next;
    const isRoot = text === "";
    const isNode = isRoot || runtime.classOf(part).ancestors.has(nonTerm);
    const label = isNode ? plainText(runtime, runtime.getSlot(part, "name")) : tokenText(runtime, part);
    const line = `${label} ${runtime.toStr(runtime.getSlot(part, "src_infos"))}`;
    const indentation = Math.max(0, 2 * level);
    checkStringLength(runtime, text.length + indentation + line.length);
    text += isRoot ? line : `\n${" ".repeat(indentation)}-> ${line}`;
    if (!isNode) continue;
    const { items } = childrenOf(runtime, part);
    for (let index = items.length - 1; index >= 0; index--) pending.push([items[index], level + 1]);
  }
  return text;
}
