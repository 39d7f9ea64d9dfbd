// Embedded Converge becomes an ITree by giving the leaves of its parse tree to the compiler's own parser.

import { extendSrc, type SrcInfo, type SrcInfos } from "../../../source/src-info";
import { untranslatableNode } from "../../diagnostics/embedding";
import { readSrcInfos, takeTree, treeValue } from "../../expand/tree-values";
import { type Node, sequence } from "../../itree/nodes";
import { rewrite } from "../../itree/traverse";
import { fn, hasNativeMethod, type NativeSpec } from "../../runtime/native";
import { type NativeModuleSpec, nativeClass } from "../../runtime/native-module";
import type { Runtime } from "../../runtime/runtime";
import { List, type Result, type Value } from "../../runtime/values";
import { parseTokens } from "../../syntax/parse";
import { moduleBeingCompiled } from "./compiling";
import { asRule, expectRule, placeOf, tokensOf } from "./embedded-tokens";

const PREORDER: NativeSpec = fn(
  "_preorder(self, node, [extra_src_infos: List])",
  "Calls self._t_NAME(node, extra_src_infos) for the node's name. Fails for a token.",
  (runtime, self, node, extra) => {
    const rule = asRule(runtime, node);
    if (!rule) return undefined;
    const method = runtime.findSlot(self, `_t_${rule.name}`);
    if (method !== undefined) return runtime.call(method, [node, extra ?? runtime.list([])]);
    throw untranslatableNode(rule.name, placeOf(runtime, node, moduleBeingCompiled(runtime).id));
  },
);

const EXPRESSION: NativeSpec = fn(
  "_t_expr(self, node, [extra_src_infos: List])",
  "The ITree of an expr node. Each of its nodes has extra_src_infos, and then its own place.",
  (runtime, _self, node, extra) => {
    const [tree] = parseLeaves(runtime, node, "expression", extraIn(runtime, extra));
    return treeValue(runtime, runtime.compiler.expandEmbedded(tree));
  },
);

const IMOD_GEN_CLASS = nativeClass("IMod_Gen", "Translates the parse trees of Converge code, inside a splice.", {
  methods: [
    fn("gen(self, node)", "The checked ITree of an expr, expr_seq or top_level node.", generate),
    fn("gen_expr_seq(self, node)", "Another name for gen.", generate),
    PREORDER,
    EXPRESSION,
    fn("_t_expr_seq(self, node, [extra_src_infos: List])", "The IExpr_Seq of an expr_seq node.", translateSequence),
    fn("_t_top_level(self, node, [extra_src_infos: List])", "The IModule of a top_level node.", translateModule),
  ],
});

export const IMOD_GEN: NativeModuleSpec = {
  summary: "Turns Converge code that is embedded in a DSL into ITrees.",
  definitions: [IMOD_GEN_CLASS],
};

function generate(runtime: Runtime, self: Value, node: Value): Result {
  expectRule(runtime, node);
  const result = runtime.callSlot(self, "_preorder", [node]);
  if (result !== undefined) checkedTrees(runtime, result);
  return result;
}

/** Each line goes through `_preorder` if a subclass could tell the difference. */
function translateSequence(runtime: Runtime, self: Value, node: Value, given: List | undefined): Result {
  const extra = extraIn(runtime, given);
  const isPlain = hasNativeMethod(runtime, self, PREORDER) && hasNativeMethod(runtime, self, EXPRESSION);
  const lines: (readonly Node[])[] = [];
  for (const child of expectRule(runtime, node).children) {
    const rule = asRule(runtime, child);
    if (!rule) continue;
    if (isPlain && rule.name === "expr") {
      const statements = sequence(parseLeaves(runtime, child, "statements", extra), null);
      lines.push(runtime.compiler.expandEmbedded(statements).exprs);
    } else {
      const result = runtime.callSlot(self, "_preorder", [child, given ?? runtime.list([])]);
      if (result === undefined) return undefined;
      lines.push(checkedTrees(runtime, result));
    }
  }
  const place = placeOf(runtime, node, moduleBeingCompiled(runtime).id);
  return treeValue(runtime, sequence(lines.flat(), after(extra, place)));
}

function translateModule(runtime: Runtime, _self: Value, node: Value, given: List | undefined): Value {
  const { id, name } = moduleBeingCompiled(runtime);
  const extra = extraIn(runtime, given);
  const defns = parseLeaves(runtime, node, "definitions", extra);
  const module: Node = { kind: "IModule", src: after(extra, placeOf(runtime, node, id)), module_name: name, defns };
  return treeValue(runtime, runtime.compiler.expandEmbedded(module));
}

function parseLeaves(
  runtime: Runtime,
  node: Value,
  goal: Parameters<typeof parseTokens>[2],
  extra: readonly SrcInfo[],
): Node[] {
  const { id } = moduleBeingCompiled(runtime);
  expectRule(runtime, node);
  const { tree, deferredFault } = parseTokens(tokensOf(runtime, node, id), id, goal);
  if (deferredFault) throw deferredFault;
  return tree.map((root) => rewrite(root, { leave: (each) => ({ ...each, src: after(extra, each.src) }) }));
}

/** A program may have put tokens in another order, and then a span can end before it starts. */
function after(extra: readonly SrcInfo[], place: SrcInfos): SrcInfos {
  return extendSrc(null, place ? [...extra, { ...place, length: Math.max(place.length, 0) }] : extra);
}

function extraIn(runtime: Runtime, given: List | undefined): SrcInfo[] {
  return given ? readSrcInfos(runtime, given) : [];
}

function checkedTrees(runtime: Runtime, result: Value): Node[] {
  return (result instanceof List ? result.items : [result]).map((tree) => takeTree(runtime, tree, []));
}
