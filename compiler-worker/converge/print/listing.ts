import type { Listing, ListingNode, ListingToken, OriginSpan } from "../../api";
import type { SrcInfos } from "../../source/src-info";
import { FIELDS, type Field, fieldValue, type Node } from "../itree/nodes";
import { ListedVariables } from "./listed-variables";
import { floatLiteral, stringLiteral } from "./literals";
import type { NameTable } from "./name-table";
import type { Notation } from "./notation";
import { printSource, type Surroundings } from "./source-layout";

/** What the listings of one compilation share. */
export interface ListingContext {
  readonly names: NameTable;
  readonly notation?: Notation;
  readonly sources: { origins(src: SrcInfos): OriginSpan[] };
  /** Says where a fresh name came from. */
  describeOrigin?(raw: string): string | undefined;
}

export interface ListingOptions extends Surroundings {
  /** The root of each tree that a splice gave, with that splice's number. */
  readonly generated?: ReadonlyMap<Node, number>;
  /** The root of each tree that a capturing splice put in place. */
  readonly capturing?: ReadonlySet<Node>;
  /** The module that the trees are from. Original names of that module mean its top-level variables. */
  readonly moduleId?: string;
}

/** Prints any trees, one below another, and says where each token and node is in the text. */
export function listTrees(trees: readonly Node[], context: ListingContext, options: ListingOptions = {}): Listing {
  const tokens: ListingToken[] = [];
  const nodes: (ListingNode & { end: number })[] = [];
  const resolver = new ListedVariables(trees, context, options);
  let open = -1;
  const style = { show: (name: string): string => context.names.show(name), notation: context.notation };
  const text = printSource(trees, style, options, {
    enter(node, field, start) {
      resolver.enter(node, field);
      nodes.push({
        kind: node.kind,
        parent: open,
        field,
        attributes: attributesOf(node, context.names),
        start,
        end: start,
        spans: context.sources.origins(node.src),
        splice: options.generated?.get(node) ?? (open < 0 ? -1 : nodes[open].splice),
        ...(node.kind === "ISplice" && { waiting: true }),
      });
      open = nodes.length - 1;
    },
    leave(end) {
      const mention = resolver.leave();
      if (mention) Object.assign(tokens[tokens.length - 1], mention);
      nodes[open].end = end;
      open = nodes[open].parent;
    },
    token(start, end, style) {
      tokens.push({ start, end, style });
    },
  });
  return { text, tokens, nodes, variables: resolver.variables };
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
