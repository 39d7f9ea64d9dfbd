export class XmlError extends Error {}

const NAME_START =
  "A-Z_a-z\\xc0-\\xd6\\xd8-\\xf6\\xf8-\\u02ff\\u0370-\\u037d\\u037f-\\u1fff\\u200c-\\u200d\\u2070-\\u218f" +
  "\\u2c00-\\u2fef\\u3001-\\ud7ff\\uf900-\\ufdcf\\ufdf0-\\ufffd\\u{10000}-\\u{effff}";
const LOCAL_NAME = `[${NAME_START}][\\u0300-\\u036f${NAME_START}\\-.\\d\\xb7\\u203f\\u2040]*`;
const NAME = new RegExp(`${LOCAL_NAME}(?::${LOCAL_NAME})?`, "uy");

export const FORBIDDEN_CHARACTER = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

/** A place in a document, or in the text of an entity. */
export class Scanner {
  at = 0;

  constructor(
    readonly text: string,
    /** For an entity: the text that refers to it. */
    readonly parent: Scanner | null = null,
  ) {}

  get atEnd(): boolean {
    return this.at >= this.text.length;
  }

  skip(literal: string): boolean {
    const found = this.text.startsWith(literal, this.at);
    if (found) this.at += literal.length;
    return found;
  }

  take(sticky: RegExp): RegExpExecArray | null {
    sticky.lastIndex = this.at;
    const found = sticky.exec(this.text);
    if (found) this.at = sticky.lastIndex;
    return found;
  }

  skipSpace(): boolean {
    return this.take(/[ \t\n\r]+/y) !== null;
  }

  expect(literal: string): void {
    if (!this.skip(literal)) this.refuse(`Expected '${literal}'`);
  }

  name(): string {
    return this.take(NAME)?.[0] ?? this.refuse("Expected a name");
  }

  /** The text before `ending`, which is passed too. */
  until(ending: string): string {
    const end = this.text.indexOf(ending, this.at);
    if (end < 0) this.refuse(`The closing ${ending} is missing`);
    const text = this.text.slice(this.at, end);
    this.at = end + ending.length;
    return text;
  }

  quoted(): string {
    return this.until(this.take(/["']/y)?.[0] ?? this.refuse("Expected a value in quotes"));
  }

  /** Passes one comment or processing instruction, if one is next. */
  skipAside(): boolean {
    if (this.skip("<!--")) {
      this.until("--");
      if (!this.skip(">")) this.refuse("A comment cannot contain '--'");
    } else if (this.skip("<?")) {
      if (this.name().toLowerCase() === "xml") this.refuse("The XML declaration is malformed, or does not come first");
      if (this.skipSpace()) this.until("?>");
      else this.expect("?>");
    } else return false;
    return true;
  }

  skipAsidesAndSpace(): void {
    while (this.skipSpace() || this.skipAside());
  }

  /** `&#33;` or `&#x21;`, if one is next. */
  characterReference(): string | null {
    const found = this.take(/&#(x[\da-fA-F]+|\d+);/y);
    if (!found) return null;
    const code = Number(`0${found[1]}`);
    const character = code <= 0x10ffff ? String.fromCodePoint(code) : "\0";
    return FORBIDDEN_CHARACTER.test(character) ? this.refuse(`${found[0]} is not a character of XML`) : character;
  }

  /** The name in `&name;`. */
  entityReference(): string {
    this.expect("&");
    const name = this.take(NAME)?.[0];
    return name && this.skip(";") ? name : this.refuse("A '&' starts no reference (write '&amp;')");
  }

  refuse(reason: string): never {
    if (this.parent) return this.parent.refuse(reason);
    let line = 1;
    for (let index = 0; index < this.at; index++) if (this.text[index] === "\n") line++;
    throw new XmlError(`${reason}, on line ${line}.`);
  }
}
