import { ITREE_MODULE_ID } from "../../expand/tree-values";
import { CEI_MODULE_ID } from "../../library/cei/module-id";
import type { LibraryEdition } from "../../library/edition";
import { addBuiltinMethods } from "./builtin-methods";
import { CEI_2005 } from "./cei";
import { ITREE_2005 } from "./itree";
import { unwrapped } from "./names";
import { withNestedQuotesAsCode } from "./nested-quotes";
import { findPositionSlot, srcOfTree } from "./positions";
import { VM_2005 } from "./vm-module";

/** The modern library, and what the 2005 paper calls besides. */
export const LIBRARY_2005: LibraryEdition = {
  modules: new Map([
    [CEI_MODULE_ID, CEI_2005],
    [ITREE_MODULE_ID, ITREE_2005],
    ["VM", VM_2005],
  ]),
  aliases: new Map([
    ["Compiler::CEI", CEI_MODULE_ID],
    // So §3.9.2 calls it.
    ["System", "Sys"],
  ]),
  furnish: addBuiltinMethods,
  findTreeSlot: findPositionSlot,
  srcOfTree,
  slotName: unwrapped,
  quoted: withNestedQuotesAsCode,
};
