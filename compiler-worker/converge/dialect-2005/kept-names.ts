import { INSERT_CAPTURING, type Node, type NodeOf, variable } from "../itree/nodes";
import { holdsVariable, rewrite } from "../itree/traverse";
import { variablesBoundInQuote } from "../itree/variables";

type Quote = NodeOf<"IQuasi_Quotes">;

/** The quote with `&x` for each of these variables, there and in the quotes in its insertions. */
export function keepingNames(quote: Quote, names: ReadonlySet<string>): Quote {
  return { ...quote, body: inQuotedCode(quote.body, names) };
}

function inQuotedCode<T extends Node>(root: T, names: ReadonlySet<string>): T {
  return rewrite(root, {
    enter(node, place) {
      switch (node.kind) {
        case "IVar":
          return names.has(node.name) && holdsVariable(place) ? { ...node, kind: "IDynamic_Var" } : node;
        case "IImport":
          return names.has(node.var_name) ? insertedImport(node) : node;
        case "IInsert":
          return { ...node, expr: inInsertion(node.expr, names) };
        case "IQuasi_Quotes":
          return node;
        default:
          return undefined;
      }
    },
  });
}

function inInsertion(root: Node, names: ReadonlySet<string>): Node {
  // Each inner quote has already kept its own `self`.
  if (names.size === 1 && names.has("self")) return root;
  return rewrite(root, {
    enter(node) {
      if (node.kind !== "IQuasi_Quotes") return undefined;
      const own = variablesBoundInQuote(node);
      return keepingNames(node, new Set([...names].filter((name) => !own.has(name))));
    },
  });
}

/** There is no `import &M`, so the import is built by a call, which renames nothing. */
function insertedImport({ src, mod_path, var_name }: NodeOf<"IImport">): Node {
  const cei: Node = { kind: "IMod_Id_Import", src, mod_id: "Stdlib::CEI", src_path: "" };
  const target: Node = { kind: "IModule_Lookup", src, names: [cei, variable("iimport", src)] };
  const args = [mod_path, var_name].map((val): Node => ({ kind: "IString", src, val }));
  return { kind: "IInsert", src, type: INSERT_CAPTURING, expr: { kind: "IApplication", src, target, args } };
}
