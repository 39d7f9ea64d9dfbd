// A strict XML parser. Programs see each reference as a String of its own, and rely on the entities that a DOCTYPE
// declares. The small parsers on offer merge the first and ignore the second, so this one is ours.

import { Entities } from "./entities";
import { FORBIDDEN_CHARACTER, Scanner } from "./scanner";

export interface XmlName {
  readonly name: string;
  readonly prefix: string;
  readonly namespace: string;
}

export interface XmlAttribute extends XmlName {
  readonly value: string;
}

export interface TreeBuilder<Element> {
  element(name: XmlName, attributes: readonly XmlAttribute[]): Element;
  append(parent: Element, child: Element | string): void;
}

/** Gives the root element. Throws an `XmlError` unless the text is well formed. */
export function parseXml<Element>(text: string, builder: TreeBuilder<Element>): Element {
  return new Parser(builder).document(new Scanner(text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n")));
}

const DECLARATION =
  /<\?xml\s+version\s*=\s*(["'])1\.\d+\1(?:\s+encoding\s*=\s*(["'])[\w.-]+\2)?(?:\s+standalone\s*=\s*(["'])(?:yes|no)\3)?\s*\?>/y;

interface OpenElement<Element> {
  readonly element: Element;
  readonly tag: string;
  /** Those that it declares. */
  readonly prefixes: readonly string[];
  /** An element must end in the entity in which it starts. */
  readonly scanner: Scanner;
}

class Parser<Element> {
  private readonly entities = new Entities();
  private readonly open: OpenElement<Element>[] = [];
  /** For each prefix, the innermost declaration is last. */
  private readonly namespaces = new Map([["xml", ["http://www.w3.org/XML/1998/namespace"]]]);

  constructor(private readonly builder: TreeBuilder<Element>) {}

  document(scanner: Scanner): Element {
    const forbidden = scanner.text.search(FORBIDDEN_CHARACTER);
    if (forbidden >= 0) {
      scanner.at = forbidden;
      scanner.refuse(`XML does not allow the character with code ${scanner.text.charCodeAt(forbidden)}`);
    }
    scanner.take(DECLARATION);
    scanner.skipAsidesAndSpace();
    if (scanner.skip("<!DOCTYPE")) this.entities.readDoctype(scanner);
    scanner.skipAsidesAndSpace();
    if (!scanner.skip("<")) scanner.refuse("Expected the root element");
    const root = this.startTag(scanner);
    for (let current = scanner; this.open.length > 0; ) current = this.content(current);
    scanner.skipAsidesAndSpace();
    if (!scanner.atEnd) scanner.refuse("Something follows the root element");
    return root;
  }

  /** Reads one item, and gives the scanner that has the next. */
  private content(scanner: Scanner): Scanner {
    const parent = this.open[this.open.length - 1];
    if (scanner.atEnd) {
      return (parent.scanner !== scanner && scanner.parent) || scanner.refuse(`<${parent.tag}> is never closed`);
    }
    const text = scanner.take(/[^<&]+/y)?.[0];
    if (text) {
      if (text.includes("]]>")) scanner.refuse("Text cannot contain ']]>'");
      this.builder.append(parent.element, text);
    } else if (scanner.skip("<![CDATA[")) this.builder.append(parent.element, scanner.until("]]>"));
    else if (scanner.skip("</")) {
      const tag = scanner.name();
      if (tag !== parent.tag || scanner !== parent.scanner) scanner.refuse(`</${tag}> does not close <${parent.tag}>`);
      scanner.skipSpace();
      scanner.expect(">");
      this.close();
    } else if (scanner.skipAside()) return scanner;
    else if (scanner.skip("<")) this.builder.append(parent.element, this.startTag(scanner));
    else {
      const meaning = this.entities.resolve(scanner);
      if (typeof meaning !== "string") return meaning;
      this.builder.append(parent.element, meaning);
    }
    return scanner;
  }

  private startTag(scanner: Scanner): Element {
    const tag = scanner.name();
    const written = this.writtenAttributes(scanner);
    const prefixes: string[] = [];
    for (const [name, value] of written) {
      if (name !== "xmlns" && !name.startsWith("xmlns:")) continue;
      written.delete(name);
      const prefix = name.slice("xmlns:".length);
      const declarations = this.namespaces.get(prefix) ?? [];
      declarations.push(value);
      this.namespaces.set(prefix, declarations);
      prefixes.push(prefix);
    }
    const attributes = Array.from(written, ([name, value]) => ({ ...this.qualify(scanner, name), value }));
    if (new Set(attributes.map(({ name, namespace }) => `${name} ${namespace}`)).size < attributes.length) {
      scanner.refuse(`Two attributes of <${tag}> have the same name and namespace`);
    }
    const element = this.builder.element(this.qualify(scanner, tag), attributes);
    this.open.push({ element, tag, prefixes, scanner });
    if (scanner.skip("/>")) this.close();
    else scanner.expect(">");
    return element;
  }

  private writtenAttributes(scanner: Scanner): Map<string, string> {
    const written = new Map<string, string>();
    while (scanner.skipSpace() && !scanner.take(/(?=[/>])/y)) {
      const name = scanner.name();
      if (written.has(name)) scanner.refuse(`The attribute '${name}' is given twice`);
      scanner.skipSpace();
      scanner.expect("=");
      scanner.skipSpace();
      written.set(name, this.entities.attributeValue(new Scanner(scanner.quoted(), scanner)));
    }
    return written;
  }

  private close(): void {
    for (const prefix of this.open.pop()?.prefixes ?? []) this.namespaces.get(prefix)?.pop();
  }

  /** As in Converge 2.1, a default namespace applies to nothing. */
  private qualify(scanner: Scanner, written: string): XmlName {
    const [prefix, name] = written.split(":");
    if (name === undefined) return { name: written, prefix: "", namespace: "" };
    const namespace = this.namespaces.get(prefix)?.at(-1) || scanner.refuse(`The prefix '${prefix}' is not declared`);
    return { name, prefix, namespace };
  }
}
