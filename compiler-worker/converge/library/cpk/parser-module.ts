// CPK::Earley::Parser.

import { CompileError } from "../../../source/compile-error";
import type { SrcInfo } from "../../../source/src-info";
import { readSrcInfos } from "../../expand/src-info-values";
import { fn } from "../../runtime/builtins/table-natives";
import { exception, keyError, typeError } from "../../runtime/errors";
import { hasNativeMethod } from "../../runtime/native";
import { type NativeModuleSpec, nativeClass } from "../../runtime/native-module";
import type { Runtime } from "../../runtime/runtime";
import type { DictObject } from "../../runtime/tables";
import { isInt, type List, type Value } from "../../runtime/values";
import { TEXT_STARTS, tokenValues } from "../compiler/tokenizer";
import { parsingErrorMessage } from "./earley/notation";
import type { Mismatch } from "./earley/parse";
import { grammarOf } from "./grammar-module";
import { blamedIndex, mismatchHints, mismatchMessage } from "./mismatch";
import { nonTermTree, type ParserInput, parseInput } from "./parsing";
import { tokenName } from "./token";

export const EARLEY_PARSER_MODULE_ID = "Stdlib::CPK::Earley::Parser";

const NOWHERE: SrcInfo = { moduleId: "", offset: 0, length: 0 };

const ERROR = fn(
  "error(self, token)",
  "Called with the last token that fitted when the input does not match. Raises User_Exception unless overridden.",
  (runtime, _self, token) => {
    throw exception(runtime, "User_Exception", parsingErrorMessage(tokenName(runtime, token)));
  },
);

export const EARLEY_PARSER: NativeModuleSpec = {
  summary: "A parser for any context-free grammar, ambiguous ones included.",
  definitions: [
    nativeClass("Parser", "The Earley parser. A subclass overrides error.", {
      methods: [
        fn("init(self, *args)", "Ignores its arguments.", (runtime) => runtime.null),
        fn(
          "parse(self, compiled: String, rule_names: List, tokens_map: Dict, tokens: List)",
          "The Non_Term of the start rule. If the tokens do not match, calls error, and fails if that returns.",
          (runtime, self, compiled, names, types, tokens) => {
            const grammar = grammarOf(runtime, compiled);
            const input = inputOf(runtime, tokens, types);
            const outcome = parseInput(runtime, grammar, input);
            if (outcome.tree) return nonTermTree(runtime, outcome.tree, input, names.items.slice(1));
            report(runtime, self, outcome, input);
            return undefined;
          },
        ),
        ERROR,
      ],
    }),
  ],
};

function inputOf(runtime: Runtime, list: List, types: DictObject): ParserInput {
  const tokens = list.items.slice();
  const codes = tokens.map((token) => {
    const type = runtime.getSlot(token, "type", "$type");
    const code = types.get(type);
    if (code === undefined) throw keyError(runtime, type);
    if (!isInt(code)) throw typeError(runtime, "Int", code);
    return Number(code);
  });
  const places = tokens.map(
    (token) => readSrcInfos(runtime, runtime.getSlot(token, "src_infos", "$src_infos")).at(0) ?? NOWHERE,
  );
  return { tokens, codes, places, start: TEXT_STARTS.get(list) ?? NOWHERE };
}

function report(runtime: Runtime, parser: Value, mismatch: Mismatch, { tokens, start }: ParserInput): void {
  const hints = (): string[] => mismatchHints(runtime, mismatch, tokens);
  if (hasNativeMethod(runtime, parser, ERROR)) {
    throw exception(runtime, "User_Exception", mismatchMessage(runtime, mismatch, tokens), hints);
  }
  // With no token to blame, `error` gets one that stands at the start of the text.
  const blamed =
    tokens.at(blamedIndex(mismatch)) ??
    tokenValues(runtime, [{ ...start, length: 0, type: "END", value: null, afterTab: false }])[0];
  try {
    runtime.callSlot(parser, "error", [blamed]);
  } catch (thrown) {
    const canSayMore = thrown instanceof CompileError && thrown.hints.length === 0;
    throw canSayMore ? new CompileError(thrown.message, thrown.src, hints()) : thrown;
  }
}
