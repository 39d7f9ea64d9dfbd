// Runs the Earley parser for a program, and gives its trees the forms that programs see.

import { extendSrc, type SrcInfo } from "../../../source/src-info";
import type { RecordedParseNode, RecordedToken } from "../../expand/recorder";
import { readSrcInfos } from "../../expand/src-info-values";
import { exception } from "../../runtime/errors";
import { libraryClass } from "../../runtime/native-module";
import type { Runtime } from "../../runtime/runtime";
import type { Value } from "../../runtime/values";
import type { ParseNode } from "./earley/choose";
import type { Grammar } from "./earley/grammar";
import { buildTree, type ParseOutcome, parse } from "./earley/parse";
import { oneSrcInfo, plainText } from "./token";
import { TREE_MODULE_ID } from "./tree";

/** The parser keeps every partial parse, and past this many a page would run out of memory. */
export const MAX_PARTIAL_PARSES = 25_000_000;

export interface ParserInput {
  readonly tokens: readonly Value[];
  /** The code of each token's type. */
  readonly codes: readonly number[];
  /** Where each token stands. */
  readonly places: readonly SrcInfo[];
  /** Where the tree stands if there is no token. */
  readonly start: SrcInfo;
}

export function parseInput(runtime: Runtime, grammar: Grammar, input: ParserInput): ParseOutcome {
  const outcome = parse(grammar, input.codes, (ways) => {
    runtime.host.poll?.();
    if (ways <= MAX_PARTIAL_PARSES) return;
    throw exception(
      runtime,
      "VM_Exception",
      `Parse too large: the limit is ${MAX_PARTIAL_PARSES} partial parses.`,
      () => [`An ambiguous rule such as 'e ::= e "+" e' is slow on a long chain. 'e ::= e "+" term' is not.`],
    );
  });
  if (outcome.tree) runtime.compiler.recorder?.parsed(recordedTree(runtime, outcome.tree, input.tokens));
  return outcome;
}

/** `names` has the name to give each rule's nodes, where that is not the grammar's. */
export function nonTermTree(
  runtime: Runtime,
  root: ParseNode,
  input: ParserInput,
  names: readonly Value[] = [],
): Value {
  const cls = libraryClass(runtime, TREE_MODULE_ID, "Non_Term");
  const { tokens, places } = input;
  const first = places.at(0) ?? input.start;
  const endBefore = (index: number): number =>
    index === 0 ? first.offset : places[index - 1].offset + places[index - 1].length;
  /** Where each part starts that is built and has no parent yet. */
  const offsets: number[] = [];
  return buildTree<Value>(root, {
    token(index) {
      offsets.push(places[index].offset);
      return tokens[index];
    },
    node(rule, children, end) {
      if (children.length === 0) offsets.push(endBefore(end));
      for (let count = children.length; count > 1; count--) offsets.pop();
      const offset = offsets[offsets.length - 1];
      const node = cls.instantiate();
      node.$name = names.at(rule.index) ?? rule.name;
      node.$children = runtime.list(children);
      node.$src_infos = oneSrcInfo(runtime, first.moduleId, offset, Math.max(0, endBefore(end) - offset));
      return node;
    },
  });
}

/** Each node is a List: the rule's name, then the children. */
export function listTree(runtime: Runtime, root: ParseNode, { tokens }: ParserInput): Value {
  return buildTree<Value>(root, {
    token: (index) => tokens[index],
    node: ({ name }, children) => runtime.list([name, ...children]),
  });
}

function recordedTree(runtime: Runtime, root: ParseNode, tokens: readonly Value[]): RecordedParseNode {
  return buildTree<RecordedParseNode | RecordedToken>(root, {
    token: (index) => recordedToken(runtime, tokens[index]),
    node: ({ name }, children) => ({ name, children }),
  }) as RecordedParseNode;
}

function recordedToken(runtime: Runtime, token: Value): RecordedToken {
  // Recording must not run the program's code, so an object's `to_str` is never called.
  const value = runtime.findRawSlot(token, "value") ?? "";
  return {
    type: plainText(runtime, runtime.getSlot(token, "type")),
    value: typeof value === "object" ? "" : String(value),
    src: extendSrc(null, readSrcInfos(runtime, runtime.getSlot(token, "src_infos"))),
  };
}
