import { entryFunction } from "../../expand/temporary-module";
import { takeTree, treeValue } from "../../expand/tree-values";
import { type Node, type NodeOf, variable } from "../../itree/nodes";
import { rewrite } from "../../itree/traverse";
import { CEI_MODULE_ID } from "../../library/cei/module-id";
import { fn } from "../../runtime/native";
import { FACTORIES } from "./factories";

const PARAMETERS = ["src_file", "src_offset"] as const;
const FACTORY_NAMES: ReadonlySet<string> = new Set(FACTORIES.map(({ name }) => name));

export const SRC_INFO_TO_VAR = fn(
  "src_info_to_var(t)",
  "From a nested quote, the tree of a function of src_file and src_offset that builds the inner tree as coming from there.",
  (runtime, given) => {
    const src = runtime.callSite(0);
    const expr = rewrite(takeTree(runtime, given, []), {
      leave(node) {
        if (!isFactoryCall(node)) return node;
        const position = PARAMETERS.map((name) => variable(name, node.src));
        return { ...node, args: [...node.args.slice(0, -position.length), ...position] };
      },
    });
    const params = PARAMETERS.map((name): Node => ({ kind: "IParam", src, var: variable(name, src), default: null }));
    return treeValue(runtime, { ...entryFunction("", [{ kind: "IReturn", src, expr }], src), name: null, params });
  },
);

/** Only the compiler names CEI by its id. A call that a program wrote in an insertion goes through an import. */
function isFactoryCall(node: Node): node is NodeOf<"IApplication"> {
  if (node.kind !== "IApplication" || node.target.kind !== "IModule_Lookup") return false;
  const [module, name] = node.target.names;
  const isOfCei = module.kind === "IMod_Id_Import" && module.mod_id === CEI_MODULE_ID;
  const hasPosition = node.args.at(-2)?.kind === "IString" && node.args.at(-1)?.kind === "IInt";
  return isOfCei && hasPosition && name.kind === "IVar" && FACTORY_NAMES.has(name.name);
}
