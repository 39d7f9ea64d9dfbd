// §3.9.2: a quote around a quote gives the code that would build the inner one's tree.

import type { SrcInfos } from "../../../source/src-info";
import { treeTooLarge } from "../../diagnostics/trees";
import { type Field, fieldValue, type Node, type NodeOf, STD_ASSIGN, variable } from "../../itree/nodes";
import { holdsVariable, type Place, rewrite } from "../../itree/traverse";
import { CEI_MODULE_ID } from "../../library/cei/module-id";
import { MAX_TREE_NODES } from "../../limits";
import type { Runtime } from "../../runtime/runtime";
import type { Int } from "../../runtime/values";
import { factoryFor } from "./factories";
import { positionOf } from "./positions";

type Quote = NodeOf<"IQuasi_Quotes">;

/** Besides its fields, the call of a factory has itself, its target's three nodes, a file and an offset. */
const NODES_PER_CALL = 6;

export function withNestedQuotesAsCode(runtime: Runtime, tree: Node): Node {
  return new Translation(runtime).within(tree);
}

class Translation {
  private size = 0;

  constructor(readonly runtime: Runtime) {}

  within(tree: Node): Node {
    return rewrite(tree, {
      enter: (node) => (isPlainQuote(node) ? new QuoteCode(this, node).make() : undefined),
    });
  }

  /** Each level of nesting multiplies the size of the code. */
  countCall(src: SrcInfos): void {
    this.size += NODES_PER_CALL;
    if (this.size > MAX_TREE_NODES) throw treeTooLarge(src);
  }
}

/** The top-level names of a quote are original names by now, so its variables are its own. */
class QuoteCode {
  /** For each of its own variables, the variable of the code that holds the fresh Name. */
  private readonly holders = new Map<string, string>();

  constructor(
    private readonly translation: Translation,
    private readonly quote: Quote,
  ) {}

  make(): Node {
    const { body, src } = this.quote;
    const statements = body.exprs.map((statement) => this.codeFor(statement));
    let code: Node = statements.length === 1 ? statements[0] : { kind: "IList", src, elems: statements };
    if (statements.length > 1 && body.exprs.some(({ kind }) => kind === "IInsert")) {
      const target: Node = { kind: "ISlot_Lookup", src, target: code, slot_name: "flattened" };
      code = { kind: "IApplication", src, target, args: [] };
    }
    const namings = [...this.holders].map(([name, holder]): Node => {
      const expr = callCei("fresh_name", [text(name, src)], src);
      return { kind: "IAssignment", src, type: STD_ASSIGN, targets: [variable(holder, src)], expr };
    });
    return namings.length === 0 ? code : { kind: "IConjunction", src, exprs: [...namings, code] };
  }

  private codeFor(tree: Node): Node {
    return rewrite(tree, {
      enter: (node, place) => this.codeForWhole(node, place),
      leave: (rebuilt, original) => this.factoryCall(rebuilt, original),
    });
  }

  /** For the nodes that are not simply made from their children. */
  private codeForWhole(node: Node, place: Place | null): Node | undefined {
    const { src } = node;
    switch (node.kind) {
      case "IInsert":
        return this.translation.within(node.expr);
      case "IVar":
      case "IDynamic_Var": {
        const isRenamed = node.kind === "IVar" && holdsVariable(place);
        const name = isRenamed ? this.holderOf(node.name, src) : callCei("name", [text(node.name, src)], src);
        return this.positioned("ivar", [name], node);
      }
      case "IImport":
        return this.positioned("iimport", [text(node.mod_path, src), this.holderOf(node.var_name, src)], node);
      default:
        return isPlainQuote(node) ? this.codeFor(this.translation.within(node)) : undefined;
    }
  }

  /** The children of `rebuilt` are code already. */
  private factoryCall(rebuilt: Node, original: Node): Node {
    const { name, fields } = factoryFor(original);
    const args = fields.map((field) => argument(field, fieldValue(rebuilt, field), original.src));
    return this.positioned(name, args, original);
  }

  private positioned(factory: string, args: readonly Node[], node: Node): Node {
    const { src } = node;
    this.translation.countCall(src);
    const { file, offset } = positionOf(this.translation.runtime, node);
    return callCei(factory, [...args, text(file, src), { kind: "IInt", src, val: offset }], src);
  }

  private holderOf(name: string, src: SrcInfos): Node {
    const { freshNames } = this.translation.runtime.compiler;
    const holder = this.holders.get(name) ?? freshNames.make(name, { by: "quote", src: this.quote.src });
    this.holders.set(name, holder);
    return variable(holder, src);
  }
}

/** A quote with extra src infos, which 2005 does not have, stays a quote. */
function isPlainQuote(node: Node): node is Quote {
  return node.kind === "IQuasi_Quotes" && node.extra_src_infos === null;
}

function argument(field: Field, held: unknown, src: SrcInfos): Node {
  if (held === null) return ceiDefinition("null", src);
  if (field.many) return { kind: "IList", src, elems: held as Node[] };
  if (typeof held === "string") return text(held, src);
  if (typeof held === "object") return held as Node;
  return field.holds === "Float"
    ? { kind: "IFloat", src, val: held as number }
    : { kind: "IInt", src, val: held as Int };
}

function text(val: string, src: SrcInfos): Node {
  return { kind: "IString", src, val };
}

function callCei(name: string, args: readonly Node[], src: SrcInfos): Node {
  return { kind: "IApplication", src, target: ceiDefinition(name, src), args };
}

/** An original name, so that the code works where CEI is not imported. */
function ceiDefinition(name: string, src: SrcInfos): Node {
  const module: Node = { kind: "IMod_Id_Import", src, mod_id: CEI_MODULE_ID, src_path: CEI_MODULE_ID };
  return { kind: "IModule_Lookup", src, names: [module, variable(name, src)] };
}
