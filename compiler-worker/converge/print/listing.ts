import type { Listing, ListingNode, ListingToken, Span } from "../../api";
import type { SrcInfos } from "../../source/src-info";
import { FIELDS, type Field, fieldValue, type Node } from "../itree/nodes";
import { floatLiteral, stringLiteral } from "./literals";
import type { NameTable } from "./name-table";
import { printSource, type Surroundings } from "./source-layout";

/** What the listings of one compilation share. */
export interface ListingContext {
  readonly names: NameTable;
  readonly sources: { spans(src: SrcInfos): Span[] };
}

export interface ListingOptions extends Surroundings {
  /** The root of each tree that a splice gave, with that splice's number. */
  readonly generated?: ReadonlyMap<Node, number>;
}

/** Prints any trees, one below another, and says where each token and node is in the text. */
export function listTrees(trees: readonly Node[], context: ListingContext, options: ListingOptions = {}): Listing {
  const tokens: ListingToken[] = [];
  const nodes: (ListingNode & { end: number })[] = [];
  let open = -1;
  const text = printSource(trees, context.names, options, {
    enter(node, field, start) {
      nodes.push({
        kind: node.kind,
        parent: open,
        field,
        attributes: attributesOf(node, context.names),
        start,
        end: start,
        spans: context.sources.spans(node.src),
        splice: options.generated?.get(node) ?? (open < 0 ? -1 : nodes[open].splice),
      });
      open = nodes.length - 1;
    },
    leave(end) {
      nodes[open].end = end;
      open = nodes[open].parent;
    },
    token(start, end, style) {
      tokens.push({ start, end, style });
    },
  });
  return { text, tokens, nodes, variables: [] };
}

function attributesOf(node: Node, names: NameTable): [string, string][] {
  const attributes: [string, string][] = [];
  for (const field of FIELDS[node.kind]) {
    const text = attributeText(node, field, names);
    if (text !== null) attributes.push([field.name, text]);
  }
  return attributes;
}

function attributeText(node: Node, field: Field, names: NameTable): string | null {
  const value = fieldValue(node, field);
  if (field.codes) return field.codes[value as number];
  if (field.holds === "Int") return String(value);
  if (field.holds === "Float") return floatLiteral(value as number);
  if (node.kind === "ISplice" && field.holds === "dslText") return node.dsl && stringLiteral(node.dsl.text);
  if (typeof value !== "string") return null;
  if (node.kind === "IString") return stringLiteral(value);
  return field.name.endsWith("name") ? names.show(value) : value;
}
