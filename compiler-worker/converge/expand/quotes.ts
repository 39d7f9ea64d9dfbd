// What the instructions `insert` and `quote` do.

import { extendSrc, type SrcInfo, srcToArray } from "../../source/src-info";
import { copyNode, type Node, variable } from "../itree/nodes";
import { type Replacement, rewrite } from "../itree/traverse";
import type { Runtime } from "../runtime/runtime";
import { NativeObject, type Value } from "../runtime/values";
import { type Filling, fillHole } from "./filling";
import type { QuoteTemplate } from "./quote-template";
import { readSrcInfos, treeValue } from "./tree-values";

/** Waits in a register between `insert` and `quote`. No program can reach one. */
class Inserted extends NativeObject {
  constructor(
    runtime: Runtime,
    readonly filling: Filling,
  ) {
    super(runtime.classes.Object);
  }
}

export function insertTree(runtime: Runtime, template: QuoteTemplate, hole: number, value: Value): Value {
  return new Inserted(runtime, fillHole(runtime, template.holes[hole], value));
}

/** `operands` holds the extra src infos, if the quote has any, and then what `insert` gave for each hole. */
export function evaluateQuote(runtime: Runtime, template: QuoteTemplate, operands: readonly Value[]): Value {
  const firstHole = operands.length - template.holes.length;
  const extra = firstHole > 0 ? readSrcInfos(runtime, operands[0]) : [];
  const fillings = template.holes.map((_, hole) => (operands[firstHole + hole] as Inserted).filling);
  const freshNames = new Map<string, string>();
  const filled = instantiate(runtime, template, fillings, extra, freshNames);
  const { library } = runtime.compiler.dialect;
  const trees = library ? filled.map((statement) => library.quoted(runtime, statement)) : filled;
  runtime.compiler.recorder?.quoted(template, fillings, freshNames, trees);
  return trees.length === 1
    ? treeValue(runtime, trees[0])
    : runtime.list(trees.map((tree) => treeValue(runtime, tree)));
}

/** Adds to `freshNames` each variable that the quote binds, with its new name. */
function instantiate(
  runtime: Runtime,
  { body, roles, src: quoteSrc }: QuoteTemplate,
  fillings: readonly Filling[],
  extra: readonly SrcInfo[],
  freshNames: Map<string, string>,
): readonly Node[] {
  const fresh = (name: string): string => {
    const made = freshNames.get(name) ?? runtime.compiler.freshNames.make(name, { by: "quote", src: quoteSrc });
    freshNames.set(name, made);
    return made;
  };
  const enter = (node: Node): Replacement | undefined => {
    const role = roles.get(node);
    if (role === undefined) return undefined;
    if (typeof role === "number") return fillings[role].replacement;
    // `&x` is an insertion of a variable, so it has its span once as each.
    if (node.kind === "IDynamic_Var") return variable(node.name, extendSrc(node.src, srcToArray(node.src)));
    const src = extendSrc(node.src, extra);
    if (node.kind === "IImport") return { ...node, src, var_name: fresh(node.var_name) };
    return node.kind === "IVar" ? variable(fresh(node.name), src) : undefined;
  };
  const leave = (node: Node): Node => copyNode(node, extendSrc(node.src, extra));
  return rewrite(body, extra.length > 0 ? { enter, leave } : { enter }).exprs;
}
