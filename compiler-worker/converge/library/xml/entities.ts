import { Scanner } from "./scanner";

const PREDEFINED = new Map(Object.entries({ lt: "<", gt: ">", amp: "&", apos: "'", quot: '"' }));

/** Entities can refer to themselves, or double at each step. */
export const MAX_ENTITY_DEPTH = 40;
export const MAX_EXPANDED_LENGTH = 2 ** 23;

/** The entities of one document. */
export class Entities {
  /** Null for one whose text is elsewhere. */
  private readonly declared = new Map<string, string | null>();
  private expandedLength = 0;

  /** Reads what follows `<!DOCTYPE`. Only declarations of entities have any effect. */
  readDoctype(scanner: Scanner): void {
    if (!scanner.skipSpace()) scanner.refuse("Expected a space");
    scanner.name();
    scanner.skipSpace();
    if (scanner.skip("PUBLIC") && scanner.skipSpace()) {
      scanner.quoted();
      scanner.skipSpace();
      scanner.quoted();
    } else if (scanner.skip("SYSTEM") && scanner.skipSpace()) scanner.quoted();
    scanner.skipSpace();
    if (scanner.skip("[")) {
      for (scanner.skipAsidesAndSpace(); !scanner.skip("]"); scanner.skipAsidesAndSpace()) this.declaration(scanner);
      scanner.skipSpace();
    }
    scanner.expect(">");
  }

  /** Reads a reference. It stands for a character, or for text that must be read in its turn. */
  resolve(scanner: Scanner): string | Scanner {
    const character = scanner.characterReference();
    if (character !== null) return character;
    const name = scanner.entityReference();
    const predefined = PREDEFINED.get(name);
    if (predefined) return predefined;
    const text = this.declared.get(name);
    if (text === undefined) return scanner.refuse(`The entity &${name}; is not declared`);
    if (text === null) return scanner.refuse(`The entity &${name}; is external, and is not loaded`);
    let depth = 0;
    for (let outer = scanner.parent; outer; outer = outer.parent) depth++;
    this.expandedLength += text.length;
    if (depth >= MAX_ENTITY_DEPTH || this.expandedLength > MAX_EXPANDED_LENGTH) {
      scanner.refuse(`The entity &${name}; refers to itself, or expands too far`);
    }
    return new Scanner(text, scanner);
  }

  /** All of the scanner's text, as the value of an attribute. */
  attributeValue(scanner: Scanner): string {
    let value = "";
    while (!scanner.atEnd) {
      if (scanner.skip("<")) scanner.refuse("An attribute cannot contain '<'");
      const piece = scanner.take(/[^<&]+/y)?.[0].replace(/[\t\n\r]/g, " ") ?? this.resolve(scanner);
      value += typeof piece === "string" ? piece : this.attributeValue(piece);
    }
    return value;
  }

  private declaration(scanner: Scanner): void {
    if (scanner.take(/%[^\s;]+;/y)) return;
    if (scanner.take(/<!ENTITY\s+(?![%\s])/y)) {
      const name = scanner.name();
      scanner.skipSpace();
      const text = scanner.take(/SYSTEM|PUBLIC/y) ? null : replacementText(new Scanner(scanner.quoted(), scanner));
      if (!this.declared.has(name)) this.declared.set(name, text);
    } else if (!scanner.take(/<!(?:ENTITY|ELEMENT|ATTLIST|NOTATION)\s/y)) scanner.refuse("Expected a declaration");
    while (scanner.take(/[^<>"']+|"[^"]*"|'[^']*'/y));
    scanner.expect(">");
  }
}

/** Character references are replaced when an entity is declared, and other references when it is used. */
function replacementText(scanner: Scanner): string {
  let text = "";
  while (!scanner.atEnd) {
    text += scanner.take(/[^&]+/y)?.[0] ?? scanner.characterReference() ?? `&${scanner.entityReference()};`;
  }
  return text;
}
