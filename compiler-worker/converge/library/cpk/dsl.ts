// CPK::Earley::DSL and CEI::dsl_parse: the tokenizer and the parser in one step, with compile errors for faults.

import { CompileError } from "../../../source/compile-error";
import { extendSrc, type SrcInfo, type SrcInfos, srcAt } from "../../../source/src-info";
import { readSrcInfos } from "../../expand/src-info-values";
import { treeValue } from "../../expand/tree-values";
import { type Node, variable } from "../../itree/nodes";
import { fn, NativeFunc } from "../../runtime/native";
import type { NativeModuleSpec } from "../../runtime/native-module";
import type { Runtime } from "../../runtime/runtime";
import { offsetOfIndex, textLength } from "../../runtime/text";
import type { List, Value } from "../../runtime/values";
import { type Extras, textStart, tokenizeText, tokenTypes, tokenValues } from "../compiler/tokenizer";
import type { ParseNode } from "./earley/choose";
import type { Grammar } from "./earley/grammar";
import { GrammarFault } from "./earley/notation";
import { compileToText, grammarOf } from "./grammar-module";
import { blamedIndex, mismatchHints, mismatchMessage } from "./mismatch";
import { listTree, nonTermTree, type ParserInput, parseInput } from "./parsing";
import { stringsIn } from "./token";

const DSL_MODULE_ID = "Stdlib::CPK::Earley::DSL";

const RUN_PARSER = fn(
  "_parse(text: String, src_infos: List, extra_keywords: List, extra_symbols: List, compiled: String)",
  "What a parser made by mk_parser calls.",
  (runtime, text, src, keywords, symbols, compiled) => {
    const extras = extrasOf(runtime, keywords, symbols);
    const { tree, input } = parseText(runtime, grammarOf(runtime, compiled), text, textStart(runtime, src), extras);
    return nonTermTree(runtime, tree, input);
  },
);

export const DSL: NativeModuleSpec = {
  summary: "Making a parser from a grammar that is written as a DSL block.",
  definitions: [
    fn(
      "mk_parser(start_rule: String, [extra_keywords: List], [extra_symbols: List])",
      "A DSL function whose text is a grammar. It gives a function (text, src_infos) that returns the text's parse tree.",
      (runtime, startRule, keywords, symbols) =>
        grammarFunction(runtime, startRule, extrasOf(runtime, keywords, symbols)),
    ),
    RUN_PARSER,
  ],
};

/** The body of `CEI::dsl_parse`. */
export function dslParse(
  runtime: Runtime,
  text: string,
  src: List,
  keywords: List,
  symbols: List,
  grammarText: string,
  startRule: string,
): Value {
  const extras = extrasOf(runtime, keywords, symbols);
  const compiled = compileWithExtras(runtime, grammarText, startRule, extras, () => runtime.callSite(0));
  const { tree, input } = parseText(runtime, grammarOf(runtime, compiled), text, textStart(runtime, src), extras);
  return listTree(runtime, tree, input);
}

/** The grammar must have been compiled by `compileWithExtras`. A fault is a compile error in the text. */
export function parseText(
  runtime: Runtime,
  grammar: Grammar,
  text: string,
  start: SrcInfo,
  extras: Extras,
): { tree: ParseNode; input: ParserInput } {
  const places = tokenizeText(runtime, text, start, extras);
  const codes = places.map(({ type }) => grammar.terminals.get(type) ?? -1);
  const input = { tokens: tokenValues(runtime, places), codes, places, start };
  const outcome = parseInput(runtime, grammar, input);
  if (outcome.tree) return { tree: outcome.tree, input };
  const { moduleId, offset, length } = places.at(blamedIndex(outcome)) ?? { ...start, length: 0 };
  throw new CompileError(
    mismatchMessage(runtime, outcome, input.tokens),
    srcAt(moduleId, offset, length),
    mismatchHints(runtime, outcome, input.tokens, [...extras.keywords, ...extras.symbols]),
  );
}

/** Compiles a grammar over the tokenizer's types. A fault is a compile error where `locate` says. */
function compileWithExtras(
  runtime: Runtime,
  text: string,
  startRule: string,
  extras: Extras,
  locate: (fault: GrammarFault) => SrcInfos,
): string {
  try {
    return compileToText(runtime, text, startRule, new Map(tokenTypes(extras).map((type, code) => [type, code])));
  } catch (thrown) {
    throw thrown instanceof GrammarFault ? new CompileError(thrown.message, locate(thrown), thrown.hints) : thrown;
  }
}

function extrasOf(runtime: Runtime, keywords: List | undefined, symbols: List | undefined): Extras {
  return { keywords: stringsIn(runtime, keywords), symbols: stringsIn(runtime, symbols) };
}

function grammarFunction(runtime: Runtime, startRule: string, extras: Extras): Value {
  const spec = fn("parser_of(text: String, src_infos: List)", "The tree of the grammar's parser.", (_, text, src) => {
    const locate = (fault: GrammarFault): SrcInfos => placeInGrammar(runtime, fault, text, readSrcInfos(runtime, src));
    return treeValue(runtime, parserTree(compileWithExtras(runtime, text, startRule, extras, locate), extras));
  });
  return new NativeFunc(runtime, spec, runtime.importModule(DSL_MODULE_ID));
}

function placeInGrammar(runtime: Runtime, { place }: GrammarFault, text: string, given: SrcInfo[]): SrcInfos {
  // A computed grammar stands nowhere in the source, and comes with the src infos of something else.
  if (place === null || given.length !== 1 || given[0].length !== textLength(runtime, text)) {
    return extendSrc(null, given);
  }
  const start = offsetOfIndex(runtime, text, place.start);
  return srcAt(given[0].moduleId, given[0].offset + start, offsetOfIndex(runtime, text, place.end) - start);
}

/** `func (text, src_infos): return DSL::_parse(text, src_infos, keywords, symbols, compiled)`. */
function parserTree(compiled: string, { keywords, symbols }: Extras): Node {
  const src = null;
  const string = (val: string): Node => ({ kind: "IString", src, val });
  const list = (items: readonly string[]): Node => ({ kind: "IList", src, elems: items.map(string) });
  const module: Node = { kind: "IMod_Id_Import", src, mod_id: DSL_MODULE_ID, src_path: DSL_MODULE_ID };
  const parameters = [variable("text", src), variable("src_infos", src)];
  const call: Node = {
    kind: "IApplication",
    src,
    target: { kind: "IModule_Lookup", src, names: [module, variable(RUN_PARSER.name, src)] },
    args: [...parameters, list(keywords), list(symbols), string(compiled)],
  };
  return {
    kind: "IFunc_Defn",
    src,
    is_bound: 0,
    name: null,
    params: parameters.map((name) => ({ kind: "IParam", src, var: name, default: null })),
    var_arg: null,
    nonlocals: [],
    renames: [],
    body: { kind: "IExpr_Seq", src, exprs: [{ kind: "IReturn", src, expr: call }] },
  };
}
