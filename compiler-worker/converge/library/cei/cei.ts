import { ITREE_MODULE_ID } from "../../expand/tree-values";
import { onDemand } from "../../on-demand/access";
import { fn } from "../../runtime/native";
import { type NativeModuleSpec, value } from "../../runtime/native-module";
import type { Value } from "../../runtime/values";
import { TREE_CONSTANTS } from "../compiler/constants";
import { EVAL_FUNCTIONS } from "./eval";
import { FACTORIES } from "./factories";
import { LIFT, LIFTED_NULL } from "./lift";
import { REPORTING } from "./reporting";
import { TREE_FUNCTIONS } from "./trees";

export const CEI: NativeModuleSpec = {
  summary: "The compiler's external interface: making, printing, renaming and running trees.",
  definitions: [
    value("ITree", "The module Compiler::ITree.", (runtime) => runtime.importModule(ITREE_MODULE_ID)),
    LIFT,
    LIFTED_NULL,
    ...TREE_FUNCTIONS,
    ...REPORTING,
    ...EVAL_FUNCTIONS,
    fn(
      "dsl_parse(text: String, src_infos: List, extra_keywords: List, extra_symbols: List, grammar_text: String, start_rule: String)",
      "Tokenizes and parses the text. Each node of the tree is a List: the rule's name, then the children.",
      (runtime, text, src, keywords, symbols, grammarText, startRule): Value =>
        onDemand().dslParse(runtime, text, src, keywords, symbols, grammarText, startRule),
    ),
    ...FACTORIES,
    ...TREE_CONSTANTS,
  ],
};
