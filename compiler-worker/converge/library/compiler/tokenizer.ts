// Compiler::Tokenizer: Converge's own tokenizer, with room for more keywords and symbols.

import { CompileError } from "../../../source/compile-error";
import { pastedCharacterHints } from "../../../source/pasted-characters";
import { type SrcInfo, srcAt } from "../../../source/src-info";
import { readSrcInfos } from "../../expand/src-info-values";
import { exception } from "../../runtime/errors";
import { fn, hasNativeMethod } from "../../runtime/native";
import { libraryClass, type NativeModuleSpec, nativeClass, value } from "../../runtime/native-module";
import type { Runtime } from "../../runtime/runtime";
import { offsetOfIndex } from "../../runtime/text";
import type { Result, Value } from "../../runtime/values";
import { tokenize } from "../../syntax/tokenizer";
import { KEYWORDS, SYMBOLS, type Token } from "../../syntax/tokens";
import { numbered, oneSrcInfo, stringsIn, TOKEN_MODULE_ID } from "../cpk/token";

export interface Extras {
  readonly keywords: readonly string[];
  readonly symbols: readonly string[];
}

const OTHER_TYPES = ["ID", "INT", "FLOAT", "STRING", "DSL_BLOCK", "NEWLINE", "INDENT", "DEDENT"];

/** Where the text of each Tokenizer starts, and that of each List of tokens, which may be empty. */
export const TEXT_STARTS = new WeakMap<object, SrcInfo>();

const ERROR = fn(
  "error(self, msg: String, index: Int)",
  "Called on a fault at that index of the text. Reports a compile error there, unless a subclass overrides it.",
  (_runtime, self, message, index) => {
    const start = typeof self === "object" ? TEXT_STARTS.get(self) : undefined;
    throw start ? tokenizerError(message, start, Number(index)) : new CompileError(message, null);
  },
);

export const TOKENIZER: NativeModuleSpec = {
  summary: "Converge's own tokenizer, with room for a DSL's keywords and symbols.",
  definitions: [
    nativeClass("Tokenizer", "Splits text into tokens. One can be used many times.", {
      methods: [
        fn(
          "tokenize(self, text: String, src_infos: List, extra_keywords: List, extra_symbols: List)",
          "Sets the slot tokens to a new List of the text's Tokens. src_infos says where the text starts.",
          (runtime, self, text, src, keywords, symbols) => {
            const extras = { keywords: stringsIn(runtime, keywords), symbols: stringsIn(runtime, symbols) };
            return tokenizeInto(runtime, self, text, textStart(runtime, src), extras);
          },
        ),
        ERROR,
      ],
    }),
    fn(
      "tokens_map(extra_symbols: List, extra_keywords: List)",
      "A Dict from every token type to a number of its own. The symbols come first here.",
      (runtime, symbols, keywords) =>
        numbered(runtime, tokenTypes({ keywords: stringsIn(runtime, keywords), symbols: stringsIn(runtime, symbols) })),
    ),
    value("KEYWORDS", "Converge's keywords, which every DSL has too.", (runtime) => runtime.list([...KEYWORDS])),
    value("SYMBOLS", "Converge's symbols, longest first.", (runtime) => runtime.list([...SYMBOLS])),
  ],
};

export function tokenTypes({ keywords, symbols }: Extras): string[] {
  const spellings = [...KEYWORDS, ...SYMBOLS, ...keywords, ...symbols];
  return [...new Set([...OTHER_TYPES, ...spellings.map((spelling) => spelling.toUpperCase())])];
}

/** The `src_infos` that come with a DSL's text. */
export function textStart(runtime: Runtime, srcInfos: Value): SrcInfo {
  const infos = readSrcInfos(runtime, srcInfos);
  if (infos.length === 1) return infos[0];
  throw exception(runtime, "Type_Exception", `The src infos of a text must hold one src info, not ${infos.length}.`);
}

/** A fault is a compile error, unless `fault` throws something else. Its index counts characters. */
export function tokenizeText(
  runtime: Runtime,
  text: string,
  start: SrcInfo,
  extras: Extras,
  fault?: (message: string, index: number) => void,
): Token[] {
  const tokens = tokenize(text, {
    moduleId: start.moduleId,
    offsetOf: (index) => start.offset + offsetOfIndex(runtime, text, index),
    extraKeywords: extras.keywords,
    extraSymbols: extras.symbols,
    fault(message, index) {
      const offset = offsetOfIndex(runtime, text, index);
      fault?.(message, offset);
      throw tokenizerError(message, start, offset, text[index]);
    },
  });
  runtime.compiler.recorder?.tokenized(
    tokens.map(({ type, value, moduleId, offset, length }) => {
      return { type, value: value ?? "", src: srcAt(moduleId, offset, length) };
    }),
  );
  return tokens;
}

/** As objects of `CPK::Token::Token`. */
export function tokenValues(runtime: Runtime, tokens: readonly Token[]): Value[] {
  const cls = libraryClass(runtime, TOKEN_MODULE_ID, "Token");
  return tokens.map((token) => {
    const made = cls.instantiate();
    made.$type = token.type;
    made.$value = token.value ?? runtime.null;
    made.$src_infos = oneSrcInfo(runtime, token.moduleId, token.offset, token.length);
    return made;
  });
}

/** Leaves the tokenizer when a program's `error` method has returned. */
class Abandoned {}

function tokenizeInto(runtime: Runtime, self: Value, text: string, start: SrcInfo, extras: Extras): Result {
  if (typeof self === "object") TEXT_STARTS.set(self, start);
  try {
    const tokens = tokenizeText(runtime, text, start, extras, (message, index) => {
      if (hasNativeMethod(runtime, self, ERROR)) return;
      runtime.callSlot(self, "error", [message, index]);
      throw new Abandoned();
    });
    const list = runtime.list(tokenValues(runtime, tokens));
    TEXT_STARTS.set(list, start);
    runtime.setSlot(self, "tokens", list);
    return runtime.null;
  } catch (thrown) {
    if (thrown instanceof Abandoned) return undefined;
    throw thrown;
  }
}

function tokenizerError(message: string, { moduleId, offset }: SrcInfo, index: number, char = ""): CompileError {
  const hints = message.startsWith("Unknown char")
    ? [...pastedCharacterHints(char), "A DSL can use it by listing it among its extra symbols."]
    : [];
  return new CompileError(message, srcAt(moduleId, offset + index, 1), hints);
}
