import { ITREE_MODULE_ID } from "../../expand/tree-values";
import { type NativeModuleSpec, value } from "../../runtime/native-module";
import { TREE_CONSTANTS } from "../compiler/constants";
import { DSL_PARSE } from "../cpk/dsl";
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
    DSL_PARSE,
    ...FACTORIES,
    ...TREE_CONSTANTS,
  ],
};
