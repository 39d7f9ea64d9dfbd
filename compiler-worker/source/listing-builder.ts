import type { Listing, ListingNode, ListingToken, ListingVariable, TokenStyle } from "../api";

type NodeFacts = Pick<ListingNode, "kind"> & Partial<Omit<ListingNode, "parent" | "start" | "end">>;

/** Makes a `Listing` from left to right, working out every offset and parent. */
export class ListingBuilder {
  private written = "";
  private readonly tokens: ListingToken[] = [];
  private readonly nodes: (ListingNode & { end: number })[] = [];
  private readonly variables: ListingVariable[] = [];
  private open = -1;
  private lineStart = 0;

  get length(): number {
    return this.written.length;
  }

  get column(): number {
    return this.written.length - this.lineStart;
  }

  /** Punctuation, spaces and line ends. */
  text(text: string): void {
    const lineEnd = text.lastIndexOf("\n");
    if (lineEnd >= 0) this.lineStart = this.length + lineEnd + 1;
    this.written += text;
  }

  /** `text` has no line end. */
  token(text: string, style: TokenStyle, mention?: Pick<ListingToken, "variable" | "binds" | "captured">): void {
    this.tokens.push({ start: this.length, end: this.length + text.length, style, ...mention });
    this.written += text;
  }

  /** Gives the index by which tokens mention it. */
  variable(variable: ListingVariable): number {
    return this.variables.push(variable) - 1;
  }

  /** What is written until the matching `leave` belongs to this node. Its `splice` is its parent's, unless given. */
  enter(facts: NodeFacts): void {
    const { open: parent, length: start } = this;
    const { field = "", attributes = [], spans = [], splice = parent < 0 ? -1 : this.nodes[parent].splice } = facts;
    this.open = this.nodes.push({ ...facts, parent, field, attributes, start, end: start, spans, splice }) - 1;
  }

  leave(): void {
    const node = this.nodes[this.open];
    node.end = this.length;
    this.open = node.parent;
  }

  finish(): Listing {
    return { text: this.written, tokens: this.tokens, nodes: this.nodes, variables: this.variables };
  }
}
