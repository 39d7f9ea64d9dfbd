// Compiler::Parser. Text is checked by the compiler's own parser, and its tree has only the rules that DSLs may rely on.

import { CompileError } from "../../../source/compile-error";
import { SourceFile } from "../../../source/source-file";
import { type SrcInfos, srcAt } from "../../../source/src-info";
import { parsingError } from "../../diagnostics/syntax";
import { exception } from "../../runtime/errors";
import { fn } from "../../runtime/native";
import { libraryClass, type NativeModuleSpec, nativeClass, value } from "../../runtime/native-module";
import type { Runtime } from "../../runtime/runtime";
import { srcInfoList } from "../../runtime/src-info-list";
import type { Int, Value } from "../../runtime/values";
import { type Line, parseLines, tokenizeFile } from "../../syntax/parse";
import type { Token } from "../../syntax/tokens";
import { givenSrc } from "../cei/call-site";
import { parsingErrorMessage } from "../cpk/earley/notation";
import { EARLEY_PARSER_MODULE_ID } from "../cpk/parser-module";
import { tokenName } from "../cpk/token";
import { TREE_MODULE_ID } from "../cpk/tree";
import { moduleBeingCompiled } from "./compiling";
import { GRAMMAR } from "./grammar";
import { tokenValues } from "./tokenizer";

export const COMPILER_PARSER: NativeModuleSpec = {
  summary: "Converge's own grammar, for DSLs that embed Converge code.",
  definitions: [
    value("GRAMMAR", "The rules expr, expr_seq and top_level, as a String to join to a DSL's grammar.", () => GRAMMAR),
    fn(
      "parse(text: String, [offset: Int])",
      "The top_level node of text, which stands at offset in the module being compiled.",
      (runtime, text, offset) => {
        const { lines, src } = readLines(runtime, text, offset ?? 0, "definitions");
        return node(runtime, "top_level", lines.length > 0 ? [sequenceNode(runtime, lines, src)] : [], src);
      },
    ),
    fn(
      "parse_expr_seq(text: String, [offset: Int])",
      "The expr_seq node of text, which stands at offset in the module being compiled.",
      (runtime, text, offset) => {
        const { lines, src } = readLines(runtime, text, offset ?? 0, "statements");
        if (lines.length === 0) throw parsingError("an expression", "nothing", src, []);
        return sequenceNode(runtime, lines, src);
      },
    ),
    nativeClass("Parser", "An Earley parser whose errors are compile errors.", {
      parent: (runtime) => libraryClass(runtime, EARLEY_PARSER_MODULE_ID, "Parser"),
      methods: [
        fn("error(self, token)", "Reports a parsing error at the token.", (runtime, _self, token) => {
          const src = givenSrc(runtime, runtime.getSlot(token, "src_infos"));
          throw new CompileError(parsingErrorMessage(tokenName(runtime, token)), src);
        }),
      ],
    }),
  ],
};

function readLines(
  runtime: Runtime,
  text: string,
  offset: Int,
  goal: "definitions" | "statements",
): { lines: Line[]; src: SrcInfos } {
  const { id } = moduleBeingCompiled(runtime);
  if (typeof offset !== "number" || offset < 0) {
    throw exception(runtime, "Parameters_Exception", `${offset} is not an offset in a file.`);
  }
  const tokens = tokenizeFile(new SourceFile(id, id, text), id, offset);
  return { lines: parseLines(tokens, id, goal), src: tokens.length > 0 ? spanOf(tokens) : srcAt(id, offset, 0) };
}

function sequenceNode(runtime: Runtime, lines: readonly Line[], src: SrcInfos): Value {
  const children = lines.flatMap(({ tokens, newline }) => {
    const expr = node(runtime, "expr", tokenValues(runtime, tokens), spanOf(tokens));
    return newline ? [expr, ...tokenValues(runtime, [newline])] : [expr];
  });
  return node(runtime, "expr_seq", children, src);
}

function node(runtime: Runtime, name: string, children: Value[], src: SrcInfos): Value {
  const made = libraryClass(runtime, TREE_MODULE_ID, "Non_Term").instantiate();
  made.$name = name;
  made.$children = runtime.list(children);
  made.$src_infos = srcInfoList(runtime, src);
  return made;
}

function spanOf(tokens: readonly Token[]): SrcInfos {
  const [first] = tokens;
  const last = tokens[tokens.length - 1];
  return srcAt(first.moduleId, first.offset, last.offset + last.length - first.offset);
}
